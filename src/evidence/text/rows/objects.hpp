// The name and type of the object that a field's descriptor protects, from the fields around it.
#pragma once

#include "evidence/text/emitter.hpp"
#include "evidence/text/rows/row.hpp"

#include <list>
#include <map>

namespace secdesc {

class object_finder {
public:
    explicit object_finder(const row& whole) noexcept : whole_(whole) {}

    /// Empty for a field that is not known to hold a descriptor, unless its value starts as one
    /// does.
    value_context context_of(const field& each);

private:
    /// What the fields of one scope say, with what it takes over from the scopes around it.
    struct object {
        std::string_view name{};
        bool is_path = false;
        object_kind kind = object_kind::unknown;
        std::string_view registry_value{};
    };

    const object& object_in(std::size_t scope);
    object named_by(const row& own);

    const row& whole_;
    std::map<std::size_t, std::vector<const field*>> fields_by_scope_;
    std::map<std::size_t, object> objects_;
    std::list<std::string> texts_;  // What the objects point to.
};

/// The context of a value under a registry key.
value_context registry_context(std::optional<std::string> key, std::string value, bool is_sddl,
                               std::uint32_t type = 0);

/// The details of a descriptor whose generic rights Windows maps.
std::shared_ptr<const record> template_details();

}  // namespace secdesc
