#include "front/os/folders.hpp"

#include "descriptor/core/ascii.hpp"
#include "front/os/input_file.hpp"

#include <secdesc/text.hpp>

#include <deque>

namespace secdesc::files {
namespace {

namespace fs = std::filesystem;

/// Sorted, so that the output is the same on every system.
std::vector<fs::directory_entry> entries_of(const fs::path& folder, std::error_code& why) {
    std::vector<fs::directory_entry> entries;
    fs::directory_iterator each(folder.empty() ? "." : folder, why);
    for (; !why && each != fs::directory_iterator(); each.increment(why)) entries.push_back(*each);
    std::sort(entries.begin(), entries.end());
    return entries;
}

/// `none` if it cannot be told, as when the path is too long for the system. `why` then says so.
fs::file_type type_of(const fs::directory_entry& entry, std::error_code& why) {
    std::error_code trouble;
    const fs::file_type type = entry.symlink_status(trouble).type();
    if (!trouble) return type;
    why = trouble;
    return fs::file_type::none;
}

/// $MFTMirr repeats the first records of the $MFT, and $Boot is the start of a volume and nothing
/// more.
bool is_ntfs_fragment(const evidence_file& file) {
    constexpr std::uint64_t four_small_records = 4096;
    constexpr std::uint64_t largest_boot_file = std::uint64_t{64} << 10U;
    std::error_code ignored;
    const std::uint64_t size = fs::file_size(path_of(file.path), ignored);
    const std::string name = text_of(path_of(file.path).filename());
    if (file.format == store_format::mft)
        return size <= four_small_records || matches_glob("*MFTMirr*", name);
    return size <= largest_boot_file && matches_glob("*Boot*", name);
}

bool has_name_among(const std::string& path, std::span<const std::string_view> patterns) {
    const std::string name = text_of(path_of(path).filename());
    return std::any_of(patterns.begin(), patterns.end(),
                       [&](std::string_view each) { return matches_glob(each, name); });
}

/// A later segment of an E01 image, or an extent of a VMDK.
bool is_later_segment(const std::string& path) {
    const std::string extension = text_of(path_of(path).extension());
    if (matches_glob(".E??", extension))
        return !iequals(extension, ".E01") && !iequals(extension, ".ewf");
    constexpr auto extents =
        std::to_array<std::string_view>({"*-flat.vmdk", "*-s???.vmdk", "*-f???.vmdk"});
    return has_name_among(path, extents) && file_exists(path.substr(0, path.rfind('-')) + ".vmdk");
}

evidence_file describe_file(std::string path) {
    evidence_file file{std::move(path)};
    file.format = identify_file(file.path);
    if (file.format == store_format::mft) file.is_redundant = is_ntfs_fragment(file);
    if (file.format == store_format::disk_image)
        file.is_redundant = is_ntfs_fragment(file) || is_later_segment(file.path);
    return file;
}

}  // namespace

bool is_folder(const std::string& path) {
    std::error_code ignored;
    return path != "-" && file_exists(path) && fs::is_directory(path_of(path), ignored);
}

bool is_stored_file(const std::string& path) {
    if (path == "-" || !file_exists(path)) return false;
    std::error_code ignored;
    const fs::file_type type = fs::status(path_of(path), ignored).type();
    return type == fs::file_type::regular || type == fs::file_type::block;
}

bool can_be_read_twice(const std::string& path) {
    return path == "-" ? input_file(path).is_seekable() : is_stored_file(path) || is_folder(path);
}

store_format identify_file(const std::string& path) {
    try {
        return identify_store(read_bytes(input_file(path), 0, store_sample_size));
    } catch (const file_failure&) {
        return store_format::none;
    }
}

bool is_lost_store(const evidence_file& file) {
    constexpr auto names = std::to_array<std::string_view>(
        {"SAM", "SECURITY", "SYSTEM", "SOFTWARE", "NTUSER.DAT", "UsrClass.dat", "ntds.dit", "*$MFT",
         "*$SDS", "Security.evtx", "*.E01", "*.001", "*.dd", "*.vhdx"});
    if (file.format != store_format::none || !has_name_among(file.path, names)) return false;
    const byte_vector start = read_bytes(input_file(file.path), 0, 4096);
    // Windows 10 leaves empty files in the folder that is meant for backups of the hives.
    if (start.empty())
        return !iequals(text_of(path_of(file.path).parent_path().filename()), "RegBack");
    return std::count(start.begin(), start.end(), 0) != 0;
}

bool is_archive(const std::string& path) {
    constexpr auto names = std::to_array<std::string_view>(
        {"*.zip", "*.7z", "*.rar", "*.tar", "*.tgz", "*.gz", "*.xz", "*.zst", "*.bz2"});
    return has_name_among(path, names);
}

folder_listing list_folder(const std::string& path) {
    folder_listing listing;
    for (std::vector<fs::path> pending{path_of(path)}; !pending.empty();) {
        const fs::path folder = std::move(pending.back());
        pending.pop_back();
        const auto first_subfolder = static_cast<std::ptrdiff_t>(pending.size());
        std::error_code why;
        for (const fs::directory_entry& entry : entries_of(folder, why)) {
            const fs::file_type type = type_of(entry, why);
            if (type == fs::file_type::directory) {
                pending.push_back(entry.path());
            } else if (type == fs::file_type::regular) {
                listing.files.push_back(describe_file(text_of(entry.path())));
            } else if (type != fs::file_type::none) {
                ++listing.links;
            }
        }
        std::reverse(pending.begin() + first_subfolder, pending.end());
        if (why) listing.unlistable.emplace_back(text_of(folder), why.message());
    }
    return listing;
}

std::vector<std::string> names_in(const std::string& folder) {
    std::vector<std::string> names;
    std::error_code ignored;
    for (const fs::directory_entry& entry : entries_of(path_of(folder), ignored))
        names.push_back(text_of(entry.path().filename()));
    return names;
}

std::vector<evidence_file> find_ntfs_files_near(const std::string& mft) {
    // The $MFT may lie at the top of a large tree, such as a home folder. The nearest files are
    // looked at first.
    constexpr std::size_t most_entries = 20000;
    std::vector<evidence_file> found;
    std::size_t entries_seen = 0;
    std::deque<fs::path> pending{path_of(mft).parent_path()};
    for (; !pending.empty(); pending.pop_front()) {
        std::error_code ignored;
        for (const fs::directory_entry& entry : entries_of(pending.front(), ignored)) {
            if (++entries_seen > most_entries) return found;
            const fs::path path = pending.front() / entry.path().filename();
            const fs::file_type type = type_of(entry, ignored);
            if (type == fs::file_type::directory) pending.push_back(path);
            if (type != fs::file_type::regular) continue;
            evidence_file file = describe_file(text_of(path));
            const bool is_ntfs =
                file.format == store_format::mft || file.format == store_format::sds;
            if (is_ntfs && !file.is_redundant) found.push_back(std::move(file));
        }
    }
    return found;
}

}  // namespace secdesc::files
