// Any JSON (RFC 8259), JSON Lines, and members that were pasted without their braces. An outermost
// object and an object in a list are rows. A list of numbers or strings is one field, since it may
// be the bytes or the lines of a descriptor.
#include "descriptor/core/ascii.hpp"
#include "evidence/text/escapes.hpp"
#include "evidence/text/formats/document.hpp"
#include "evidence/text/formats/saved_case.hpp"
#include "evidence/text/json.hpp"

namespace secdesc {
namespace {

/// Whether `"key":` starts at `index`.
bool starts_json_member(std::string_view text, std::size_t index) noexcept {
    index = skip_while(text, index, is_space);
    const std::size_t end = char_at(text, index) == '"' ? end_of_json_string(text, index) : npos;
    return end != npos && char_at(text, skip_while(text, end, is_space)) == ':';
}

class json_parser final : public document_parser {
public:
    json_parser(field_tree& tree, std::function<bool(const text_line&)> on_saved)
        : document_parser(tree), on_saved_(std::move(on_saved)) {}

    [[nodiscard]] std::size_t find_start(std::string_view line) const override {
        const std::size_t first = skip_while(line, 0, is_space);
        const std::size_t inner =
            skip_while(line, first, [](char c) { return is_space(c) || is_one_of(c, "[{"); });
        if (inner == line.size() ? inner != first : starts_json_member(line, inner)) return 0;
        if (char_at(line, first) == '[' && char_at(line, inner) == '"') return 0;
        // Syslog and other logs put their own header first.
        const std::size_t brace = line.ends_with('}') ? line.find("{\"") : npos;
        if (brace == npos || contains(line.substr(0, brace), "(")) return npos;
        return is_json(from(line, brace)) ? brace : npos;
    }

    [[nodiscard]] bool is_open() const noexcept override { return !levels_.empty(); }

private:
    enum class expecting : std::uint8_t { value, key, colon, comma };

    struct level {
        bool is_list;
        std::string name;
    };

    bool parse(const text_line& line) override {
        const std::string_view text = line.text();
        if (levels_.empty() && starts_json_member(text, 0)) open(false);
        object_start_ = 0;
        std::size_t index = skip_while(text, 0, is_space);
        // In source code a string may go on in the next line.
        may_keep_value_ = index == text.size() || !is_one_of(text[index], "\"'+(.&\\");
        for (; index < text.size(); index = skip_while(text, index, is_space)) {
            if (!read_token(line, index)) return false;
            may_keep_value_ = false;
        }
        may_keep_value_ = true;
        if (is_copying_) copy_to_object(line.part(from(text, object_start_)));
        return true;
    }

    void close_all() override {
        const bool is_last_member = may_keep_value_ && next_ == expecting::comma && !value_.empty();
        if (is_last_member && !levels_.empty() && !levels_.back().is_list) add_value(0);
        if (is_copying_ && may_be_saved_ && on_saved_(object_.line())) tree_.discard();
        is_copying_ = false;
        while (!levels_.empty()) close();
        key_.clear();
        value_.clear();
        has_value_ = false;
        next_ = expecting::value;
    }

    bool read_token(const text_line& line, std::size_t& index) {
        const char c = line.text()[index];
        if (c == '}' || c == ']') return read_close(line, ++index, c == ']');
        if (c == ',') return read_comma(++index);
        if (next_ == expecting::colon) {
            next_ = expecting::value;
            return line.text()[index++] == ':';
        }
        if (next_ == expecting::comma && !levels_.empty()) return false;
        is_just_opened_ = false;
        if (c == '"') return read_string(line, index);
        if (next_ == expecting::key) return false;
        if (c == '{' || c == '[') return read_open(++index, c == '[');
        const std::size_t end = end_of_json_word(line.text(), index);
        if (end == npos || levels_.empty()) return false;
        const std::string_view word = line.text().substr(index, end - index);
        index = end;
        return hold_value(line.part(word == "null" ? word.substr(0, 0) : word), ',');
    }

    bool read_string(const text_line& line, std::size_t& index) {
        const std::size_t end = end_of_json_string(line.text(), index);
        if (end == npos || end - index > limits::escaped_size || levels_.empty()) return false;
        const text_line source = line.part(line.text().substr(index + 1, end - index - 2));
        index = end;
        // Each escape takes memory for its place in the input.
        constexpr std::ptrdiff_t most_escapes = 250'000;
        const std::ptrdiff_t escapes = std::count(source.text().begin(), source.text().end(), '\\');
        if (escapes > most_escapes) return false;
        const bool has_escapes = escapes != 0;
        const located_text plain = has_escapes ? unescape(source, dialect::json) : located_text{};
        const text_line text = has_escapes ? plain.line() : source;
        if (next_ != expecting::key) return hold_value(text, '\n');
        key_.clear();
        key_.append(text);
        const std::string_view key = key_.text();
        if (objects_ == 1 && (key == "origin" || key == "hex" || key == saved_case_key))
            may_be_saved_ = true;
        next_ = expecting::colon;
        return true;
    }

