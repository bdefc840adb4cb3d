#include "front/os/hive_logs.hpp"

#include "descriptor/core/ascii.hpp"
#include "front/os/folders.hpp"
#include "front/os/input_file.hpp"

namespace secdesc::files {
namespace {

std::string in_upper_case(std::string name) {
    for (char& c : name) c = to_upper(c);
    return name;
}

}  // namespace

std::vector<std::string> hive_logs::find_beside(const std::string& file, const std::string& name) {
    const std::filesystem::path folder = path_of(file).parent_path();
    const auto [entry, is_new] = folders_.try_emplace(text_of(folder));
    name_index& index = entry->second;
    if (is_new) {
        for (const std::string& each : names_in(entry->first))
            index.emplace(in_upper_case(each), each);
    }
    std::vector<std::string> paths;
    for (auto [match, end] = index.equal_range(in_upper_case(name)); match != end; ++match)
        paths.push_back(text_of(folder / path_of(match->second)));
    return paths;
}

std::vector<std::string> hive_logs::logs_of(const std::string& hive) {
    const std::string hive_name = text_of(path_of(hive).filename());
    std::vector<std::string> logs;
    for (const char* const ending : {".LOG", ".LOG1", ".LOG2"}) {
        for (const std::string& log : find_beside(hive, hive_name + ending)) {
            if (is_stored_file(log)) logs.push_back(log);
        }
    }
    return logs;
}

bool hive_logs::has_hive_beside(const std::string& log) {
    const std::vector<std::string> paths = find_beside(log, text_of(path_of(log).stem()));
    return std::any_of(paths.begin(), paths.end(), [](const std::string& path) {
        // A walk does not follow links, so a hive behind one is not read.
        std::error_code ignored;
        const auto status = std::filesystem::symlink_status(path_of(path), ignored);
        if (!std::filesystem::is_regular_file(status)) return false;
        return identify_file(path) == store_format::hive;
    });
}

}  // namespace secdesc::files
