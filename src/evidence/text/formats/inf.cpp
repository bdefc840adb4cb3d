// INF and INI files: security templates (GptTmpl.inf, secedit) and the INF files of drivers. A line
// is taken only if it has SDDL where its section allows it. Windows maps the generic rights of all
// these, so they are templates.
#include "descriptor/core/ascii.hpp"
#include "evidence/text/csv.hpp"
#include "evidence/text/formats/container.hpp"
#include "evidence/text/rows/objects.hpp"
#include "evidence/text/sddl_start.hpp"

namespace secdesc {
namespace {

struct template_section {
    std::string_view name;
    object_kind kind;
};

/// Each of their lines is `"name",number,"SDDL"`.
constexpr auto template_sections = std::to_array<template_section>({
    {"Service General Setting", object_kind::service},
    {"Registry Keys", object_kind::key},
    {"File Security", object_kind::file},
});

/// Where SDDL starts as the last item of the line: after a comma or an equals sign, and perhaps in
/// quotes.
std::size_t find_inf_sddl(std::string_view text) noexcept {
    for (std::size_t colon = 0; (colon = text.find(':', colon + 1)) != npos;) {
        const std::size_t start = colon - (colon >= 2 && text[colon - 2] == '"' ? 2 : 1);
        const std::string_view before = trim_right(text.substr(0, start));
        const bool is_item = before.empty() || before.ends_with(',') || before.ends_with('=');
        const bool is_bare = from(text, start) == "\"D:\"" && before.ends_with(',');
        if (is_item && (is_bare || classify_sddl(from(text, colon - 1)) == sddl_start::clear))
            return start;
    }
    return npos;
}

class inf final : public container {
public:
    using container::container;

    bool takes(const text_line& line) override {
        const std::string_view text = trim(line.text());
        if (text.starts_with('[')) {
            enter_section(text);
            return false;
        }
        const bool is_registry_line =
            istarts_with(text, "HKR") && trim_left(from(text, 3)).starts_with(',');
        if ((section_.empty() && !is_registry_line) || text.starts_with(';')) return false;
        const bool is_signature = istarts_with(text, "Signature") && contains(text, "$");
        if (is_signature || istarts_with(text, "ServiceType")) is_inf_ = true;
        if (is_registry_line) note_device_string(text);
        const std::size_t start = find_inf_sddl(text);
        if (start == npos || may_hold_ace(text.substr(0, start))) return false;
        const auto context = context_after(trim_right(text.substr(0, start)));
        if (!context) return false;
        const std::string_view value = from(text, start);
        scanner_.scan_single(line.part(value == "\"D:\"" ? value.substr(1, 2) : value), *context);
        return true;
    }

private:
    void enter_section(std::string_view text) {
        constexpr std::size_t longest = 256;
        const std::size_t close = text.substr(0, longest).find(']');
        const std::string_view rest = trim_left(from(text, close + 1));
        const bool is_section = close != npos && (rest.empty() || rest.starts_with(';'));
        section_ = is_section ? trim(text.substr(1, close - 1)) : std::string_view{};
    }

    /// `HKR,,Security,,%NAME%` leaves the SDDL to the section [Strings].
    void note_device_string(std::string_view text) {
        if (split_csv(text, ',', cells_) != csv_outcome::whole || cells_.size() != 5) return;
        std::string_view data = cells_[4].text;
        if (!iequals(cells_[2].text, "Security") || !take_until(data, '%').empty()) return;
        device_string_ = take_until(data, '%');
    }

    /// Nothing if the line is none of an INF file.
    std::optional<value_context> context_after(std::string_view before) {
        const std::size_t equals = before.substr(0, before.find('"')).find('=');
        const std::string_view key = trim(before.substr(0, equals == npos ? 0 : equals));
        // secedit numbers the lines that it exports.
        const bool is_numbered = !key.empty() && skip_while(key, 0, is_digit) == key.size();
        const std::string_view items = from(before, is_numbered ? equals + 1 : 0);
        if (split_csv(items, ',', cells_) != csv_outcome::whole) return std::nullopt;
        for (const template_section& each : template_sections) {
            if (!iequals(each.name, section_) || cells_.size() != 3) continue;
            return value_context{
                .name = cells_[0].value(), .kind = each.kind, .details = template_details()};
        }
        if (iequals(section_, "Registry Values") && contains(key, "\\")) {
            const std::size_t last = key.rfind('\\');
            return registry_context(std::string(key.substr(0, last)),
                                    std::string(from(key, last + 1)), true);
        }
        if (cells_.size() == 5 && istarts_with(cells_[0].text, "HK"))
            return context_of_added_value();
        return context_in_driver_section(key, before.empty());
    }

    /// A line of an AddReg section: root, subkey, value, flags, data.
    [[nodiscard]] value_context context_of_added_value() const {
        const bool is_relative = iequals(cells_[0].text, "HKR");
        std::optional<std::string> key;
        if (!is_relative) key = concat(cells_[0].text, "\\", cells_[1].text);
        if (is_relative && !section_.empty()) key = section_;
        value_context context = registry_context(std::move(key), cells_[2].value(), true);
        if (is_relative && cells_[1].text.empty() && iequals(cells_[2].text, "Security"))
            context.kind = object_kind::device;
        return context;
    }

    [[nodiscard]] std::optional<value_context> context_in_driver_section(std::string_view key,
                                                                         bool is_alone) const {
        value_context context{.name = section_, .details = template_details()};
        // "[X.Security]" protects the keys or files that the section X makes.
        if (is_alone && iends_with(section_, ".Security")) return context;
        if (key.empty() || !is_inf_) return std::nullopt;
        context.value = key;
        if (iequals(key, device_string_)) context.kind = object_kind::device;
        // Only a section that installs a service has this entry.
        if (iequals(key, "Security") && !istarts_with(section_, "Strings"))
            context.kind = object_kind::service;
        return context;
    }

    std::string section_;
    std::string device_string_;  // The entry of [Strings] that holds a device's SDDL.
    bool is_inf_ = false;        // A line has shown that this is an INF file, and no other INI.
    std::vector<csv_cell> cells_;
};

}  // namespace

std::unique_ptr<container> make_inf(const text_readers& readers, bool /*is_named*/) {
    return std::make_unique<inf>(readers);
}

}  // namespace secdesc
