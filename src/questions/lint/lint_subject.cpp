// An object is taken for a folder, whose findings are milder, only on evidence that it is one.
#include "questions/lint/lint_subject.hpp"

#include "descriptor/core/ascii.hpp"
#include "questions/lint/directory_rules.hpp"

namespace secdesc {
namespace {

/// Most formats say "file" for folders too. Only the MFT tells them apart.
lint_subject file_subject(const record& source) noexcept {
    if (source.origin.mft_record) return {object_kind::file};
    if (has_inheritable_aces(source.view)) return {object_kind::directory};
    const bool is_shared_entry = source.origin.security_id && !source.origin.name;
    return {object_kind::file,
            is_shared_entry ? object_role::file_or_folder : object_role::ordinary};
}

/// A key under TaskCache\Tree that has no task's id. Exports may lack that id, so the ACEs must
/// show a folder too.
bool is_task_folder(const record& source) noexcept {
    constexpr std::string_view tree = "\\TaskCache\\Tree";
    if (source.task || !source.origin.name) return false;
    for (std::string_view rest = *source.origin.name; !rest.empty(); rest.remove_prefix(1)) {
        if (istarts_with(rest, tree))
            return rest.size() == tree.size() || has_inheritable_aces(source.view);
    }
    return false;
}

lint_subject directory_subject(const record& source) noexcept {
    if (directory_rules::is_domain_root(source)) return {object_kind::ad, object_role::domain_root};
    if (source.origin.name && istarts_with(*source.origin.name, "CN=AdminSDHolder,"))
        return {object_kind::ad, object_role::account_template};
    const bool is_anonymous = !source.origin.name && source.object_class.empty();
    return {object_kind::ad,
            is_anonymous ? object_role::possible_domain_root : object_role::ordinary};
}

/// Only directories use object ACEs.
bool has_object_types(acl_view dacl) noexcept {
    return std::any_of(dacl.begin(), dacl.end(),
                       [](ace_view ace) { return ace.object_type().has_value(); });
}

}  // namespace

lint_subject lint_subject_of(const record& source) noexcept {
    switch (source.kind) {
    case object_kind::file: return file_subject(source);
    case object_kind::task:
        return {source.kind,
                is_task_folder(source) ? object_role::task_folder : object_role::ordinary};
    case object_kind::ad: return directory_subject(source);
    case object_kind::unknown:
        return has_object_types(source.view.dacl()) ? directory_subject(source) : lint_subject{};
    default: return {source.kind};
    }
}

bool has_inheritable_aces(const descriptor_view& view) noexcept {
    const acl_view dacl = view.dacl();
    return std::any_of(dacl.begin(), dacl.end(), [](ace_view ace) {
        return ace.has(ace_flags::object_inherit | ace_flags::container_inherit);
    });
}

}  // namespace secdesc
