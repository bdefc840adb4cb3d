// printable() writes a control character as "\x1b", which is also the path of a key called "x1b".
// Names from evidence pass through here first, so that two different names never print alike.
#pragma once

#include <string>
#include <string_view>

namespace secdesc {

/// The name, with the letter of anything that looks like one of printable()'s escapes written as
/// "<U+0078>".
std::string without_escape_lookalikes(std::string_view name);

}  // namespace secdesc
