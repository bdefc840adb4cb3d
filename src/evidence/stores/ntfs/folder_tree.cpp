#include "evidence/stores/ntfs/folder_tree.hpp"

#include "descriptor/core/unicode.hpp"

namespace secdesc::ntfs {

void folder_tree::add(std::uint64_t number, const record_header& header, const file_name& name) {
    if (number == root_record) return;
    folder& added = folders_[number] = {header, name.parent, "\\"};
    append_name_from_utf16(added.name, name.utf16);
    in_order_.push_back(&added);
}

folder_tree::folder* folder_tree::find(const file_reference& reference) {
    const auto found = folders_.find(reference.number);
    if (found == folders_.end()) return nullptr;
    return found->second.header.matches_sequence(reference.sequence) ? &found->second : nullptr;
}

void folder_tree::link() {
    for (folder* const each : in_order_) link_with_ancestors(*each);
}

void folder_tree::link_with_ancestors(folder& start) {
    for (folder* at = &start; at != nullptr && at->state == progress::unvisited; at = at->parent) {
        at->state = progress::in_chain;
        chain_.push_back(at);
        // The root's record is never used for anything else, so it counts even if it is damaged.
        if (at->parent_reference.number == root_record) break;
        at->parent = find(at->parent_reference);
        if (at->parent == nullptr) {
            at->fault = folder_fault::parent_gone;
        } else if (at->parent->state == progress::in_chain) {
            at->fault = folder_fault::loop;
            at->parent = nullptr;
        }
    }
    for (; !chain_.empty(); chain_.pop_back()) finish_link(*chain_.back());
}

/// Its parent, if it has one, must be linked already.
void folder_tree::finish_link(folder& child) {
    child.state = progress::linked;
    if (child.parent != nullptr && child.parent->path_size + child.name.size() > max_path_size) {
        child.fault = folder_fault::too_deep;
        child.parent = nullptr;
    }
    if (child.parent == nullptr) {
        const bool is_orphan = child.fault != folder_fault::none;
        child.path_size = (is_orphan ? orphan_folder.size() : 0) + child.name.size();
        return;
    }
    child.path_size = child.parent->path_size + child.name.size();

    // Short names in a long path are joined, so that path_of() takes few steps at any depth.
    constexpr std::size_t longest_usual_path = 1024;
    constexpr std::size_t longest_joined_name = 256;
    const bool fits = child.parent->name.size() + child.name.size() <= longest_joined_name;
    if (child.path_size > longest_usual_path && fits) {
        child.name.insert(0, child.parent->name);
        child.parent = child.parent->parent;
    }
}

folder_fault folder_tree::fault_of(std::uint64_t number) const {
    const auto found = folders_.find(number);
    return found == folders_.end() ? folder_fault::none : found->second.fault;
}

const std::string& folder_tree::path_of(const file_reference& parent) {
    const folder* const wanted = find(parent);
    if (wanted != nullptr && wanted == folder_of_path_) return path_;
    folder_of_path_ = wanted;
    path_ = parent.number == root_record ? "" : orphan_folder;
    if (wanted == nullptr) return path_;
    // The names are written from the end. They overwrite the orphans' folder, unless the top folder
    // is an orphan.
    path_.resize(wanted->path_size);
    std::size_t end = path_.size();
    for (const folder* at = wanted; at != nullptr; at = at->parent) {
        end -= at->name.size();
        at->name.copy(&path_[end], at->name.size());
    }
    return path_;
}

}  // namespace secdesc::ntfs
