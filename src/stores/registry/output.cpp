// Everything that is given out counts as work, since each record repeats its key's path.
#include "stores/registry/output.hpp"

namespace secdesc::regf {
namespace {

constexpr std::uint64_t record_work = 256;

void set_place(record_origin& origin, const registry_place& place) {
    origin.name.emplace(place.key);
    if (place.value) origin.value.emplace(*place.value);
}

}  // namespace

record& hive_output::begin(const registry_place& place, object_kind kind) {
    cells_.count_work(record_work + place.key.size());
    record& found = out_.begin();
    set_place(found.origin, place);
    found.kind = kind;
    return found;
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
    cells_.count_work(record_work + place.key.size());
    if (!out_.options().on_notice) return;
    notice warning{notice_level::warning, {out_.options().file}, std::move(message)};
    set_place(warning.origin, place);
    out_.options().on_notice(warning);
}

}  // namespace secdesc::regf
