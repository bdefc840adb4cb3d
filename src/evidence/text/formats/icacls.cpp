// The files of `icacls /save`: a name and its SDDL on alternate lines.
#include "evidence/text/formats/container.hpp"
#include "evidence/text/sddl_start.hpp"

namespace secdesc {
namespace {

/// A name cannot have a colon, unless it starts with a drive.
bool is_sddl_line(std::string_view text) noexcept {
    return section_at(text, 0) != npos && !is_one_of(char_at(text, 2), "\\/");
}

bool is_file_name(std::string_view text) noexcept {
    return from(text, char_at(text, 1) == ':' ? 2 : 0).find_first_of("<>:\"|?*") == npos;
}

/// A title may be a sentence, whose full stops are no sign of a file name's extension.
bool looks_like_path(std::string_view name) noexcept {
    const bool has_inner_dot = contains(name.substr(0, name.size() - 1), ".");
    return contains(name, "\\") || (has_inner_dot && !contains(name, ". "));
}

class icacls final : public container {
public:
    using container::container;

    bool takes(const text_line& line) override {
        const std::string_view text = trim(line.text());
        if (text.empty()) return true;
        if (!is_sddl_line(text)) {
            finish();
            if (!is_file_name(text)) return false;
            name_ = text;
            name_line_ = line.place_of(0).line;
            return true;
        }
        scanner_.flush();
        // The root of what was saved has an empty name.
        std::string name = std::exchange(name_, std::nullopt).value_or("");
        out_.begin(line.place_of(0).line, {.name = std::move(name), .kind = object_kind::file});
        out_.set_text(line.part(text), input_format::sddl);
        out_.send();
        has_begun_ = true;
        return true;
    }

    /// Before the first pair, a line without SDDL is a title. After it, the file was cut or
    /// spliced.
    void finish() override {
        if (name_ && has_begun_) {
            out_.send_failure({.code = errc::syntax,
                               .cause = "expected SDDL on the line after this name",
                               .line = name_line_},
                              {.name = name_, .kind = object_kind::file});
        }
        name_.reset();
    }

private:
    bool has_begun_ = false;
    std::optional<std::string> name_;
    std::uint64_t name_line_ = 0;
};

}  // namespace

bool looks_like_icacls(const std::vector<std::string>& lines, bool is_unmarked_utf16) {
    constexpr std::size_t most_titles = 3;
    std::vector<std::string_view> filled;
    for (const std::string& line : lines) {
        if (!trim(line).empty()) filled.push_back(trim(line));
    }
    const auto first_sddl = std::find_if(filled.begin(), filled.end(), is_sddl_line);
    const auto first = static_cast<std::size_t>(first_sddl - filled.begin());
    if (first_sddl == filled.end() || first > most_titles + 1) return false;
    if (first == 0 && filled.size() < 3) return false;
    bool has_path = false;
    for (std::size_t index = first == 0 ? 0 : first - 1; index < filled.size(); ++index) {
        const std::string_view text = filled[index];
        const bool expects_name = (index + first) % 2 == 1;
        const bool is_name = !is_sddl_line(text) && is_file_name(text);
        const bool is_dacl = is_sddl_line(text) && text.starts_with("D:");
        if (expects_name ? !is_name : !is_dacl) return false;
        if (expects_name && looks_like_path(text)) has_path = true;
    }
    // Titles and SDDL alternate too, so the encoding or the names must show that these are files.
    const bool ends_in_name = (filled.size() + first) % 2 == 0;
    return is_unmarked_utf16 || (has_path && !ends_in_name);
}

std::unique_ptr<container> make_icacls(const text_readers& readers, bool /*is_named*/) {
    return std::make_unique<icacls>(readers);
}

}  // namespace secdesc
