// Any bytes can stand in a value, so only one that is meant for a descriptor counts as damaged.
#include "evidence/stores/registry/values.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/unicode.hpp"
#include "evidence/text/signature.hpp"

#include <secdesc/registry_location.hpp>

namespace secdesc::regf {
namespace {

constexpr std::uint32_t reg_multi_sz = 7;

bool starts_with_section(byte_span utf16) noexcept {
    if (unit_count(utf16) <= 2 || unit_at(utf16, 1) != ':') return false;
    return unit_at(utf16, 0) < 0x80 && is_one_of(static_cast<char>(utf16[0]), "OGDS");
}

/// Tells text that was meant as SDDL from a path such as "D:\Data (old)".
bool resembles_sddl(std::string_view text) noexcept {
    const bool is_path = is_one_of(char_at(text, 2), "\\/");
    const bool has_ace = contains(text, "(") && contains(text, ";");
    const bool has_later_section = contains(from(text, 2), "G:") || contains(from(text, 2), "D:");
    return !is_path && (has_ace || (has_later_section && !contains(text, "\\")));
}

class value_reader {
public:
    value_reader(hive_output& out, const value_in_key& value)
        : out_(out),
          value_(value),
          name_(value.cell.name.text()),
          location_(locate_registry_value(value.path, name_, value.cell.type)) {}

    void read() {
        if (location_.is_secret || value_.cell.is_tombstone) return;
        const setting where =
            location_.must_hold_descriptor ? setting::alone : setting::among_words;
        if (starts_descriptor(value_.data, where)) return read_binary();
        const bool has_sddl = starts_with_section(value_.data) && read_strings();
        if (!has_sddl && location_.must_hold_descriptor) report_missing();
    }

private:
    [[nodiscard]] registry_place place() const noexcept { return {value_.path, name_}; }

    record& begin(bool is_template) {
        record& found = out_.begin(place(), location_.kind);
        found.is_template = is_template;
        if (value_.task != nullptr && found.kind == object_kind::task)
            out_.set_task(found, *value_.task);
        return found;
    }

    void read_binary() {
        record& found = begin(location_.is_template);
        out_.set_bytes(value_.data);
        send_or_warn(found);
    }

    /// Returns whether any was SDDL.
    bool read_strings() {
        bool has_sddl = false;
        byte_span rest = value_.data;
        do {
            const byte_span text = first_string(rest);
            if (starts_with_section(text) && read_sddl(trim(from_utf16(text)))) has_sddl = true;
            rest = slice(rest, text.size() + 2);
        } while (value_.cell.type == reg_multi_sz && !rest.empty() && !out_.is_over_limit());
        return has_sddl;
    }

    bool read_sddl(std::string_view text) {
        if (location_.has_placeholders && contains(text, "%")) return false;
        record& found = begin(true);
        if (result<void> outcome = out_.set_sddl(text); !outcome) {
            if (!resembles_sddl(text)) return false;
            found.problems.push_back(outcome.error());
        }
        send_or_warn(found);
        return true;
    }

    /// A bad descriptor is damage only in a place that is known to hold one.
    void send_or_warn(const record& found) {
        if (found.problems.empty() || found.kind != object_kind::unknown) return out_.send();
        out_.warn(place(), concat("it starts like a descriptor, but is none: ",
                                  found.problems.front().message()));
    }

    void report_missing() {
        if (value_.data.empty())
            return out_.warn(place(), "it should hold a descriptor, but is empty");
        const std::string_view content = all_zero(value_.data) ? "only zeros" : "other data";
        hive_output::set_damage(begin(false), value_.cell.offset,
                                concat("it should hold a descriptor, but holds ", content));
        out_.send();
    }

    hive_output& out_;
    const value_in_key& value_;
    std::string name_;
    registry_location location_;
};

}  // namespace

byte_span first_string(byte_span data) noexcept {
    std::size_t units = 0;
    while (units < unit_count(data) && unit_at(data, units) != 0) ++units;
    return data.first(2 * units);
}

void read_ordinary_value(hive_output& out, const value_in_key& value, bool may_be_required) {
    const bool may_have_descriptor =
        starts_descriptor(value.data, setting::among_words) || starts_with_section(value.data);
    if (may_be_required || may_have_descriptor) value_reader(out, value).read();
}

}  // namespace secdesc::regf
