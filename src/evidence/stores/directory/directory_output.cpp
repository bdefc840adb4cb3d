#include "evidence/stores/directory/directory_output.hpp"

#include "descriptor/core/digits.hpp"

namespace secdesc {
namespace {

constexpr std::uint64_t max_damage_records = 1000;

bool is_unlisted_group(const record& object) noexcept {
    constexpr std::uint32_t writable = 0x4;
    if (!object.directory) return false;
    const bool is_read_only = (object.directory->instance_type.value_or(writable) & writable) == 0;
    const bool is_group = object.account && object.account->kind == account_kind::group;
    return is_read_only && is_group && !object.account->members && !object.origin.deleted;
}

}  // namespace

directory_output::directory_output(const read_options& options, record_sink on_record)
    : out_(options) {
    out_.send_to(on_record);
}

record& directory_output::begin(std::string_view attribute, std::uint64_t line) {
    current_ = &out_.begin(line);
    current_->origin.value = attribute;
    return *current_;
}

void directory_output::send(const directory_entry& entry) {
    domains_.learn(entry);
    entry.describe(*current_, domains_);
    if (is_unlisted_group(*current_)) ++unlisted_groups_;
    out_.send();
}

void directory_output::send_bare(const directory_entry& entry, std::uint64_t line) {
    if (entry.name() && bare_objects_++ == 0) first_bare_object_ = *entry.name();
    begin(own_descriptor_attribute, line).lacks_descriptor = true;
    send(entry);
}

void directory_output::send_damage(std::string_view part, std::uint64_t offset, std::string fault) {
    if (++damaged_places_ > max_damage_records) return;
    out_.begin().origin.offset = offset;
    out_.set_failure({.code = errc::damaged, .field = part, .detail = std::move(fault)});
    out_.send();
}

void directory_output::finish() {
    if (damaged_places_ > max_damage_records) {
        out_.send_failure({.code = errc::damaged,
                           .cause = "there is damage in",
                           .detail = counted(damaged_places_ - max_damage_records, "more place")});
    }
    if (bare_objects_ != 0) {
        out_.notify(notice_level::warning,
                    concat("no descriptor was collected for ", counted(bare_objects_, "object"),
                           ", such as ", first_bare_object_));
    }
    if (unlisted_groups_ != 0) {
        out_.notify(notice_level::note,
                    concat("the members of ", counted(unlisted_groups_, "group"),
                           " are not known, as this is a read-only copy of their domain"));
    }
}

}  // namespace secdesc
