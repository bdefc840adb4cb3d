#include "case/accounts/book/places.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/sid_text.hpp"
#include "descriptor/core/unicode.hpp"

namespace secdesc {

sid issuer_sid(sid_view id) noexcept {
    if (is_account_sid(id)) return sid::of(5, 21, id[1], id[2], id[3]);
    const bool is_entra_account = id.authority() == 12 && id.size() == 5 && id[0] == 1;
    return is_entra_account ? sid::of(12, 1) : sid{};
}

std::string folded(std::string_view text) {
    std::string out;
    out.reserve(text.size());
    while (!text.empty()) {
        const decoded_char next = first_char(text);
        append_utf8(
            out, next.value <= 0xFFFF ? fold_case(static_cast<char16_t>(next.value)) : next.value);
        text.remove_prefix(next.size);
    }
    return out;
}

std::string_view parent_dn(std::string_view dn) noexcept {
    std::size_t at = 0;
    while (at < dn.size() && dn[at] != ',') at += dn[at] == '\\' ? 2U : 1U;
    return trim_left(from(dn, at + 1));
}

bool is_dns_partition(std::string_view component) noexcept {
    return iequals(component, "DC=DomainDnsZones") || iequals(component, "DC=ForestDnsZones");
}

std::string domain_dn_of(std::string_view dn) {
    std::string domain;
    for (std::string_view rest = trim(dn); !rest.empty();) {
        const std::string_view parent = parent_dn(rest);
        std::string_view component = trim_right(rest.substr(0, rest.size() - parent.size()));
        if (component.ends_with(','))
            component = trim_right(component.substr(0, component.size() - 1));
        if (istarts_with(component, "DC=") && !is_dns_partition(component)) {
            append_item(domain, component, ",");
        } else {
            domain.clear();
        }
        rest = parent;
    }
    // With labels of one letter, "dc=a," stands for each "a.".
    if (domain.size() > 3 * longest_domain_name) return {};
    for (char& c : domain) c = is_upper(c) ? static_cast<char>(c | ' ') : c;
    return domain;
}

std::string dns_name_of(std::string_view domain_dn) {
    constexpr std::size_t type_size = std::string_view("dc=").size();
    std::string name;
    while (!domain_dn.empty()) append_item(name, from(take_until(domain_dn, ','), type_size), ".");
    return name;
}

bool is_in_directory(const record& subject) noexcept {
    if (subject.kind == object_kind::ad || subject.directory) return true;
    if (subject.kind != object_kind::unknown || !subject.origin.name) return false;
    const std::string_view name = *subject.origin.name;
    const bool ends_in_domain = istarts_with(trim_left(from(name, name.rfind(',') + 1)), "DC=");
    return ends_in_domain && char_at(name, 2) == '=';
}

std::string domain_dn_of(const record& subject) {
    return subject.origin.name && is_in_directory(subject) ? domain_dn_of(*subject.origin.name)
                                                           : std::string{};
}

std::string computer_key(std::string_view name) {
    constexpr std::size_t netbios_size = 15;
    if (name.ends_with('$')) name.remove_suffix(1);
    return folded(name.substr(0, std::min(name.find('.'), netbios_size)));
}

std::string_view folder_of(std::string_view path) noexcept {
    return path.substr(0, path.find_last_of("/\\") + 1);
}

std::optional<std::string_view> path_of(std::string_view file) noexcept {
    if (file.empty() || (file.front() == '(' && file.back() == ')')) return std::nullopt;
    return file.starts_with("./") ? from(file, 2) : file;
}

std::size_t nearness(std::string_view left, std::string_view right) noexcept {
    if (left == right) return SIZE_MAX;
    const auto one = path_of(left);
    const auto other = path_of(right);
    if (!one || !other) return 0;
    const auto [shared_end, other_end] = std::ranges::mismatch(*one, *other);
    const auto is_separator = [](char c) { return is_one_of(c, path_separators); };
    auto shared = std::count_if(one->begin(), shared_end, is_separator);
    // An image, "a.dd", shares its own name with the files in it, such as "a.dd:\SAM".
    const std::string_view rest(shared_end, one->end());
    const std::string_view other_rest(other_end, other->end());
    if (rest.empty() && other_rest.starts_with(':')) ++shared;
    if (other_rest.empty() && rest.starts_with(':')) ++shared;
    // Among files below one folder, a file that lies in that very folder is the nearer.
    const bool share_folder = folder_of(*one) == folder_of(*other);
    return 2 * static_cast<std::size_t>(shared) + (share_folder ? 1 : 0);
}

}  // namespace secdesc
