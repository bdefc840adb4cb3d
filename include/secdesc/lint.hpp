// What deserves an examiner's attention. Findings about access come from the access check itself.
#pragma once

#include <secdesc/judge.hpp>
#include <secdesc/naming.hpp>

#include <span>

namespace secdesc {

enum class severity : std::uint8_t { low, medium, high };

/// "low", "medium" or "high".
SECDESC_API std::string_view name_of(severity level) noexcept;

struct finding {
    std::string_view code;  ///< One of lint_codes().
    severity level;
    std::string message{};  ///< It may quote evidence: see printable().
    std::optional<std::uint16_t> ace{};
    acl_kind acl = acl_kind::dacl;  ///< The ACL that `ace` counts in.

    /// Who holds or is denied the rights. Empty for a finding about how an ACL is built.
    sid trustee{};
};

/// Every code that lint can give. They are stable.
SECDESC_API std::span<const std::string_view> lint_codes() noexcept;

/// The findings, gravest first. The record's kind decides which rights matter. Generic rights count
/// as they would once mapped. Where damage, an unknown mapping or a central policy could change the
/// findings, one of them is `undecided`. Nothing is said about the DACL of a fragment.
SECDESC_API std::vector<finding> lint(const record& subject, const naming& names = {});

/// The same, under the options' mapping.
SECDESC_API std::vector<finding> lint(const record& subject, const naming& names,
                                      const judge_options& options);

}  // namespace secdesc
