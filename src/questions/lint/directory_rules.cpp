// What a directory object and its trustees are, as far as the rules need to know.
#include "questions/lint/directory_rules.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/sid_text.hpp"
#include "questions/judge/ace_words.hpp"

#include <secdesc/schema.hpp>

namespace secdesc::directory_rules {
namespace {

/// Whether every component of a distinguished name is a DC. DNS zones start with one too, but lie
/// in a container.
bool names_domain(std::string_view name) noexcept {
    for (bool is_first = true; is_first || !name.empty(); is_first = false) {
        if (!istarts_with(trim(take_until(name, ',')), "DC=")) return false;
    }
    return true;
}

/// Whether the ACE names one of the extended rights that only the root of a domain has.
bool names_domain_right(ace_view ace) noexcept {
    const std::optional<guid> type = ace.object_type();
    for (const directory_rule& rule : domain_rules) {
        for (const directory_right& right : rule.needs) {
            if (right.any_of != 0 && type == right.id) return true;
        }
    }
    return false;
}

}  // namespace

bool is_unusual(sid_view id) noexcept {
    // Administrator, and the domain's groups of administrators, controllers and policy creators.
    constexpr auto usual_rids =
        std::to_array<std::uint32_t>({498, 500, 512, 516, 518, 519, 520, 521, 526, 527});
    constexpr std::array usual{sids::local_system, sids::administrators, sids::principal_self,
                               sid::of(5, 9), sid::of(5, 32, 548)};
    if (is_account_sid(id)) return std::count(usual_rids.begin(), usual_rids.end(), id.rid()) == 0;
    return id.authority() != 3 && std::count(usual.begin(), usual.end(), id) == 0;
}

bool applies_to_class(const directory_rule& rule, std::string_view object_class) noexcept {
    if (rule.classes.empty() || !is_stock_class_of(object_class, "top")) return true;
    for (std::string_view rest = rule.classes; !rest.empty();) {
        if (is_stock_class_of(object_class, take_until(rest, ' '))) return true;
    }
    return false;
}

bool is_domain_root(const record& subject) noexcept {
    if (!subject.object_class.empty()) return iequals(subject.object_class, "domainDNS");
    const acl_view dacl = subject.view.dacl();
    return (subject.origin.name && names_domain(*subject.origin.name)) ||
           std::any_of(dacl.begin(), dacl.end(), names_domain_right);
}

guid class_in(const record& subject, const directory_schema& schema) noexcept {
    const auto found = schema.find_class(subject.object_class);
    return found ? found->id : any_class;
}

guid class_of(const record& subject, const naming& names) {
    return subject.object_class.empty() ? any_class
                                        : names.find_guid(subject.object_class).value_or(any_class);
}

}  // namespace secdesc::directory_rules
