// The records of a case in little memory. Each distinct descriptor is kept once, a name is a node
// in a tree of components, and a record is a few numbers. Every record can be given back whole.
//
// Records come in any order, so repeats and parents are known only after link().
#pragma once

#include "evidence/record/descriptor_pool.hpp"
#include "evidence/record/name_tree.hpp"

#include <secdesc/owned_record.hpp>

#include <memory>

namespace secdesc {

using object_id = std::uint32_t;
using source_id = std::uint32_t;
using tree_id = std::uint32_t;

/// The part of an origin that many records share: one file, or one volume of it.
struct record_source {
    std::string file{};
    std::string host{};
    std::string hive{};
    std::optional<std::uint64_t> volume{};

    friend auto operator<=>(const record_source&, const record_source&) = default;
};

/// What a record stands for.
enum class record_role : std::uint8_t {
    stored,  ///< An object that exists. Only these have parents, and are parents.
    repeat,  ///< A stored object that another record gives as well, or better.
    deleted,
    event,
    other,  ///< A mention of an account, or damage that belongs to no object.
};

/// What few records have.
struct object_details {
    std::unique_ptr<const record_event> event{};
    std::unique_ptr<const account> principal{};
    std::unique_ptr<const directory_facts> directory{};
    std::optional<task_facts> task{};
    std::string object_class{};
    std::vector<std::string> warnings{};
    /// Set if the record has problems, or anything else that the table has no place for.
    std::optional<owned_record> whole{};
};

struct case_object {
    const char* packed;  ///< The rest of its origin, and the address of its details.
    source_id source;
    tree_id tree;
    node_id node;
    pool_id security;  ///< None if it lacks a descriptor.
    object_id parent;  ///< None unless it has one, and that has a descriptor.
    object_kind kind;
    record_role role;
    std::uint8_t fields;  ///< A bit for each field that is packed.
    bool is_value : 1;    ///< Its node is a value. Asking the tree would cost a read from memory.
    bool is_deleted : 1;
};

/// A list that grows without copying its items, so that it never needs twice their room.
class object_list {
public:
    [[nodiscard]] object_id size() const noexcept { return size_; }
    case_object& operator[](object_id id) noexcept {
        return chunks_[id / chunk_size][id % chunk_size];
    }
    const case_object& operator[](object_id id) const noexcept {
        return chunks_[id / chunk_size][id % chunk_size];
    }

    case_object& add(const case_object& object) {
        if (size_++ % chunk_size == 0) chunks_.emplace_back().reserve(chunk_size);
        return chunks_.back().emplace_back(object);
    }

private:
    static constexpr object_id chunk_size = 512;

    std::vector<std::vector<case_object>> chunks_;
    object_id size_ = 0;
};

class object_table {
public:
    /// Copies a record to the end of the table.
    object_id add(const record& source);
    /// Moves the records of a table that is not linked to the end of this one.
    void append(object_table&& other);
    /// Finds the repeats and the parents. Call it once, after the last record.
    void link();
    /// Gives a host to the records of a source that name none, except those of a directory.
    void set_host(source_id id, std::string host) { hosts_[id] = std::move(host); }

    [[nodiscard]] object_id size() const noexcept { return objects_.size(); }
    const case_object& operator[](object_id id) const noexcept { return objects_[id]; }
    [[nodiscard]] const std::vector<record_source>& sources() const noexcept { return sources_; }
    [[nodiscard]] const std::vector<name_tree>& trees() const noexcept { return trees_; }
    [[nodiscard]] const descriptor_pool& descriptors() const noexcept { return descriptors_; }

    /// The record as it was added. Its view is valid while the table lives.
    [[nodiscard]] record record_at(object_id id) const;
    /// Empty if it has none.
    [[nodiscard]] std::string name_of(object_id id) const;
    [[nodiscard]] std::string_view host_of(object_id id) const noexcept;
    /// For an object without a descriptor, the view has nothing that could be read.
    [[nodiscard]] const object_security& security_of(object_id id) const noexcept {
        static constexpr object_security no_descriptor{};
        return objects_[id].security == no_id ? no_descriptor : descriptors_[objects_[id].security];
    }
    /// Those of a repeat of the object, if it has none of its own.
    [[nodiscard]] const object_details& details_of(object_id id) const noexcept;
    [[nodiscard]] bool has_details(object_id id) const noexcept;
    [[nodiscard]] std::optional<std::uint64_t> mft_record_of(object_id id) const noexcept;

    [[nodiscard]] const name_tree& tree_of(object_id id) const noexcept {
        return trees_[objects_[id].tree];
    }
    [[nodiscard]] bool has_name(object_id id) const noexcept {
        return tree_of(id).space() != name_space::none;
    }
    [[nodiscard]] bool is_in_directory(object_id id) const noexcept {
        return tree_of(id).space() == name_space::directory || objects_[id].kind == object_kind::ad;
    }
    /// See object_name::value.
    [[nodiscard]] std::optional<std::string_view> value_of(object_id id) const noexcept {
        const case_object& object = objects_[id];
        return object.is_value ? std::optional(tree_of(id).text_of(object.node)) : std::nullopt;
    }
    /// See location_of() in object_name.hpp. Empty for an object without a name.
    [[nodiscard]] std::string location_of(object_id id) const;
    /// The number of components in the object's name.
    [[nodiscard]] std::uint32_t depth_of(object_id id) const noexcept;

    /// The stored key or object that has this object's name, without a value. None if there is
    /// none.
    [[nodiscard]] object_id holder_of(object_id id) const noexcept;
    /// The stored child, or value, of what has this object's name. None if there is none.
    [[nodiscard]] object_id find_below(object_id id, std::string_view text, bool is_value) const;
    /// For each repeat, the object that stands for it.
    [[nodiscard]] const std::vector<std::pair<object_id, object_id>>& repeats() const noexcept {
        return repeats_;
    }

private:
    /// All directory objects of one domain share a tree, whose source is none.
    using tree_key = std::tuple<source_id, name_space, std::string>;

    source_id add_source(const record_source& source);
    source_id source_for(const record_origin& origin);
    tree_id tree_for(source_id source, const object_name& name);
    node_id add_name(tree_id id, const object_name& name);
    const char* pack(const record& source, const object_details* details, case_object& object);
    void merge_tree(const name_tree& from, name_tree& into, std::vector<node_id>& new_nodes);
    [[nodiscard]] const object_details* own_details(object_id id) const noexcept;
    void add_version(object_id later);
    [[nodiscard]] object_id choose_parent(object_id child) const;

    object_list objects_;
    descriptor_pool descriptors_;
    text_arena texts_;
    std::vector<std::unique_ptr<const object_details>> details_;

    std::vector<record_source> sources_;
    std::vector<std::string> hosts_;  // By source.
    std::map<record_source, source_id> source_ids_;
    std::vector<name_tree> trees_;
    std::map<tree_key, tree_id> tree_ids_;

    // What link() finds. The further versions of an object are kept by its tree and node.
    std::map<std::pair<tree_id, node_id>, std::vector<object_id>> versions_;
    std::vector<std::pair<object_id, object_id>> repeats_;
    std::unordered_map<object_id, const object_details*> details_from_repeats_;

    // Records mostly come in runs of one source and one folder, so the last of each is tried first.
    source_id last_source_ = no_id;
    tree_id last_tree_ = no_id;
    tree_key last_tree_key_;
    std::vector<node_id> last_nodes_;
    std::vector<std::string_view> components_;
    std::string scratch_;
};

}  // namespace secdesc
