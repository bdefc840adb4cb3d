// A record for each key, and each value passed to the reader that its place calls for.
#include "stores/registry/records.hpp"

#include "core/ascii.hpp"
#include "names/registry_keys.hpp"
#include "stores/registry/lsa.hpp"
#include "stores/registry/sam.hpp"
#include "stores/registry/secrets.hpp"
#include "stores/registry/software.hpp"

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
        if (!is_new) return entry->second;
        const auto [bytes, fault] =
            offset == no_cell ? cell{} : tree_.cells().descriptor_at(offset);
        tree_.cells().count_work(bytes.size());
        if (bytes.empty()) return entry->second = {.fault = fault, .is_empty = fault.empty()};
        if (bytes.size() > limits::record_size)
            return entry->second = {.fault = "it is longer than 1 MiB"};
        if (database_ != nullptr) return entry->second = {.decoded = sound_part_only(bytes)};
        return entry->second = {.decoded = salvage(bytes), .given = bytes};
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
        found.task = task;
        found.account = profile_account(tree_, visited);
        if (database_ != nullptr && !found.account)
            found.account = database_->sam.authority_at(visited.path);
        if (database_ != nullptr && !found.account)
            found.account = database_->lsa.authority_at(visited.path);
        out_.send();
    }

    void report_damage(std::string_view path, const value_cell& value, cell_fault fault) {
        const std::string name = value.name.text();
        const std::string which = concat("value ", std::to_string(value.index), " cannot be read");
        out_.send_damage(
            {path, name}, value.offset,
            fault.empty() ? concat("the name of ", which) : concat(which, ", as ", fault),
            locate_registry_value(path, name, value.type).kind);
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

}  // namespace

void send_records(byte_vector& image, key_tree& tree, const key_cell& root, emitter& out) {
    hive_output output(out, tree.cells());
    std::optional<account_database> database;
    if (has_account_database(tree, root)) {
        erase_secrets(image, tree, root);
        database.emplace(tree, root, output);
    }
    record_maker maker(tree, output, database ? &*database : nullptr);
    walk_keys(
        tree, root, [&maker](const visited_key& visited) { maker.read_key(visited); },
        [&output](std::string_view path, cell_offset offset, std::string_view cause) {
            output.send_damage({path}, offset, std::string(cause));
        });
}

}  // namespace secdesc::regf
