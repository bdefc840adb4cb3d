// All that lint takes from a record's type and origin. Records with the same descriptor, class,
// flags, problems and lint_subject have the same findings, so this can be part of a cache's key.
#pragma once

#include <secdesc/record.hpp>

namespace secdesc {

/// What an object is, where its type does not say enough.
enum class object_role : std::uint8_t {
    ordinary,
    file_or_folder,  ///< An entry of $SDS, which files and folders share.
    task_folder,
    domain_root,
    possible_domain_root,  ///< A directory object with neither a name nor a class.

    /// AdminSDHolder, whose descriptor is copied to the protected users and groups.
    account_template,
};

struct lint_subject {
    /// The record's, unless the descriptor itself shows a better one.
    object_kind kind = object_kind::unknown;

    object_role role = object_role::ordinary;

    friend auto operator<=>(const lint_subject&, const lint_subject&) = default;
};

lint_subject lint_subject_of(const record& source) noexcept;

/// Whether the DACL passes anything down, as only a container's does.
bool has_inheritable_aces(const descriptor_view& view) noexcept;

}  // namespace secdesc
