// A record for each key, and each value passed to the reader that its place calls for.
#include "evidence/stores/registry/records.hpp"

#include "descriptor/core/digits.hpp"
#include "descriptor/names/registry_keys.hpp"
#include "evidence/stores/registry/bins.hpp"
#include "evidence/stores/registry/lsa.hpp"
#include "evidence/stores/registry/sam.hpp"
#include "evidence/stores/registry/secrets.hpp"
#include "evidence/stores/registry/software.hpp"

#include <secdesc/registry_location.hpp>

#include <map>

namespace secdesc::regf {
namespace {

/// An `sk` cell, decoded once for all the keys that share it.
struct security_cell {
    cell_fault fault{};
    salvaged decoded{};
    byte_span given{};  ///< The descriptor with its trailing bytes, where those may be shown.
    bool is_empty = false;
};

/// The readers for a hive that has the keys of SAM or SECURITY.
struct account_database {
    account_database(key_tree& tree, const key_cell& root, hive_output& out)
        : sam(tree, root, out), lsa(tree, root, out) {}

    sam_reader sam;
    lsa_reader lsa;
};

class record_maker {
public:
    record_maker(key_tree& tree, hive_output& out, account_database* database) noexcept
        : tree_(tree), out_(out), database_(database) {}

    void read_key(const visited_key& visited) {
        const std::optional<task_facts> task = task_of_key(tree_, visited);
        send_key(visited, task);
        const bool may_be_required =
            !visited.values.empty() && may_require_descriptor(visited.path);
        for (const value_cell& value : visited.values) {
            if (tree_.cells().is_over_limit()) return;
            const cell data = tree_.cells().data_of(value);
            if (!data.fault.empty() || !value.name.is_readable)
                report_damage(visited.path, value, data.fault);
            if (!data.fault.empty()) continue;
            const value_in_key found{visited.path, value, data.bytes, task ? &*task : nullptr};
            if (database_ != nullptr && is_guarded(visited.path, value)) {
                read_guarded_value(visited, found);
            } else {
                read_ordinary_value(out_, found, may_be_required);
            }
        }
    }

private:
    const security_cell& security_at(cell_offset offset) {
        const auto [entry, is_new] = security_cells_.try_emplace(offset);
        if (is_new) entry->second = decode_security(offset);
        return entry->second;
    }

    security_cell decode_security(cell_offset offset) {
        if (offset == no_cell) return {.is_empty = true};
        const auto [bytes, fault] = tree_.cells().descriptor_at(offset);
        tree_.cells().count_work(bytes.size());
        if (bytes.empty()) return {.fault = fault, .is_empty = fault.empty()};
        if (bytes.size() > limits::record_size) return {.fault = "it is longer than 1 MiB"};
        if (database_ != nullptr) return {.decoded = sound_part_only(bytes)};
        return {.decoded = salvage(bytes), .given = bytes};
    }

    std::optional<account> account_of(const visited_key& visited) {
        std::optional<account> found = profile_account(tree_, visited);
        if (database_ == nullptr) return found;
        if (!found) found = database_->sam.authority_at(visited.path);
        if (!found) found = database_->lsa.authority_at(visited.path);
        return found;
    }

    void send_key(const visited_key& visited, const std::optional<task_facts>& task) {
        const security_cell& security = security_at(visited.key.security);
        if (security.is_empty) out_.warn({visited.path}, "it has no descriptor");
        record& found = out_.begin({visited.path}, object_kind::key);
        found.assign(security.decoded, security.given);
        found.lacks_descriptor = security.is_empty;
        if (!security.fault.empty()) {
            const bool is_in_file = visited.key.security < tree_.cells().bins().size();
            hive_output::set_damage(found, is_in_file ? visited.key.security : visited.key.offset,
                                    concat("its descriptor cannot be read, as ", security.fault));
        }
        if (visited.is_recovered) {
            found.warnings.emplace_back(
                "no sound list has this key: it is placed under the parent that it names");
        }
        if (task) out_.set_task(found, *task);
        found.account = account_of(visited);
        out_.send();
    }

    void report_damage(std::string_view path, const value_cell& value, cell_fault fault) {
        const std::string name = value.name.text();
        const std::string which = concat("value ", std::to_string(value.index), " cannot be read");
        std::string cause =
            fault.empty() ? concat("the name of ", which) : concat(which, ", as ", fault);
        const object_kind kind = locate_registry_value(path, name, value.type).kind;
        out_.send_damage({path, name}, value.offset, std::move(cause), kind);
    }

    void read_guarded_value(const visited_key& visited, const value_in_key& value) {
        if (is_lsa_descriptor(value.path, value.cell)) return database_->lsa.read(visited, value);
        const object_kind kind = sam_kind_of(value.path, value.cell);
        if (kind != object_kind::unknown) database_->sam.read(visited.key, value, kind);
    }

    key_tree& tree_;
    hive_output& out_;
    account_database* database_;
    std::map<cell_offset, security_cell> security_cells_;
};

/// Unlinking a key from its parent's list hides it without leaving damage. But Windows also keeps
/// the old cell of a renamed key for a while, so a key counts only if it has a value that no listed
/// key has.
void warn_of_unlisted_keys(key_tree& tree, std::uint32_t bins_size, const reached_cells& reached,
                           const hive_output& out) {
    if (!reached.is_complete) return;
    std::uint64_t count = 0;
    cell_offset first = no_cell;
    std::vector<value_cell> values;
    const auto is_reached = [&](const value_cell& value) {
        return reached.values.contains(value.offset);
    };
    for_each_key_in_bins(tree.cells(), [&](const key_cell& key, bool is_bin_sound) {
        // Bins past the stated size are remnants, and in a damaged bin data can look like a key.
        if (!is_bin_sound || key.offset >= bins_size) return;
        if (reached.keys.contains(key.offset) || tree.cells().is_over_limit()) return;
        tree.list_values(key, values);
        if (std::all_of(values.begin(), values.end(), is_reached)) return;
        if (count++ == 0) first = key.offset;
    });
    if (count == 0) return;
    out.warn_at(first, concat("no list of subkeys leads to ", counted(count, "allocated key"),
                              " with values, of which the first lies here. Such keys are not read, "
                              "and may have been hidden on purpose"));
}

}  // namespace

void send_records(byte_vector& image, std::uint32_t bins_size, key_tree& tree, const key_cell& root,
                  emitter& out) {
    hive_output output(out, tree.cells(), identify(tree, root));
    std::optional<account_database> database;
    if (has_account_database(tree, root)) {
        erase_secrets(image, tree, root);
        database.emplace(tree, root, output);
    }
    record_maker maker(tree, output, database ? &*database : nullptr);
    const auto on_key = [&maker](const visited_key& visited) { maker.read_key(visited); };
    const auto on_damage = [&output](std::string_view path, cell_offset offset,
                                     std::string_view cause) {
        output.send_damage({path}, offset, std::string(cause));
    };
    const reached_cells reached = walk_keys(tree, root, on_key, on_damage);
    warn_of_unlisted_keys(tree, bins_size, reached, output);
}

}  // namespace secdesc::regf
