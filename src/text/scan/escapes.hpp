// The escapes of JSON, XML and CSV, and the stretches of a line that use them.
#pragma once

#include "text/place.hpp"

#include <optional>

namespace secdesc {

enum class dialect : std::uint8_t { json, xml, csv };

struct escaped_stretch {
    std::string_view text;  ///< Without its quotes or tags.
    dialect escapes;
};

/// Finds stretches with escapes in one line, in linear time if it is asked from left to right.
class stretch_finder {
public:
    explicit stretch_finder(std::string_view line) noexcept : line_(line) {}

    /// The stretch that the quote or '>' at `index` opens. Nothing if it opens none, or one without escapes.
    std::optional<escaped_stretch> opened_at(std::size_t index);

private:
    std::optional<escaped_stretch> xml_until(std::size_t start, char close);

    std::string_view line_;
    std::size_t next_entity_ = 0;
    std::size_t no_element_until_ = 0;
};

/// What is no escape stays as it is.
located_text unescape(const text_line& source, dialect escapes);

}  // namespace secdesc
