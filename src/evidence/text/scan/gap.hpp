// What stands between two pieces of SDDL. A gap is transparent while it holds only things that mean
// nothing in SDDL: spaces, line breaks, invisible characters, inline markup, shell escapes, and the
// glue between string literals. Anything else makes it opaque, and pieces are never joined across
// an opaque gap.
#pragma once

#include <string>
#include <string_view>

namespace secdesc {

struct sddl_gap {
    std::size_t size = 0;  ///< In bytes.
    std::size_t breaks = 0;
    std::size_t quotes = 0;            ///< While it is odd, the text is between two literals.
    bool breaks_before_quote = false;  ///< The line ended with no quote after the last piece.
    bool has_space = false;
    bool has_markup = false;
    bool has_continuation_mark = false;
    bool in_comment = false;  ///< The rest of this line is a comment between two literals.
    char concatenation = 0;   ///< The '+' or '&' after the closing quote.

    /// An operator, a prefix, a comment or indentation shows that the literals are one string.
    bool has_glue = false;

    bool is_opaque = false;
    bool is_placeholder = false;     ///< What made it opaque is a variable or an ellipsis.
    bool is_surely_missing = false;  ///< What that stands for is part of the descriptor.
    bool is_comment = false;         ///< What made it opaque starts a comment.
    bool has_separator = false;      ///< It has what usually separates two values.
    std::string obstacle{};          ///< The start of what made it opaque.

    /// Passes over what is transparent from `index` on, and returns where that ends.
    std::size_t read(std::string_view line, std::size_t index);

    void make_opaque(std::string_view rest);

    /// Accounts for text in which the scanner found no SDDL.
    void add(std::string_view text) noexcept;

    [[nodiscard]] bool is_spaced() const noexcept { return has_space || breaks > 0; }

private:
    std::size_t read_one(std::string_view rest);
    [[nodiscard]] bool extends_literal(std::string_view rest) const noexcept;
};

/// Where the text of a wrapped line starts: after indentation and a mail client's quoting.
std::size_t after_margin(std::string_view line) noexcept;

}  // namespace secdesc
