// regedit exports, and the output of `reg query`. This file splits their lines into keys and
// values, and registry_values says what those mean. A comment is never part of a value.
#include "descriptor/core/digits.hpp"
#include "evidence/text/formats/container.hpp"
#include "evidence/text/formats/registry_values.hpp"

namespace secdesc {
namespace {

bool starts_with_root_key(std::string_view text) noexcept {
    constexpr auto roots =
        std::to_array<std::string_view>({"HKEY_", "HKLM\\", "HKCU\\", "HKCR\\", "HKU\\"});
    return to_upper(char_at(text, 0)) == 'H' &&
           std::any_of(roots.begin(), roots.end(),
                       [text](std::string_view root) { return istarts_with(text, root); });
}

/// Reads the string that starts the text, and returns the index after it. 0 if there is none.
std::size_t read_reg_string(std::string_view text, std::string& plain) {
    if (!text.starts_with('"')) return 0;
    for (std::size_t index = 1; index < text.size(); ++index) {
        if (text[index] == '"') return index + 1;
        if (text[index] == '\\' && is_one_of(char_at(text, index + 1), "\\\"")) ++index;
        plain += text[index];
    }
    return 0;
}

/// Reads `"name"=` or `@=`, and returns where the data starts. 0 if the line is no value.
std::size_t read_value_name(std::string_view text, std::string& name) {
    const std::size_t end = text.starts_with('@') ? 1 : read_reg_string(text, name);
    const std::size_t equals = skip_while(text, end, is_space);
    return end != 0 && char_at(text, equals) == '=' ? skip_while(text, equals + 1, is_space) : 0;
}

/// Where the type stands in a line of `reg query`, or npos.
std::size_t find_queried_type(std::string_view text) noexcept {
    const std::size_t blank = std::min(text.find("  REG_"), text.find("\tREG_"));
    return blank == npos ? npos : text.find('R', blank);
}

/// Where a comment starts after the data of an exported value, or else the size of the text.
std::size_t find_reg_comment(std::string_view data) {
    std::string ignored;
    const std::size_t string_end = read_reg_string(data, ignored);
    const bool is_number = is_hex(char_at(data, 0)) || istarts_with(data, "hex");
    if (string_end == 0 && !is_number) return data.size();
    // Any parenthesis but that of "hex(2):" may open an ACE, whose semicolons start no comment.
    const std::size_t after_type = istarts_with(data, "hex(") ? 4 : 0;
    const std::size_t start = string_end != 0 ? skip_while(data, string_end, is_space)
                                              : data.find_first_of(";#/(", after_type);
    const std::string_view rest = from(data, start);
    const bool is_comment = is_one_of(char_at(rest, 0), ";#") || rest.starts_with("//");
    return is_comment ? start : data.size();
}

class registry final : public container {
public:
    registry(const text_readers& readers, bool is_named) noexcept
        : container(readers), values_(readers.out, readers.scanner), in_export_(is_named) {}

    bool continues(const text_line& line) override {
        const std::string_view text = trim(line.text());
        if (is_continued_ && (text.empty() || is_hex(text[0]))) {
            if (!text.empty()) hold(without_comment(line.part(text)));
            return true;
        }
        end_value();
        if (values_.is_holding() && (text.empty() || takes(line))) return true;
        values_.end_key();
        return false;
    }

    bool takes(const text_line& line) override {
        const std::string_view text = trim(line.text());
        if (text.starts_with("Windows Registry Editor") || text == "REGEDIT4") in_export_ = true;
        if (take_key(text, line.place_of(0).line)) return true;
        std::string name;
        const std::size_t start = read_value_name(text, name);
        const std::string_view data = from(text, start);
        const bool is_exported = start != 0 && (values_.has_key() || data.starts_with("hex"));
        if (is_exported && !may_hold_ace(name)) {
            read_exported(without_comment(line.part(data)), std::move(name));
            return true;
        }
        const std::size_t type = values_.has_key() ? find_queried_type(text) : npos;
        if (type == npos || may_hold_ace(text.substr(0, type + 16))) return false;
        // Volatility has further columns after the type.
        if (std::ranges::count(from(text, type), '\t') > 2) return false;
        read_queried(line.part(text), type);
        return true;
    }

