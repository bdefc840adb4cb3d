// The folders of a volume, for turning a parent reference into a path. After link(), following
// parents always ends.
#pragma once

#include "evidence/stores/ntfs/mft_record.hpp"

#include <string>
#include <unordered_map>

namespace secdesc::ntfs {

/// Where the files are placed whose parent is not known.
inline constexpr std::string_view orphan_folder = "\\$OrphanFiles";

/// Why a folder has no place under the root. Its children lie under it in "\$OrphanFiles".
enum class folder_fault : std::uint8_t { none, parent_gone, loop, too_deep };

class folder_tree {
public:
    /// Windows' limit on a path is 32,767 UTF-16 units, which take at most three bytes each.
    static constexpr std::size_t max_path_size = std::size_t{3} * 32767;

    void add(std::uint64_t number, const record_header& header, const file_name& name);

    /// Call it once, after the last add().
    void link();

    [[nodiscard]] folder_fault fault_of(std::uint64_t number) const;

    /// The path of a folder, without a backslash at its end, or "\$OrphanFiles" if it is gone.
    /// Valid until the next call.
    const std::string& path_of(const file_reference& parent);

private:
    enum class progress : std::uint8_t { unvisited, in_chain, linked };

    struct folder {
        record_header header;
        file_reference parent_reference;

        /// The end of its path, from where the path of `parent` ends.
        std::string name;

        /// Null at the top: in the root, or among the orphans. In a long path it may be a more
        /// distant ancestor.
        folder* parent = nullptr;

        std::size_t path_size = 0;
        folder_fault fault = folder_fault::none;
        progress state = progress::unvisited;
    };

    folder* find(const file_reference& reference);
    void link_with_ancestors(folder& start);
    static void finish_link(folder& child);

    std::unordered_map<std::uint64_t, folder> folders_;
    std::vector<folder*> in_order_;
    std::vector<folder*> chain_;  // A folder and its ancestors, while they are being linked.
    const folder* folder_of_path_ = nullptr;
    std::string path_;
};

}  // namespace secdesc::ntfs
