// The access checks of one question on one descriptor. It knows which SIDs can change their
// outcome, so a token that has only those SIDs stands for every real token that agrees with it on
// them.
#pragma once

#include "questions/who/ways.hpp"

namespace secdesc::who {

struct decision {
    access_mask granted = 0;
    sid through{};  ///< Empty if all get the rights, as without a DACL.
    std::string_view privilege{};
    std::vector<sid> together_with{};

    friend std::strong_ordering operator<=>(const decision&, const decision&) = default;
};

/// What the checks so far took for granted, or could not decide.
struct caveats {
    access_reason obstacle = access_reason::none;
    bool depends_on_generic_rights = false;
    bool depends_on_central_policy = false;
    bool has_conditions = false;

    /// The request has a right that a privilege gives, and no policy is known.
    bool ignores_privileges = false;
};

class checker {
public:
    /// It borrows the record's bytes and the privileges.
    checker(const record& subject, std::vector<way> ways, const judge_options& judging,
            std::span<const privilege_grant> privileges);

    /// Sorted, and without OWNER RIGHTS and PRINCIPAL_SELF.
    [[nodiscard]] const std::vector<sid>& relevant_sids() const noexcept { return relevant_; }
    [[nodiscard]] bool is_self_relevant() const noexcept { return is_self_relevant_; }
    [[nodiscard]] const caveats& caveats_so_far() const noexcept { return caveats_; }

    /// For an account that has these of the relevant SIDs, and perhaps `self`.
    [[nodiscard]] decision decide(std::vector<sid> held, sid_view self);

    /// For a token with only this SID and Everyone.
    [[nodiscard]] access_mask rights_of_trustee(sid_view trustee);

private:
    void find_relevant_sids();
    void add_sids_of(ace_view ace);
    [[nodiscard]] bool may_matter(ace_view ace) const noexcept;

    struct success {
        access_mask granted = 0;
        std::vector<access_request> requests{};  ///< Those of the first way that works.
    };

    [[nodiscard]] success check(const token& candidate, sid_view self);
    [[nodiscard]] access_mask check_right(const token& candidate, const needed_right& need,
                                          sid_view self, success& so_far);

    /// The step that gives most of a request, and then the others that give the rest.
    [[nodiscard]] std::vector<access_step> deciding_steps(const token& candidate,
                                                          const access_request& request) const;
    [[nodiscard]] decision source_of(const access_step& step, const token& candidate,
                                     sid_view self) const;

    judgement judged_;
    std::vector<way> ways_;
    access_mask wanted_ = 0;  ///< Every bit that some check asks for.
    std::vector<privilege_grant> privileges_;
    std::vector<sid> relevant_;
    bool is_self_relevant_ = false;
    std::size_t checks_left_;  ///< Only costly conditions make it small enough to run out.
    caveats caveats_;
};

}  // namespace secdesc::who
