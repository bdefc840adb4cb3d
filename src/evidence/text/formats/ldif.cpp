// LDIF (RFC 2849), and the near-LDIF of LDAP dump scripts. Attributes come in any order, so those
// that may hold a descriptor are held until their entry ends, and then get its name, class and
// account.
#include "descriptor/core/text_error.hpp"
#include "evidence/record/directory_entry.hpp"
#include "evidence/text/formats/container.hpp"
#include "evidence/text/sddl_start.hpp"
#include "evidence/text/signature.hpp"

namespace secdesc {
namespace {

constexpr bool is_attribute_char(char c) noexcept { return is_alnum(c) || is_one_of(c, "-;=.*"); }

// An entry's facts are copied into each of its records. These limits keep an entry with many facts
// and many descriptors from costing their product.
constexpr std::size_t most_class_text = 4096;
constexpr std::size_t most_records_with_account = 4;

bool names_entry(std::string_view attribute) noexcept {
    return iequals(attribute, "dn") || iequals(attribute, "distinguishedName");
}

/// The attribute that starts the line, without its options. Empty if there is none.
std::string_view attribute_of(std::string_view line) noexcept {
    const std::size_t end = skip_while(line.substr(0, 256), 0, is_attribute_char);
    const bool is_attribute = end >= 2 && char_at(line, end) == ':' && is_letter(line[0]);
    if (!is_attribute || classify_sddl(from(line, end - 1)) == sddl_start::clear) return {};
    return line.substr(0, std::min(end, line.substr(0, end).find(';')));
}

bool starts_entry(std::string_view line) noexcept {
    const std::string_view attribute = attribute_of(line);
    return !attribute.empty() && (names_entry(attribute) || iequals(attribute, "objectClass") ||
                                  !descriptor_attribute(attribute).empty());
}

/// An unfolded line, taken apart.
struct ldif_attribute {
    explicit ldif_attribute(const text_line& line)
        : number(line.place_of(0).line),
          name(attribute_of(line.text())),
          description(line.text().substr(0, line.text().find(':'))),
          is_encoded(char_at(line.text(), description.size() + 1) == ':'),
          value(line.part(trim(from(line.text(), description.size() + (is_encoded ? 2 : 1))))),
          decoded(is_encoded ? parse_base64(value.text()) : byte_vector{}) {}

    [[nodiscard]] std::string_view plain() const noexcept {
        return is_encoded && decoded ? as_text(*decoded) : value.text();
    }

    std::uint64_t number;
    std::string_view name;
    std::string_view description;  ///< With its options.
    bool is_encoded;
    text_line value;
    result<byte_vector> decoded;
};

/// What has been read of an entry, beside its facts.
struct entry_progress {
    std::uint64_t name_line = 0;
    bool has_name = false;
    bool has_distinguished_name = false;
    std::size_t class_text = 0;  ///< The size of its objectClass values.
    std::size_t own_descriptors = 0;

    /// It serves every attribute whose records get only the entry's name and class.
    std::optional<value_context> common_context{};
};

class ldif final : public container {
public:
    ldif(const text_readers& readers, bool is_named) noexcept
        : container(readers), is_named_(is_named) {}

    bool continues(const text_line& line) override {
        const std::string_view text = line.text();
        const std::size_t margin = skip_while(text, 0, is_space);
        const bool is_indented = !line_.empty() && margin > indent_ && margin < text.size();
        const bool is_nested_entry = margin > indent_ + 1 && starts_entry(from(text, margin));
        if (is_indented && !is_nested_entry) {
            unfold(line_, line.part(from(text, indent_ + 1)));
            return true;
        }
        end_line();
        // A fold may come in the middle of an attribute's name.
        const bool is_one_word = is_letter(char_at(text, margin)) &&
                                 skip_while(text, margin, is_attribute_char) == text.size();
        const bool may_start_name = margin == indent_ && is_one_word && text.size() < 80;
        if (may_start_name || trim(text) == "-") return begin_line(line, margin);
        if (takes(line)) return true;
        read_held();
        return false;
    }

    bool takes(const text_line& line) override {
        const std::string_view text = trim_left(line.text());
        const std::size_t margin = line.text().size() - text.size();
        if (starts_entry(text) || ((in_entry_ || is_named_) && !attribute_of(text).empty())) {
            in_entry_ = true;
            return begin_line(line, margin);
        }
        if (text.starts_with('#') && starts_entry(trim_left(from(text, 1))))
            return begin_line(line, margin);
        // Any other line may be the rest of a value that was wrapped rather than folded.
        if (text.empty() || text.starts_with("--")) finish();
        return false;
    }

    void finish() override {
        end_line();
        end_entry();
        in_entry_ = false;
    }

private:
    bool begin_line(const text_line& line, std::size_t margin) {
        indent_ = margin;
        line_.append(line.part(from(line.text(), margin)));
        return true;
    }

    void end_line() {
        if (line_.empty()) return;
        const located_text line = std::exchange(line_, {});
        if (line.text().starts_with('#') && pass_commented_descriptor(line.line())) return;
        if (attribute_of(line.text()).empty()) return hold(line);
        const ldif_attribute attribute(line.line());
        if (names_entry(attribute.name)) note_name(attribute);
        const bool is_fact = take_fact(attribute);
        const bool may_hold_descriptor =
            !descriptor_attribute(attribute.name).empty() || may_hold_ace(attribute.plain());
        if (!is_fact || may_hold_descriptor) hold(line);
    }

