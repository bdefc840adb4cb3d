// Packs records into the table and gives them back. object_links.cpp relates them to each other.
#include "evidence/record/object_table.hpp"

#include "descriptor/core/ascii.hpp"

#include <array>
#include <cstring>
#include <utility>

namespace secdesc {
namespace {

/// The numbers of an origin. Each has the bit of its index in case_object::fields.
constexpr std::array origin_numbers{&record_origin::mft_record, &record_origin::line,
                                    &record_origin::offset, &record_origin::security_id};

// The further bits. What they stand for is packed in this order, except that details come first.
constexpr std::uint8_t has_own_name = 1U << 4U;   // It is not spelled as its tree spells it.
constexpr std::uint8_t has_own_value = 1U << 5U;  // Its node has no value, or spells it otherwise.
constexpr std::uint8_t has_trailing_bytes = 1U << 6U;
constexpr std::uint8_t has_details_bit = 1U << 7U;

constexpr std::size_t address_size = sizeof(const void*);

record_role role_of(const record& source) noexcept {
    const record_origin& origin = source.origin;
    if (origin.event) return record_role::event;
    if (origin.deleted) return record_role::deleted;
    const bool should_have_descriptor = source.kind == object_kind::file ||
                                        source.kind == object_kind::directory || source.task ||
                                        is_in_directory(source);
    const bool is_object = source.lacks_descriptor ? origin.name && should_have_descriptor
                                                   : origin.name || source.view.has_header();
    return is_object ? record_role::stored : record_role::other;
}

template <class Value>
std::unique_ptr<const Value> copy_of(const std::optional<Value>& value) {
    return value ? std::make_unique<const Value>(*value) : nullptr;
}

/// Null if the record has none.
std::unique_ptr<object_details> take_details(const record& source) {
    // A new member of either structure stops this from compiling.
    const auto& [view, kind, origin, problems, warnings, trailing, trailing_bytes, occurrences,
                 symbolic, is_fragment, is_template, lacks_descriptor, object_class, principal,
                 directory, task] = source;
    [[maybe_unused]] const auto& [file, line, offset, security_id, name, value, volume, mft_record,
                                  deleted, event, host, hive] = origin;

    const bool has_more_than_a_name =
        view.has_header() || !problems.empty() || symbolic || is_fragment || is_template;
    const bool is_unusual =
        trailing != trailing_bytes.size() || occurrences != 0 ||
        (lacks_descriptor ? has_more_than_a_name : !has_plain_descriptor(source));
    const bool has_lone_class = lacks_descriptor && !object_class.empty();
    const bool has_context = event || principal || directory || task || has_lone_class;
    if (!is_unusual && !has_context && warnings.empty()) return nullptr;

    auto details = std::make_unique<object_details>(object_details{
        copy_of(event), copy_of(principal), copy_of(directory), task, object_class, warnings});
    if (is_unusual) details->whole.emplace(source);
    return details;
}

void pack_text(std::string& out, std::string_view text) {
    pack_number(out, text.size());
    out += text;
}

std::string_view unpack_text(const char*& packed) noexcept {
    const auto size = static_cast<std::size_t>(unpack_number(packed));
    return {std::exchange(packed, packed + size), size};
}

const object_details* details_in(const case_object& object) noexcept {
    const object_details* details = nullptr;
    if ((object.fields & has_details_bit) != 0)
        std::memcpy(static_cast<void*>(&details), object.packed, address_size);
    return details;
}

const char* after_details(const case_object& object) noexcept {
    return object.packed + ((object.fields & has_details_bit) != 0 ? address_size : 0);
}

/// Sets all that object_table::pack keeps, but the details.
void unpack(const case_object& object, const name_tree& tree, record& into) {
    record_origin& origin = into.origin;
    const char* packed = after_details(object);
    for (std::size_t index = 0; index < origin_numbers.size(); ++index) {
        if ((object.fields >> index & 1U) != 0)
            origin.*origin_numbers[index] = unpack_number(packed);
    }
    if ((object.fields & has_own_name) != 0) {
        origin.name = unpack_text(packed);
    } else if (tree.space() != name_space::none) {
        origin.name = tree.name_of(object.node);
    }
    if ((object.fields & has_own_value) != 0) {
        origin.value = unpack_text(packed);
    } else if (tree.is_value(object.node)) {
        origin.value = tree.text_of(object.node);
    }
    if ((object.fields & has_trailing_bytes) != 0)
        into.trailing_bytes = as_bytes(unpack_text(packed));
    into.trailing = into.trailing_bytes.size();
    origin.deleted = object.is_deleted;
}

void restore_details(const object_details& details, record& into) {
    if (details.event) into.origin.event = *details.event;
    if (details.principal) into.account = *details.principal;
    if (details.directory) into.directory = *details.directory;
    into.task = details.task;
    into.object_class = details.object_class;
    into.warnings = details.warnings;
}

}  // namespace

source_id object_table::add_source(const record_source& source) {
    const auto [entry, is_new] = source_ids_.try_emplace(source, sources_.size());
    if (is_new) {
        sources_.push_back(source);
        hosts_.push_back(source.host);
    }
    return entry->second;
}

source_id object_table::source_for(const record_origin& origin) {
    const auto fields = [](const auto& each) {
        return std::tie(each.file, each.host, each.hive, each.volume);
    };
    if (last_source_ == no_id || fields(sources_[last_source_]) != fields(origin))
        last_source_ = add_source({origin.file, origin.host, origin.hive, origin.volume});
    return last_source_;
}

tree_id object_table::tree_for(source_id source, const object_name& name) {
    if (name.space == name_space::directory) source = no_id;
    if (last_tree_ != no_id && last_tree_key_ == std::tie(source, name.space, name.root))
        return last_tree_;
    last_tree_key_ = {source, name.space, name.root};
    const auto [entry, is_new] = tree_ids_.try_emplace(last_tree_key_, trees_.size());
    if (is_new) trees_.emplace_back(name);
    last_nodes_.clear();
    return last_tree_ = entry->second;
}

node_id object_table::add_name(tree_id id, const object_name& name) {
    name_tree& tree = trees_[id];
    split_path(name, components_);
    std::size_t shared = 0;
    while (shared < std::min(components_.size(), last_nodes_.size()) &&
           tree.text_of(last_nodes_[shared]) == components_[shared])
        ++shared;
    last_nodes_.resize(shared);
    node_id node = shared == 0 ? name_tree::root_node : last_nodes_.back();
    for (const std::string_view component : std::span(components_).subspan(shared))
        node = last_nodes_.emplace_back(tree.add(node, component, false, texts_));
    return name.value ? tree.add(node, *name.value, true, texts_) : node;
}

const char* object_table::pack(const record& source, const object_details* details,
                               case_object& object) {
    const record_origin& origin = source.origin;
    const name_tree& tree = trees_[object.tree];
    scratch_.clear();
    const auto mark = [&object](unsigned bit) { object.fields |= static_cast<std::uint8_t>(bit); };
    if (details != nullptr) {
        mark(has_details_bit);
        scratch_.append(reinterpret_cast<const char*>(&details), address_size);
    }
    for (std::size_t index = 0; index < origin_numbers.size(); ++index) {
        const std::optional<std::uint64_t>& number = origin.*origin_numbers[index];
        if (!number) continue;
        mark(1U << index);
        pack_number(scratch_, *number);
    }
    if (origin.name && *origin.name != tree.name_of(object.node)) {
        mark(has_own_name);
        pack_text(scratch_, *origin.name);
    }
    if (origin.value &&
        !(tree.is_value(object.node) && tree.text_of(object.node) == origin.value)) {
        mark(has_own_value);
        pack_text(scratch_, *origin.value);
    }
    if (!source.trailing_bytes.empty()) {
        mark(has_trailing_bytes);
        pack_text(scratch_, as_text(source.trailing_bytes));
    }
    return texts_.keep(scratch_);
}

object_id object_table::add(const record& source) {
    const object_name name = parse_name(source);
    const object_details* details = nullptr;
    if (auto taken = take_details(source)) details = details_.emplace_back(std::move(taken)).get();

    case_object object{nullptr,
                       source_for(source.origin),
                       no_id,
                       no_id,
                       no_id,
                       no_id,
                       source.kind,
                       role_of(source),
                       0,
                       name.value.has_value(),
                       source.origin.deleted};
    object.tree = tree_for(object.source, name);
    object.node = add_name(object.tree, name);
    object.packed = pack(source, details, object);
    // The pool borrows a descriptor that is not plain, so it must get the table's copy.
    if (!source.lacks_descriptor)
        object.security = descriptors_.add(details && details->whole ? **details->whole : source);
    objects_.add(object);
    return size() - 1;
}

void object_table::merge_tree(const name_tree& from, name_tree& into,
                              std::vector<node_id>& new_nodes) {
    new_nodes.assign(1, name_tree::root_node);
    for (node_id id = 1; id < from.size(); ++id)
        new_nodes.push_back(
            into.add(new_nodes[from.parent_of(id)], from.text_of(id), from.is_value(id), texts_));
}

void object_table::append(object_table&& other) {
    std::vector<source_id> new_sources;
    new_sources.reserve(other.sources_.size());
    for (const record_source& each : other.sources_) new_sources.push_back(add_source(each));
    std::vector<pool_id> new_securities;
    for (pool_id id = 0; id < other.descriptors_.size(); ++id) {
        const object_security& each = other.descriptors_[id];
        new_securities.push_back(descriptors_.add(each, each.descriptor != no_id));
    }

    // A tree that this table lacks is moved whole. Its nodes then keep their numbers.
    std::vector<const tree_key*> keys(other.trees_.size());
    for (const auto& [key, id] : other.tree_ids_) keys[id] = &key;
    std::vector<tree_id> new_trees;
    std::vector<std::vector<node_id>> new_nodes(keys.size());
    for (tree_id id = 0; id < keys.size(); ++id) {
        tree_key key = *keys[id];
        if (source_id& source = std::get<0>(key); source != no_id) source = new_sources[source];
        const auto [entry, is_new] = tree_ids_.try_emplace(std::move(key), trees_.size());
        new_trees.push_back(entry->second);
        if (is_new) trees_.emplace_back(std::move(other.trees_[id]));
        if (!is_new) merge_tree(other.trees_[id], trees_[entry->second], new_nodes[id]);
    }

    for (object_id id = 0; id < other.size(); ++id) {
        const case_object& old = other.objects_[id];
        case_object& moved = objects_.add(old);
        moved.source = new_sources[old.source];
        moved.tree = new_trees[old.tree];
        if (old.security != no_id) moved.security = new_securities[old.security];
        if (new_nodes[old.tree].empty()) continue;
        // This table's tree may spell the name in another way.
        record spelled;
        unpack(old, other.trees_[old.tree], spelled);
        moved.node = new_nodes[old.tree][old.node];
        moved.fields = 0;
        moved.packed = pack(spelled, details_in(old), moved);
    }
    texts_.take_over(other.texts_);
    std::move(other.details_.begin(), other.details_.end(), std::back_inserter(details_));
}

const object_details* object_table::own_details(object_id id) const noexcept {
    return details_in(objects_[id]);
}

bool object_table::has_details(object_id id) const noexcept {
    return (objects_[id].fields & has_details_bit) != 0;
}

const object_details& object_table::details_of(object_id id) const noexcept {
    static const object_details no_details;
    if (const object_details* const own = own_details(id)) return *own;
    if (details_from_repeats_.empty()) return no_details;
    const auto borrowed = details_from_repeats_.find(id);
    return borrowed != details_from_repeats_.end() ? *borrowed->second : no_details;
}

std::optional<std::uint64_t> object_table::mft_record_of(object_id id) const noexcept {
    const char* packed = after_details(objects_[id]);
    return (objects_[id].fields & 1U) != 0 ? std::optional(unpack_number(packed)) : std::nullopt;
}

std::string_view object_table::host_of(object_id id) const noexcept {
    const source_id source = objects_[id].source;
    const bool names_computer =
        objects_[id].role == record_role::event && !own_details(id)->event->computer.empty();
    return names_computer || is_in_directory(id) ? sources_[source].host : hosts_[source];
}

std::string object_table::name_of(object_id id) const {
    if ((objects_[id].fields & has_own_name) == 0) return tree_of(id).name_of(objects_[id].node);
    return *record_at(id).origin.name;
}

record object_table::record_at(object_id id) const {
    const case_object& object = objects_[id];
    const object_details* const details = own_details(id);
    if (details != nullptr && details->whole) {
        record whole = **details->whole;
        whole.origin.host = host_of(id);
        return whole;
    }

    const object_security& security = security_of(id);
    record restored(security.view, object.kind);
    restored.lacks_descriptor = object.security == no_id;
    restored.symbolic = security.is_symbolic;
    restored.is_fragment = security.is_fragment;
    restored.is_template = security.is_template;
    restored.object_class = security.object_class;

    const record_source& source = sources_[object.source];
    restored.origin.file = source.file;
    restored.origin.host = host_of(id);
    restored.origin.hive = source.hive;
    restored.origin.volume = source.volume;
    unpack(object, tree_of(id), restored);
    if (details != nullptr) restore_details(*details, restored);
    return restored;
}

}  // namespace secdesc
