// The list of what may be read in SAM and SECURITY, and the erasing of the rest.
#include "evidence/stores/registry/secrets.hpp"

#include "descriptor/names/registry_keys.hpp"
#include "evidence/stores/registry/sam.hpp"

#include <secdesc/registry_location.hpp>

namespace secdesc::regf {
namespace {

struct listed_field {
    std::string_view key;
    std::string_view value;
};

/// What is read besides descriptors. The last three are for SOFTWARE, should it have keys that look
/// like SAM's.
constexpr auto listed_fields = std::to_array<listed_field>({
    {R"(SAM\Domains\*\Users\*)", "F"},
    {R"(Policy\PolAcDmS)", ""},
    {R"(Policy\PolAcDmN)", ""},
    {R"(Policy\PolPrDmS)", ""},
    {R"(Policy\PolPrDmN)", ""},
    {R"(Policy\Accounts\*\Privilgs)", ""},
    {R"(Policy\Accounts\*\ActSysAc)", ""},
    {R"(ProfileList\*)", "ProfileImagePath"},
    {"", "Id"},
    {"", "Index"},
});

bool is_listed(std::string_view path, const value_cell& value) {
    if (is_lsa_descriptor(path, value) || sam_kind_of(path, value) != object_kind::unknown)
        return true;
    return std::any_of(listed_fields.begin(), listed_fields.end(), [&](const listed_field& field) {
        return value.name.is(field.value) && key_ends_with(path, field.key);
    });
}

void erase_bytes(byte_vector& image, byte_span part) {
    if (!part.empty())
        std::fill_n(image.begin() + (part.data() - image.data()), part.size(), std::uint8_t{0});
}

/// Whether a key and its subkey are a pair that only SAM or SECURITY has.
bool are_database_keys(key_tree& tree, const key_cell& top, const key_cell& below) {
    const cell_name& name = below.name;
    if (top.name.is("SAM") || name.is("Domains"))
        return tree.has_key(below, "Account") || tree.has_key(below, "Builtin");
    if (name.is("PolAcDmS") || name.is("PolRevision")) return true;
    const bool is_lsa_object = name.is("Secrets") || name.is("Accounts") || name.is("SecDesc");
    return top.name.is("Policy") && is_lsa_object;
}

/// There are several signs, since any one key may be damaged.
bool is_top_of_database(key_tree& tree, const key_cell& top) {
    const bool has_cached_logon = top.name.is("Cache") && tree.read_value(top, "", "NL$1").found ==
                                                              named_data::state::present;
    if (has_cached_logon) return true;
    std::vector<subkey> subkeys;
    tree.list_subkeys(top, subkeys);
    return std::any_of(subkeys.begin(), subkeys.end(),
                       [&](const subkey& each) { return are_database_keys(tree, top, each.key); });
}

/// Adds the parts of a guarded value that must be erased: all of it, or the hashes of a user.
void add_secret_parts(hive_cells& cells, std::string_view path, const value_cell& value,
                      std::vector<byte_span>& secrets) {
    std::vector<byte_span> pieces;
    cells.find_pieces(value, pieces);
    for (const byte_span piece : pieces) cells.count_work(4 * std::uint64_t{piece.size()});
    if (!is_listed(path, value)) {
        secrets.insert(secrets.end(), pieces.begin(), pieces.end());
    } else if (pieces.size() == 1 && sam_kind_of(path, value) == object_kind::sam_user) {
        for (const byte_span hash : password_fields(pieces.front())) secrets.push_back(hash);
    }
}

}  // namespace

bool has_account_database(key_tree& tree, const key_cell& root) {
    std::vector<subkey> tops;
    tree.list_subkeys(root, tops);
    return std::any_of(tops.begin(), tops.end(), [&tree](const subkey& top) {
        return !tree.cells().is_over_limit() && is_top_of_database(tree, top.key);
    });
}

// Other typed values are read as usual, so that planting SAM's keys in another hive cannot hide its
// services.
bool is_guarded(std::string_view path, const value_cell& value) {
    const object_kind kind = locate_registry_value(path, value.name.text()).kind;
    if (kind == object_kind::unknown) return true;
    return is_lsa_descriptor(path, value) || sam_kind_of(path, value) == kind;
}

bool is_lsa_descriptor(std::string_view path, const value_cell& value) {
    if (!value.name.is("")) return false;
    return key_ends_with(path, R"(Policy\SecDesc)") || key_ends_with(path, R"(Policy\*\*\SecDesc)");
}

void erase_secrets(byte_vector& image, key_tree& tree, const key_cell& root) {
    std::vector<byte_span> secrets;
    const auto gather = [&](const visited_key& visited) {
        for (const value_cell& value : visited.values) {
            if (tree.cells().is_over_limit()) return;
            if (is_guarded(visited.path, value))
                add_secret_parts(tree.cells(), visited.path, value, secrets);
        }
    };
    walk_keys(tree, root, gather, [](std::string_view, cell_offset, std::string_view) {});
    for (const byte_span secret : secrets) erase_bytes(image, secret);
}

salvaged sound_part_only(byte_span bytes) {
    salvaged found = salvage(bytes);
    if (!found.problems.empty()) found.view = {};
    return found;
}

}  // namespace secdesc::regf
