// One descriptor in hex, decimal or base64, from its first character through any lines that it was
// wrapped over.
#pragma once

#include "evidence/text/scan/byte_lexer.hpp"
#include "evidence/text/scan/byte_splitter.hpp"

namespace secdesc {

struct byte_start {
    notation style;
    setting where;
    bool is_certain;  ///< Otherwise the line ends before the header has shown itself.
};

class byte_run {
public:
    byte_run(emitter& out, sddl_run& earlier) noexcept
        : splitter_(out, earlier, byte_splitter::starts::with_lines) {}

    /// Whether bytes that start a descriptor begin at `index`. It looks at a bounded stretch of the
    /// line.
    std::optional<byte_start> probe(std::string_view line, std::size_t index, bool is_first_word);

    /// Returns where the bytes end on this line.
    std::size_t begin(const text_line& line, std::size_t index, const byte_start& start,
                      const value_context& context);

    /// Whether the next line may belong to it.
    [[nodiscard]] bool is_open() const noexcept { return is_open_; }

    /// Whether it has all the bytes that its header asks for.
    [[nodiscard]] bool is_whole() noexcept {
        return is_complete(splitter_.bytes()) && !lexer_.has_stray_digit();
    }

    /// Takes the start of the line if that continues the bytes, and returns how much of it.
    std::optional<std::size_t> offer(const text_line& line);

    /// If it was no descriptor after all, it returns the lines that it took, to be scanned anew.
    std::vector<located_text> finish();

private:
    std::optional<byte_start> probe_as(notation style, std::string_view line, std::size_t index,
                                       setting where);
    [[nodiscard]] bool is_continuation(std::string_view line, std::size_t start, std::size_t end,
                                       bool was_complete) const noexcept;
    bool starts_next_descriptor(std::string_view text, std::size_t start, bool was_complete);
    std::optional<std::size_t> append_line(const text_line& line, std::string_view text,
                                           std::size_t start, bool was_complete);
    std::size_t end_line(const text_line& line, std::string_view data, std::size_t end);

    byte_splitter splitter_;
    byte_lexer lexer_{notation::hex};
    byte_vector probed_;
    setting where_ = setting::alone;
    place end_{};
    bool is_open_ = false;
    bool is_certain_ = false;
    bool has_mark_ = false;  // The last line ended in a backslash or the like.
    std::size_t last_width_ = 0;
    bool was_full_width_ = false;
    std::vector<located_text> taken_;  // Its later lines, until it is certain.
};

}  // namespace secdesc
