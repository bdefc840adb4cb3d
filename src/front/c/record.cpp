// Records, and their context as C structures. Those point into the record, and copy nothing.
#include "descriptor/decode/parts.hpp"
#include "evidence/record/placeholders.hpp"
#include "front/c/handles.hpp"

#include <secdesc/rights.hpp>

using namespace secdesc;
using namespace secdesc::c;

namespace {

secdesc_text text_of(const std::string& text) noexcept {
    return {text.empty() ? nullptr : text.c_str(), text.size()};
}

/// Here empty text is known: it is the name of a registry key's default value.
secdesc_text text_of(const std::optional<std::string>& text) noexcept {
    return text ? secdesc_text{text->c_str(), text->size()} : secdesc_text{};
}

std::uint64_t number_of(std::optional<std::uint64_t> number) noexcept {
    return number.value_or(SECDESC_UNKNOWN);
}

secdesc_origin origin_of(const record_origin& origin) noexcept {
    return {text_of(origin.file),     text_of(origin.name),         text_of(origin.value),
            number_of(origin.line),   number_of(origin.offset),     number_of(origin.security_id),
            number_of(origin.volume), number_of(origin.mft_record), {}};
}

secdesc_event event_of(const std::optional<record_event>& event) noexcept {
    if (!event) return {0, SECDESC_SIDE_NONE, SECDESC_UNKNOWN, {}, {}, {}, {}, {}, {}, {}};
    return {event->id,
            static_cast<std::uint32_t>(event->side),
            number_of(event->record),
            text_of(event->time),
            bytes_of(event->actor.view().bytes()),
            text_of(event->actor_name),
            text_of(event->process),
            text_of(event->computer),
            text_of(event->correlation),
            {}};
}

std::uint32_t flags_of(const record& subject) noexcept {
    const auto flag = [](bool is_set, std::uint32_t bit) { return is_set ? bit : 0; };
    return flag(subject.is_sound(), SECDESC_RECORD_SOUND) |
           flag(subject.origin.deleted, SECDESC_RECORD_DELETED) |
           flag(subject.symbolic, SECDESC_RECORD_SYMBOLIC) |
           flag(subject.is_fragment, SECDESC_RECORD_FRAGMENT) |
           flag(subject.is_template, SECDESC_RECORD_TEMPLATE) |
           flag(subject.lacks_descriptor, SECDESC_RECORD_NO_DESCRIPTOR) |
           flag(subject.origin.event.has_value(), SECDESC_RECORD_FROM_EVENT);
}

}  // namespace

record c::record_of(const descriptor_view& view, object_kind kind) {
    record subject(view, kind);
    if (view.is_sound()) return subject;
    if (!view.bytes().empty()) subject.problems = salvage(view.bytes()).problems;
    if (!subject.problems.empty()) return subject;
    for (const part_index part : header_order) {
        if (is_lost(state_of(view, part)))
            subject.problems.push_back(
                {errc::damaged, part_names[part], "it is damaged or unreadable"});
    }
    return subject;
}

record c::with_kind(record subject, object_kind kind) noexcept {
    if (kind != object_kind::unknown) subject.kind = kind;
    return subject;
}

secdesc_status secdesc_record_new(const secdesc_view* view, const char* type,
                                  secdesc_record** record) {
    return make_handle(record, [&] {
        const auto kind = kind_named(type);
        if (!is_filled(view) || !kind) return SECDESC_INVALID_ARGUMENT;
        secdesc::record subject = record_of(unwrap<descriptor_view>(view), *kind);
        // The view of a symbolic record must not become a way to check stand-ins.
        subject.symbolic = !require_real_sids(subject.view);
        return new_handle(record, owned_record(subject));
    });
}

secdesc_status secdesc_record_from_memory(secdesc_memory_reader read, void* context,
                                          uint64_t address, unsigned pointer_size, const char* type,
                                          secdesc_record** record) {
    return make_handle(record, [&] {
        const auto kind = kind_named(type);
        auto found = read_absolute(read, context, address, pointer_size);
        if (!kind || !found) return SECDESC_INVALID_ARGUMENT;
        secdesc::record subject(found->view, *kind);
        subject.problems = std::move(found->problems);
        return new_handle(record, owned_record(subject));
    });
}

secdesc_status secdesc_record_copy(const secdesc_record* record, secdesc_record** copy) {
    return make_handle(copy, [&] {
        if (record == nullptr) return SECDESC_INVALID_ARGUMENT;
        return new_handle(copy, record->owner ? *record->owner : owned_record(record->held));
    });
}

void secdesc_record_free(secdesc_record* record) { delete record; }

secdesc_status secdesc_record_view(const secdesc_record* record, secdesc_view* view) {
    if (view == nullptr) return SECDESC_INVALID_ARGUMENT;
    *view = {};
    if (record == nullptr) return SECDESC_INVALID_ARGUMENT;
    wrap(record->held.view, view);
    return SECDESC_OK;
}

secdesc_status secdesc_record_get_info(const secdesc_record* record, secdesc_record_info* info) {
    if (record == nullptr || info == nullptr) return SECDESC_INVALID_ARGUMENT;
    const secdesc::record& subject = record->held;
    *info = {flags_of(subject),
             name_of(subject.kind).data(),
             origin_of(subject.origin),
             event_of(subject.origin.event),
             text_of(subject.object_class),
             subject.account ? bytes_of(subject.account->id.view().bytes()) : secdesc_bytes{},
             subject.account ? text_of(subject.account->name) : secdesc_text{},
             subject.problems.size(),
             subject.warnings.size(),
             {}};
    return SECDESC_OK;
}

secdesc_status secdesc_record_problem(const secdesc_record* record, size_t index,
                                      secdesc_problem* problem) {
    if (record == nullptr || problem == nullptr) return SECDESC_INVALID_ARGUMENT;
    if (index >= record->held.problems.size()) return SECDESC_END;
    return guarded([&] {
        const error& found = record->held.problems[index];
        *problem = {name_of(found.code).data(), index_or_none(found.ace), {}, {}};
        report(found, &problem->error);
        return SECDESC_OK;
    });
}

secdesc_status secdesc_record_warning(const secdesc_record* record, size_t index,
                                      secdesc_text* warning) {
    if (record == nullptr || warning == nullptr) return SECDESC_INVALID_ARGUMENT;
    if (index >= record->held.warnings.size()) return SECDESC_END;
    *warning = text_of(record->held.warnings[index]);
    return SECDESC_OK;
}
