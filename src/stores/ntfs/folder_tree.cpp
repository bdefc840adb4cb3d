#include "stores/ntfs/folder_tree.hpp"

#include "core/unicode.hpp"

namespace secdesc::ntfs {
namespace {

constexpr std::string_view orphan_folder = "\\$OrphanFiles";

}  // namespace

void folder_tree::add(std::uint64_t number, const record_header& header, const file_name& name) {
    if (number == root_record) return;
    folder& added = folders_[number] = {header, name.parent, "\\"};
    append_name_from_utf16(added.name, name.utf16);
    in_order_.push_back(&added);
}

folder_tree::folder* folder_tree::find(const file_reference& reference) {
    const auto found = folders_.find(reference.number);
    return found != folders_.end() && found->second.header.answers_to(reference.sequence)
               ? &found->second
               : nullptr;
}

void folder_tree::link() {
    for (folder* const each : in_order_) link_with_ancestors(*each);
}

void folder_tree::link_with_ancestors(folder& start) {
    for (folder* at = &start; at != nullptr && at->state == progress::unvisited; at = at->parent) {
        at->state = progress::on_the_way;
        chain_.push_back(at);
        // The root's record is never used for anything else, so it counts even if it is damaged.
        if (at->noted_parent.number == root_record) break;
        at->parent = find(at->noted_parent);
        if (at->parent == nullptr) {
            at->fault = folder_fault::parent_gone;
        } else if (at->parent->state == progress::on_the_way) {
            at->fault = folder_fault::loop;
            at->parent = nullptr;
        }
    }
    for (; !chain_.empty(); chain_.pop_back()) {
        folder& linked = *chain_.back();
        if (linked.parent != nullptr &&
            linked.parent->path_size + linked.name.size() > max_path_size) {
            linked.fault = folder_fault::too_deep;
            linked.parent = nullptr;
        }
        const std::size_t top_size = linked.fault == folder_fault::none ? 0 : orphan_folder.size();
        linked.path_size =
            (linked.parent != nullptr ? linked.parent->path_size : top_size) + linked.name.size();
        linked.state = progress::linked;
    }
}

folder_fault folder_tree::fault_of(std::uint64_t number) const {
    const auto found = folders_.find(number);
    return found == folders_.end() ? folder_fault::none : found->second.fault;
}

const std::string& folder_tree::path_of(const file_reference& parent) {
    const folder* const asked = find(parent);
    if (asked != nullptr && asked == last_asked_) return path_;
    last_asked_ = asked;
    path_ = parent.number == root_record ? "" : orphan_folder;
    if (asked == nullptr) return path_;
    // The names are written from the end, over as much of the orphans' folder as a path under the
    // root needs.
    path_.resize(asked->path_size);
    std::size_t end = path_.size();
    for (const folder* at = asked; at != nullptr; at = at->parent) {
        end -= at->name.size();
        at->name.copy(&path_[end], at->name.size());
    }
    return path_;
}

}  // namespace secdesc::ntfs
