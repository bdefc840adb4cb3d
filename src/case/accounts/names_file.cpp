// Reads a CSV file of names. A header says which columns hold the id and the name. Without one, the
// name is the cell beside the id.
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/text_error.hpp"
#include "evidence/text/csv.hpp"
#include "evidence/text/emitter.hpp"
#include "evidence/text/lines.hpp"

#include <secdesc/side_files.hpp>

namespace secdesc {
namespace {

// Headings without their spaces and underscores. Of the names, the first that a row fills is taken.
constexpr auto id_headings = std::to_array<std::string_view>(
    {"SID", "objectSid", "UserSID", "GroupSID", "AccountSID", "SecurityIdentifier", "SecurityID",
     "ObjectIdentifier", "GUID", "schemaIDGUID", "rightsGuid", "objectGUID"});
constexpr auto name_headings = std::to_array<std::string_view>(
    {"sAMAccountName", "lDAPDisplayName", "AccountName", "UserName", "GroupName", "Name", "Account",
     "NTAccount", "User", "Group", "Principal", "Identity", "Caption", "cn", "userPrincipalName",
     "DisplayName", "FullName"});

constexpr std::size_t most_lines_in_row = 100;

/// A row may give its name to many ids, and each gets a copy.
constexpr std::size_t longest_listed_name = 4096;

bool looks_like_id(std::string_view cell) noexcept {
    const bool is_long_word = cell.size() >= 30 && is_hex(cell[1]) && !contains(cell, " ");
    const bool looks_like_guid = is_long_word && std::ranges::count(cell, '-') >= 4;
    return istarts_with(cell, "S-1-") || looks_like_guid;
}

/// Returns false if the text is no SID and no GUID.
bool add_name(naming& names, std::string_view id, std::string_view name) {
    const auto as_sid = parse_sid(id);
    const auto as_guid = parse_guid(id);
    if (as_sid) names.add(*as_sid, std::string(name));
    if (as_guid) names.add(*as_guid, std::string(name));
    return as_sid || as_guid;
}

error bad_row(std::string_view row, std::string_view id) {
    return text_error(row, std::min(row.find(id), row.size()),
                      "expected a SID or a GUID, a comma, and a name");
}

std::vector<std::string> cells_of(std::string_view row, char separator) {
    std::vector<csv_cell> cells;
    split_csv(row, separator, cells);
    std::vector<std::string> values;
    values.reserve(cells.size());
    for (const csv_cell& each : cells) values.emplace_back(trim(each.value()));
    return values;
}

std::vector<std::size_t> columns_headed(std::span<const std::string_view> headings,
                                        std::vector<std::string> header) {
    for (std::string& cell : header) std::erase_if(cell, [](char c) { return is_one_of(c, " _"); });
    std::vector<std::size_t> columns;
    for (const std::string_view heading : headings) {
        for (std::size_t column = 0; column < header.size(); ++column) {
            if (iequals(header[column], heading)) columns.push_back(column);
        }
    }
    return columns;
}

class names_reader {
public:
    explicit names_reader(naming& names) noexcept : names_(names) {}

    result<void> read(std::string_view rest) {
        for (std::uint64_t number = 1; !rest.empty();) {
            const std::string_view row = take_row(rest);
            if (const auto outcome = read_row(row); !outcome) {
                error failure = outcome.error();
                failure.line = number;
                return failure;
            }
            number += 1 + static_cast<std::uint64_t>(std::count(row.begin(), row.end(), '\n'));
        }
        if (has_names_) return {};
        return error{errc::syntax, "names",
                     "expected rows of a SID or a GUID, a comma, and a name, but there are none"};
    }

private:
    /// Under a header, a quoted cell such as a description may run over several lines.
    std::string_view take_row(std::string_view& rest) const {
        const std::string_view whole = rest;
        const std::string_view first_line = take_until(rest, '\n');
        if (is_remark(first_line) || !has_open_quote(first_line)) return first_line;
        for (std::size_t lines = 1; lines < most_lines_in_row && !rest.empty(); ++lines) {
            if (std::ranges::count(take_until(rest, '\n'), '"') % 2 != 0) break;
        }
        const std::string_view row = whole.substr(0, whole.size() - rest.size());
        return row.substr(0, row.size() - (row.ends_with('\n') ? 1 : 0));
    }

