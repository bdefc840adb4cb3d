// These run for every key of every hive, so each starts with its cheapest test.
#include "evidence/stores/registry/software.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/unicode.hpp"
#include "descriptor/names/registry_keys.hpp"
#include "evidence/stores/registry/values.hpp"

#include <secdesc/registry_location.hpp>

namespace secdesc::regf {
namespace {

std::string read_string(key_tree& tree, const key_cell& key, std::string_view name) {
    const named_data data = tree.read_value(key, "", name);
    std::string text;
    append_text_from_utf16(text, first_string(data.bytes));
    return text;
}

/// Local, domain and Entra ID users. The other profiles are those of services.
bool is_user_sid(sid_view id) noexcept {
    if (id.size() != 5) return false;
    const bool is_local_or_domain = id.authority() == 5 && id[0] == 21;
    const bool is_entra_id = id.authority() == 12 && id[0] == 1;
    return is_local_or_domain || is_entra_id;
}

}  // namespace

std::optional<account> profile_account(key_tree& tree, const visited_key& visited) {
    if (!key_ends_with(visited.path, R"(CurrentVersion\ProfileList\*)")) return std::nullopt;
    const std::string name = visited.key.name.text();
    // The name may end in ".bak".
    const result<sid> id = parse_sid(std::string_view(name).substr(0, name.find('.')));

    // The folders of SYSTEM, LOCAL SERVICE and NETWORK SERVICE do not have their names.
    if (!id || id->view().size() < 2) return std::nullopt;
    const std::string folder = read_string(tree, visited.key, "ProfileImagePath");
    return account{.id = *id,
                   .name = std::string(from(folder, folder.rfind('\\') + 1)),
                   .kind = is_user_sid(*id) ? account_kind::user : account_kind::service};
}

std::optional<task_facts> task_of_key(key_tree& tree, const visited_key& visited) {
    const auto is_id = [](const value_cell& value) { return value.name.is("Id"); };
    if (std::none_of(visited.values.begin(), visited.values.end(), is_id)) return std::nullopt;
    if (locate_registry_value(visited.path, "SD").kind != object_kind::task) return std::nullopt;
    task_facts task{read_string(tree, visited.key, "Id")};
    const named_data index = tree.read_value(visited.key, "", "Index");
    if (index.bytes.size() == 4) task.index = u32_at(index.bytes, 0);
    return task;
}

}  // namespace secdesc::regf
