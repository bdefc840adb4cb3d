// What a finding says, as data. Findings are compared, joined and matched with a baseline by this
// alone, so rewording a sentence changes no answer.
#pragma once

#include <secdesc/lint.hpp>

namespace secdesc {

/// A rule sets the members that its sentence uses, and no others.
struct statement {
    std::string_view code{};
    /// The sentence, which stands beside its rule. Each form of a finding has its own.
    std::string (*wording)(const statement&, const naming&) = nullptr;
    sid trustee{};
    access_mask rights = 0;
    object_kind kind = object_kind::unknown;  ///< It names the rights.
    std::string_view detail{};                ///< A rule's static phrase, or the name of a class.
    std::vector<sid> groups{};
    std::optional<ace_view> quoted{};  ///< It borrows the descriptor's bytes.
    std::optional<guid> object_type{};
    std::optional<guid> inherited_type{};
    std::uint8_t inheritance = 0;  ///< An ACE's flags.
    bool is_denial = false;
    bool is_as_owner = false;
    bool is_by_mapping = false;  ///< It holds only once generic rights are mapped.
    bool has_condition = false;
    bool is_symbolic = false;

    [[nodiscard]] std::string in_words(const naming& names) const { return wording(*this, names); }
    [[nodiscard]] std::string trustee_in_words(const naming& names) const;
    /// Bytes that are equal for two statements if they say the same, within one run of a program.
    [[nodiscard]] std::string identity() const;
};

/// The wording of a statement whose `detail` is all of its sentence.
std::string detail_as_sentence(const statement& said, const naming& names);

struct lint_finding {
    statement said{};
    severity level = severity::low;
    std::optional<std::uint16_t> ace{};
    acl_kind acl = acl_kind::dacl;
};

/// What lint() puts into words. The findings borrow the bytes under the record's view.
std::vector<lint_finding> find_lint(const record& subject, const naming& names,
                                    const judge_options& options = {});

}  // namespace secdesc
