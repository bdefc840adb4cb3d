// Bytes in any usual encoding to lines of UTF-8. This is the one place that knows about encodings
// and line ends.
#pragma once

#include <secdesc/bytes.hpp>
#include <secdesc/function_ref.hpp>

#include <optional>
#include <string>

namespace secdesc {

enum class text_encoding : std::uint8_t {
    bytes,  ///< UTF-8, or Windows-1252 for a line that is not valid UTF-8.
    utf16le,
    utf16be,
};

/// Nothing if the bytes are not text. They should be the first few thousand, or all there are.
std::optional<text_encoding> detect_encoding(byte_span start) noexcept;

class line_splitter {
public:
    /// A line that passes limits::line_size is given once as `too_long`, as soon as it does, and
    /// without text.
    struct line {
        std::string_view text;
        std::uint64_t number;
        bool too_long = false;

        /// More than 1 for a later part of a document that is all on one line.
        std::size_t column = 1;
    };
    using line_sink = function_ref<void(const line&)>;

    /// If it `cuts_documents`, a very long line of JSON or XML is given in parts, each cut between
    /// two objects or tags.
    explicit line_splitter(text_encoding encoding, bool cuts_documents = false) noexcept
        : encoding_(encoding), cuts_documents_(cuts_documents) {}

    void feed(byte_span piece, line_sink on_line);
    void finish(line_sink on_line);

    /// Whether the next byte starts a line, and stands for a character by itself.
    [[nodiscard]] bool is_at_line_start() const noexcept {
        return encoding_ == text_encoding::bytes && partial_.empty() && !is_too_long_ &&
               returns_ == 0;
    }

    /// Counts a whole line that the caller reads by itself, and returns its number.
    std::uint64_t skip_line() noexcept { return number_++; }

private:
    void split(std::string_view text, line_sink on_line);
    std::size_t pass_line_end(std::string_view text, std::size_t index, line_sink on_line);
    void hold(std::string_view text, line_sink on_line);
    void cut_document(std::size_t searched, line_sink on_line);
    void deliver(std::string_view text, line_sink on_line);

    text_encoding encoding_;
    bool cuts_documents_;
    byte_vector units_;  // UTF-16 that is not a whole character yet.
    std::string decoded_;
    std::string partial_;
    std::string repaired_;
    std::uint64_t number_ = 1;
    std::size_t column_ = 1;
    std::size_t returns_ = 0;  // Carriage returns in a row, of which the first has ended a line.
    bool is_too_long_ = false;
};

/// A small file as UTF-8 with "\n" line ends. Nothing if it is not text.
std::optional<std::string> whole_text(byte_span contents);

/// Web pages and mail turn spaces into no-break ones. Inside a string they may be meant.
std::string_view with_plain_spaces(std::string_view text, std::string& buffer);

}  // namespace secdesc
