// Tables with a header: CSV with any separator, also as PowerShell, EvtxECmd and Event Viewer write
// it. A header is a line of labels of which one means something. A line that does not fit under it
// is left to the other readers.
#include "descriptor/core/ascii.hpp"
#include "evidence/text/csv.hpp"
#include "evidence/text/escapes.hpp"
#include "evidence/text/formats/container.hpp"

namespace secdesc {
namespace {

constexpr std::size_t longest_header = std::size_t{64} << 10U;

/// Each row gets a copy of the type, so a longer one is left out.
constexpr std::size_t longest_type_line = 512;

bool is_column_label(const csv_cell& cell) noexcept {
    constexpr std::size_t longest = 100;
    const auto is_label_char = [](char c) { return !is_one_of(c, ":;\\=\"{<"); };
    if (cell.text.size() > longest) return false;
    if (cell.text.starts_with("tag::")) return true;  // Splunk's.
    const bool may_be_bytes =
        cell.text.size() > 16 && (is_digit(cell.text[0]) || cell.text.starts_with("AQ"));
    return !may_be_bytes && std::all_of(cell.text.begin(), cell.text.end(), is_label_char);
}

/// Whether a table with such a column is worth reading as one.
bool is_key_column(const csv_cell& cell) noexcept {
    const field_rule* const rule = find_field_rule(cell.text, {});
    if (rule == nullptr) return false;
    constexpr std::array of_events{meaning::event_id, meaning::object_name, meaning::message};
    const bool is_descriptor_or_name = rule->means <= meaning::name;
    return is_descriptor_or_name || std::ranges::count(of_events, rule->means) != 0;
}

/// A cell of a table in Markdown may be one span of code.
std::string_view without_code_marks(std::string_view cell) noexcept {
    const bool is_code =
        cell.size() > 2 && cell.starts_with('`') && cell.find('`', 1) == cell.size() - 1;
    return is_code ? cell.substr(1, cell.size() - 2) : cell;
}

class table final : public container {
public:
    using container::container;

    bool continues(const text_line& line) override {
        if (!held_.empty()) return hold(line);
        if (columns_.empty() || trim(line.text()).empty()) return !columns_.empty();
        const csv_outcome outcome = split_csv(line.text(), separator_, cells_);
        if (outcome == csv_outcome::open_quote && line.text().size() <= limits::escaped_size) {
            held_.append(line);
            return true;
        }
        // Exports that were appended to one file each have their header.
        if (is_header(line.text()) && std::ranges::count_if(cells_, is_key_column) > 1)
            return false;
        if (outcome == csv_outcome::whole && read_row(line)) return true;
        last_line_fitted_ = false;
        return false;
    }

    bool takes(const text_line& line) override {
        const std::string_view text = line.text();
        if (text.starts_with("#TYPE ") && text.find_first_of(":(") == npos) {
            type_.clear();
            const std::string_view type = text.substr(0, text.find_first_of(",;\t"));
            if (type.size() <= longest_type_line) type_.append(line.part(type));
            columns_.clear();
            return true;
        }
        if (text.size() <= longest_header && take_header(text)) return true;
        // A remark between the rows does not end the table.
        const bool may_be_row = !columns_.empty() && text.size() <= limits::escaped_size;
        const bool fits = may_be_row && split(text, separator_) && read_row(line);
        if (!fits && !trim(text).empty() && ++unfitting_lines_ > most_unfitting_lines)
            columns_.clear();
        return fits;
    }

    void finish() override {
        scan_lines(scanner_, held_.line(), {});
        held_.clear();
    }

private:
    static constexpr std::size_t most_unfitting_lines = 2;

    /// Fills cells_. False unless the text is a whole row.
    bool split(std::string_view text, char separator) {
        return split_csv(text, separator, cells_) == csv_outcome::whole;
    }

    /// The text must have been split.
    [[nodiscard]] bool is_header(std::string_view text) const noexcept {
        if (text.size() > longest_header || may_hold_ace(text)) return false;
        return std::ranges::all_of(cells_, is_column_label);
    }

