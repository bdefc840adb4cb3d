// regedit exports, and the output of `reg query`.
#include "core/hex.hpp"
#include "core/unicode.hpp"
#include "text/formats/container.hpp"

#include <secdesc/registry_location.hpp>

namespace secdesc {
namespace {

struct value_rule {
    std::string_view grandparent;  ///< The key two levels up. Empty for any.
    std::string_view key_ends;
    std::string_view value;  ///< Empty for any.
    object_kind kind;
};

constexpr auto value_rules = std::to_array<value_rule>({
    {"Services", "\\Security", "Security", object_kind::service},
    {"", "\\ServiceGroupOrder\\Security", "Security", object_kind::scm},
    {"", "\\LanmanServer\\Shares\\Security", "", object_kind::share},
    {"", "", "LaunchPermission", object_kind::com},
    {"", "", "AccessPermission", object_kind::com},
    {"", "", "DefaultLaunchPermission", object_kind::com},
    {"", "", "DefaultAccessPermission", object_kind::com},
    {"", "", "MachineLaunchRestriction", object_kind::com},
    {"", "", "MachineAccessRestriction", object_kind::com},
    {"", "", "CustomSD", object_kind::eventlog},
    {"", "", "ChannelAccess", object_kind::eventlog},
    {"Print", "", "Security", object_kind::printer},
});

std::string_view grandparent_of(std::string_view key) noexcept {
    for (int level = 0; level < 2; ++level) key = key.substr(0, key.rfind('\\') == npos ? 0 : key.rfind('\\'));
    return from(key, key.rfind('\\') + 1);
}

bool is_key(std::string_view text) noexcept {
    constexpr auto roots = std::to_array<std::string_view>({"HKEY_", "HKLM\\", "HKCU\\", "HKCR\\", "HKU\\"});
    return text.starts_with('H') &&
           std::any_of(roots.begin(), roots.end(), [text](std::string_view root) { return text.starts_with(root); });
}

/// Reads `"name"=` or `@=`, and returns where the data starts. 0 if the line is no value.
std::size_t read_value_name(std::string_view text, std::string& name) {
    if (text.starts_with("@=")) return 2;
    if (!text.starts_with('"')) return 0;
    for (std::size_t index = 1; index < text.size(); ++index) {
        if (text[index] == '"') return char_at(text, index + 1) == '=' ? index + 2 : 0;
        if (text[index] == '\\' && index + 1 < text.size()) ++index;
        name += text[index];
    }
    return 0;
}

class registry final : public container {
public:
    registry(emitter& out, text_scanner& scanner, bool is_named) noexcept
        : container(out, scanner), in_export_(is_named) {}

    bool continues(const text_line& line) override {
        if (!is_continued_) return false;
        const std::string_view text = trim(line.text());
        if (!text.empty() && !is_hex(text[0])) {
            finish();
            return false;
        }
        if (!text.empty()) hold(line.part(text));
        return true;
    }

    bool takes(const text_line& line) override {
        const std::string_view text = trim(line.text());
        if (text.starts_with("Windows Registry Editor") || text == "REGEDIT4") return in_export_ = true;
        if (text.starts_with('[') && text.ends_with(']') &&
            (is_key(from(text, 1)) || (in_export_ && contains(text, "\\")))) {
            return enter_key(text.substr(1, text.size() - 2));
        }
        if (is_key(text) && text.find_first_of(":=,\t") == npos && !contains(text, "  ")) return enter_key(text);
        std::string name;
        if (const std::size_t start = read_value_name(text, name);
            start != 0 && (key_ || from(text, start).starts_with("hex"))) {
            return read_value(line.part(from(text, start)), std::move(name));
        }
        const std::size_t type = key_ ? std::min(text.find("  REG_"), text.find("\tREG_")) : npos;
        if (type == npos) return false;
        const std::size_t data = skip_while(text, text.find('R', type), [](char c) { return !is_space(c); });
        const std::string_view shown = trim(text.substr(0, type));
        scanner_.scan_value(line.part(trim(from(text, data))),
                            context_for(std::string(shown == "(Default)" ? "" : shown)));
        return true;
    }

    void finish() override {
        is_continued_ = false;
        if (held_.empty()) return;
        // Expandable strings and lists of strings are exported as the bytes of their UTF-16.
        const auto bytes = holds_text_ ? parse_hex(from(held_.text(), label.size()), buffer_) : byte_span{};
        if (bytes && !bytes->empty()) {
            located_text text;
            std::string decoded = from_utf16(*bytes);
            std::replace(decoded.begin(), decoded.end(), '\0', '\t');
            text.append(decoded, held_.line().place_of(0));
            scanner_.scan_value(text.line(), context_);
        } else {
            scanner_.scan_value(held_.line(), context_);
        }
        held_.clear();
    }

private:
    /// It stays before the bytes, since any value could be there and the scanner must not take them on trust.
    static constexpr std::string_view label = "value ";

    bool enter_key(std::string_view key) {
        scanner_.flush();
        key_ = key;
        return true;
    }

    [[nodiscard]] value_context context_for(std::string value) const {
        const object_kind kind = kind_of_registry_value(key_ ? *key_ : std::string_view{}, value);
        return {key_, std::move(value), kind};
    }

    bool read_value(const text_line& data, std::string name) {
        const std::string_view text = data.text();
        context_ = context_for(std::move(name));
        if (!text.starts_with("hex")) {
            if (text.starts_with('"')) scanner_.scan_value(data, context_);
            return true;
        }
        holds_text_ = text.starts_with("hex(1)") || text.starts_with("hex(2)") || text.starts_with("hex(7)");
        held_.append(label, data.place_of(0));
        hold(data.part(from(text, text.find(':') + 1)));
        return true;
    }

    void hold(const text_line& piece) {
        is_continued_ = piece.text().ends_with('\\');
        unfold(held_, piece.part(piece.text().substr(0, piece.text().size() - (is_continued_ ? 1 : 0))));
        if (!is_continued_) finish();
    }

    bool in_export_;
    bool is_continued_ = false;
    bool holds_text_ = false;
    std::optional<std::string> key_;
    value_context context_;
    located_text held_;
    byte_vector buffer_;
};

}  // namespace

object_kind kind_of_registry_value(std::string_view key, std::string_view value) noexcept {
    for (const value_rule& rule : value_rules) {
        if ((rule.value.empty() || iequals(rule.value, value)) && iends_with(key, rule.key_ends) &&
            (rule.grandparent.empty() || iequals(rule.grandparent, grandparent_of(key)))) {
            return rule.kind;
        }
    }
    return object_kind::unknown;
}

std::unique_ptr<container> make_registry(emitter& out, text_scanner& scanner, bool is_named) {
    return std::make_unique<registry>(out, scanner, is_named);
}

}  // namespace secdesc
