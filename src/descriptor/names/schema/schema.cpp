// The evidence's own schema, laid over the stock one.
#include "descriptor/names/schema/stock.hpp"

#include <array>

namespace secdesc {
namespace {

struct kind_and_rights {
    schema_entry_kind kind;
    std::uint32_t rights;  ///< Those that an ACE can limit to a thing of this kind.
};

constexpr std::array<kind_and_rights, 5> entry_kinds{{
    {schema_entry_kind::object_class, 0x3},
    {schema_entry_kind::attribute, 0x30},
    {schema_entry_kind::property_set, 0x30},
    {schema_entry_kind::extended_right, 0x100},
    {schema_entry_kind::validated_write, 0x8},
}};

}  // namespace

bool directory_schema::name_order::operator()(std::string_view left,
                                              std::string_view right) const noexcept {
    return is_name_before(left, right);
}

void directory_schema::add(const schema_entry& entry) {
    // Copied first, since the entry may borrow from the one that it replaces.
    addition copy{std::string(entry.name), entry.property_set, std::string(entry.default_sddl)};
    added_names_[entry.kind].insert_or_assign(copy.name, entry.id);
    added_.insert_or_assign({entry.id, entry.kind}, std::move(copy));
}

std::optional<schema_entry> directory_schema::find_exactly(const key& wanted) const noexcept {
    const std::optional<schema_entry> stock = find_stock_entry(wanted.first, wanted.second);
    const auto added = added_.find(wanted);
    if (added == added_.end()) return stock;
    return schema_entry{.kind = wanted.second,
                        .id = wanted.first,
                        .name = added->second.name,
                        .property_set = added->second.property_set,
                        .superclass = stock ? stock->superclass : std::string_view{},
                        .default_sddl = added->second.default_sddl};
}

std::optional<schema_entry> directory_schema::find_named(std::string_view name,
                                                         schema_entry_kind kind) const noexcept {
    if (const auto names = added_names_.find(kind); names != added_names_.end()) {
        const auto added = names->second.find(name);
        if (added != names->second.end()) return find_exactly({added->second, kind});
    }
    return find_stock_entry(name, kind);
}

std::optional<schema_entry> directory_schema::find(const guid& id,
                                                   std::uint32_t mask) const noexcept {
    std::optional<schema_entry> first;
    for (const auto& [kind, rights] : entry_kinds) {
        const std::optional<schema_entry> found = find_exactly({id, kind});
        if (found && (mask == 0 || (mask & rights) != 0)) return found;
        if (!first) first = found;
    }
    return first;
}

std::optional<schema_entry> directory_schema::find(std::string_view name) const noexcept {
    for (const kind_and_rights& each : entry_kinds) {
        if (auto found = find_named(name, each.kind)) return found;
    }
    return std::nullopt;
}

std::optional<schema_entry> directory_schema::find_class(std::string_view name) const noexcept {
    return find_named(name, schema_entry_kind::object_class);
}

}  // namespace secdesc