    bool hold_value(const text_line& text, char separator) {
        if (std::exchange(has_value_, true)) value_.push_back(separator);
        value_.append(text);
        is_text_ = separator == '\n';
        next_ = expecting::comma;
        return value_.footprint() <= 4 * limits::escaped_size;
    }

    bool read_comma(std::size_t end) {
        if (std::exchange(next_, expecting::value) != expecting::comma) return false;
        const bool is_list = levels_.empty() || levels_.back().is_list;
        const bool is_long_list = is_text_ && value_.footprint() > limits::record_size;
        if (!is_list || !has_value_ || is_long_list) add_value(end);
        if (!is_list) next_ = expecting::key;
        return true;
    }

    bool read_open(std::size_t end, bool is_list) {
        if (levels_.size() == limits::json_depth) return false;
        // A list's bracket stays unread until its items are known, since the scanner may need it.
        if (has_value_ || !is_list) add_value(end);
        if (!is_list && objects_ == 0 && on_saved_) {
            is_copying_ = true;
            may_be_saved_ = false;
            object_start_ = end - 1;
            object_.clear();
        }
        open(is_list);
        return true;
    }

    bool read_close(const text_line& line, std::size_t end, bool is_list) {
        const bool is_in_place = next_ == expecting::comma || std::exchange(is_just_opened_, false);
        if (!is_in_place || levels_.empty() || levels_.back().is_list != is_list) return false;
        add_value(end);
        if (!is_list && objects_ == 1 && is_copying_) {
            const std::string_view piece = line.text().substr(object_start_, end - object_start_);
            if (may_be_saved_) copy_to_object(line.part(piece));
            if (may_be_saved_ && is_copying_ && on_saved_(object_.line())) tree_.discard();
            is_copying_ = false;
        }
        close();
        next_ = expecting::comma;
        return true;
    }

    void open(bool is_list) {
        const bool is_item = levels_.empty() || levels_.back().is_list;
        std::string name(levels_.empty() ? std::string_view{} : name_of_value().substr(0, 256));
        if (!is_list) {
            tree_.open(name, is_item ? scope_kind::row : scope_kind::group);
            ++objects_;
        }
        levels_.push_back({is_list, std::move(name)});
        next_ = is_list ? expecting::value : expecting::key;
        is_just_opened_ = true;
    }

    void close() {
        if (!levels_.back().is_list) {
            tree_.close();
            --objects_;
        }
        levels_.pop_back();
    }

    [[nodiscard]] std::string_view name_of_value() const noexcept {
        return levels_.back().is_list ? levels_.back().name : key_.text();
    }

    /// Adds the value that is held, if any, and marks all before `end` as read.
    void add_value(std::size_t end) {
        // Some programs count descriptors by using them as keys.
        constexpr std::size_t longest_plain_key = 40;
        const bool is_odd_key =
            key_.text().find_first_of(":(") != npos || key_.text().size() > longest_plain_key;
        if (has_value_) tree_.add(name_of_value(), value_.line());
        if (is_odd_key) {
            tree_.add({}, key_.line());
            key_.clear();
        }
        value_.clear();
        has_value_ = false;
        mark_as_read(end);
    }

    /// It gives up on an object that is too large to be one of ours.
    void copy_to_object(const text_line& piece) {
        is_copying_ = object_.footprint() + piece.text().size() <= limits::escaped_size;
        if (is_copying_) object_.append(piece.part(trim(piece.text())));
    }

    std::vector<level> levels_;
    std::size_t objects_ = 0;  // The levels that are no lists.
    expecting next_ = expecting::value;
    bool is_just_opened_ = false;
    located_text key_;
    located_text value_;  // It is held until a comma or a bracket shows that it is whole.
    bool has_value_ = false;
    bool is_text_ = false;         // The value's last item is a string.
    bool may_keep_value_ = false;  // If parsing stops here, nothing shows that the value goes on.

    // The text of the outermost object.
    std::function<bool(const text_line&)> on_saved_;
    located_text object_;
    std::size_t object_start_ = 0;
    bool is_copying_ = false;
    bool may_be_saved_ = false;
};

}  // namespace

std::unique_ptr<document_parser> make_json_parser(field_tree& tree,
                                                  std::function<bool(const text_line&)> on_saved) {
    return std::make_unique<json_parser>(tree, std::move(on_saved));
}

}  // namespace secdesc
