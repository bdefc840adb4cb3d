#include "evidence/stores/registry/identity.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/unicode.hpp"
#include "evidence/record/object_name.hpp"
#include "evidence/stores/registry/values.hpp"

namespace secdesc::regf {
namespace {

struct hive_mark {
    std::string_view key;
    std::string_view hive;
};

constexpr auto hive_marks = std::to_array<hive_mark>({
    {"Select", "SYSTEM"},
    {"ControlSet001", "SYSTEM"},
    {R"(Microsoft\Windows NT\CurrentVersion)", "SOFTWARE"},
    {R"(Microsoft\Windows\CurrentVersion)", "SOFTWARE"},
    {R"(SAM\Domains)", "SAM"},
    {R"(Policy\Accounts)", "SECURITY"},
    {R"(Policy\PolAcDmS)", "SECURITY"},
});

/// Another control set may have the name from before a change, so only the current one counts.
std::string computer_name(key_tree& tree, const key_cell& root) {
    constexpr std::uint32_t last_control_set = 999;
    const named_data current = tree.read_value(root, "Select", "Current");
    if (current.bytes.size() != 4 || u32_at(current.bytes, 0) > last_control_set) return {};
    const std::string number = std::to_string(1000 + u32_at(current.bytes, 0)).substr(1);
    const std::string key = concat("ControlSet", number, R"(\Control\ComputerName\ComputerName)");
    const named_data data = tree.read_value(root, key, "ComputerName");
    std::string name;
    append_text_from_utf16(name, first_string(data.bytes));
    return short_host_name(name);
}

}  // namespace

hive_identity identify(key_tree& tree, const key_cell& root) {
    for (const auto& [key, hive] : hive_marks) {
        if (tree.has_key(root, key))
            return {hive, hive == "SYSTEM" ? computer_name(tree, root) : ""};
    }
    return {};
}

}  // namespace secdesc::regf
