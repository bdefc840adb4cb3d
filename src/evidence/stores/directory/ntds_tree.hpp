// What a row of an ntds.dit needs to know about other rows: the names of its ancestors, the SIDs of
// its members and the names of its classes. Rows refer to each other by their id, the DNT, and in
// any order, so this is read first.
#pragma once

#include "evidence/stores/directory/ese_table.hpp"

#include <secdesc/sid.hpp>

namespace secdesc {

/// A SID as the datatable stores it, with its last sub-authority big-endian. Empty if it is none.
sid sid_from_ntds(byte_span stored);

class ntds_tree {
public:
    struct node {
        std::uint32_t id = 0;
        std::uint32_t parent = 0;
        std::uint32_t name_type = 0;
        std::uint32_t name_size = 0;
        std::size_t name_offset = 0;  ///< In the pool, where the SID follows the name.
        std::uint8_t sid_size = 0;
        bool is_object = false;  ///< A phantom only stands for an object that is stored elsewhere.
        bool is_deleted = false;
    };

    struct path {
        std::string dn;
        bool is_whole;  ///< If it is not, the DN ends in "<unknown>".
    };

    /// Damage is left for the pass that gives the records to report.
    explicit ntds_tree(ese_table& datatable);

    /// Sorted by id.
    [[nodiscard]] const std::vector<node>& nodes() const noexcept { return nodes_; }

    /// Null if there is no such row.
    [[nodiscard]] const node* find(std::uint32_t id) const noexcept;

    [[nodiscard]] path path_of(const node& start) const;
    [[nodiscard]] sid_view sid_of(const node& row) const noexcept;

    /// Empty if the schema has no class of that id.
    [[nodiscard]] std::string_view class_name(std::uint32_t id) const noexcept;

    /// The row of each partition that has a NetBIOS name.
    [[nodiscard]] const std::map<std::uint32_t, std::string>& netbios_names() const noexcept {
        return netbios_names_;
    }

private:
    struct columns;

    void add_node(ese_table& datatable, const columns& column, const ese_row& row);
    void add_names(ese_table& datatable, const columns& column, const ese_row& row);
    [[nodiscard]] std::string name_type_of(const node& row) const;

    std::vector<node> nodes_;
    std::string pool_;
    std::map<std::uint32_t, std::string> class_names_;
    std::map<std::uint32_t, std::string> attribute_names_;
    std::map<std::uint32_t, std::string> netbios_names_;
};

}  // namespace secdesc
