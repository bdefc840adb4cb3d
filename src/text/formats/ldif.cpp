// LDIF (RFC 2849), and the near-LDIF of LDAP dump scripts.
#include "core/text_error.hpp"
#include "text/formats/container.hpp"
#include "text/scan/sddl_start.hpp"

namespace secdesc {
namespace {

constexpr auto descriptor_attributes = std::to_array<std::string_view>(
    {"nTSecurityDescriptor", "defaultSecurityDescriptor", "msDS-AllowedToActOnBehalfOfOtherIdentity",
     "msDS-GroupMSAMembership", "fRSRootSecurity", "pKIEnrollmentAccess", "msExchMailboxSecurityDescriptor",
     "msDFS-LinkSecurityDescriptorv2", "msDS-UserAllowedToAuthenticateTo", "msDS-UserAllowedToAuthenticateFrom",
     "msDS-ComputerAllowedToAuthenticateTo", "msDS-ServiceAllowedToAuthenticateTo",
     "msDS-ServiceAllowedToAuthenticateFrom"});

bool holds_descriptor(std::string_view attribute) noexcept {
    return std::any_of(descriptor_attributes.begin(), descriptor_attributes.end(),
                       [attribute](std::string_view each) { return iequals(each, attribute); });
}

bool names_entry(std::string_view attribute) noexcept {
    return iequals(attribute, "dn") || iequals(attribute, "distinguishedName");
}

/// The attribute that starts the line, without its options. Empty if there is none.
std::string_view attribute_of(std::string_view line) noexcept {
    const std::size_t end = line.substr(0, 256).find(':');
    const auto is_name_char = [](char c) { return is_alnum(c) || is_one_of(c, "-;=.*"); };
    if (end < 2 || end == npos || !is_letter(line[0]) || skip_while(line, 0, is_name_char) != end ||
        classify_sddl(from(line, end - 1)) == sddl_start::clear)
        return {};
    return line.substr(0, std::min(end, line.find(';')));
}

class ldif final : public container {
public:
    ldif(emitter& out, text_scanner& scanner, bool is_named) noexcept : container(out, scanner), is_named_(is_named) {}

    bool continues(const text_line& line) override {
        if (held_.empty()) return false;
        const std::string_view text = line.text();
        const std::size_t margin = skip_while(text, 0, is_space);
        if (margin <= indent_ || margin == text.size() || (margin > indent_ + 1 && starts_entry(from(text, margin)))) {
            finish();
            return false;
        }
        unfold(held_, line.part(from(text, indent_ + 1)));
        return true;
    }

    bool takes(const text_line& line) override {
        const std::string_view text = trim_left(line.text());
        if (!starts_entry(text) && !((in_entry_ || is_named_) && !attribute_of(text).empty())) {
            if (text.starts_with('#') || trim_right(text) == "-") return false;
            // A line of something else may be the rest of a value that was wrapped rather than folded.
            in_entry_ = in_entry_ && !text.empty() && !text.starts_with("--");
            if (!in_entry_) name_.reset();
            return false;
        }
        scanner_.flush();
        in_entry_ = true;
        indent_ = line.text().size() - text.size();
        held_.append(line.part(text));
        return true;
    }

    void finish() override {
        if (!held_.empty()) read_attribute(held_.line());
        held_.clear();
    }

private:
    static bool starts_entry(std::string_view text) noexcept {
        const std::string_view attribute = attribute_of(text);
        return !attribute.empty() && (names_entry(attribute) || holds_descriptor(attribute));
    }

    void read_attribute(const text_line& line) {
        const std::string_view attribute = attribute_of(line.text());
        const std::size_t colon = line.text().find(':');
        const bool is_encoded = char_at(line.text(), colon + 1) == ':';
        const text_line value = line.part(trim(from(line.text(), colon + (is_encoded ? 2 : 1))));
        const result<byte_vector> decoded = is_encoded ? parse_base64(value.text()) : byte_vector{};
        if (names_entry(attribute)) {
            name_ = is_encoded && decoded ? as_text(*decoded) : value.text();
            return;
        }
        const value_context context{name_, std::string(attribute), object_kind::ad};
        const bool is_expected = holds_descriptor(attribute) && !value.text().empty();
        const std::uint64_t number = line.place_of(0).line;
        if (is_encoded && decoded && classify_sddl(as_text(*decoded)) == sddl_start::clear) {
            out_.begin(number, context);
            if (const auto parsed = out_.set_sddl(trim(as_text(*decoded))); !parsed) out_.set_failure(parsed.error());
            return out_.send();
        }
        if (is_encoded && is_expected &&
            (!decoded || !starts_descriptor(*decoded, setting::alone) || is_complete(*decoded))) {
            out_.begin(number, context);
            out_.set_text(value, input_format::base64);
            return out_.send();
        }
        if (is_encoded && decoded && !starts_descriptor(*decoded, setting::among_words) && !is_expected) return;
        if (scanner_.scan_value(value, context) || !is_expected) return;
        out_.send_failure(value.locate(text_error(value.text(), 0, "expected a descriptor in this attribute")),
                          context);
    }

    bool is_named_;
    bool in_entry_ = false;
    std::size_t indent_ = 0;
    std::optional<std::string> name_;
    located_text held_;
};

}  // namespace

std::unique_ptr<container> make_ldif(emitter& out, text_scanner& scanner, bool is_named) {
    return std::make_unique<ldif>(out, scanner, is_named);
}

}  // namespace secdesc
