// The escapes of JSON, XML and CSV.
#pragma once

#include "evidence/text/place.hpp"

namespace secdesc {

enum class dialect : std::uint8_t { json, xml, csv };

/// The character with which every escape of the dialect starts.
constexpr char escape_char(dialect escapes) noexcept {
    return "\\&\""[static_cast<std::size_t>(escapes)];
}

/// Appends the meaning of the escape at `index`, and moves past it. False if it is none.
bool read_escape(dialect escapes, std::string_view text, std::size_t& index, std::string& out);

/// The text without the single or double quotes around it, if it has both.
constexpr std::string_view without_quotes(std::string_view text) noexcept {
    if (text.size() < 2 || text.front() != text.back()) return text;
    return text.front() == '"' || text.front() == '\'' ? text.substr(1, text.size() - 2) : text;
}

/// Undoes all escapes. Text that only looks like the start of one stays as it is.
located_text unescape(const text_line& source, dialect escapes);

}  // namespace secdesc
