// Splits one record of CSV (RFC 4180) with any separator. It copies nothing: cells point into the
// text.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace secdesc {

struct csv_cell {
    /// Without the blanks and quotes around it. Quotes inside it are still doubled.
    std::string_view text;
    bool is_quoted = false;

    /// The text with doubled quotes undone.
    [[nodiscard]] std::string value() const;
};

enum class csv_outcome : std::uint8_t {
    whole,
    open_quote,  ///< The text ends inside a quoted cell, which may go on in the next line.
    malformed,   ///< Something follows a closing quote, or there are over 16,384 cells.
};

/// Replaces the contents of `cells`. A semicolon inside the parentheses of unquoted SDDL is no
/// separator.
csv_outcome split_csv(std::string_view text, char separator, std::vector<csv_cell>& cells);

/// The most frequent of comma, semicolon, tab and bar outside quotes. A comma if there is none.
char guess_csv_separator(std::string_view header) noexcept;

}  // namespace secdesc
