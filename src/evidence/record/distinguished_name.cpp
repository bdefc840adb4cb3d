// Splits, compares and escapes distinguished names. Two spellings of one name have the same key.
#include "evidence/record/distinguished_name.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/unicode.hpp"

#include <secdesc/text.hpp>

namespace secdesc {
namespace {

/// "\2C" and "\," are one character. Only the comma and the backslash stay escaped.
void append_unescaped(std::string& out, std::string_view component) {
    for (std::size_t at = 0; at < component.size(); ++at) {
        char c = component[at];
        if (c == '\\' && is_hex(char_at(component, at + 1)) && is_hex(char_at(component, at + 2))) {
            c = static_cast<char>(hex_value(component[at + 1]) << 4U |
                                  hex_value(component[at + 2]));
            at += 2;
        } else if (c == '\\') {
            c = char_at(component, ++at);
        }
        if (c == ',' || c == '\\') out += '\\';
        out += to_upper(c);
    }
}

/// An extended DN has its SID in the S-form, or as hexadecimal bytes.
sid parse_extended_sid(std::string_view text) {
    if (istarts_with(text, "S-")) return parse_sid(text).value_or({});
    const byte_vector bytes = parse_hex(text).value_or({});
    return decode_sid(bytes).value_or({});
}

}  // namespace

std::string_view plain_dn(std::string_view dn) noexcept {
    while (dn.starts_with('<') && contains(dn, ">")) {
        take_until(dn, '>');
        if (dn.starts_with(';') || dn.starts_with(',')) dn.remove_prefix(1);
    }
    return dn;
}

std::string_view take_dn_component(std::string_view& dn) noexcept {
    std::size_t end = 0;
    while (end < dn.size() && dn[end] != ',') end += dn[end] == '\\' ? 2U : 1U;
    const std::string_view component = dn.substr(0, end);
    dn = trim_left(from(dn, end + 1));
    return component;
}

std::string_view parent_dn(std::string_view dn) noexcept {
    take_dn_component(dn);
    return dn;
}

dn_parts split_at_domain(std::string_view dn) noexcept {
    dn = trim(plain_dn(dn));
    dn_parts parts{{}, dn};
    for (std::string_view rest = dn; !rest.empty();) {
        const std::size_t start = dn.size() - rest.size();
        const std::string_view component = take_dn_component(rest);
        const std::string_view name = trim_right(component);
        const bool is_dns_partition =
            iequals(name, "DC=DomainDnsZones") || iequals(name, "DC=ForestDnsZones");
        if (is_dns_partition || !istarts_with(name, "DC="))
            parts = {dn.substr(0, start + component.size()), rest};
    }
    return parts;
}

std::string dn_key(std::string_view dn) {
    std::string key;
    key.reserve(dn.size());
    for (dn = plain_dn(dn); !dn.empty();) {
        if (!key.empty()) key += ',';
        append_unescaped(key, take_dn_component(dn));
    }
    if (!is_ascii(key)) key = folded(key);
    return key;
}

std::string domain_key(std::string_view dn) {
    std::string_view suffix;
    for (dn = plain_dn(dn); !dn.empty(); take_dn_component(dn)) {
        if (!istarts_with(dn, "DC=")) {
            suffix = {};
        } else if (suffix.empty()) {
            suffix = dn;
        }
    }
    return dn_key(suffix);
}

std::string_view first_value(std::string_view dn) noexcept {
    dn = plain_dn(dn);
    std::string_view component = take_dn_component(dn);
    take_until(component, '=');
    return component;
}

sid sid_in_dn(std::string_view dn) {
    std::string_view rest = plain_dn(dn);
    for (std::string_view parts = dn.substr(0, dn.size() - rest.size()); !parts.empty();) {
        take_until(parts, '<');
        const std::string_view part = take_until(parts, '>');
        if (istarts_with(part, "SID=")) return parse_extended_sid(from(part, 4));
    }
    const std::string_view own = take_dn_component(rest);
    // Anyone who may create objects can give one a SID for a name, so the place matters too.
    const bool is_in_container = iequals(take_dn_component(rest), "CN=ForeignSecurityPrincipals");
    if (!is_in_container || !istarts_with(own, "CN=S-") || dn_key(rest) != domain_key(rest))
        return {};
    return parse_sid(from(own, 3)).value_or({});
}

void append_dn_value(std::string& dn, std::string_view value) {
    for (std::size_t at = 0; at < value.size(); ++at) {
        const char c = value[at];
        const bool is_special_here =
            (at == 0 && is_one_of(c, "# ")) || (at + 1 == value.size() && c == ' ');
        if (c == '\n' || c == '\r') {
            dn += c == '\n' ? "\\0A" : "\\0D";
            continue;
        }
        if (is_special_here || is_one_of(c, ",+\"\\<>;=")) dn += '\\';
        dn += c;
    }
}

}  // namespace secdesc
