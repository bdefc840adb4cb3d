#include "evidence/text/formats/nested.hpp"

#include "descriptor/core/ascii.hpp"
#include "evidence/text/escapes.hpp"
#include "evidence/text/formats/document.hpp"
#include "evidence/text/formats/list.hpp"
#include "evidence/text/formats/pairs.hpp"
#include "evidence/text/json.hpp"

namespace secdesc {
namespace {

/// One of these shows that text is the message of an event with a descriptor.
constexpr auto descriptor_labels = std::to_array<std::string_view>(
    {"Original Security Descriptor:", "New Security Descriptor:", "LDAP Display Name:",
     "Access Reasons:", "Access Check Results:", "Resource Attributes:", "Old SD:"});

/// The labels of those events, by which a message without line breaks is split. Where one ends
/// another, the longer comes first in the text and so wins.
constexpr auto message_labels = std::to_array<std::string_view>({
    "Subject:",
    "Security ID:",
    "Account Name:",
    "Account Domain:",
    "Logon ID:",
    "Object:",
    "Object Server:",
    "Object Type:",
    "Object Name:",
    "Handle ID:",
    "Resource Attributes:",
    "Process:",
    "Process Information:",
    "Process ID:",
    "Process Name:",
    "Permissions Change:",
    "Auditing Settings:",
    "Original Security Descriptor:",
    "New Security Descriptor:",
    "Access Request Information:",
    "Transaction ID:",
    "Accesses:",
    "Access Reasons:",
    "Access Mask:",
    "Access Check Results:",
    "Network Information:",
    "Source Address:",
    "Source Port:",
    "Share Information:",
    "Share Name:",
    "Share Path:",
    "Relative Target Name:",
    "Old Remark:",
    "Old SD:",
    "New SD:",
    "Directory Service:",
    "Name:",
    "Type:",
    "DN:",
    "GUID:",
    "Class:",
    "Attribute:",
    "LDAP Display Name:",
    "Syntax (OID):",
    "Value:",
    "Operation:",
    "Correlation ID:",
    "Application Correlation ID:",
});

bool has_descriptor_label(std::string_view text) noexcept {
    return std::any_of(descriptor_labels.begin(), descriptor_labels.end(),
                       [text](std::string_view label) { return contains(text, label); });
}

/// An export may have escaped the message twice. A path such as "C:\temp" does not show that.
bool has_escaped_tabs(std::string_view text) noexcept {
    return contains(text, "Descriptor:\\t") || contains(text, " ID:\\t") ||
           contains(text, " Name:\\t");
}

located_text with_label_on_each_line(const text_line& flat) {
    const std::string_view text = flat.text();
    located_text lines;
    std::size_t copied = 0;
    for (std::size_t index = 1; index < text.size(); ++index) {
        if (!is_upper(text[index]) || is_alnum(text[index - 1])) continue;
        const std::string_view rest = from(text, index);
        const auto* const label =
            std::find_if(message_labels.begin(), message_labels.end(),
                         [rest](std::string_view each) { return rest.starts_with(each); });
        if (label == message_labels.end() || !is_space(text[index - 1])) continue;
        lines.append(flat.part(trim_right(text.substr(copied, index - copied))));
        lines.push_back('\n');
        copied = index;
        index += label->size();
    }
    lines.append(flat.part(from(text, copied)));
    return lines;
}

void read_nested_document(document_parser& parser, field_tree& tree, const text_line& value) {
    std::string_view rest = value.text();
    for (std::size_t unread = npos; !rest.empty() && unread == npos;) {
        const std::string_view before = rest;
        unread = parser.feed(value.part(take_line(rest)));
        if (unread != npos) rest = from(before, unread);
    }
    located_text left = parser.stop();
    left.append(value.part(rest));
    if (!left.empty()) tree.add_list_item({}, nullptr, left.line(), 0);
}

void read_nested_json(field_tree& tree, const text_line& value) {
    read_nested_document(*make_json_parser(tree, {}), tree, value);
}

void read_nested_xml(field_tree& tree, const text_line& value) {
    read_nested_document(*make_xml_parser(tree), tree, value);
}

}  // namespace

nested_reader reader_of_nested(std::string_view value) {
    constexpr std::size_t shortest = 16;
    value = trim(value);
    if (value.size() < shortest) return nullptr;
    if (value.starts_with('{') && value.ends_with('}') && is_json(value)) return read_nested_json;
    if (value.starts_with('<') && value.ends_with('>')) return read_nested_xml;
    const bool is_message =
        contains(value, ":") && (contains(value, "Security ID:") || has_descriptor_label(value));
    if (is_message) return read_message;
    return has_change_in_pairs(value) ? read_pairs : nullptr;
}

bool is_flattened_message(std::string_view line) noexcept {
    const bool has_both_sides = contains(line, "Original Security Descriptor:") &&
                                contains(line, "New Security Descriptor:");
    return has_both_sides || (contains(line, "Security ID:") && has_descriptor_label(line));
}

void read_message(field_tree& tree, const text_line& value) {
    located_text lines;
    const bool is_flat = !contains(trim(value.text()), "\n");
    if (is_flat && has_escaped_tabs(value.text())) {
        lines = unescape(value, dialect::json);
    } else if (is_flat) {
        lines = with_label_on_each_line(value);
    }
    const text_line message = is_flat ? lines.line() : value;
    list_parser parser(tree, true);
    for (std::string_view rest = message.text(); !rest.empty();)
        parser.feed(message.part(take_line(rest)));
    parser.finish();
}

}  // namespace secdesc
