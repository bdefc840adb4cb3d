// The small pieces of XML: what stands in one tag, and the escapes of PowerShell's Clixml.
#pragma once

#include "evidence/text/place.hpp"

#include <optional>

namespace secdesc {

struct xml_attribute {
    std::string_view name;
    std::string_view value;  ///< Its entities are not undone.
};

struct xml_tag {
    std::string_view name;  ///< Without the prefix of its namespace.
    bool is_end;
    bool is_empty;  ///< It is its own end.
};

/// `text` is what stands between the angle brackets. It replaces the contents of `attributes`.
/// Nothing if the tag is malformed.
std::optional<xml_tag> split_xml_tag(std::string_view text, std::vector<xml_attribute>& attributes);

/// Clixml writes awkward characters as "_x000A_".
located_text without_clixml_escapes(const text_line& source);

}  // namespace secdesc