    static bool is_remark(std::string_view row) noexcept { return trim_left(row).starts_with('#'); }

    [[nodiscard]] bool has_open_quote(std::string_view row) const {
        std::vector<csv_cell> cells;
        return width_ != 0 && split_csv(row, separator_, cells) == csv_outcome::open_quote;
    }

    /// Whether a stray quote has drawn further lines into the row, whose names would be lost.
    [[nodiscard]] bool has_stray_quote(std::string_view row) const {
        std::vector<csv_cell> cells;
        return contains(row, "\n") && split_csv(row, separator_, cells) != csv_outcome::whole;
    }

    result<void> read_row(std::string_view row) {
        if (has_stray_quote(row))
            return text_error(row, row.find('\n'), "expected the closing quote of a cell");
        if (is_remark(row) || take_header(row)) return {};
        const std::vector<std::string> cells = cells_of(row, separator_);
        return width_ != 0 && cells.size() == width_ ? read_by_header(row, cells)
                                                     : read_by_position(row);
    }

    /// Files that were joined have a header each.
    bool take_header(std::string_view row) {
        const char separator = guess_csv_separator(row);
        const std::vector<std::string> cells = cells_of(row, separator);
        if (std::any_of(cells.begin(), cells.end(), looks_like_id)) return false;
        std::vector<std::size_t> ids = columns_headed(id_headings, cells);
        if (ids.empty()) return false;
        id_columns_ = std::move(ids);
        name_columns_ = columns_headed(name_headings, cells);
        separator_ = separator;
        width_ = name_columns_.empty() ? 0 : cells.size();
        return true;
    }

    result<void> read_by_header(std::string_view row, const std::vector<std::string>& cells) {
        const auto name =
            std::find_if(name_columns_.begin(), name_columns_.end(),
                         [&cells](std::size_t column) { return !cells[column].empty(); });
        if (name == name_columns_.end()) return {};
        if (cells[*name].size() > longest_listed_name)
            return text_error(row, 0, "expected a name of at most 4,096 bytes", errc::too_large);
        // A short row may have been added by hand, the other way round.
        if (width_ == 2 && looks_like_id(cells[*name])) return read_by_position(row);
        for (const std::size_t column : id_columns_) {
            if (!looks_like_id(cells[column])) continue;
            if (!add_name(names_, cells[column], cells[*name])) return bad_row(row, cells[column]);
            has_names_ = true;
        }
        return {};
    }

    /// The name is the next cell that is filled, or else the one before.
    result<void> read_by_position(std::string_view row) {
        result<void> outcome;
        for (const char separator : {',', ';', '\t', '|'}) {
            std::vector<std::string> cells = cells_of(row, separator);
            std::erase(cells, "");
            const auto id = std::find_if(cells.begin(), cells.end(), looks_like_id);
            if (id == cells.end()) continue;
            const auto name = id + 1 != cells.end() || cells.size() < 2 ? id + 1 : id - 1;
            if (name != cells.end() && add_name(names_, *id, *name)) {
                has_names_ = true;
                return {};
            }
            if (outcome) outcome = bad_row(row, *id);
        }
        return outcome;
    }

    naming& names_;
    char separator_ = ',';
    std::size_t width_ = 0;  // 0 without a header.
    std::vector<std::size_t> id_columns_;
    std::vector<std::size_t> name_columns_;
    bool has_names_ = false;
};

}  // namespace

result<void> read_names_file(byte_span contents, naming& names) {
    if (contents.size() > limits::line_size) return too_large("names", limits::line_size);
    const auto text = whole_text(contents);
    if (!text) return error{errc::syntax, "names", "expected CSV, but this is not text"};
    return names_reader(names).read(*text);
}

}  // namespace secdesc
