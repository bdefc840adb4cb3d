// What deserves an examiner's attention. Findings about access come from the access check itself.
#pragma once

#include <secdesc/naming.hpp>
#include <secdesc/record.hpp>

#include <span>

namespace secdesc {

enum class severity : std::uint8_t { low, medium, high };

SECDESC_API std::string_view name_of(severity level) noexcept;

struct finding {
    std::string_view code;  ///< One of lint_codes().
    severity level;
    std::string message{};  ///< It may quote evidence: see printable().
    std::optional<std::uint16_t> ace{};
    acl_kind acl = acl_kind::dacl;  ///< The ACL that `ace` counts in.
    sid trustee{};  ///< Who holds or is denied the rights. Empty for a finding about how an ACL is built.
};

/// Every code that lint can give. They are stable.
SECDESC_API std::span<const std::string_view> lint_codes() noexcept;

/// The findings, gravest first. The record's kind decides which rights matter. Rules that need a damaged part are
/// not applied, so a damaged record without findings is not known to be clean.
SECDESC_API std::vector<finding> lint(const record& subject, const naming& names = {});

}  // namespace secdesc
