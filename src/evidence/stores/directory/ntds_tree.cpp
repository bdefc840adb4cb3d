#include "evidence/stores/directory/ntds_tree.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/unicode.hpp"
#include "evidence/record/distinguished_name.hpp"

namespace secdesc {
namespace {

constexpr std::uint32_t root_row = 2;
constexpr std::size_t max_dn_depth = 128;
constexpr std::size_t max_dn_size = std::size_t{16} << 10U;
constexpr std::size_t max_schema_name_size = 256;

constexpr std::array<std::pair<std::uint32_t, std::string_view>, 6> usual_name_types{
    {{3, "CN"}, {1376281, "DC"}, {11, "OU"}, {10, "O"}, {6, "C"}, {7, "L"}}};

/// Empty if it cannot be read.
std::string text_in(ese_table& table, const ese_row& row, const ese_column& column) {
    std::string text;
    table.read(row, column, [&text](byte_span value) {
        if (text.empty()) append_text_from_utf16(text, value);
    });
    return text;
}

}  // namespace

sid sid_from_ntds(byte_span stored) {
    byte_vector bytes(stored.begin(), stored.end());
    if (bytes.size() >= 12) std::reverse(bytes.end() - 4, bytes.end());
    const sid_view id = decode_sid(bytes).value_or({});
    return id.bytes().size() == bytes.size() ? id : sid_view{};
}

struct ntds_tree::columns {
    const ese_table& table;
    ese_column id = table.column("DNT_col");
    ese_column parent = table.column("PDNT_col");
    ese_column is_object = table.column("OBJ_col");
    ese_column name_type = table.column("RDNtyp_col");
    ese_column name = table.column("ATTm589825");
    ese_column object_sid = table.column("ATTr589970");
    ese_column is_deleted = table.column("ATTi131120");
    ese_column ldap_name = table.column("ATTm131532");
    ese_column governs_id = table.column("ATTc131094");
    ese_column attribute_id = table.column("ATTc131102");
    ese_column netbios_name = table.column("ATTm589911");
    ese_column partition = table.column("ATTb131088");
};

ntds_tree::ntds_tree(ese_table& datatable) {
    const columns column{datatable};
    const auto on_row = [&](const ese_row& row, const ese_node& /*place*/) {
        if (row.id(column.id) <= root_row) return;
        add_node(datatable, column, row);
        if (!nodes_.back().is_deleted) add_names(datatable, column, row);
    };
    datatable.for_each_row(on_row, [](std::uint64_t /*offset*/, const std::string& /*fault*/) {});
    std::sort(nodes_.begin(), nodes_.end(), [](const node& left, const node& right) {
        return std::pair(left.id, left.name_offset) < std::pair(right.id, right.name_offset);
    });
}

void ntds_tree::add_node(ese_table& datatable, const columns& column, const ese_row& row) {
    node added{.id = row.id(column.id),
               .parent = row.id(column.parent),
               .name_type = row.id(column.name_type),
               .name_offset = pool_.size(),
               .is_object = row.id(column.is_object) != 0,
               .is_deleted = row.id(column.is_deleted) != 0};
    append_dn_value(pool_, text_in(datatable, row, column.name));
    // A name that fits in no DN is not kept, since many rows may share one long value.
    if (pool_.size() - added.name_offset > max_dn_size) pool_.resize(added.name_offset);
    added.name_size = static_cast<std::uint32_t>(pool_.size() - added.name_offset);
    sid id;
    datatable.read(row, column.object_sid, [&id](byte_span value) { id = sid_from_ntds(value); });
    added.sid_size = static_cast<std::uint8_t>(id.view().bytes().size());
    pool_ += as_text(id.view().bytes());
    nodes_.push_back(added);
}

void ntds_tree::add_names(ese_table& datatable, const columns& column, const ese_row& row) {
    const auto add = [&](std::map<std::uint32_t, std::string>& names, const ese_column& key,
                         const ese_column& text) {
        if (!row.number(key)) return;
        std::string name = text_in(datatable, row, text);
        if (!name.empty() && name.size() <= max_schema_name_size)
            names.try_emplace(row.id(key), std::move(name));
    };
    add(class_names_, column.governs_id, column.ldap_name);
    add(attribute_names_, column.attribute_id, column.ldap_name);
    add(netbios_names_, column.partition, column.netbios_name);
}

const ntds_tree::node* ntds_tree::find(std::uint32_t id) const noexcept {
    const auto at = std::partition_point(nodes_.begin(), nodes_.end(),
                                         [id](const node& each) { return each.id < id; });
    return at != nodes_.end() && at->id == id ? &*at : nullptr;
}

std::string ntds_tree::name_type_of(const node& row) const {
    for (const auto& [id, name] : usual_name_types) {
        if (id == row.name_type) return std::string(name);
    }
    const auto found = attribute_names_.find(row.name_type);
    if (found != attribute_names_.end()) return found->second;
    return concat("ATT", std::to_string(row.name_type));
}

ntds_tree::path ntds_tree::path_of(const node& start) const {
    std::string dn;
    const node* row = &start;
    for (std::size_t depth = 0; row != nullptr && depth < max_dn_depth; ++depth) {
        if (row->name_size == 0 || dn.size() + row->name_size > max_dn_size) break;
        dn += name_type_of(*row);
        dn += '=';
        dn.append(pool_, row->name_offset, row->name_size);
        if (row->parent == root_row) return {std::move(dn), true};
        dn += ',';
        if (row->parent == start.id) break;
        row = find(row->parent);
    }
    // At the start of a DN, angle brackets would be taken for its extended form.
    if (dn.empty()) dn = concat("DNT=", std::to_string(start.id), ",");
    return {dn + "<unknown>", false};
}

sid_view ntds_tree::sid_of(const node& row) const noexcept {
    if (row.sid_size == 0) return {};
    return {detail::trusted, as_bytes(pool_).subspan(row.name_offset + row.name_size).data()};
}

std::string_view ntds_tree::class_name(std::uint32_t id) const noexcept {
    const auto found = class_names_.find(id);
    return found != class_names_.end() ? found->second : std::string_view{};
}

}  // namespace secdesc
