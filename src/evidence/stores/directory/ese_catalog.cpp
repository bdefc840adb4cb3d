#include "evidence/stores/directory/ese_catalog.hpp"

namespace secdesc {
namespace {

constexpr std::uint32_t catalog_root = 4;
constexpr std::uint32_t shadow_catalog_root = 24;
constexpr std::size_t max_catalog_damage = 100;

namespace catalog_column {
constexpr ese_column table{1, 4, 4};
constexpr ese_column kind{2, 8, 2};
constexpr ese_column id{3, 10, 4};
constexpr ese_column root{4, 14, 4};
constexpr ese_column width{5, 18, 4};
constexpr ese_column name{128};
}  // namespace catalog_column

namespace catalog_kind {
constexpr std::uint32_t table = 1;
constexpr std::uint32_t column = 2;
constexpr std::uint32_t long_values = 4;
}  // namespace catalog_kind

struct declared_column {
    std::string name;
    std::uint32_t width;
};

struct catalog_table {
    std::string name;
    ese_table_layout layout;
    std::map<std::uint32_t, declared_column> columns_by_id;
};

void add_catalog_row(catalog_table& table, const ese_row& row) {
    const std::uint32_t kind = row.id(catalog_column::kind);
    const std::string_view name = as_text(row.bytes(catalog_column::name));
    if (kind == catalog_kind::table && table.layout.root == 0) {
        table.name = name;
        table.layout.root = row.id(catalog_column::root);
    } else if (kind == catalog_kind::long_values && table.layout.long_value_root == 0) {
        table.layout.long_value_root = row.id(catalog_column::root);
    } else if (kind == catalog_kind::column) {
        table.columns_by_id.try_emplace(
            row.id(catalog_column::id),
            declared_column{std::string(name), row.id(catalog_column::width)});
    }
}

/// Fixed columns lie end to end in the order of their ids. After a gap their places are not known.
void place_columns(catalog_table& table) {
    std::uint32_t next_fixed = 1;
    std::uint32_t offset = first_fixed_offset;
    for (const auto& [id, column] : table.columns_by_id) {
        const auto& [name, width] = column;
        if (id >= first_variable_column) {
            table.layout.columns.try_emplace(name, ese_column{id});
        } else if (id == next_fixed && width <= UINT16_MAX) {
            table.layout.columns.try_emplace(name, ese_column{id, offset, width});
            offset += width;
            ++next_fixed;
        }
    }
}

}  // namespace

ese_catalog read_ese_catalog(ese_file& file) {
    ese_catalog catalog;
    std::map<std::uint32_t, catalog_table> tables;
    const auto on_damage = [&catalog](std::uint64_t offset, const std::string& fault) {
        if (catalog.damage.size() < max_catalog_damage) catalog.damage.emplace_back(offset, fault);
    };
    const auto on_node = [&](const ese_node& node) {
        const std::optional<ese_row> row = ese_row::parse(node.data, node.layout);
        if (!row) return on_damage(node.offset, "a row cannot be read");
        add_catalog_row(tables[row->id(catalog_column::table)], *row);
    };
    file.walk(catalog_root, on_node, on_damage);
    if (!catalog.damage.empty()) file.walk(shadow_catalog_root, on_node, on_damage);
    for (auto& [id, table] : tables) {
        place_columns(table);
        if (table.layout.root != 0) catalog.tables.try_emplace(table.name, std::move(table.layout));
    }
    return catalog;
}

}  // namespace secdesc