    /// An entry has at most one dn and one distinguishedName, so a second starts the next entry.
    void note_name(const ldif_attribute& attribute) {
        const bool is_dn = iequals(attribute.name, "dn");
        if (is_dn ? seen_.has_name : seen_.has_distinguished_name) end_entry();
        seen_.has_name = true;
        if (!is_dn) seen_.has_distinguished_name = true;
        seen_.name_line = attribute.number;
    }

    /// Returns whether the attribute says something about the entry.
    bool take_fact(const ldif_attribute& attribute) {
        const std::size_t size = attribute.plain().size();
        if (!directory_entry::takes(attribute.description)) return false;
        if (names_entry(attribute.name) && size > longest_object_name) return false;
        if (iequals(attribute.name, "objectClass")) {
            seen_.class_text += size + 1;
            if (seen_.class_text > most_class_text) return false;
        }
        entry_.add(attribute.description, attribute.plain());
        seen_.common_context.reset();
        return true;
    }

    bool pass_commented_descriptor(const text_line& line) {
        const std::string_view attribute =
            descriptor_attribute(attribute_of(trim_left(from(line.text(), 1))));
        if (attribute.empty()) return false;
        out_.notify(notice_level::note,
                    concat("line ", std::to_string(line.place_of(0).line), ": this ", attribute,
                           " is commented out, and was not read"));
        return true;
    }

    void hold(const located_text& line) {
        held_size_ += line.footprint() + sizeof(located_text);
        held_.push_back(line);
        if (held_size_ > 2 * limits::escaped_size) read_held();
    }

    void read_held() {
        for (const located_text& line : held_) {
            if (attribute_of(line.text()).empty()) {
                scanner_.scan(line.line(), {});
            } else {
                read_attribute(ldif_attribute(line.line()));
            }
        }
        held_.clear();
        held_size_ = 0;
    }

    void end_entry() {
        domains_.learn(entry_);
        read_held();
        if (out_.options().all_objects && entry_.name() && seen_.own_descriptors == 0) {
            scanner_.flush();
            record& found = out_.begin(seen_.name_line);
            found.lacks_descriptor = true;
            entry_.describe(found, domains_);
            out_.send();
        }
        entry_ = {};
        seen_ = {};
    }

    static value_context context_with(record details) {
        const auto shared = std::make_shared<const record>(std::move(details));
        return {shared->origin.name, shared->origin.value, shared->kind, false, shared};
    }

    /// The attribute decides how much of the entry a record gets.
    value_context describe_entry(std::string_view attribute) const {
        record details;
        details.origin.value = attribute;
        entry_.describe(details, domains_);
        return context_with(std::move(details));
    }

    /// It is valid until the next call.
    const value_context& context_of(const ldif_attribute& attribute) {
        const bool is_own = iequals(attribute.name, own_descriptor_attribute);
        const bool has_value = !attribute.value.text().empty();
        if (is_own && has_value && ++seen_.own_descriptors <= most_records_with_account) {
            domains_.learn(entry_);
            return special_context_ = describe_entry(attribute.name);
        }
        if (!is_own && !descriptor_attribute(attribute.name).empty())
            return special_context_ = describe_entry(attribute.name);
        if (!seen_.common_context) {
            record details;
            entry_.describe_object(details);
            seen_.common_context = context_with(std::move(details));
        }
        seen_.common_context->value = attribute.name;
        return *seen_.common_context;
    }

    void read_attribute(const ldif_attribute& attribute) {
        const auto& [number, name, description, is_encoded, value, decoded] = attribute;
        const bool is_expected = !descriptor_attribute(name).empty() && !value.text().empty();
        const bool has_bytes = is_encoded && decoded;
        scanner_.flush();
        if (has_bytes && classify_sddl(attribute.plain()) == sddl_start::clear)
            return send_encoded_sddl(attribute);
        if (has_bytes && !is_expected && !starts_descriptor(*decoded, setting::among_words)) return;
        const value_context& context = context_of(attribute);
        // Bytes that stop short may have been wrapped, and the scanner can follow them into the
        // next line.
        const bool is_cut =
            has_bytes && starts_descriptor(*decoded, setting::alone) && !is_complete(*decoded);
        if (is_encoded && is_expected && !is_cut) {
            out_.begin(number, context);
            out_.set_text(value, input_format::base64);
            return out_.send();
        }
        const bool is_found = iequals(name, own_descriptor_attribute)
                                  ? scanner_.scan_single(value, context)
                                  : scanner_.scan_value(value, context);
        if (is_found || !is_expected) return;
        const error failure =
            text_error(value.text(), 0, "expected a descriptor in this attribute");
        out_.send_failure(value.locate(failure), context);
    }

    void send_encoded_sddl(const ldif_attribute& attribute) {
        out_.begin(attribute.number, context_of(attribute));
        const auto parsed = out_.set_sddl(trim(attribute.plain()));
        if (!parsed) out_.set_failure(parsed.error());
        out_.send();
    }

    bool is_named_;
    bool in_entry_ = false;
    std::size_t indent_ = 0;
    located_text line_;  // It is being unfolded.
    directory_domains domains_;

    // The entry.
    directory_entry entry_;
    std::vector<located_text> held_;
    std::size_t held_size_ = 0;
    entry_progress seen_;
    value_context special_context_;  // Of the last attribute that the schema has for a descriptor.
};

}  // namespace

std::unique_ptr<container> make_ldif(const text_readers& readers, bool is_named) {
    return std::make_unique<ldif>(readers, is_named);
}

}  // namespace secdesc
