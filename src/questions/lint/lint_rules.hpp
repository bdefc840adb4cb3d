// What the rules of lint share. Each rule is a function that adds findings. Rules see the record
// only through the context, and so never its origin.
#pragma once

#include "questions/lint/lint_subject.hpp"
#include "questions/lint/statement.hpp"

namespace secdesc {

/// The answer to "what does this principal get?", with the ACEs that decided it.
struct held_rights {
    explanation explained{};

    [[nodiscard]] access_mask granted() const noexcept { return explained.outcome.granted; }

    /// The bits that ACEs deny.
    [[nodiscard]] access_mask denied() const noexcept;

    /// The first DACL ACE that had this effect on any of these bits.
    [[nodiscard]] std::optional<std::uint16_t> ace_that(access_effect effect,
                                                        access_mask bits) const noexcept;
};

/// The bytes under the record's view must outlive it.
class lint_context {
public:
    lint_context(const record& source, const naming& names, const judge_options& options);

    [[nodiscard]] const lint_subject& subject() const noexcept { return subject_; }
    [[nodiscard]] const judgement& judged() const noexcept { return judged_; }
    [[nodiscard]] bool is_fragment() const noexcept { return source_.is_fragment; }
    [[nodiscard]] const descriptor_view& stored_view() const noexcept { return source_.view; }

    /// The descriptor that rules about access judge: its generic rights are mapped, and a lost part
    /// other than the DACL is left out.
    [[nodiscard]] const descriptor_view& view() const noexcept { return view_; }

    /// The root of every object type list.
    [[nodiscard]] const guid& object_class() const noexcept { return object_class_; }

    /// Empty if the evidence gives none.
    [[nodiscard]] std::string_view class_name() const noexcept { return source_.object_class; }

    /// Whether Windows would take the generic rights literally, although view() has them mapped.
    [[nodiscard]] bool is_stored() const noexcept { return is_stored_; }

    /// Whether this ACE gives none of `bits` but through its generic rights.
    [[nodiscard]] bool is_by_mapping(std::optional<std::uint16_t> index,
                                     access_mask bits) const noexcept;

    /// A token of medium integrity with this SID and, unless it is Anonymous, Everyone.
    [[nodiscard]] static token member_of(sid_view group);

    /// The same with Authenticated Users, unless the group is Everyone or Anonymous.
    [[nodiscard]] static token logged_on_member_of(sid_view group);

    /// The most that a token gets, by default on the object as a whole. A check without an answer
    /// gives nothing, and leaves the record undecided.
    held_rights rights_of(const token& who, std::span<const object_type> types = {});
    held_rights rights_under(const descriptor_view& other, const token& who,
                             std::span<const object_type> types = {});

    /// The owner, the trustees of the DACL and the groups that its conditions test, if they pass
    /// the test. Each comes once, and Everyone first.
    [[nodiscard]] std::vector<sid> principals(bool (*test)(sid_view)) const;

    void add(lint_finding found);

    /// Adds a finding that says someone is granted rights, which a central policy could make
    /// untrue.
    void add_about_access(lint_finding found);

    /// Notes why findings may be missing or wrong. The first reason is kept.
    void leave_undecided(std::string_view reason) noexcept;

    /// The findings, gravest first.
    [[nodiscard]] std::vector<lint_finding> finish() &&;

private:
    lint_subject subject_;
    record source_;
    judgement judged_;
    descriptor_view view_;
    guid object_class_;
    std::size_t checks_left_;
    bool is_stored_;
    std::string_view why_undecided_;
    std::vector<lint_finding> findings_;
};

/// Words to add to a statement that holds only once generic rights are mapped. Otherwise empty.
std::string_view mapping_remark(const statement& said) noexcept;

/// Everyone, Authenticated Users, Users, Interactive, Anonymous, Domain Users and Domain Computers.
bool is_broad_group(sid_view id) noexcept;

/// Gives each SID that the ACE's condition tests with Member_of or Member_of_any, or their
/// negations.
void for_each_tested_group(ace_view ace, function_ref<void(sid_view)> visit);

// lint_structure.cpp
void lint_missing_dacl(lint_context& context);
void lint_order(lint_context& context);
void lint_dead_aces(lint_context& context);
void lint_residue(lint_context& context);

// lint_access.cpp
void lint_broad_write(lint_context& context);
void lint_hidden_object(lint_context& context);

// lint_directory.cpp
void lint_directory_rights(lint_context& context);

}  // namespace secdesc
