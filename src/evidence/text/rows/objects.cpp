#include "evidence/text/rows/objects.hpp"

#include "descriptor/core/ascii.hpp"
#include "evidence/text/sddl_start.hpp"

#include <secdesc/registry_location.hpp>
#include <secdesc/rights.hpp>

namespace secdesc {
namespace {

struct kind_by_text {
    std::string_view text;
    object_kind kind;
};

/// PowerShell puts its provider before a path.
constexpr auto powershell_providers = std::to_array<kind_by_text>({
    {"FileSystem::", object_kind::file},
    {"Registry::", object_kind::key},
    {"ActiveDirectory:://RootDSE/", object_kind::ad},
});

constexpr auto path_roots = std::to_array<kind_by_text>({
    {"HKEY_", object_kind::key},
    {"HKLM\\", object_kind::key},
    {"HKLM:", object_kind::key},
    {"HKCU\\", object_kind::key},
    {"HKCU:", object_kind::key},
    {"\\REGISTRY\\", object_kind::key},
    {"\\\\.\\pipe\\", object_kind::pipe},
});

/// The ends of .NET's type names.
constexpr auto dotnet_types = std::to_array<kind_by_text>({
    {".DirectorySecurity", object_kind::directory},
    {".FileSecurity", object_kind::file},
    {".RegistrySecurity", object_kind::key},
    {".ActiveDirectorySecurity", object_kind::ad},
    {"MSFT_SmbShare", object_kind::share},
    {"Folder", object_kind::directory},
});

object_kind kind_of_type_name(std::string_view name) {
    for (const kind_by_text& each : dotnet_types) {
        if (iends_with(name, each.text)) return each.kind;
    }
    if (name.empty()) return object_kind::unknown;
    return parse_object_kind(name).value_or(object_kind::unknown);
}

/// Removes the provider, and gives the type that it or the root shows.
object_kind take_kind_from_path(std::string& path) {
    for (const kind_by_text& each : powershell_providers) {
        const std::size_t at = path.find(each.text);
        if (at != 0 && (at == npos || !path.starts_with("Microsoft."))) continue;
        path.erase(0, at + each.text.size());
        return each.kind;
    }
    for (const kind_by_text& each : path_roots) {
        if (istarts_with(path, each.text)) return each.kind;
    }
    return object_kind::unknown;
}

bool is_drive_path(std::string_view path) noexcept {
    return is_letter(char_at(path, 0)) && from(path, 1).starts_with(":\\");
}

bool starts_as_descriptor_text(std::string_view value) noexcept {
    constexpr auto starts =
        std::to_array<std::string_view>({"01", "0x01", "AQ", "1,", "1 ", "{1,"});
    const auto starts_value = [value](std::string_view each) { return value.starts_with(each); };
    return classify_sddl(value) == sddl_start::clear || std::ranges::any_of(starts, starts_value);
}

}  // namespace

object_finder::object object_finder::named_by(const row& own) {
    // A share's path is that of its folder, which has another descriptor.
    const bool is_share = own.has(meaning::type_marker);
    for (const meaning means : {meaning::object_name, meaning::path, meaning::name}) {
        std::string name = own.text(means);
        if (name.empty() || (is_share && means == meaning::path)) continue;
        const field_rule& rule = *own.best(means)->rule;
        const object_kind by_path = take_kind_from_path(name);
        // Volatility has the columns Key, Name and Data. Elsewhere a "key" may be anything.
        const bool is_plain_key = rule.key == "key";
        if (is_plain_key && by_path != object_kind::key && own.has(meaning::name)) continue;
        const bool has_value = own.has(meaning::descriptor) || own.has(meaning::registry_value);
        const bool name_is_of_value = is_plain_key && !has_value;
        std::string value = own.text(name_is_of_value ? meaning::name : meaning::registry_value);
        const bool may_be_any_key = is_plain_key && by_path != object_kind::key;
        return {.name = texts_.emplace_back(std::move(name)),
                .is_path = means != meaning::name && !may_be_any_key,
                .kind = rule.kind != object_kind::unknown ? rule.kind : by_path,
                .registry_value = texts_.emplace_back(std::move(value))};
    }
    return {};
}

const object_finder::object& object_finder::object_in(std::size_t scope) {
    if (const auto known = objects_.find(scope); known != objects_.end()) return known->second;
    if (fields_by_scope_.empty()) {
        for (const field* each : whole_.fields()) fields_by_scope_[each->scope].push_back(each);
    }
    const row own(whole_.tree(), fields_by_scope_[scope]);
    object found = named_by(own);
    const field_scope& place = whole_.tree().scopes()[scope];
    const bool has_own_name = own.has(meaning::path) || own.has(meaning::name);
    const bool may_inherit = found.name.empty() && !has_own_name && place.row != scope;
    if (may_inherit && object_in(place.parent).is_path) found = object_in(place.parent);
    for (const meaning means : {meaning::object_type, meaning::type}) {
        const object_kind stated = kind_of_type_name(own.text(means));
        const bool refines_path =
            found.kind == object_kind::file && stated == object_kind::directory;
        if (found.kind == object_kind::unknown || refines_path) found.kind = stated;
    }
    if (own.has(meaning::type_marker)) found.kind = own.best(meaning::type_marker)->rule->kind;
    const bool may_be_folder =
        found.kind == object_kind::file || found.kind == object_kind::unknown;
    if (may_be_folder && iequals(own.text(meaning::is_container), "true"))
        found.kind = object_kind::directory;
    return objects_[scope] = found;
}

value_context object_finder::context_of(const field& each) {
    const std::string_view value = trim(whole_.tree().value_of(each).text());
    const bool is_known = each.means(meaning::descriptor) || each.means(meaning::registry_data);
    if (!is_known && (each.rule != nullptr || !starts_as_descriptor_text(value))) return {};
    const object& found = object_in(each.scope);
    value_context context{.kind = found.kind};
    if (!found.name.empty()) context.name = found.name;

    // Get-Acl calls its field Sddl. Beside a key, any other field is one of the key's values.
    const bool is_own_sddl = is_known && contains(each.rule->key, "sddl");
    const bool is_sddl = section_at(value, 0) != npos;
    if (!found.registry_value.empty())
        return registry_context(context.name, std::string(found.registry_value), is_sddl);
    if (found.kind == object_kind::key && !is_own_sddl) {
        const bool is_located =
            locate_registry_value(found.name, each.name).kind != object_kind::unknown;
        if (is_located) return registry_context(context.name, each.name, is_sddl);
        if (!is_known) context.kind = object_kind::unknown;
    }
    if (!is_known) {
        if (context.name && !each.name.empty()) context.value = each.name;
        return context;
    }
    if (each.rule->kind != object_kind::unknown) context.kind = each.rule->kind;
    if (each.rule->kind == object_kind::ad) context.value = each.name;
    if (context.kind == object_kind::unknown && is_own_sddl && is_drive_path(found.name))
        context.kind = object_kind::file;
    const bool is_mapped = context.kind == object_kind::task || context.kind == object_kind::url;
    if (each.rule->is_template || is_mapped) context.details = template_details();
    return context;
}

value_context registry_context(std::optional<std::string> key, std::string value, bool is_sddl,
                               std::uint32_t type) {
    const registry_location location =
        locate_registry_value(key ? *key : std::string_view{}, value, type);
    value_context context{.kind = location.kind};
    if (key && key->size() <= longest_object_name) context.name = std::move(key);
    if (value.size() <= longest_object_name) context.value = std::move(value);
    if (is_sddl || location.is_template) context.details = template_details();
    return context;
}

std::shared_ptr<const record> template_details() {
    auto details = std::make_shared<record>();
    details->is_template = true;
    return details;
}

}  // namespace secdesc
