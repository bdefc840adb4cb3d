// What the review asks about single objects of the table.
#pragma once

#include "descriptor/core/glob.hpp"
#include "evidence/record/object_table.hpp"
#include "questions/review/progress_meter.hpp"

namespace secdesc::surveying {

/// The ACE of the DACL that has this index, if there is an index and such an ACE.
inline std::optional<ace_view> ace_at(const object_security& security,
                                      std::optional<std::uint16_t> index) noexcept {
    return index ? security.view.dacl().find(*index) : std::nullopt;
}

/// Whether the object has a place in a tree: it exists, and has a name.
inline bool is_in_tree(const object_table& objects, object_id id) noexcept {
    return objects[id].role == record_role::stored && objects.has_name(id);
}

/// The account that a directory object stands for. It is empty for any other object.
inline const account& account_of(const object_table& objects, object_id id) noexcept {
    static const account no_account;
    const account* const found = objects.details_of(id).principal.get();
    return found != nullptr && objects.is_in_directory(id) ? *found : no_account;
}

inline const directory_facts& directory_facts_of(const object_table& objects,
                                                 object_id id) noexcept {
    static const directory_facts no_facts;
    const directory_facts* const found = objects.details_of(id).directory.get();
    return found != nullptr ? *found : no_facts;
}

inline bool is_marked_as_partition(const object_table& objects, object_id id) noexcept {
    constexpr std::uint32_t head_of_partition = 0x1;
    return (directory_facts_of(objects, id).instance_type.value_or(0) & head_of_partition) != 0;
}

/// The class that an object of the schema defines. Empty for any other object.
inline std::string_view class_defined_by(const object_table& objects, object_id id) noexcept {
    const auto& defined = directory_facts_of(objects, id).defines;
    return defined && defined->kind == schema_kind::object_class ? defined->name
                                                                 : std::string_view();
}

}  // namespace secdesc::surveying
