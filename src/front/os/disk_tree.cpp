// Files and folders through std::filesystem. extractor.cpp has the reading of images and event
// logs.
#include "front/os/input_file.hpp"

#include <secdesc/disk_tree.hpp>

namespace secdesc {
namespace {

namespace fs = std::filesystem;

/// Turns what input_file throws into an error.
template <class Work>
auto without_throwing(const Work& work) -> result<std::invoke_result_t<Work>> {
    try {
        return work();
    } catch (const files::file_failure& trouble) {
        return error{.code = errc::damaged, .detail = trouble.cause()};
    }
}

entry_kind kind_in_listing(fs::file_type type) noexcept {
    if (type == fs::file_type::directory) return entry_kind::folder;
    return type == fs::file_type::regular ? entry_kind::file : entry_kind::other;
}

}  // namespace

case_input disk_tree::input_for(const std::string& path) const {
    std::shared_ptr<files::input_file> file;
    if (path == "-") {
        file = std::make_shared<files::input_file>(path);
        if (file->is_seekable()) return {file->name(), file};
    } else if (kind_of(path) != entry_kind::other) {
        return {path};
    }
    // Opening a named pipe waits for its writer, so that is left until its turn.
    const auto next_piece = [file, path](std::span<std::uint8_t> buffer) mutable {
        return without_throwing([&] {
            if (!file) file = std::make_shared<files::input_file>(path);
            return file->read_next(buffer);
        });
    };
    return {.name = file ? file->name() : path, .next_piece = next_piece};
}

entry_kind disk_tree::kind_of(const std::string& path) const {
    if (!files::file_exists(path)) return entry_kind::missing;
    std::error_code trouble;
    const fs::file_type type = fs::status(files::path_of(path), trouble).type();
    // Opening what cannot be examined says why.
    return trouble || type == fs::file_type::block ? entry_kind::file : kind_in_listing(type);
}

folder_listing disk_tree::list(const std::string& folder) const {
    folder_listing listing;
    const fs::path path = files::path_of(folder);
    std::error_code why;
    fs::directory_iterator each(folder.empty() ? "." : path, why);
    for (; !why && each != fs::directory_iterator(); each.increment(why)) {
        // This fails where the path is too long for the system.
        std::error_code trouble;
        const fs::file_type type = each->symlink_status(trouble).type();
        if (trouble) listing.failure = trouble.message();
        if (!trouble)
            listing.entries.push_back(
                {files::text_of(path / each->path().filename()), kind_in_listing(type)});
    }
    if (why) listing.failure = why.message();
    return listing;
}

result<std::unique_ptr<byte_source>> disk_tree::open(const std::string& path) const {
    return without_throwing([&path]() -> std::unique_ptr<byte_source> {
        return std::make_unique<files::input_file>(path == "-" ? "./-" : path);
    });
}

std::string disk_tree::locate(const std::string& path) const {
    if (!files::file_exists(path)) return path;
    std::error_code why;
    const fs::path real = fs::canonical(files::path_of(path), why);
    return files::text_of(why ? fs::absolute(files::path_of(path), why) : real);
}

}  // namespace secdesc
