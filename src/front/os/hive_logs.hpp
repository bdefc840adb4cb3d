// Which transaction logs go with which hive: those that lie beside it and have its name, in any
// letter case. Each folder is listed once, however many hives it holds.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace secdesc::files {

class hive_logs {
public:
    /// The .LOG, .LOG1 and .LOG2 beside a hive.
    std::vector<std::string> logs_of(const std::string& hive);

    /// Whether the hive that a log is named after lies beside it.
    bool has_hive_beside(const std::string& log);

private:
    /// The names in one folder, by their upper case.
    using name_index = std::multimap<std::string, std::string>;

    /// The paths in the folder of `file` that have this name in any case.
    std::vector<std::string> find_beside(const std::string& file, const std::string& name);

    std::map<std::string, name_index> folders_;
};

}  // namespace secdesc::files
