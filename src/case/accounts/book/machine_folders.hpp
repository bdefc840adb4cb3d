// Finds the machines whose files lie nearest to another file, as nearness() in places.hpp measures
// it. The files' folders form a tree, so the time for one answer does not grow with their number.
#pragma once

#include <secdesc/accounts.hpp>

#include <map>

namespace secdesc {

using realm_list = std::vector<const realm*>;

class machine_folders {
public:
    /// All the files of one machine must be added in a row, and their names must stay valid.
    void add(const realm& machine, std::string_view file);

    /// In the order in which they were added. All of them if none is nearer than another.
    [[nodiscard]] const realm_list& nearest_to(std::string_view file) const;

private:
    struct folder {
        realm_list below;   ///< The machines with a file in it or in a folder below it.
        realm_list inside;  ///< Those with a file in this very folder.
    };

    std::map<std::string_view, realm_list> by_file_;
    std::vector<folder> folders_{1};  // The first is the root.
    std::map<std::pair<std::size_t, std::string_view>, std::size_t> children_;
};

}  // namespace secdesc
