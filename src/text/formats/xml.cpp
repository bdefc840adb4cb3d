// XML, and pieces of it: events, Clixml, tasks and any other. An element that holds only text is a field, and so is an
// attribute. Text that is mixed with elements is markup, which may interrupt a descriptor, so that stops the parser.
#include "core/digits.hpp"
#include "core/unicode.hpp"
#include "text/formats/document.hpp"
#include "text/scan/escapes.hpp"

namespace secdesc {
namespace {

constexpr std::size_t deepest_xml = 256;

/// Each of these stands for one thing, unless it is a named part of another.
constexpr auto row_elements = std::to_array<std::string_view>({"Event", "Obj", "Object", "Task"});

/// Clixml wraps an object's properties in these.
constexpr auto wrapper_elements = std::to_array<std::string_view>({"Props", "MS"});

/// These take their name from the attribute "Name". In Clixml any element takes it from "N".
constexpr auto named_elements = std::to_array<std::string_view>({"Data", "data", "Property", "PROPERTY"});

/// HTML and word processors lay out text with these.
constexpr auto markup_elements = std::to_array<std::string_view>(
    {"a",    "b", "blockquote", "body", "br",   "code", "dd",     "div", "em", "font", "html", "i", "kbd", "li",
     "mark", "p", "pre",        "r",    "samp", "span", "strong", "t",   "td", "tr",   "tt",   "u", "wbr"});

bool is_among(std::span<const std::string_view> names, std::string_view name) noexcept {
    return std::find(names.begin(), names.end(), name) != names.end();
}

constexpr bool is_xml_name_char(char c) noexcept { return is_alnum(c) || is_one_of(c, "_-.:") || byte_of(c) >= 0x80; }

/// Clixml writes awkward characters as "_x000A_".
located_text without_clixml_escapes(const text_line& source) {
    constexpr std::size_t size = 7;
    const std::string_view text = source.text();
    located_text plain;
    std::size_t copied = 0;
    for (std::size_t at = 0; (at = text.find("_x", at)) != npos; ++at) {
        const auto unit = char_at(text, at + size - 1) == '_' ? parse_digits(text.substr(at + 2, 4), 16) : std::nullopt;
        if (!unit || at < copied) continue;
        plain.append(source.part(text.substr(copied, at - copied)));
        const auto c = static_cast<char32_t>(*unit);
        const auto low =
            from(text, at + size).starts_with("_x") ? parse_digits(text.substr(at + size + 2, 4), 16) : std::nullopt;
        const bool is_pair = is_high_surrogate(c) && low && is_low_surrogate(static_cast<char32_t>(*low));
        std::string meaning;
        append_utf8(meaning, is_pair ? join_surrogates(c, static_cast<char32_t>(*low)) : c);
        plain.append(meaning, source.place_of(at));
        copied = std::min(text.size(), at + (is_pair ? 2 : 1) * size);
    }
    plain.append(source.part(from(text, copied)));
    return plain;
}

struct xml_attribute {
    std::string_view name;
    std::string_view value;
};

/// `text` is what follows the element's name in its tag. False if that is malformed.
bool split_attributes(std::string_view text, std::vector<xml_attribute>& attributes) {
    attributes.clear();
    while (!(text = trim_left(text)).empty()) {
        const std::string_view name = text.substr(0, skip_while(text, 0, is_xml_name_char));
        text = trim_left(from(text, name.size()));
        if (name.empty() || !text.starts_with('=')) return false;
        text = trim_left(from(text, 1));
        const std::size_t close = is_one_of(char_at(text, 0), "\"'") ? text.find(text[0], 1) : npos;
        if (close == npos || attributes.size() == deepest_xml) return false;
        if (!name.starts_with("xmlns")) attributes.push_back({name, text.substr(1, close - 1)});
        text = from(text, close + 1);
    }
    return true;
}

class xml_parser final : public document_parser {
public:
    using document_parser::document_parser;

    [[nodiscard]] std::size_t find_start(std::string_view line) const override {
        const std::size_t start = skip_while(line, 0, [](char c) { return is_space(c) || c == '-'; });
        const char next = char_at(line, start + 1);
        if (char_at(line, start) == '<' && (is_letter(next) || is_one_of(next, "?/"))) return 0;
        // Syslog puts its own header first.
        return line.ends_with("</Event>") ? std::min(line.find("<Event>"), line.find("<Event ")) : npos;
    }

