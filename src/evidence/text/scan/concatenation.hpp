// Signs that a program appends a string to something before it, as in `$owner + "D:(A;;FA;;;SY)"`.
// They lead only to a warning, since what comes before may as well be a label or a command.
#pragma once

#include <string_view>

namespace secdesc {

/// Whether the text ends in an operand and an operator that joins strings, such as "$owner +".
bool ends_in_concatenation(std::string_view text) noexcept;

/// Whether the text ends in such an operator and an opening quote.
bool opens_appended_string(std::string_view before) noexcept;

/// Whether the text is only indentation and an opening quote.
bool opens_first_string(std::string_view before) noexcept;

/// Whether the text ends in a variable inside a string: ${owner}, $($owner), {0} or %OWNER%.
bool ends_in_variable(std::string_view before) noexcept;

}  // namespace secdesc