    bool take_header(std::string_view text) {
        const char separator = guess_csv_separator(text);
        if (!contains(text, {&separator, 1}) || !split(text, separator)) return false;
        if (cells_.size() < 2 || !is_header(text)) return false;
        if (std::ranges::none_of(cells_, is_key_column)) return false;
        if (!columns_.empty()) type_.clear();
        columns_.clear();
        for (const csv_cell& cell : cells_) columns_.push_back(cell.value());
        separator_ = separator;
        has_padding_ = contains(text, concat(std::string_view(&separator, 1), " "));
        // Event Viewer gives its last column, the message, no label.
        has_extra_column_ = std::any_of(cells_.begin(), cells_.end(), [](const csv_cell& cell) {
            return iequals(cell.text, "Task Category");
        });
        last_line_fitted_ = true;
        unfitting_lines_ = 0;
        return true;
    }

    /// A quoted cell goes on until a line has an odd number of quotes.
    bool hold(const text_line& line) {
        if (held_.footprint() + line.text().size() > limits::escaped_size) {
            finish();
            return false;
        }
        held_.push_back('\n');
        held_.append(line);
        if (std::count(line.text().begin(), line.text().end(), '"') % 2 == 0) return true;
        if (split(held_.text(), separator_) && read_row(held_.line())) held_.clear();
        finish();
        return true;
    }

    bool read_row(const text_line& line) {
        // Some programs leave out the empty cells at the end of a row.
        const bool lacks_cells = cells_.size() >= 2 && cells_.size() < columns_.size();
        const bool is_short = lacks_cells && last_line_fitted_;
        const bool is_long = has_extra_column_ && cells_.size() == columns_.size() + 1;
        if (cells_.size() != columns_.size() && !is_short && !is_long) return false;
        if (line.text().size() > limits::escaped_size) return false;
        if (has_split_descriptor() || is_sentence(line.text())) return false;
        tree_.open({}, scope_kind::row);
        if (!type_.empty()) tree_.add("PSTypeName", type_.line().part(trim(from(type_.text(), 6))));
        for (std::size_t index = 0; index < cells_.size(); ++index) {
            const std::string_view name =
                index < columns_.size() ? std::string_view(columns_[index]) : "Message";
            const std::string_view text = cells_[index].text;
            const text_line cell = line.part(separator_ == '|' ? without_code_marks(text) : text);
            if (cells_[index].is_quoted && contains(cell.text(), "\"")) {
                tree_.add(name, unescape(cell, dialect::csv).line());
            } else {
                tree_.add(name, cell);
            }
        }
        tree_.close();
        last_line_fitted_ = true;
        unfitting_lines_ = 0;
        return true;
    }

    /// Whether the line is prose under the table, whose comma or semicolon only happens to fit the
    /// columns.
    [[nodiscard]] bool is_sentence(std::string_view text) const noexcept {
        const std::string_view first = cells_.front().text;
        const bool may_be_name = cells_.front().is_quoted || first.find_first_of("\\/=") != npos;
        const bool is_words = !may_be_name && contains(first, " ");
        const bool has_space = char_at(text, text.find(separator_) + 1) == ' ';
        return is_words && has_space && !has_padding_ && is_one_of(separator_, ",;");
    }

    /// Whether a separator stands between two ACEs, or between two bytes, so that the line is no
    /// row.
    [[nodiscard]] bool has_split_descriptor() const noexcept {
        const auto is_split = [](const csv_cell& left, const csv_cell& right) {
            return !left.is_quoted && left.text.ends_with(')') && right.text.starts_with('(');
        };
        const auto is_byte = [](const csv_cell& cell) {
            return cell.text.size() <= 4 && is_hex(char_at(cell.text, 0));
        };
        const bool splits_aces = std::ranges::adjacent_find(cells_, is_split) != cells_.end();
        return splits_aces || std::ranges::all_of(cells_, is_byte);
    }

    std::vector<std::string> columns_;
    char separator_ = ',';
    bool has_padding_ = false;  // The header has a space after a separator.
    bool has_extra_column_ = false;
    located_text type_;  // PowerShell's line above the header.
    bool last_line_fitted_ = false;
    std::size_t unfitting_lines_ = 0;
    std::vector<csv_cell> cells_;
    located_text held_;  // A row with a line break in a cell.
};

}  // namespace

std::unique_ptr<container> make_table(const text_readers& readers, bool /*is_named*/) {
    return std::make_unique<table>(readers);
}

}  // namespace secdesc
