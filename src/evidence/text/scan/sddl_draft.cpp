#include "evidence/text/scan/sddl_draft.hpp"

#include "descriptor/core/text_error.hpp"
#include "evidence/text/escapes.hpp"
#include "evidence/text/sddl_start.hpp"

#include <secdesc/sddl.hpp>

namespace secdesc {
namespace {

constexpr bool is_field_char(char c) noexcept {
    return is_alnum(c) || c == ';' || c == '-' || c == ' ';
}

/// Most of the text is the fields of ACEs, where only a section marker needs a closer look.
std::size_t after_plain_fields(std::string_view text, std::size_t index) noexcept {
    while (index + 1 < text.size() && is_field_char(text[index]) && text[index + 1] != ':') ++index;
    return index;
}

/// The text with each break closed up, or turned into one space.
std::string rejoined(std::string_view text, const std::vector<std::size_t>& breaks,
                     std::string_view joint) {
    std::string joined;
    std::size_t start = 0;
    for (const std::size_t end : breaks) {
        (joined += trim(text.substr(start, end - start))) += joint;
        start = end;
    }
    return joined += trim(from(text, start));
}

}  // namespace

void sddl_draft::begin(const value_context& context) {
    context_ = context;
    text_.clear();
    breaks_.clear();
    failure_.reset();
    state = {.is_open = true};
}

bool sddl_draft::accepts(std::string_view text, std::size_t index, char before) {
    const char c = text[index];
    const std::string_view rest = from(text, index);
    if (state.depth == 0) {
        const std::size_t section =
            c == ':' ? std::string_view("OGDS").find(to_upper(before)) : npos;
        if (section != npos) state.sections |= 1U << section;
        if (c == '(' && (state.is_certain || classify_ace(rest) != sddl_start::none))
            state.depth = 1;
        const bool is_in_word =
            is_one_of(c, "-_") && before != ')' && (c == '-' || is_one_of(before, "OS"));
        return section != npos || state.depth == 1 || is_alnum(c) || is_in_word;
    }
    // An ACE that was cut off must not swallow the next descriptor.
    const bool is_string_data = state.in_string && breaks_.empty() && before != '"';
    const bool starts_word = index == 0 || !is_alnum(text[index - 1]);
    const bool may_start = char_at(rest, 1) == ':' && starts_word && !is_string_data;
    if (may_start && classify_sddl(rest) == sddl_start::clear) {
        if (state.depth == 1 || index == 0 || contains(rest.substr(0, 200), ";;")) return false;
    }
    if (state.depth == 1 && c != '(' && c != ')') return is_field_char(c);
    if (c == '"') state.in_string = !state.in_string;
    if (c == '(' && !state.in_string && (state.depth > 1 || !is_ace_shaped(rest))) ++state.depth;
    if (c == ')' && !state.in_string) --state.depth;
    return true;
}

std::size_t sddl_draft::take(const text_line& line, std::size_t start) {
    constexpr std::size_t most_repaired_breaks = 4096;
    constexpr std::size_t quoted_printable_width = 76;
    const std::string_view text = line.text();
    if (state.depth > 1 && breaks_.size() < most_repaired_breaks) {
        breaks_.push_back(text_.text().size());
        // A mail client drops the space that it breaks at, and "Exists" joined to a name would pass
        // for a name.
        if (!state.in_string && iends_with(text_.text(), "Exists")) text_.append(" ", {});
    }
    std::size_t end = start;
    char before = text_.empty() ? ' ' : text_.text().back();
    while (end < text.size() && accepts(text, end, before)) {
        before = text[end++];
        if (state.depth == 1) end = after_plain_fields(text, end);
    }
    while (state.depth <= 1 && end > start && text[end - 1] == ' ') --end;
    if (end == start) return end;
    const bool is_soft_break =
        state.in_string && end == quoted_printable_width && text.ends_with('=');
    const std::size_t size = end - start - (is_soft_break ? 1 : 0);
    if (text_.text().size() <= limits::sddl_size)
        text_.append(line.part(text.substr(start, std::min(size, limits::sddl_size + 1))));
    if (text_.text().size() > limits::sddl_size) {
        failure_ = too_large("SDDL", limits::sddl_size, text_.line().place_of(0));
        state.depth = 0;  // So that an unfinished condition ends here.
    }
    state.gap = {};
    return end;
}

void sddl_draft::refuse(std::string_view cause, std::string detail, std::size_t offset) {
    if (failure_) return;
    failure_ = text_.line().locate(text_error(text(), offset, cause));
    failure_->field = "SDDL";
    failure_->detail = std::move(detail);
}

bool sddl_draft::could_end_with(std::string_view more, const sid_bases& bases) const {
    constexpr std::size_t longest_tail = 1024;
    const std::string_view last =
        from(text(), text().size() - std::min(text().size(), longest_tail));
    const std::string tail = concat(from(last, last.rfind(')') + 1), more);
    if (tail.empty() || tail.size() >= longest_tail) return true;
    byte_vector bytes;
    return compile_sddl(tail, bytes, bases.with_placeholders()).has_value();
}

/// Conditions are where joining lines and undoing escapes can go wrong, so the other readings are
/// tried.
bool sddl_draft::parses_if_repaired(emitter& out) const {
    const place_map nowhere;
    for (const std::string& joined :
         {text(), rejoined(text(), breaks_, ""), rejoined(text(), breaks_, " ")}) {
        if (joined != text() && out.set_sddl(joined)) return true;
        for (const dialect escapes : {dialect::json, dialect::xml, dialect::csv}) {
            const located_text plain = unescape({joined, nowhere}, escapes);
            if (plain.text() != joined && out.set_sddl(plain.text())) return true;
        }
        if (breaks_.empty()) break;
    }
    return false;
}

void sddl_draft::send(emitter& out) {
    if (!std::exchange(state.is_open, false) || !state.is_certain) return;
    record& found = out.begin(first_line(), context_);
    if (failure_) {
        out.set_failure(*failure_);
        return out.send();
    }
    const auto parsed = out.set_sddl(trim_right(text()));
    if (!parsed && !parses_if_repaired(out)) {
        out.set_failure(text_.line().locate(parsed.error()));
        return out.send();
    }
    if (state.may_lack_start)
        found.warnings.emplace_back("it is appended to other text, so it may be only a part");
    if (!state.warning.empty()) found.warnings.emplace_back(state.warning);
    out.send();
}

}  // namespace secdesc
