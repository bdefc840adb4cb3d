// A depth-first walk over a stack of keys that wait for their turn, with one path that grows and
// shrinks.
#include "stores/registry/walk.hpp"

namespace secdesc::regf {
namespace {

/// Windows nests keys at most 512 deep, and its paths have at most 32,767 characters.
constexpr std::uint32_t deepest_key = 1024;
constexpr std::size_t longest_path = std::size_t{96} << 10U;

/// The work that a key counts as, besides its path.
constexpr std::uint64_t key_work = 256;

struct waiting_key {
    cell_offset offset = no_cell;
    cell_offset parent = no_cell;
    std::uint32_t parent_path_size = 0;
    std::uint32_t depth = 0;
    bool is_recovered = false;
};

class key_walk {
public:
    key_walk(key_tree& tree, key_visitor on_key, damage_visitor on_damage)
        : tree_(tree),
          on_key_(on_key),
          on_damage_(on_damage),
          is_visited_(tree.cells().bins().size() / 4 + 1) {}

    void run(cell_offset root) {
        waiting_.push_back({root});
        while (!waiting_.empty() && !tree_.cells().is_over_limit()) {
            const waiting_key next = waiting_.back();
            waiting_.pop_back();
            enter(next);
        }
        if (!tree_.cells().is_over_limit()) return;
        on_damage_(path(), no_cell,
                   "reading stops here, since the hive's cells are shared or nested far more than "
                   "Windows allows");
    }

private:
    [[nodiscard]] std::string_view path() const noexcept {
        return path_.empty() ? "\\" : std::string_view(path_);
    }

    /// Returns whether this is the first time.
    bool mark_visited(cell_offset offset) {
        const std::size_t index = std::min<std::size_t>(offset / 4, is_visited_.size() - 1);
        const bool is_first = !is_visited_[index];
        is_visited_[index] = true;
        return is_first;
    }

    void enter(const waiting_key& next) {
        const key_cell key = tree_.cells().key_at(next.offset);
        path_.resize(next.parent_path_size);
        if (next.depth != 0) key.name.append_to_path(path_ += '\\');
        tree_.cells().count_work(key_work + path_.size());
        if (!mark_visited(key.offset)) {
            return on_damage_(path(), key.offset,
                              "this key was met before, so it is a loop and is not entered");
        }
        if (next.depth > deepest_key || path_.size() > longest_path) {
            return on_damage_(path(), key.offset,
                              "this key lies too deep, so it may be a loop and is not entered");
        }
        if (key.fault.empty()) visit(key, next);

        if (const auto loss = tree_.list_subkeys(key, subkeys_)) report(key, *loss);
        std::reverse(subkeys_.begin(), subkeys_.end());  // The stack gives the last one first.
        for (const subkey& each : subkeys_) {
            waiting_.push_back({each.key.offset, key.offset,
                                static_cast<std::uint32_t>(path_.size()), next.depth + 1,
                                each.is_recovered});
        }
    }

    void visit(const key_cell& key, const waiting_key& place) {
        const auto loss = tree_.list_values(key, values_);
        tree_.cells().count_work(values_.size() * path_.size() /
                                 8);  // Each value may be looked up by its path.
        on_key_({key, place.parent, path(), values_, place.is_recovered});
        if (!key.name.is_readable)
            on_damage_(path(), key.offset, "the name of this key cannot be read");
        if (loss) report(key, *loss);
    }

    /// A cell that lies outside the file is no place to look, so the key's own is named.
    void report(const key_cell& key, const list_loss& loss) {
        const bool is_in_file = loss.offset < tree_.cells().bins().size();
        on_damage_(path(), is_in_file ? loss.offset : key.offset, loss.cause);
    }

    key_tree& tree_;
    key_visitor on_key_;
    damage_visitor on_damage_;
    std::vector<bool> is_visited_;  // One for each four bytes of the bins.
    std::vector<waiting_key> waiting_;
    std::string path_;
    std::vector<subkey> subkeys_;
    std::vector<value_cell> values_;
};

}  // namespace

void walk_keys(key_tree& tree, const key_cell& root, key_visitor on_key, damage_visitor on_damage) {
    key_walk(tree, on_key, on_damage).run(root.offset);
}

}  // namespace secdesc::regf
