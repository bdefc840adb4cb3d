// The stretches of a line of free text that use the escapes of JSON, XML or CSV.
#pragma once

#include "evidence/text/escapes.hpp"

#include <optional>

namespace secdesc {

struct escaped_stretch {
    std::string_view text;  ///< Without its quotes or tags.
    dialect escapes;
};

/// Finds stretches with escapes in one line, in linear time if it is asked from left to right.
class stretch_finder {
public:
    explicit stretch_finder(std::string_view line) noexcept : line_(line) {}

    /// The stretch that the quote or '>' at `index` opens. Nothing if it opens none, or one without
    /// escapes.
    std::optional<escaped_stretch> opened_at(std::size_t index);

private:
    std::optional<escaped_stretch> xml_until(std::size_t start, char close);

    std::string_view line_;
    std::size_t next_entity_ = 0;
    std::size_t no_element_until_ = 0;
};

}  // namespace secdesc
