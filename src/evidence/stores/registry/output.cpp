// All output counts as work, since each record repeats its key's path and its value's name.
#include "evidence/stores/registry/output.hpp"

namespace secdesc::regf {
namespace {

std::uint64_t work_of(const registry_place& place) noexcept {
    constexpr std::uint64_t record_work = 256;
    return record_work + place.key.size() + place.value.value_or("").size();
}

void set_place(record_origin& origin, const registry_place& place) {
    origin.name.emplace(place.key);
    if (place.value) origin.value.emplace(*place.value);
}

}  // namespace

record& hive_output::begin(const registry_place& place, object_kind kind) {
    cells_.count_work(work_of(place));
    record& found = out_.begin();
    set_place(found.origin, place);
    found.origin.hive = identity_.hive;
    found.origin.host = identity_.host;
    found.kind = kind;
    return found;
}

void hive_output::set_task(record& found, const task_facts& task) {
    cells_.count_work(task.id.size());
    found.task = task;
}

void hive_output::set_damage(record& found, cell_offset offset, std::string cause) {
    if (offset != no_cell) found.origin.offset = bins_start + std::uint64_t{offset};
    found.problems.push_back({.code = errc::damaged, .detail = std::move(cause)});
}

void hive_output::send_damage(const registry_place& place, cell_offset offset, std::string cause,
                              object_kind kind) {
    set_damage(begin(place, kind), offset, std::move(cause));
    send();
}

void hive_output::warn(const registry_place& place, std::string message) {
    cells_.count_work(work_of(place));
    if (!out_.options().on_notice) return;
    notice warning{notice_level::warning, {out_.options().file}, std::move(message)};
    set_place(warning.origin, place);
    out_.options().on_notice(warning);
}

void hive_output::warn_at(cell_offset offset, std::string message) const {
    if (!out_.options().on_notice) return;
    const record_origin origin{.file = out_.options().file,
                               .offset = bins_start + std::uint64_t{offset}};
    out_.options().on_notice({notice_level::warning, origin, std::move(message)});
}

}  // namespace secdesc::regf