    void finish() override {
        end_value();
        values_.end_key();
    }

private:
    bool take_key(std::string_view text, std::uint64_t line) {
        if (text.starts_with('[') && text.ends_with(']')) {
            const std::string_view key = text.substr(1, text.size() - 2);
            const bool is_path = contains(key, "\\") && !contains(key, "\"");
            const bool is_key = starts_with_root_key(key) || (in_export_ && is_path);
            if (is_key) values_.enter_key(key, line);
            return is_key && !may_hold_ace(key);
        }
        if (!starts_with_root_key(text) || find_queried_type(text) != npos) return false;
        // A key's name may have any character, so the line may as well be a key followed by a
        // descriptor.
        values_.enter_key(text, line);
        return text.find_first_of(":=,;\t") == npos && !contains(text, "  ");
    }

    /// The comment is kept until the value ends, and is then searched as free text.
    text_line without_comment(const text_line& data) {
        const std::size_t start = find_reg_comment(data.text());
        if (start == data.text().size()) return data;
        unfold(comments_, data.part(from(data.text(), start)));
        comments_.push_back('\n');
        return data.part(trim_right(data.text().substr(0, start)));
    }

    void read_exported(const text_line& data, std::string name) {
        const std::string_view text = data.text();
        const std::size_t colon = text.find(':');
        value_ = {.name = std::move(name), .type = reg_type::text};
        if (istarts_with(text, "hex")) {
            std::size_t index = 4;
            const auto type = char_at(text, 3) == '(' ? read_digits(text, index, 16) : std::nullopt;
            value_.type = static_cast<std::uint32_t>(type.value_or(reg_type::binary));
            value_.is_hex = true;
            return hold(data.part(from(text, colon + 1)));
        }
        std::string plain;
        if (istarts_with(text, "dword:")) {
            value_.type = reg_type::number;
            value_.data.append(data.part(from(text, colon + 1)));
        } else if (read_reg_string(text, plain) == text.size()) {
            value_.data.append(plain, data.place_of(1));
        } else {
            value_.data.append(data);
        }
        add_value();
    }

    void read_queried(const text_line& line, std::size_t type_start) {
        const std::string_view text = line.text();
        const std::size_t type_end =
            skip_while(text, type_start, [](char c) { return !is_space(c); });
        const std::string_view type = text.substr(type_start, type_end - type_start);
        const std::string_view name = trim(text.substr(0, type_start));
        exported_value value{.name = std::string(name == "(Default)" ? "" : name)};
        if (type.ends_with("_SZ")) value.type = reg_type::text;
        if (type.ends_with("WORD")) value.type = reg_type::number;
        value.is_hex = value.type == reg_type::binary;
        value.data.append(line.part(trim(from(text, type_end))));
        values_.add(std::move(value));
    }

    void hold(const text_line& piece) {
        std::string_view bytes = piece.text();
        const bool goes_on = bytes.ends_with('\\');
        if (goes_on) bytes.remove_suffix(1);
        unfold(value_.data, piece.part(bytes));
        is_continued_ = true;
        if (!goes_on) end_value();
    }

    void end_value() {
        if (std::exchange(is_continued_, false)) add_value();
    }

    void add_value() {
        values_.add(std::move(value_));
        if (comments_.empty()) return;
        scanner_.flush();
        scan_lines(scanner_, comments_.line(), {});
        scanner_.flush();
        comments_.clear();
    }

    registry_values values_;
    bool in_export_;
    bool is_continued_ = false;
    exported_value value_;
    located_text comments_;  // Those on the lines of value_.
};

}  // namespace

std::unique_ptr<container> make_registry(const text_readers& readers, bool is_named) {
    return std::make_unique<registry>(readers, is_named);
}

}  // namespace secdesc
