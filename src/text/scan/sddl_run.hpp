// One descriptor in SDDL, from its first letter through any lines that it was wrapped over. Its end is found by
// brackets and not by parsing, so that text with a mistake is never passed off as the part before the mistake.
#pragma once

#include "text/emitter.hpp"

namespace secdesc {

class sddl_run {
public:
    explicit sddl_run(emitter& out) noexcept : out_(out) {}

    /// Returns where the SDDL ends on this line. Unless `is_certain`, it is dropped if the next line does not make
    /// it a clear start.
    std::size_t begin(const text_line& line, std::size_t index, bool is_certain, const value_context& context);

    /// Makes the run a failure, since what came before it was SDDL too.
    void mark_garbled() noexcept { fault_ = garbled; }

    /// Whether the next line may belong to it.
    [[nodiscard]] bool is_open() const noexcept { return is_open_; }

    /// Takes the start of the line if that continues the SDDL, and returns how much of it.
    std::optional<std::size_t> offer(const text_line& line);

    void finish();

private:
    static constexpr std::string_view garbled = "expected a sound owner or group before this ACL, or else a space";

    std::size_t take(const text_line& line, std::size_t start);
    [[nodiscard]] std::size_t find_end(std::string_view text, std::size_t start);
    [[nodiscard]] std::size_t step_outside(std::string_view text, std::size_t index);
    [[nodiscard]] bool step_inside(std::string_view text, std::size_t index);

    [[nodiscard]] bool continues_outside(std::string_view line, std::size_t start);
    [[nodiscard]] bool shows_wrapping(std::string_view line, std::size_t start) const noexcept;
    [[nodiscard]] bool parses_so_far(std::string_view more) const;
    [[nodiscard]] std::size_t start_in_condition(std::string_view line, std::size_t start);
    [[nodiscard]] bool parses_if_repaired();

    emitter& out_;
    value_context context_;
    located_text text_;
    std::vector<std::size_t> breaks_;  // Where lines were joined inside a condition.
    std::string_view fault_;
    std::string_view doubt_;
    std::size_t depth_ = 0;
    std::size_t next_section_ = 0;  // The first that may still come, in Windows' order.
    std::size_t column_ = 0;        // Of its first letter, from 0.
    std::size_t indent_ = 0;        // Of its first line.
    std::size_t last_width_ = 0;
    bool was_full_width_ = false;
    bool has_mark_ = false;      // The last line said that it goes on.
    bool ends_literal_ = false;  // It closed a string, so only another string can go on with it.
    bool in_string_ = false;
    bool has_condition_ = false;
    bool follows_blank_ = false;
    bool is_certain_ = false;
    bool is_open_ = false;
};

}  // namespace secdesc
