// The files and folders that a case is read from. The library does no I/O, so it reads through
// this. disk_tree.hpp has the operating system's files.
#pragma once

#include <secdesc/case_input.hpp>
#include <secdesc/store.hpp>

namespace secdesc {

enum class entry_kind : std::uint8_t {
    missing,
    file,
    folder,
    other,  ///< A link in a listing, a pipe, or a device that cannot be read out of order.
};

struct tree_entry {
    std::string path{};  ///< The folder's path, a separator and the entry's name.
    entry_kind kind = entry_kind::file;
};

struct folder_listing {
    std::vector<tree_entry> entries{};  ///< In any order.
    std::string failure{};              ///< Why entries may be missing. Empty if none is.
};

/// A disk image or an event log, for which the library has no reader of its own.
struct extraction {
    std::string path{};
    std::vector<std::string> later_segments{};  ///< Of a split image, if they were named.
    store_format format = store_format::disk_image;
    bool wants_files = true;    ///< The files and folders of an image.
    bool wants_stores = false;  ///< What its hives, Security log and ntds.dit hold.
    bool all_objects = false;   ///< See read_options.
    bool replays_logs = true;
    sid_bases bases{};
};

/// Paths are UTF-8. Every function may be called from several threads at once, unless
/// case_options::jobs is 1.
class file_tree {
public:
    file_tree() = default;
    file_tree(const file_tree&) = delete;
    file_tree& operator=(const file_tree&) = delete;
    virtual ~file_tree() = default;

    /// Returns what a path leads to, after any links.
    [[nodiscard]] virtual entry_kind kind_of(const std::string& path) const = 0;

    /// Returns what lies directly in a folder, where "" is the current one. It must give a link as
    /// `other`, so that a walk always ends.
    [[nodiscard]] virtual folder_listing list(const std::string& folder) const = 0;

    [[nodiscard]] virtual result<std::unique_ptr<byte_source>> open(
        const std::string& path) const = 0;

    /// Returns the one path, from the root, that all the spellings of a path share. Hosts are told
    /// apart by these. "." and ".." may stay in it.
    [[nodiscard]] virtual std::string locate(const std::string& path) const { return path; }

    /// Reads a disk image or an event log, and calls `events` with what it holds. All of those are
    /// set. A store in an image is named as in "disk.dd:\Windows\System32\config\SAM".
    virtual result<void> extract(const extraction& /*what*/, const case_events& /*events*/) const {
        return error{errc::image_input, {}, "this file tree reads no disk images or event logs"};
    }
};

}  // namespace secdesc
