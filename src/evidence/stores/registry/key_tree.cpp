// Reading a key's two lists, and looking keys and values up by name.
#include "evidence/stores/registry/key_tree.hpp"

#include "descriptor/core/ascii.hpp"

namespace secdesc::regf {
namespace {

/// The work that one entry of a list counts as.
constexpr std::uint64_t entry_work = 64;

void note_bad_list(std::optional<list_loss>& loss, cell_offset list, cell_fault fault) {
    if (!loss) loss = list_loss{list, concat("their list cannot be read, as ", fault)};
}

void note_bad_entry(std::optional<list_loss>& loss, std::string_view noun, std::size_t index,
                    cell_offset offset, cell_fault fault) {
    if (loss) return;
    loss =
        list_loss{offset, concat(noun, " ", std::to_string(index), " cannot be read, as ", fault)};
}

/// What a key has lost through a fault in its list of subkeys.
std::string describe_lost_subkeys(const key_cell& key, const std::vector<subkey>& found,
                                  std::string_view fault) {
    const auto is_listed = [](const subkey& each) {
        return each.key.fault.empty() && !each.is_recovered;
    };
    const auto listed =
        static_cast<std::size_t>(std::count_if(found.begin(), found.end(), is_listed));
    if (listed >= key.subkey_count)
        return concat("its subkeys are not all listed rightly: ", fault);
    return concat("only ", std::to_string(listed), " of its ", std::to_string(key.subkey_count),
                  " subkeys are listed: ", fault);
}

/// The entries of a subkey list, as far as its cell holds them.
byte_span entries_of(byte_span list, std::size_t entry_size) noexcept {
    const byte_span entries = slice(list, 4, u16_at(list, 2) * entry_size);
    return entries.first(entries.size() - entries.size() % entry_size);
}

}  // namespace

void key_tree::read_leaf(cell_offset offset, std::vector<subkey>& found,
                         std::optional<list_loss>& loss) {
    const auto [list, fault] = cells_.at(offset);
    const bool has_hashes = has_signature(list, "lf") || has_signature(list, "lh");
    if (!has_hashes && !has_signature(list, "li")) {
        return note_bad_list(loss, offset,
                             fault.empty() ? "its cell is not a list of subkeys" : fault);
    }
    const std::size_t entry_size = has_hashes ? 8 : 4;
    const byte_span entries = entries_of(list, entry_size);
    cells_.count_work(entries.size() / entry_size * entry_work);
    for (std::size_t at = 0; at < entries.size(); at += entry_size) {
        const key_cell key = cells_.key_at(u32_at(entries, at));
        if (!key.fault.empty()) note_bad_entry(loss, "subkey", found.size(), key.offset, key.fault);
        found.push_back({key});
    }
}

void key_tree::read_index(cell_offset offset, std::vector<subkey>& found,
                          std::optional<list_loss>& loss) {
    constexpr std::size_t smallest_key = 80;
    const byte_span list = cells_.at(offset).bytes;
    if (!has_signature(list, "ri")) return read_leaf(offset, found, loss);
    for (byte_reader leaves(entries_of(list, 4)); !leaves.at_end();) {
        if (found.size() > cells_.bins().size() / smallest_key) {
            return note_bad_list(loss, offset, "it has more entries than the hive has room for");
        }
        cells_.count_work(entry_work);
        read_leaf(leaves.read<cell_offset>(), found, loss);
    }
}

std::optional<list_loss> key_tree::list_subkeys(const key_cell& key, std::vector<subkey>& found) {
    found.clear();
    if (cells_.is_over_limit()) return std::nullopt;
    std::optional<list_loss> loss;
    if (key.subkey_count != 0) read_index(key.subkey_list, found, loss);
    if (found.size() < key.subkey_count) note_bad_list(loss, key.subkey_list, "it is too short");
    const auto names_other_parent = [&key](const subkey& each) {
        return each.key.parent != key.offset;
    };
    const bool has_uncounted_list = key.subkey_count == 0 && key.subkey_list != no_cell;
    const bool has_foreign_entry = std::any_of(found.begin(), found.end(), names_other_parent);
    const bool is_list_trusted =
        !loss && key.fault.empty() && !has_uncounted_list && !has_foreign_entry;
    if (!is_list_trusted) recover_subkeys(key, found, loss);
    if (has_uncounted_list && !found.empty())
        return list_loss{key.offset, "it states that it has no subkeys, but has some"};
    if (loss) loss->cause = describe_lost_subkeys(key, found, loss->cause);
    return loss;
}

/// Windows frees the list with its last value, so a list that still leads to values shows that the
/// count is wrong.
std::optional<list_loss> key_tree::list_uncounted_values(const key_cell& key,
                                                         std::vector<value_cell>& found) {
    if (key.value_list == no_cell) return std::nullopt;
    const byte_span list = cells_.at(key.value_list).bytes;
    for (std::size_t at = 0; at + 4 <= list.size() && !cells_.is_over_limit(); at += 4) {
        value_cell value = cells_.value_at(u32_at(list, at));
        cells_.count_work(entry_work + value.name.bytes.size());
        // Deleting a value moves the later entries down, which leaves the last one twice.
        if (!value.fault.empty() || (!found.empty() && found.back().offset == value.offset)) break;
        value.index = static_cast<std::uint32_t>(found.size());
        found.push_back(value);
    }
    if (found.empty()) return std::nullopt;
    return list_loss{key.offset, "it states that it has no values, but its list leads to some"};
}

std::optional<list_loss> key_tree::list_values(const key_cell& key,
                                               std::vector<value_cell>& found) {
    found.clear();
    if (key.value_count == 0) return list_uncounted_values(key, found);
    std::optional<list_loss> loss;
    const auto [list, fault] = cells_.at(key.value_list);
    const std::size_t count = std::min<std::size_t>(key.value_count, list.size() / 4);
    if (count < key.value_count)
        note_bad_list(loss, key.value_list, fault.empty() ? "it is too short" : fault);
    cells_.count_work(count * entry_work);
    for (std::uint32_t index = 0; index < count; ++index) {
        value_cell value = cells_.value_at(u32_at(list, 4 * std::size_t{index}));
        value.index = index;
        cells_.count_work(value.name.bytes.size());
        if (value.fault.empty()) {
            found.push_back(value);
        } else {
            note_bad_entry(loss, "value", index, value.offset, value.fault);
        }
    }
    if (loss) {
        loss->cause =
            concat("only ", std::to_string(found.size()), " of its ",
                   std::to_string(key.value_count), " values can be found: ", loss->cause);
    }
    return loss;
}

named_data::state key_tree::descend(key_cell& key, std::string_view path) {
    std::vector<subkey> subkeys;
    while (!path.empty()) {
        const std::string_view name = take_until(path, '\\');
        const bool has_loss = list_subkeys(key, subkeys).has_value() || cells_.is_over_limit();
        const auto is_wanted = [name](const subkey& each) { return each.key.name.is(name); };
        const auto has_lost_name = [](const subkey& each) { return !each.key.name.is_readable; };
        const auto match = std::find_if(subkeys.begin(), subkeys.end(), is_wanted);
        if (match == subkeys.end()) {
            const bool may_be_lost =
                has_loss || std::any_of(subkeys.begin(), subkeys.end(), has_lost_name);
            return may_be_lost ? named_data::state::lost : named_data::state::absent;
        }
        key = match->key;
    }
    return named_data::state::present;
}

bool key_tree::has_key(const key_cell& key, std::string_view path) {
    key_cell reached = key;
    return descend(reached, path) == named_data::state::present;
}

named_data key_tree::read_value(const key_cell& key, std::string_view path, std::string_view name) {
    key_cell reached = key;
    if (const named_data::state found = descend(reached, path); found != named_data::state::present)
        return {found};
    std::vector<value_cell> values;
    bool is_damaged = list_values(reached, values).has_value();
    for (const value_cell& value : values) {
        is_damaged = is_damaged || !value.name.is_readable;
        if (!value.name.is(name)) continue;
        const cell data = cells_.data_of(value);
        if (!data.fault.empty()) return {named_data::state::lost};
        return {named_data::state::present, {data.bytes.begin(), data.bytes.end()}};
    }
    return {is_damaged ? named_data::state::lost : named_data::state::absent};
}

}  // namespace secdesc::regf
