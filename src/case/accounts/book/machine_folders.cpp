#include "case/accounts/book/machine_folders.hpp"

#include "case/accounts/book/places.hpp"
#include "descriptor/core/ascii.hpp"

namespace secdesc {
namespace {

/// Goes down the folders of a path, one component at a time.
class folder_walk {
public:
    explicit folder_walk(std::string_view path) noexcept
        : path_(path), own_folder_size_(folder_of(path).size()) {}

    [[nodiscard]] std::string_view rest() const noexcept { return from(path_, passed_); }

    /// With its separator. Empty if only the file's name is left.
    [[nodiscard]] std::string_view next_component() const noexcept {
        constexpr std::size_t deepest = 256;  // Each level takes memory.
        if (depth_ == deepest) return {};
        return rest().substr(0, rest().find_first_of(path_separators) + 1);
    }

    void descend() noexcept {
        passed_ += next_component().size();
        ++depth_;
    }

    [[nodiscard]] bool is_in_own_folder() const noexcept { return passed_ >= own_folder_size_; }

private:
    std::string_view path_;
    std::size_t own_folder_size_;
    std::size_t passed_ = 0;
    std::size_t depth_ = 0;
};

void add_unless_last(realm_list& machines, const realm& machine) {
    if (machines.empty() || machines.back() != &machine) machines.push_back(&machine);
}

}  // namespace

void machine_folders::add(const realm& machine, std::string_view file) {
    add_unless_last(by_file_[file], machine);
    add_unless_last(folders_.front().below, machine);
    const auto path = path_of(file);
    if (!path) return;
    std::size_t at = 0;
    for (folder_walk walk(*path);; walk.descend()) {
        add_unless_last(folders_[at].below, machine);
        if (walk.is_in_own_folder()) add_unless_last(folders_[at].inside, machine);
        if (walk.next_component().empty()) return;
        at = children_.try_emplace({at, walk.next_component()}, folders_.size()).first->second;
        if (at == folders_.size()) folders_.emplace_back();
    }
}

const realm_list& machine_folders::nearest_to(std::string_view file) const {
    if (const auto own = by_file_.find(file); own != by_file_.end()) return own->second;
    const auto path = path_of(file);
    if (!path) return folders_.front().below;
    std::size_t at = 0;
    folder_walk walk(*path);
    for (;; walk.descend()) {
        const auto child = children_.find({at, walk.next_component()});
        if (child == children_.end()) break;
        at = child->second;
    }
    // An image, "a.dd", is nearest to the files in it, such as "a.dd:\SAM".
    const std::string as_image = concat(walk.rest(), ":");
    if (const auto image = children_.find({at, as_image}); image != children_.end())
        return folders_[image->second].below;
    const folder& shared = folders_[at];
    return walk.is_in_own_folder() && !shared.inside.empty() ? shared.inside : shared.below;
}

}  // namespace secdesc
