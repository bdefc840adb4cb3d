// The descriptor of a new object, and propagation to one that exists.
#include "front/c/handles.hpp"

#include <secdesc/inherit.hpp>
#include <secdesc/rights.hpp>

using namespace secdesc;
using namespace secdesc::c;

namespace {

bool is_well_formed(const secdesc_inherit_request* asked) noexcept {
    const auto is_null_or_filled = [](const secdesc_view* view) {
        return view == nullptr || is_filled(view);
    };
    return asked != nullptr && is_null_or_filled(asked->parent) &&
           is_null_or_filled(asked->creator) &&
           (asked->classes != nullptr || asked->class_count == 0);
}

/// The request refers to `classes`, which this fills.
result<inherit_request> inherit_request_in(const secdesc_inherit_request& asked,
                                           std::vector<guid>& classes) {
    const auto kind = kind_named(asked.type);
    const auto owner = sid_in(asked.owner);
    const auto group = sid_in(asked.group);
    if (!kind) return kind.error();
    if (!owner || !group) return owner ? group.error() : owner.error();
    classes.resize(asked.class_count);
    for (std::size_t index = 0; index < classes.size(); ++index)
        std::memcpy(classes[index].bytes.data(), asked.classes + index * sizeof(guid),
                    sizeof(guid));

    const generic_mapping own = mapping_in(asked.mapping);
    const bool has_children = *kind == object_kind::directory || *kind == object_kind::key;
    inherit_request request{.is_container = asked.is_container != 0 || has_children,
                            .mapping = own.known_bits() != 0 ? own : mapping_of(*kind),
                            .classes = classes,
                            .is_directory_object = *kind == object_kind::ad};
    if (asked.parent != nullptr) request.parent = unwrap<descriptor_view>(asked.parent);
    if (asked.creator != nullptr) request.creator = unwrap<descriptor_view>(asked.creator);
    if (asked.token != nullptr) use_defaults_of(asked.token->held, request);
    if (!owner->empty()) request.owner = *owner;
    if (!group->empty()) request.group = *group;
    return request;
}

template <class Compute>
secdesc_status give_child(const secdesc_inherit_request* asked, secdesc_descriptor** child,
                          secdesc_error* error, Compute compute) noexcept {
    return make_handle(child, [&] {
        if (!is_well_formed(asked)) return SECDESC_INVALID_ARGUMENT;
        std::vector<guid> classes;
        const auto request = inherit_request_in(*asked, classes);
        if (!request) return report(request.error(), error);
        result<descriptor> made = compute(*request);
        return made ? new_handle(child, std::move(*made)) : report(made.error(), error);
    });
}

}  // namespace

secdesc_status secdesc_inherit(const secdesc_inherit_request* request, secdesc_descriptor** child,
                               secdesc_error* error) {
    return give_child(request, child, error, inherit);
}

secdesc_status secdesc_propagate(const secdesc_view* existing,
                                 const secdesc_inherit_request* request, int reset,
                                 secdesc_descriptor** child, secdesc_error* error) {
    return give_child(
        request, child, error, [&](const inherit_request& asked) -> result<descriptor> {
            if (!is_filled(existing))
                return secdesc::error{errc::invalid_argument, "view", "it was never filled in"};
            return propagate(unwrap<descriptor_view>(existing), asked,
                             reset != 0 ? propagation::reset : propagation::merge);
        });
}
