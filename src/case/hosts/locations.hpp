// Where the files of a case lie, however their paths were typed. A location is absolute, has "/"
// between its components, and has no "." or "..". That of a folder or of a disk image ends in "/".
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace secdesc {

/// The location that a path has if no link is on its way. A relative one starts at `folder`. The
/// colon in "disk.dd:\Windows" separates components too.
std::string resolve_path(std::string_view folder, std::string_view path);

/// The location of a folder or a disk image, from that of its path.
inline std::string as_folder(std::string location) {
    if (!location.ends_with('/')) location += '/';
    return location;
}

/// A location up to and with its last slash, and the rest of it.
std::string_view folder_of(std::string_view location) noexcept;
std::string_view file_name_of(std::string_view location) noexcept;

/// The deepest folder that has both.
std::string_view common_folder(std::string_view one, std::string_view other) noexcept;

/// The folder that stands for the root of the file's volume, if the file lies where Windows keeps
/// it. Otherwise its own folder.
std::string_view volume_folder_of(std::string_view location) noexcept;

/// The letter of that volume, if a collector has named its folder so. Otherwise NUL.
char drive_letter_of(std::string_view location) noexcept;

/// The folder that holds all of the file's host: the volume's, or the one above a drive letter.
std::string_view host_folder_of(std::string_view location) noexcept;

/// The name of the profile folder, if the file lies where Windows keeps a user's hive.
std::string_view profile_of(std::string_view location) noexcept;

/// A saved case stands as a folder that is named for it with a "#". Returns that folder if it lies
/// in `top` and has `of_all_files`, and otherwise `top`.
std::string_view enter_saved_case(std::string_view top, std::string_view of_all_files) noexcept;

struct file_locations {
    std::string current_folder = "/";
    /// By record_origin::file, for the files that were found in a file_tree.
    std::map<std::string, std::string, std::less<>> found{};

    /// False for "(standard input)" and the like.
    [[nodiscard]] static bool is_in_folder(std::string_view file) noexcept {
        return !file.empty() && !(file.front() == '(' && file.back() == ')');
    }

    /// Nothing for a file that lies in no folder.
    [[nodiscard]] std::optional<std::string> of(std::string_view file) const;
};

}  // namespace secdesc
