// Decides which pieces of SDDL make one descriptor.
//
// Invariant: every ACE-shaped group belongs to a record or to a failure. So a descriptor is held
// back until the next one starts. A piece that goes on with it is joined if the gap between them is
// transparent, and else both are refused.
#pragma once

#include "evidence/text/scan/sddl_draft.hpp"

namespace secdesc {

/// The functions that are given an index return where the text that they took ends, or that index.
class sddl_run {
public:
    explicit sddl_run(emitter& out) noexcept : out_(out) {}

    /// The scanner met a section marker. `is_certain` says that it is SDDL however it looks.
    std::size_t read_section(const text_line& line, std::size_t index, bool is_certain,
                             const value_context& context);

    /// The scanner met an ACE-shaped group, or a section in the middle of a word, that nothing was
    /// joined to.
    std::size_t read_stray(const text_line& line, std::size_t index, const value_context& context);

    /// Takes the pieces that go on with the descriptor from `index`.
    std::size_t resume(const text_line& line, std::size_t index);

    /// Tells of a line break, and takes the pieces that go on with the descriptor after it.
    std::size_t next_line(const text_line& line);

    /// Tells of text that holds no SDDL.
    void pass(std::string_view text) noexcept {
        if (draft_.state.is_open) draft_.state.gap.add(text);
    }

    /// Tells that nothing can be joined across what comes next.
    void interrupt(std::string_view rest);

    /// Tells that the descriptor stands in a string or an element, so that the text must not end
    /// before that does.
    void expect_closer() noexcept { draft_.state.is_enclosed = true; }

    /// Tells that the next line is more of the descriptor, if it can be.
    void expect_more() noexcept { draft_.state.gap.has_continuation_mark = true; }

    /// Tells whether the next line is the text of a string that is appended to something else.
    void expect_appended_string(bool is_appended) noexcept { in_appended_string_ = is_appended; }

    /// Whether it holds what is surely SDDL.
    [[nodiscard]] bool is_certain() const noexcept {
        return draft_.state.is_open && draft_.state.is_certain;
    }

    /// Gives what was held back.
    void finish();

private:
    /// Of the lines so far, in characters.
    struct layout {
        std::size_t column = 0;  ///< Of the descriptor's first letter, from 0.
        std::size_t indent = 0;  ///< Of its first line.
        std::size_t width = 0;   ///< Of its last line, or 0 while it is on its first.
        bool has_equal_widths = false;
        bool starts_line = false;  ///< Nothing comes before it on its first line.

        /// Its last line is a number, and too short to have been wrapped.
        bool is_page_number = false;
    };

    std::size_t start(const text_line& line, std::size_t index, bool is_certain,
                      const value_context& context);
    [[nodiscard]] bool is_appended(std::string_view before) const noexcept;
    void confirm();
    void drop_candidate();
    void note_possible_split(const text_line& line, std::size_t index);
    void refuse_interruption(const text_line& line, std::size_t index);
    [[nodiscard]] bool lacks_closer() const noexcept;
    void measure(std::string_view line);
    [[nodiscard]] std::size_t margin_in_condition(std::string_view line) const noexcept;

    [[nodiscard]] bool joins(std::string_view line, std::size_t start);
    [[nodiscard]] bool joins_piece(std::string_view line, std::size_t start);
    [[nodiscard]] bool joins_section(std::string_view line, std::size_t start);
    [[nodiscard]] bool joins_word(std::string_view line, std::size_t start) const;
    [[nodiscard]] bool shows_wrapping(std::string_view line, std::size_t start) const noexcept;
    [[nodiscard]] bool is_next_section(std::string_view rest) const noexcept;
    [[nodiscard]] bool may_be_interrupted(std::string_view line, std::size_t start) const;
    [[nodiscard]] bool is_quotation(std::string_view rest) const noexcept;

    emitter& out_;
    sddl_draft draft_;
    sddl_draft previous_;  // Set aside while draft_ is only a candidate, such as a bare "D:".
    layout layout_;
    std::size_t quotations_ = 0;
    bool line_ends_in_operator_ = false;
    bool follows_operator_ = false;  // The line before this one ended in a concatenation.
    bool in_appended_string_ = false;
    bool has_noted_prose_ = false;
    bool has_noted_split_ = false;
};

}  // namespace secdesc
