#include "case/accounts/book/realm_names.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/sid_text.hpp"

namespace secdesc {

sid issuer_sid(sid_view id) noexcept {
    if (is_account_sid(id)) return sid::of(5, 21, id[1], id[2], id[3]);
    const bool is_entra_account = id.authority() == 12 && id.size() == 5 && id[0] == 1;
    return is_entra_account ? sid::of(12, 1) : sid{};
}

std::string domain_dn_of(std::string_view dn) {
    std::string domain = dn_key(split_at_domain(dn).domain);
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

std::string domain_dn_of(const record& subject) {
    return subject.origin.name && is_in_directory(subject) ? domain_dn_of(*subject.origin.name)
                                                           : std::string{};
}

}  // namespace secdesc
