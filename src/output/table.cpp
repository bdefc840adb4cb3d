// Lays out columns for a terminal. Every cell is made printable as it is added, so no text from
// evidence reaches the terminal as a control sequence.
#include "output/table.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/unicode.hpp"
#include "evidence/record/origin_text.hpp"

#include <secdesc/text.hpp>

#include <numeric>

namespace secdesc {
namespace {

constexpr std::size_t gutter = 2;
constexpr std::size_t narrowest = 20;

void append_tinted(std::string& out, std::string_view text, tint colour, text_style style) {
    constexpr auto codes = std::to_array<std::string_view>(
        {"", "\x1B[1m", "\x1B[2m", "\x1B[31m", "\x1B[32m", "\x1B[33m", "\x1B[36m"});
    const bool is_tinted = style.colour && colour != tint::none;
    if (is_tinted) out += codes[static_cast<std::size_t>(colour)];
    out += text;
    if (is_tinted) out += "\x1B[0m";
}

/// Removes and returns the words that fit, and at least one.
std::string_view take_line(std::string_view& text, std::size_t width) noexcept {
    std::size_t end = 0;
    for (std::size_t used = 0; end < text.size();) {
        const std::size_t next = std::min(text.find(' ', end + 1), text.size());
        used += display_width(text.substr(end, next - end));
        if (end > 0 && used > width) break;
        end = next;
    }
    const std::string_view line = text.substr(0, end);
    text = from(text, end + 1);
    return line;
}

std::size_t widest_line(std::string_view text, std::size_t limit) noexcept {
    std::size_t widest = 0;
    while (!text.empty()) {
        const std::size_t width = display_width(take_line(text, limit));
        if (width <= limit) widest = std::max(widest, width);
    }
    return widest;
}

}  // namespace

std::string painted(std::string_view text, tint colour, text_style style) {
    std::string out;
    append_tinted(out, printable(text), colour, style);
    return out;
}

void append_origin_line(std::string& out, const record_origin& origin, text_style style) {
    if (style.colour) {
        append_tinted(out, to_string(origin), tint::bold, style);
    } else {
        append_origin(out, origin);
    }
    out += '\n';
}

void table::add_row(std::vector<cell> cells) {
    for (cell& each : cells) each.text = printable(each.text);
    rows_.push_back({std::move(cells)});
}

void table::add_note(std::size_t column, cell note) {
    add_row({std::move(note)});
    rows_.back().note_column = column;
}

std::vector<std::size_t> table::column_widths(text_style style) const {
    std::vector<std::size_t> widths(limits_.size());
    for (const row& each : rows_) {
        for (std::size_t column = 0; column < each.cells.size() && !each.note_column; ++column) {
            widths[column] =
                std::max(widths[column], widest_line(each.cells[column].text, limits_[column]));
        }
    }
    if (style.width != 0) narrow_to(style.width, widths);
    return widths;
}

/// Takes one character at a time from the widest column that may wrap.
void table::narrow_to(std::size_t line_width, std::vector<std::size_t>& widths) const {
    const std::size_t margins = indent_ + gutter * (widths.size() - 1);
    std::size_t total = std::accumulate(widths.begin(), widths.end(), margins);
    for (; total > line_width; --total) {
        std::size_t* widest = nullptr;
        for (std::size_t column = 0; column < widths.size(); ++column) {
            const bool is_wider = widths[column] > (widest != nullptr ? *widest : narrowest);
            if (limits_[column] != unlimited && is_wider) widest = &widths[column];
        }
        if (widest == nullptr) return;
        --*widest;
    }
}

void table::append_to(std::string& out, text_style style) const {
    const std::vector<std::size_t> widths = column_widths(style);
    std::vector<std::size_t> starts{indent_};
    for (const std::size_t width : widths)
        starts.push_back(starts.back() + (width == 0 ? 0 : width + gutter));
    const auto has_more = [](std::string_view rest) { return !rest.empty(); };
    std::vector<std::string_view> rests;
    for (const row& each : rows_) {
        rests.clear();
        for (const cell& held : each.cells) rests.emplace_back(held.text);
        do {
            std::size_t at = 0;
            for (std::size_t index = 0; index < rests.size(); ++index) {
                const std::size_t column = each.note_column.value_or(index);
                // A word that is too wide runs into the next columns, which wait for the next line.
                if (rests[index].empty() || (at > 0 && at >= starts[column])) continue;
                const std::string_view line =
                    take_line(rests[index], each.note_column ? unlimited : widths[column]);
                out.append(starts[column] - at, ' ');
                append_tinted(out, line, each.cells[index].colour, style);
                at = starts[column] + display_width(line);
            }
            out += '\n';
        } while (std::any_of(rests.begin(), rests.end(), has_more));
    }
}

}  // namespace secdesc