    // Elements that were pasted without their parent still make one row.
    [[nodiscard]] bool is_open() const noexcept override { return true; }

private:
    enum class inside : std::uint8_t { text, tag, comment, cdata };

    struct element {
        std::string tag;
        std::string name;
        bool is_row = false;
        bool is_clixml = false;
        bool may_span_lines = false;
        bool has_children = false;
        bool has_scope = false;
    };

    bool parse(const text_line& line) override {
        const std::string_view text = line.text();
        for (std::size_t index = 0; index < text.size();) {
            index = inside_ == inside::text  ? read_text(line, index)
                    : inside_ == inside::tag ? read_tag(line, index)
                                             : read_section(line, index);
            if (index == npos) return false;
        }
        if (inside_ == inside::tag) tag_.push_back('\n');
        if (!text_.empty()) text_.push_back('\n');
        const bool is_within_value = has_text_ || inside_ != inside::text;
        return !is_within_value || has_declaration_ || inside_ == inside::tag ||
               (!open_.empty() && open_.back().may_span_lines);
    }

    void close_all() override {
        text_.clear();
        has_text_ = has_declaration_ = false;
        in_event_ = 0;
        for (; !open_.empty(); open_.pop_back()) {
            if (open_.back().has_scope) tree_.close();
        }
        inside_ = inside::text;
    }

    // Each of these three gives the index at which to go on, or npos at an error.

    std::size_t read_text(const text_line& line, std::size_t index) {
        const std::string_view text = line.text();
        const std::size_t end = std::min(text.find('<', index), text.size());
        const std::string_view piece = text.substr(index, end - index);
        // Event Viewer and browsers draw a minus before an element that can be folded.
        const bool is_margin = index == 0 && trim(piece) == "-" && is_letter(char_at(text, end + 1));
        if (!is_margin && !add_text(line.part(piece), true)) return npos;
        if (end == text.size()) return end;
        const std::string_view rest = from(text, end);
        inside_ = rest.starts_with("<!--")        ? inside::comment
                  : rest.starts_with("<![CDATA[") ? inside::cdata
                                                  : inside::tag;
        tag_.clear();
        quote_ = '\0';
        if (inside_ == inside::comment && has_text_) return npos;
        return end + (inside_ == inside::comment ? 4 : inside_ == inside::cdata ? 9 : 1);
    }

    std::size_t read_section(const text_line& line, std::size_t index) {
        const std::size_t end = line.text().find(inside_ == inside::comment ? "-->" : "]]>", index);
        const text_line piece = line.part(line.text().substr(index, end - index));
        if (inside_ == inside::cdata && !add_text(piece, false)) return npos;
        if (inside_ == inside::comment) {
            if (tag_.footprint() + piece.text().size() > limits::escaped_size) return npos;
            tag_.append(piece);
            tag_.push_back('\n');
        }
        if (end == npos) return line.text().size();
        if (std::exchange(inside_, inside::text) == inside::comment) {
            tree_.add_list_item({}, nullptr, tag_.line(), 0);
            settle(end + 3);
        }
        return end + 3;
    }

    std::size_t read_tag(const text_line& line, std::size_t index) {
        const std::string_view text = line.text();
        std::size_t end = index;
        for (; end < text.size() && (quote_ != '\0' || text[end] != '>'); ++end) {
            if (text[end] == '<') return npos;
            if (quote_ == '\0' ? is_one_of(text[end], "\"'") : text[end] == quote_)
                quote_ = quote_ == '\0' ? text[end] : '\0';
        }
        const text_line piece = line.part(text.substr(index, end - index));
        if (tag_.footprint() + piece.text().size() > limits::escaped_size) return npos;
        const bool is_whole = end < text.size() && tag_.empty();
        if (!is_whole) tag_.append(piece);
        if (end == text.size()) return end;
        if (!take_tag(is_whole ? piece : tag_.line())) return npos;
        inside_ = inside::text;
        settle(end + 1);
        return end + 1;
    }

    bool add_text(const text_line& piece, bool has_entities) {
        const bool is_blank = trim(piece.text()).empty();
        if (open_.empty() || open_.back().has_children) return is_blank;
        if (text_.footprint() + piece.text().size() > limits::escaped_size) return false;
        has_text_ = has_text_ || !is_blank;
        if (has_entities && contains(piece.text(), "&")) {
            text_.append(unescape(piece, dialect::xml).line());
        } else if (has_text_) {
            text_.append(piece);
        }
        return true;
    }

