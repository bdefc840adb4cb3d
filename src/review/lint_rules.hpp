// What the rules of lint share. Each rule is a function that adds findings.
#pragma once

#include <secdesc/access.hpp>
#include <secdesc/lint.hpp>

namespace secdesc {

/// The answer to "what does this principal get?", with the ACEs that decided it.
struct standing {
    explanation told;

    /// The first DACL ACE that had this effect on any of these bits.
    [[nodiscard]] std::optional<std::uint16_t> ace_that(access_effect effect, access_mask bits) const noexcept;

    /// The bits that ACEs deny.
    [[nodiscard]] access_mask denied() const noexcept;
};

struct lint_context {
    const record& subject;
    const naming& names;
    std::size_t checks_left;
    bool is_undecided = false;  ///< Some check had no answer, so findings may be missing.
    std::vector<finding> findings{};

    [[nodiscard]] std::string describe(sid_view id) const;

    /// A token of medium integrity with this SID and, unless it is Anonymous, Everyone.
    [[nodiscard]] static token member_of(sid_view group);

    standing standing_of(const token& who, const descriptor_view& view, std::span<const object_type> types);

    /// The rights alone, which is quicker.
    access_mask rights_of(const token& who, std::span<const object_type> types);

    /// The owner and the trustees of the DACL that pass the test, each once. Everyone comes first if it passes.
    [[nodiscard]] std::vector<sid> principals(bool (*test)(sid_view)) const;
};

/// Everyone, Authenticated Users, Users, Interactive, Anonymous, Domain Users and Domain Computers.
bool is_broad_group(sid_view id) noexcept;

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
