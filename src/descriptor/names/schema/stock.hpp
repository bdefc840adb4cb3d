// Searches in the generated tables of the stock schema.
#pragma once

#include <secdesc/schema.hpp>

namespace secdesc {

std::optional<schema_entry> find_stock_entry(const guid& id, schema_entry_kind kind) noexcept;
std::optional<schema_entry> find_stock_entry(std::string_view name,
                                             schema_entry_kind kind) noexcept;

/// The name of the first entry with this GUID, in the order of schema_entry_kind. Empty if there is
/// none.
std::string_view stock_name_of(const guid& id) noexcept;

/// The order of names in the tables: by their upper case.
bool is_name_before(std::string_view left, std::string_view right) noexcept;

}  // namespace secdesc