    /// `tag` is what stands between the angle brackets.
    bool take_tag(const text_line& tag) {
        std::string_view text = tag.text();
        if (text.starts_with('?') || text.starts_with("!DOCTYPE")) {
            has_declaration_ = has_declaration_ || text.starts_with("?xml");
            return !has_text_ && !contains(text, "(");
        }
        const bool is_end = text.starts_with('/');
        const bool is_empty = !is_end && text.ends_with('/');
        text = from(text.substr(0, text.size() - (is_empty ? 1 : 0)), is_end ? 1 : 0);
        const std::string_view qualified = text.substr(0, skip_while(text, 0, is_xml_name_char));
        const std::string_view name = from(qualified, qualified.rfind(':') + 1);
        const bool is_name = is_letter(char_at(name, 0)) && name.size() <= deepest_xml && char_at(qualified, 1) != ':';
        if (!is_name || is_among(markup_elements, name)) return false;
        if (!split_attributes(from(text, qualified.size()), attributes_)) return false;
        if (is_end) return attributes_.empty() && close_element(name);
        return !has_text_ && open_element(name, tag) && (!is_empty || close_element(name));
    }

    bool open_element(std::string_view name, const text_line& tag) {
        if (open_.size() == deepest_xml) return false;
        // Events do not nest, so the last one was cut short.
        if (name == "Event" && in_event_ > 0) {
            while (in_event_ > 0) close_element(open_.back().tag);
        }
        element next{.tag = std::string(name), .name = std::string(name)};
        const auto label = std::find_if(attributes_.begin(), attributes_.end(), [name](const xml_attribute& each) {
            const bool names_element =
                each.name == "N" || (iequals(each.name, "Name") && is_among(named_elements, name));
            return names_element && !contains(each.value, "(");
        });
        const bool is_named = label != attributes_.end();
        if (is_named) {
            next.name = label->value.substr(0, deepest_xml);
            next.is_clixml = label->name == "N";
            attributes_.erase(label);
        }
        next.is_row = !is_named && is_among(row_elements, name);
        next.may_span_lines = is_named || next.is_row || (!open_.empty() && open_.back().may_span_lines) ||
                              find_field_rule(name, {}) != nullptr;
        if (!open_.empty()) {
            open_.back().has_children = true;
            open_scope(open_.back());
        }
        text_.clear();
        in_event_ += name == "Event" ? 1U : 0U;
        open_.push_back(std::move(next));
        for (const xml_attribute& each : attributes_) {
            open_scope(open_.back());
            tree_.add(each.name, unescape(tag.part(each.value), dialect::xml).line());
        }
        return true;
    }

    void open_scope(element& each) {
        if (each.has_scope || is_among(wrapper_elements, each.name)) return;
        tree_.open(each.name, each.is_row ? scope_kind::row : scope_kind::group);
        each.has_scope = true;
    }

    bool close_element(std::string_view name) {
        // The start of a piece may be missing.
        if (open_.empty()) {
            if (is_among(row_elements, name) || name == "EventData") tree_.flush();
            return true;
        }
        if (name != open_.back().tag) return false;
        in_event_ -= name == "Event" ? 1U : 0U;
        const element closed = std::move(open_.back());
        open_.pop_back();
        if (closed.has_scope) tree_.close();
        if (!closed.has_children) {
            if (closed.is_clixml && contains(text_.text(), "_x")) text_ = without_clixml_escapes(text_.line());
            const bool is_laid_out = contains(text_.text(), "\n");
            tree_.add(closed.name, is_laid_out ? text_.line().part(trim(text_.text())) : text_.line());
        }
        text_.clear();
        has_text_ = false;
        return true;
    }

    inside inside_ = inside::text;
    std::vector<element> open_;
    std::size_t in_event_ = 0;
    bool has_declaration_ = false;
    located_text text_;  // Of the innermost element, with its entities undone.
    bool has_text_ = false;
    located_text tag_;  // A tag that goes over several lines, or a comment.
    char quote_ = '\0';
    std::vector<xml_attribute> attributes_;
};

}  // namespace

std::unique_ptr<document_parser> make_xml_parser(field_tree& tree) { return std::make_unique<xml_parser>(tree); }

}  // namespace secdesc
