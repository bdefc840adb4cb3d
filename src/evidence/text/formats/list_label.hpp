// The label at the start of a line of a list, also after it was quoted in a mail or marked up on a
// web page.
#pragma once

#include <string_view>

namespace secdesc {

struct list_label {
    std::string_view text{};  ///< Empty if the line has none.
    std::size_t indent = 0;
    std::size_t value_start = 0;
};

list_label label_of(std::string_view line) noexcept;

/// Where the line's text starts: after blanks and a mail client's quoting.
std::size_t after_list_margin(std::string_view line) noexcept;

}  // namespace secdesc
