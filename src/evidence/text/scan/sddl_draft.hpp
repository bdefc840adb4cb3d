// The text of one descriptor, gathered piece by piece. A piece ends where SDDL's characters do, and
// not where parsing would, so that text with a mistake is never passed off as the part before the
// mistake.
#pragma once

#include "evidence/text/emitter.hpp"
#include "evidence/text/scan/gap.hpp"

namespace secdesc {

class sddl_draft {
public:
    /// What is known of the draft beside its text.
    struct progress {
        bool is_open = false;
        bool is_certain = false;      ///< Otherwise it may be a drive letter or a word.
        bool is_enclosed = false;     ///< It starts a string or an element.
        bool may_lack_start = false;  ///< A program appends it to something that is not known.
        sddl_gap gap{};               ///< Since the last piece.
        unsigned sections = 0;        ///< A bit for each that was seen, by section_at().
        std::size_t depth = 0;        ///< 1 in an ACE, and more in its condition.
        bool in_string = false;
        std::string_view warning{};
    };

    void begin(const value_context& context);

    /// Appends the piece that starts at `start`, and returns where it ends.
    std::size_t take(const text_line& line, std::size_t start);

    /// Makes the draft a failure at the end of its text, or at `offset`. The first cause stays.
    void refuse(std::string_view cause, std::string detail = {}, std::size_t offset = SIZE_MAX);

    /// Whether what follows the last ACE, with `more`, could be the end of a descriptor.
    [[nodiscard]] bool could_end_with(std::string_view more, const sid_bases& bases) const;

    [[nodiscard]] bool is_refused() const noexcept { return failure_.has_value(); }
    [[nodiscard]] const std::string& text() const noexcept { return text_.text(); }
    [[nodiscard]] std::uint64_t first_line() const noexcept {
        return text_.line().place_of(0).line;
    }

    /// Closes the draft, and gives its record if it is certain.
    void send(emitter& out);

    progress state;

private:
    [[nodiscard]] bool accepts(std::string_view text, std::size_t index, char before);
    [[nodiscard]] bool parses_if_repaired(emitter& out) const;

    value_context context_;
    located_text text_;
    std::vector<std::size_t> breaks_;  // Where lines were joined inside a condition.
    std::optional<error> failure_;
};

}  // namespace secdesc
