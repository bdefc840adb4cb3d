// The list of what may be read in SAM and SECURITY, and the erasing of the rest.
#include "stores/registry/secrets.hpp"

#include "core/ascii.hpp"
#include "names/registry_keys.hpp"
#include "stores/registry/sam.hpp"

namespace secdesc::regf {
namespace {

struct listed_field {
    std::string_view key;
    std::string_view value;
};

/// What is read besides the descriptors of SAM and LSA objects.
constexpr auto listed_fields = std::to_array<listed_field>({
    {R"(SAM\Domains\*\Users\*)", "F"},
    {R"(Policy\PolAcDmS)", ""},
    {R"(Policy\PolAcDmN)", ""},
    {R"(Policy\PolPrDmS)", ""},
    {R"(Policy\PolPrDmN)", ""},
    {R"(Policy\Accounts\*\Privilgs)", ""},
    {R"(Policy\Accounts\*\ActSysAc)", ""},
});

bool is_listed(std::string_view path, const value_cell& value) {
    return is_lsa_descriptor(path, value) || sam_kind_of(path, value) != object_kind::unknown ||
           std::any_of(listed_fields.begin(), listed_fields.end(), [&](const listed_field& field) {
               return value.name.is(field.value) && key_ends_with(path, field.key);
           });
}

void erase_bytes(byte_vector& image, byte_span part) {
    if (!part.empty()) std::fill_n(image.begin() + (part.data() - image.data()), part.size(), std::uint8_t{0});
}

}  // namespace

bool has_account_database(key_tree& tree, const key_cell& root) {
    constexpr auto signs =
        std::to_array<std::string_view>({R"(SAM\Domains)", R"(SAM\RXACT)", R"(Policy\SecDesc)", R"(Policy\Secrets)",
                                         R"(Policy\Accounts)", R"(Policy\PolAcDmS)"});
    return std::any_of(signs.begin(), signs.end(), [&](std::string_view path) { return tree.has_key(root, path); });
}

// It goes by subtree, so that a key named "SAM" in another hive cannot hide that hive's descriptors.
bool is_guarded(std::string_view path, const value_cell& value) {
    constexpr auto guarded_keys = std::to_array<std::string_view>({"SAM", "Policy", "Cache", "RXACT", unreadable_name});
    const std::string_view top = path.substr(1, path.find('\\', 1) - 1);
    const bool is_cached_logon = istarts_with(as_text(value.name.bytes), "NL$");
    return is_cached_logon || std::any_of(guarded_keys.begin(), guarded_keys.end(),
                                          [top](std::string_view name) { return iequals(name, top); });
}

bool is_lsa_descriptor(std::string_view path, const value_cell& value) {
    return value.name.is("") &&
           (key_ends_with(path, R"(Policy\SecDesc)") || key_ends_with(path, R"(Policy\*\*\SecDesc)"));
}

void erase_secrets(byte_vector& image, key_tree& tree, const key_cell& root) {
    std::vector<byte_span> secrets;
    const auto gather = [&](const visited_key& visited) {
        for (const value_cell& value : visited.values) {
            if (tree.cells().is_over_limit()) return;
            if (!is_guarded(visited.path, value)) continue;
            std::vector<byte_span> pieces;
            tree.cells().find_pieces(value, pieces);
            if (!is_listed(visited.path, value)) {
                secrets.insert(secrets.end(), pieces.begin(), pieces.end());
            } else if (pieces.size() == 1 && sam_kind_of(visited.path, value) == object_kind::sam_user) {
                for (const byte_span hash : password_fields(pieces.front())) secrets.push_back(hash);
            }
            for (const byte_span piece : pieces) tree.cells().count_work(4 * std::uint64_t{piece.size()});
        }
    };
    walk_keys(tree, root, gather, [](std::string_view, cell_offset, const std::string&) {});
    for (const byte_span secret : secrets) erase_bytes(image, secret);
}

salvaged sound_part_only(byte_span bytes) {
    salvaged found = salvage(bytes);
    if (!found.problems.empty()) found.view = {};
    return found;
}

}  // namespace secdesc::regf
