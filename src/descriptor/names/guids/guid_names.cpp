// Names for GUIDs. This is a folder of its own so that a program which only prints SDDL does not
// link the schema.
#include "descriptor/core/text_error.hpp"
#include "descriptor/names/guid_index.hpp"
#include "descriptor/names/known_guids.hpp"
#include "descriptor/names/known_sids.hpp"
#include "descriptor/names/schema/stock.hpp"

#include <secdesc/schema.hpp>

namespace secdesc {
namespace {

using known_guid_index = guid_index<known_guids.size()>;
constexpr known_guid_index known_guids_by_id([](std::size_t row) {
    return known_guid_index::tag_of(known_guids[row].id);
});

/// The short table comes first: it has the names that people know, such as "Account Restrictions".
std::string_view builtin_name(const guid& id) noexcept {
    const std::size_t found =
        known_guids_by_id.find(id, [&id](std::size_t row) { return known_guids[row].id == id; });
    return found < known_guids.size() ? known_guids[found].name : stock_name_of(id);
}

}  // namespace

void naming::add(const guid& id, std::string name) {
    guids_.insert_or_assign(id, std::move(name));
    renew_revision();
}

void naming::learn(const guid& id, std::string name) {
    if (name.empty() || !builtin_name(id).empty()) return;
    learnt_guids_.insert_or_assign(id, std::move(name));
    renew_revision();
}

std::string_view naming::name_of(const guid& id) const noexcept {
    if (const auto own = guids_.find(id); own != guids_.end()) return own->second;
    const auto learnt = learnt_guids_.find(id);
    return learnt != learnt_guids_.end() ? learnt->second : builtin_name(id);
}

result<guid> naming::find_guid(std::string_view text) const {
    for (const auto& [id, name] : guids_) {
        if (iequals(name, text)) return id;
    }
    for (const known_guid& row : known_guids) {
        if (iequals(row.name, text)) return row.id;
    }
    if (const auto stock = directory_schema{}.find(text)) return stock->id;
    std::optional<guid> learnt;
    for (const auto& [id, name] : learnt_guids_) {
        if (!iequals(name, text)) continue;
        if (learnt) {
            return error{.code = errc::invalid_argument,
                         .cause = "more than one GUID has the name",
                         .detail = in_quotes(text)};
        }
        learnt = id;
    }
    if (learnt) return *learnt;
    if (auto parsed = parse_guid(text)) return parsed;
    return error{.code = errc::syntax,
                 .cause = "expected a GUID or a known name, not",
                 .detail = in_quotes(text)};
}

std::string describe_guid(const guid& id, const naming& names) {
    const std::string_view name = names.name_of(id);
    return name.empty() ? to_string(id) : std::string(name);
}

}  // namespace secdesc
