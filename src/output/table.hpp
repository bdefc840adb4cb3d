// Text for a terminal: colours and aligned columns. Whatever goes in comes out printable.
#pragma once

#include <secdesc/report.hpp>

namespace secdesc {

enum class tint : std::uint8_t { none, bold, dim, red, green, yellow, cyan };

/// Makes the text printable, and colours it if the style allows.
std::string painted(std::string_view text, tint colour, text_style style);

/// The origin in bold, and a line end.
void append_origin_line(std::string& out, const record_origin& origin, text_style style);

/// Columns that line up. It makes every cell printable, so evidence can go in as it is.
class table {
public:
    struct cell {
        std::string text{};
        tint colour = tint::none;
    };

    /// A cell that is wider than its column's limit wraps at spaces.
    table(std::vector<std::size_t> limits, std::size_t indent) noexcept
        : limits_(std::move(limits)), indent_(indent) {}

    void add_row(std::vector<cell> cells);

    /// A line under the last row, which starts in `column` and runs on freely.
    void add_note(std::size_t column, cell note);

    void append_to(std::string& out, text_style style) const;

    static constexpr std::size_t unlimited = SIZE_MAX;

private:
    struct row {
        std::vector<cell> cells;
        std::optional<std::size_t> note_column{};
    };

    [[nodiscard]] std::vector<std::size_t> column_widths(text_style style) const;
    void narrow_to(std::size_t line_width, std::vector<std::size_t>& widths) const;

    std::vector<std::size_t> limits_;
    std::size_t indent_;
    std::vector<row> rows_;
};

}  // namespace secdesc
