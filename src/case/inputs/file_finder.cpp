#include "case/inputs/file_finder.hpp"

#include "case/hosts/locations.hpp"
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/glob.hpp"
#include "descriptor/core/unicode.hpp"

#include <algorithm>
#include <deque>

namespace secdesc {
namespace {

#ifdef _WIN32
constexpr std::string_view path_separators = "/\\";
#else
constexpr std::string_view path_separators = "/";
#endif

/// The folder of a path as it was typed, without a separator at its end unless it is a root.
std::string parent_path(std::string_view path) {
    path.remove_suffix(base_name(path).size());
    const bool is_root = path.size() <= 1 || path[path.size() - 2] == ':';
    return std::string(is_root ? path : path.substr(0, path.size() - 1));
}

/// $MFTMirr repeats the first records of the $MFT, and $Boot is the start of a volume and nothing
/// more.
bool is_ntfs_fragment(const evidence_file& file) noexcept {
    constexpr std::uint64_t four_small_records = 4096;
    constexpr std::uint64_t largest_boot_file = std::uint64_t{64} << 10U;
    if (file.format == store_format::mft)
        return file.size <= four_small_records || has_name_among(file.path, "*MFTMirr*");
    return file.size <= largest_boot_file && has_name_among(file.path, "*Boot*");
}

}  // namespace

std::string_view base_name(std::string_view path) noexcept {
    return from(path, path.find_last_of(path_separators) + 1);
}

bool has_name_among(std::string_view path, std::string_view patterns) noexcept {
    return matches_any(patterns, base_name(path));
}

std::string file_finder::location_of(const std::string& path) const {
    return resolve_path("/", tree_.locate(path));
}

file_finder::listed_folder& file_finder::listing_of(const std::string& folder) {
    const auto [entry, is_new] = folders_.try_emplace(folder);
    listed_folder& listed = entry->second;
    if (!is_new) return listed;
    listed = {tree_.list(folder), tree_.locate(folder.empty() ? "." : folder)};
    // Sorted, so that the output is the same on every system.
    std::ranges::sort(listed.listing.entries, {}, &tree_entry::path);
    return listed;
}

/// A later segment of an E01 image, or an extent of a VMDK.
bool file_finder::is_later_segment(const std::string& path) const {
    if (has_name_among(path, "*.E??")) return !has_name_among(path, "*.E01|*.ewf");
    return has_name_among(path, "*-flat.vmdk|*-s???.vmdk|*-f???.vmdk") &&
           tree_.kind_of(path.substr(0, path.rfind('-')) + ".vmdk") != entry_kind::missing;
}

const evidence_file& file_finder::identify(const std::string& path,
                                           const std::string& real_folder) {
    const auto [entry, is_new] = files_.try_emplace({real_folder, std::string(base_name(path))});
    evidence_file& file = entry->second;
    if (!is_new) return file;
    file = {path, resolve_path(as_folder(resolve_path("/", real_folder)), base_name(path))};
    if (const auto source = tree_.open(path)) {
        file.size = (*source)->size();
        file.format = identify_store(read_bytes(**source, 0, store_sample_size));
    }
    if (file.format == store_format::mft) file.is_redundant = is_ntfs_fragment(file);
    if (file.format == store_format::disk_image) {
        file.is_redundant = is_ntfs_fragment(file) || is_later_segment(path);
        file.location = as_folder(file.location);
    }
    return file;
}

const evidence_file& file_finder::file_at(const std::string& path) {
    // A link to a file counts where it lies, since a collection may be put together from links.
    const std::string folder = parent_path(path);
    return identify(path, tree_.locate(folder.empty() ? "." : folder));
}

folder_contents file_finder::walk(const std::string& folder) {
    folder_contents found;
    for (std::vector<std::string> pending{folder}; !pending.empty();) {
        const std::string path = std::move(pending.back());
        pending.pop_back();
        const auto first_subfolder = std::ssize(pending);
        const listed_folder& listed = listing_of(path);
        for (const tree_entry& entry : listed.listing.entries) {
            if (entry.kind == entry_kind::folder) pending.push_back(entry.path);
            if (entry.kind == entry_kind::file)
                found.files.push_back(&identify(entry.path, listed.real_path));
            if (entry.kind == entry_kind::other) ++found.links;
        }
        std::reverse(pending.begin() + first_subfolder, pending.end());
        if (!listed.listing.failure.empty())
            found.unlistable.emplace_back(path, listed.listing.failure);
    }
    return found;
}

std::vector<const tree_entry*> file_finder::find_beside(const std::string& file,
                                                        std::string_view name) {
    listed_folder& listed = listing_of(parent_path(file));
    if (listed.by_folded_name.empty()) {
        for (const tree_entry& each : listed.listing.entries)
            listed.by_folded_name.emplace(folded(base_name(each.path)), &each);
    }
    std::vector<const tree_entry*> found;
    for (auto [match, end] = listed.by_folded_name.equal_range(folded(name)); match != end; ++match)
        found.push_back(match->second);
    return found;
}

std::vector<std::string> file_finder::logs_of(const std::string& hive) {
    std::vector<std::string> logs;
    for (const std::string_view ending : {".LOG", ".LOG1", ".LOG2"}) {
        for (const tree_entry* const log : find_beside(hive, concat(base_name(hive), ending))) {
            if (tree_.kind_of(log->path) == entry_kind::file) logs.push_back(log->path);
        }
    }
    return logs;
}

bool file_finder::has_hive_beside(const std::string& log) {
    const std::string_view name = base_name(log);
    // A walk does not follow links, so a hive behind one is not read.
    const auto is_hive = [this](const tree_entry* each) {
        return each->kind == entry_kind::file && file_at(each->path).format == store_format::hive;
    };
    return std::ranges::any_of(find_beside(log, name.substr(0, name.rfind('.'))), is_hive);
}

std::vector<const evidence_file*> file_finder::ntfs_files_near(const std::string& mft) {
    // The $MFT may lie at the top of a large tree, such as a home folder.
    constexpr std::size_t most_entries = 20000;
    std::vector<const evidence_file*> found;
    std::size_t entries_seen = 0;
    for (std::deque<std::string> pending{parent_path(mft)}; !pending.empty(); pending.pop_front()) {
        const listed_folder& listed = listing_of(pending.front());
        for (const tree_entry& entry : listed.listing.entries) {
            if (++entries_seen > most_entries) return found;
            if (entry.kind == entry_kind::folder) pending.push_back(entry.path);
            if (entry.kind != entry_kind::file) continue;
            const evidence_file& file = identify(entry.path, listed.real_path);
            const bool is_ntfs =
                file.format == store_format::mft || file.format == store_format::sds;
            if (is_ntfs && !file.is_redundant) found.push_back(&file);
        }
    }
    return found;
}

}  // namespace secdesc
