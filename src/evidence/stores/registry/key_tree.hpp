// The subkeys and values of each key. A damaged list gives what is sound, and says what it lost.
#pragma once

#include "evidence/stores/registry/cells.hpp"

#include <optional>

namespace secdesc::regf {

/// The first fault in one of a key's lists.
struct list_loss {
    cell_offset offset = no_cell;
    std::string cause{};
};

struct subkey {
    /// If it has a fault, it is listed only because other keys name it as their parent.
    key_cell key{};

    /// Its parent's list does not have it, but it names that parent.
    bool is_recovered = false;
};

/// The data of a value that was looked up by name.
struct named_data {
    enum class state : std::uint8_t { present, absent, lost };

    state found = state::absent;  ///< `lost` where damage keeps us from telling.
    byte_vector bytes{};
};

class key_tree {
public:
    explicit key_tree(hive_cells& cells) noexcept : cells_(cells) {}

    [[nodiscard]] hive_cells& cells() const noexcept { return cells_; }

    /// These two replace the contents of `found`.
    std::optional<list_loss> list_subkeys(const key_cell& key, std::vector<subkey>& found);
    std::optional<list_loss> list_values(const key_cell& key, std::vector<value_cell>& found);

    /// Looks below `key`. `path` has no leading backslash, and may be empty.
    bool has_key(const key_cell& key, std::string_view path);
    named_data read_value(const key_cell& key, std::string_view path, std::string_view name);

    /// The first key that is marked as the root, for a hive whose header does not lead to one.
    std::optional<key_cell> search_for_root();

private:
    struct parent_link {
        cell_offset parent;
        cell_offset child;

        friend auto operator<=>(const parent_link&, const parent_link&) = default;
    };

    void read_index(cell_offset offset, std::vector<subkey>& found, std::optional<list_loss>& loss);
    std::optional<list_loss> list_uncounted_values(const key_cell& key,
                                                   std::vector<value_cell>& found);
    void read_leaf(cell_offset offset, std::vector<subkey>& found, std::optional<list_loss>& loss);
    void recover_subkeys(const key_cell& key, std::vector<subkey>& found,
                         std::optional<list_loss>& loss);
    named_data::state descend(key_cell& key, std::string_view path);

    /// Those of all keys in the bins, sorted. They are gathered when damage first calls for them.
    const std::vector<parent_link>& parent_links();
    std::span<const parent_link> links_to(cell_offset parent);

    hive_cells& cells_;
    std::optional<std::vector<parent_link>> links_;
};

}  // namespace secdesc::regf
