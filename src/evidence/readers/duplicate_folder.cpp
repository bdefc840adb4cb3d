#include <secdesc/carve.hpp>

namespace secdesc {

void duplicate_folder::add(const record& found) {
    const std::string_view bytes = as_text(found.view.bytes());
    auto known = seen_.find(bytes);
    if (known == seen_.end())
        known = seen_.emplace(bytes, first_seen{seen_.size(), 0, owned_record(found)}).first;
    ++known->second.count;
}

void duplicate_folder::finish(record_sink on_record) const {
    std::vector<const decltype(seen_)::value_type*> in_order(seen_.size());
    for (const auto& each : seen_) in_order[each.second.order] = &each;
    for (const auto* const each : in_order) {
        record folded = *each->second.first;
        folded.occurrences = each->second.count;
        on_record(folded);
    }
}

}  // namespace secdesc
