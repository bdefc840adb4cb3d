// The catalog of an ESE database: where its tables start, and which columns they have.
#pragma once

#include "evidence/stores/directory/ese_row.hpp"

#include <map>

namespace secdesc {

struct ese_table_layout {
    std::uint32_t root = 0;  ///< 0 if the database has no such table.
    std::uint32_t long_value_root = 0;
    std::map<std::string, ese_column, std::less<>> columns{};
};

struct ese_catalog {
    std::map<std::string, ese_table_layout, std::less<>> tables{};

    /// Each fault, behind its offset in the file.
    std::vector<std::pair<std::uint64_t, std::string>> damage{};
};

/// Where the catalog is damaged, its shadow copy fills in.
ese_catalog read_ese_catalog(ese_file& file);

}  // namespace secdesc
