#include "core/ascii.hpp"
#include "core/text_error.hpp"
#include "text/lines.hpp"

#include <secdesc/side_files.hpp>

namespace secdesc {
namespace {

bool looks_like_id(std::string_view cell) noexcept {
    return istarts_with(cell, "S-1-") || (cell.size() >= 30 && std::count(cell.begin(), cell.end(), '-') >= 4 &&
                                          is_hex(cell[1]) && !contains(cell, " "));
}

std::vector<std::string> split_row(std::string_view line, char separator) {
    std::vector<std::string> cells(1);
    bool is_quoted = false;
    for (std::size_t index = 0; index < line.size(); ++index) {
        const char c = line[index];
        if (c == '"' && is_quoted && char_at(line, index + 1) == '"') {
            cells.back() += line[++index];
        } else if (c == '"' && (is_quoted || trim(cells.back()).empty())) {
            is_quoted = !is_quoted;
        } else if (c == separator && !is_quoted) {
            cells.emplace_back();
        } else {
            cells.back() += c;
        }
    }
    for (std::string& cell : cells) cell = std::string(trim(cell));
    return cells;
}

/// Returns whether the row has an id. Its name is the next cell that is filled, or else the one before.
result<bool> read_row(std::string_view line, naming& names) {
    std::optional<error> failure;
    for (const char separator : {',', ';', '\t', '|'}) {
        std::vector<std::string> cells = split_row(line, separator);
        std::erase(cells, "");
        const auto id = std::find_if(cells.begin(), cells.end(), looks_like_id);
        if (id == cells.end()) continue;
        const auto as_sid = parse_sid(*id);
        const auto as_guid = parse_guid(*id);
        if ((!as_sid && !as_guid) || cells.size() < 2) {
            const std::size_t start = std::min(line.find(*id), line.size());
            if (!failure) failure = text_error(line, start, "expected a SID or a GUID, a comma, and a name");
            continue;
        }
        std::string& name = id + 1 != cells.end() ? *(id + 1) : *(id - 1);
        if (as_sid) {
            names.add(*as_sid, std::move(name));
        } else {
            names.add(*as_guid, std::move(name));
        }
        return true;
    }
    return failure ? result<bool>(*failure) : false;
}

}  // namespace

result<void> read_names_file(byte_span contents, naming& names) {
    const auto text = whole_text(contents);
    if (!text) return error{errc::syntax, "names", "expected CSV, but this is not text"};
    bool has_any = false;
    std::string_view rest = *text;
    for (std::uint64_t number = 1; !rest.empty(); ++number) {
        const std::string_view line = take_until(rest, '\n');
        const auto has_id = trim_left(line).starts_with('#') ? false : read_row(line, names);
        if (!has_id) {
            error failure = has_id.error();
            failure.line = number;
            return failure;
        }
        has_any = has_any || *has_id;
    }
    if (!has_any)
        return error{errc::syntax, "names",
                     "expected rows of a SID or a GUID, a comma, and a name, but there are none"};
    return {};
}

}  // namespace secdesc
