// XML, and pieces of it: events, Clixml, tasks and any other. An element that holds only text is a
// field, and so is an attribute. Text that is mixed with elements is markup, which may interrupt a
// descriptor, so that stops the parser.
#include "descriptor/core/ascii.hpp"
#include "evidence/text/escapes.hpp"
#include "evidence/text/formats/document.hpp"
#include "evidence/text/formats/xml_syntax.hpp"

namespace secdesc {
namespace {

constexpr std::size_t deepest_xml = 256;

/// Each of these stands for one thing, unless it is a named part of another.
constexpr auto row_elements = std::to_array<std::string_view>({"Event", "Obj", "Object", "Task"});

/// Clixml wraps an object's properties in these.
constexpr auto wrapper_elements = std::to_array<std::string_view>({"Props", "MS"});

/// These take their name from the attribute "Name". In Clixml any element takes it from "N".
constexpr auto named_elements =
    std::to_array<std::string_view>({"Data", "data", "Property", "PROPERTY"});

/// HTML and word processors lay out text with these.
constexpr auto markup_elements = std::to_array<std::string_view>(
    {"a",    "b",    "blockquote", "body", "br", "code", "dd", "div", "em",
     "font", "html", "i",          "kbd",  "li", "mark", "p",  "pre", "r",
     "samp", "span", "strong",     "t",    "td", "tr",   "tt", "u",   "wbr"});

bool is_among(std::span<const std::string_view> names, std::string_view name) noexcept {
    return std::find(names.begin(), names.end(), name) != names.end();
}

bool names_element(const xml_attribute& attribute, std::string_view element) noexcept {
    const bool is_usual = iequals(attribute.name, "Name") && is_among(named_elements, element);
    const bool may_be_sddl = contains(attribute.value, "(");
    return (is_usual || attribute.name == "N") && !may_be_sddl;
}

class xml_parser final : public document_parser {
public:
    using document_parser::document_parser;

    [[nodiscard]] std::size_t find_start(std::string_view line) const override {
        const std::size_t start =
            skip_while(line, 0, [](char c) { return is_space(c) || c == '-'; });
        const char next = char_at(line, start + 1);
        if (char_at(line, start) == '<' && (is_letter(next) || is_one_of(next, "?/"))) return 0;
        // Syslog puts its own header first.
        if (!line.ends_with("</Event>")) return npos;
        return std::min(line.find("<Event>"), line.find("<Event "));
    }

    // Elements that were pasted without their parent still make one row.
    [[nodiscard]] bool is_open() const noexcept override { return true; }

    [[nodiscard]] bool is_in_value() const noexcept override {
        return has_text_ && may_span_lines();
    }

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

    [[nodiscard]] bool is_in_spanning_element() const noexcept {
        return !open_.empty() && open_.back().may_span_lines;
    }

    /// Unless something shows that this is XML, a tag that is left open may be a word in prose.
    [[nodiscard]] bool may_span_lines() const noexcept {
        return has_declaration_ || is_in_spanning_element();
    }

    bool parse(const text_line& line) override {
        const std::string_view text = line.text();
        for (std::size_t index = 0; index < text.size();) {
            switch (inside_) {
            case inside::text: index = read_text(line, index); break;
            case inside::tag: index = read_tag(line, index); break;
            default: index = read_section(line, index);
            }
            if (index == npos) return false;
        }
        if (inside_ == inside::tag) tag_.push_back('\n');
        if (!text_.empty()) text_.push_back('\n');
        const bool is_within_value = has_text_ || inside_ != inside::text;
        return !is_within_value || inside_ == inside::tag || may_span_lines();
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
        const bool is_margin =
            index == 0 && trim(piece) == "-" && is_letter(char_at(text, end + 1));
        if (!is_margin && !add_text(line.part(piece), true)) return npos;
        if (end == text.size()) return end;
        tag_.clear();
        quote_ = '\0';
        const auto opens = [&](std::string_view opener, inside next) {
            if (!from(text, end).starts_with(opener)) return false;
            inside_ = next;
            index = end + opener.size();
            return true;
        };
        if (opens("<!--", inside::comment)) return has_text_ ? npos : index;
        if (!opens("<![CDATA[", inside::cdata)) opens("<", inside::tag);
        return index;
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
            mark_as_read(end + 3);
        }
        return end + 3;
    }

    std::size_t read_tag(const text_line& line, std::size_t index) {
        const std::string_view text = line.text();
        std::size_t end = index;
        for (; end < text.size() && (quote_ != '\0' || text[end] != '>'); ++end) {
            if (text[end] == '<') return npos;
            if (quote_ == '\0' && is_one_of(text[end], "\"'")) {
                quote_ = text[end];
            } else if (text[end] == quote_) {
                quote_ = '\0';
            }
        }
        const text_line piece = line.part(text.substr(index, end - index));
        if (tag_.footprint() + piece.text().size() > limits::escaped_size) return npos;
        const bool is_whole = end < text.size() && tag_.empty();
        if (!is_whole) tag_.append(piece);
        if (end == text.size()) return end;
        if (!take_tag(is_whole ? piece : tag_.line())) return npos;
        inside_ = inside::text;
        mark_as_read(end + 1);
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
        const std::string_view text = tag.text();
        if (text.starts_with('?') || text.starts_with("!DOCTYPE")) {
            has_declaration_ = has_declaration_ || text.starts_with("?xml");
            return !has_text_ && !contains(text, "(");
        }
        const auto found = split_xml_tag(text, attributes_);
        if (!found || is_among(markup_elements, found->name)) return false;
        if (found->is_end) return attributes_.empty() && close_element(found->name);
        if (has_text_ || !open_element(found->name, tag)) return false;
        return !found->is_empty || close_element(found->name);
    }

    bool open_element(std::string_view name, const text_line& tag) {
        if (open_.size() == deepest_xml) return false;
        // Events do not nest, so the last one was cut short.
        while (name == "Event" && in_event_ > 0) close_element(std::string(open_.back().tag));
        element next{.tag = std::string(name), .name = std::string(name)};
        const auto is_label = [name](const auto& each) { return names_element(each, name); };
        const auto label = std::find_if(attributes_.begin(), attributes_.end(), is_label);
        const bool is_named = label != attributes_.end();
        if (is_named) {
            next.name = label->value.substr(0, deepest_xml);
            next.is_clixml = label->name == "N";
            attributes_.erase(label);
        }
        next.is_row = !is_named && is_among(row_elements, name);
        const bool is_known = is_named || next.is_row || find_field_rule(name, {}) != nullptr;
        next.may_span_lines = is_known || is_in_spanning_element();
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
            if (closed.is_clixml && contains(text_.text(), "_x"))
                text_ = without_clixml_escapes(text_.line());
            const bool is_laid_out = contains(text_.text(), "\n");
            tree_.add(closed.name,
                      is_laid_out ? text_.line().part(trim(text_.text())) : text_.line());
        }
        text_.clear();
        has_text_ = false;
        return true;
    }

    inside inside_ = inside::text;
    std::vector<element> open_;
    std::size_t in_event_ = 0;  // How many of the open elements are events.
    bool has_declaration_ = false;
    located_text text_;  // Of the innermost element, with its entities undone.
    bool has_text_ = false;
    located_text tag_;  // A tag that goes over several lines, or a comment.
    char quote_ = '\0';
    std::vector<xml_attribute> attributes_;
};

}  // namespace

std::unique_ptr<document_parser> make_xml_parser(field_tree& tree) {
    return std::make_unique<xml_parser>(tree);
}

}  // namespace secdesc
