// A depth-first walk over a stack of keys that wait for their turn, with one path that grows and
// shrinks.
#include "evidence/stores/registry/walk.hpp"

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
          reached_{cell_set(tree.cells()), cell_set(tree.cells())} {}

    reached_cells run(cell_offset root) {
        waiting_.push_back({root});
        while (!waiting_.empty() && !tree_.cells().is_over_limit()) {
            const waiting_key next = waiting_.back();
            waiting_.pop_back();
            enter(next);
        }
        if (tree_.cells().is_over_limit()) {
            reached_.is_complete = false;
            on_damage_(path(), no_cell,
                       "reading stops here, since the hive's cells are shared or nested far more "
                       "than Windows allows");
        }
        return std::move(reached_);
    }

private:
    [[nodiscard]] std::string_view path() const noexcept {
        return path_.empty() ? "\\" : std::string_view(path_);
    }

    void enter(const waiting_key& next) {
        const key_cell key = tree_.cells().key_at(next.offset);
        path_.resize(next.parent_path_size);
        if (next.depth != 0) key.name.append_to_path(path_ += '\\');
        tree_.cells().count_work(key_work + path_.size());
        if (reached_.keys.contains(key.offset)) {
            return on_damage_(path(), key.offset,
                              "this key was met before, so it is a loop and is not entered");
        }
        reached_.keys.add(key.offset);
        if (next.depth > deepest_key || path_.size() > longest_path) {
            reached_.is_complete = false;
            return on_damage_(path(), key.offset,
                              "this key lies too deep, so it may be a loop and is not entered");
        }
        if (key.fault.empty()) visit(key, next);

        if (const auto loss = tree_.list_subkeys(key, subkeys_)) report(key, *loss);
        std::reverse(subkeys_.begin(), subkeys_.end());  // The stack gives the last one first.
        const auto path_size = static_cast<std::uint32_t>(path_.size());
        for (const subkey& each : subkeys_)
            waiting_.push_back(
                {each.key.offset, key.offset, path_size, next.depth + 1, each.is_recovered});
    }

    void visit(const key_cell& key, const waiting_key& place) {
        const auto loss = tree_.list_values(key, values_);
        for (const value_cell& value : values_) reached_.values.add(value.offset);
        // Each value may be looked up by its path.
        tree_.cells().count_work(values_.size() * path_.size() / 8);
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
    reached_cells reached_;
    std::vector<waiting_key> waiting_;
    std::string path_;
    std::vector<subkey> subkeys_;
    std::vector<value_cell> values_;
};

}  // namespace

reached_cells walk_keys(key_tree& tree, const key_cell& root, key_visitor on_key,
                        damage_visitor on_damage) {
    return key_walk(tree, on_key, on_damage).run(root.offset);
}

}  // namespace secdesc::regf
