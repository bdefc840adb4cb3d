// The search for a token that two descriptors treat differently. It asks the real access check,
// within a budget.
#pragma once

#include "questions/diff/normal_form.hpp"

#include <secdesc/judge.hpp>
#include <secdesc/naming.hpp>

namespace secdesc {

/// One side of a comparison. The two views differ only where the meaning of a generic right is not
/// known.
struct compared_side {
    const record& source;
    descriptor_view least;
    descriptor_view most;
};

/// What it refers to must outlive it.
class witness_search {
public:
    witness_search(const compared_side& before, const compared_side& after,
                   const generic_mapping& mapping, const naming& names);

    /// The token that was found and how its access differs, in words. Empty if there is none.
    [[nodiscard]] const std::string& example() const noexcept { return example_; }
    [[nodiscard]] bool is_over() const noexcept {
        return !example_.empty() || tries_ >= max_tries_;
    }

    /// A trigger that only one side has decides alone, or against one that comes later.
    void try_forms(const normal_form& one, const normal_form& other);

    /// Labels and filters show on a token that an ACE allows, at the integrity levels in play.
    void try_limits();

private:
    struct difference {
        access_mask gained = 0;
        access_mask lost = 0;
    };

    void try_token(token_spec spec, const std::optional<guid>& type);
    [[nodiscard]] std::optional<difference> certain_difference(const token& who,
                                                               const access_request& request) const;
    [[nodiscard]] std::string describe(const token_spec& spec, const std::optional<guid>& type,
                                       difference found) const;

    const compared_side& before_;
    const compared_side& after_;
    generic_mapping mapping_;
    const naming& names_;
    std::size_t max_tries_;
    std::size_t tries_ = 0;
    std::string example_;
};

}  // namespace secdesc
