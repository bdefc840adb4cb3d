// Editing and inheritance. Each function works on a copy and returns a new descriptor.
#include "front/python/values.hpp"

#include <secdesc/access.hpp>
#include <secdesc/decode.hpp>
#include <secdesc/edit.hpp>
#include <secdesc/encode.hpp>
#include <secdesc/inherit.hpp>
#include <secdesc/rights.hpp>

namespace secdesc::python {
namespace {

/// `made` with the context of the descriptor that it was made from.
nb::object edited(const descriptor_value& original, const descriptor& made) {
    if (!original.context) return to_descriptor(made);
    const byte_vector bytes = must(encode(made));
    record subject = **original.context;
    // A damaged part has been replaced, or the result would not encode. A bad checksum is about the
    // whole descriptor, so that problem stays.
    if (!original.view.is_sound())
        std::erase_if(subject.problems,
                      [](const error& problem) { return problem.code != errc::bad_checksum; });
    subject.view = must(decode(bytes));
    subject.trailing = 0;
    subject.trailing_bytes = {};
    subject.lacks_descriptor = false;
    return to_descriptor(owned_record(subject));
}

sid optional_sid(nb::handle trustee) { return trustee.is_none() ? sid{} : sid_of(trustee); }

nb::object replace_parts(const descriptor_value& original, const nb::dict& parts) {
    descriptor copy(real_view(original));
    if (parts.contains("owner")) copy.set_owner(optional_sid(parts["owner"]));
    if (parts.contains("group")) copy.set_group(optional_sid(parts["group"]));
    if (parts.contains("dacl")) copy.dacl() = acl_from(parts["dacl"]);
    if (parts.contains("sacl")) copy.sacl() = acl_from(parts["sacl"]);
    if (parts.contains("control"))
        copy.set_control(static_cast<unsigned>(number_of(parts["control"], UINT16_MAX, "control")));
    return edited(original, copy);
}

nb::object add_aces(const descriptor_value& original, const nb::tuple& entries) {
    descriptor copy(real_view(original));
    for (const nb::handle entry : entries) {
        const ace added = ace_of(entry);
        must(add_canonically(added.view().traits().belongs_in_dacl() ? copy.dacl() : copy.sacl(),
                             added));
    }
    return edited(original, copy);
}

nb::object remove_trustees(const descriptor_value& original, const nb::tuple& trustees) {
    descriptor copy(real_view(original));
    for (const nb::handle trustee : trustees) remove_trustee(copy, sid_of(trustee));
    return edited(original, copy);
}

nb::object sort_dacl(const descriptor_value& original) {
    descriptor copy(real_view(original));
    sort_canonically(copy.dacl());
    return edited(original, copy);
}

nb::object protect_acl(const descriptor_value& original, bool is_sacl, bool keeps) {
    descriptor copy(real_view(original));
    block_inheritance(copy, is_sacl ? acl_kind::sacl : acl_kind::dacl,
                      keeps ? inherited_aces::keep : inherited_aces::drop);
    return edited(original, copy);
}

/// Inheritance cannot answer "undetermined", so it refuses a descriptor that has problems.
std::optional<descriptor_view> trusted_view(nb::handle source) {
    if (source.is_none()) return std::nullopt;
    const auto& value = value_of<descriptor_value>(source, "a SecurityDescriptor");
    if (value.context && !(*value.context)->problems.empty())
        raise((*value.context)->problems.front());
    return real_view(value);
}

/// The same for a parent or a child, whose DACL matters, and which therefore must be no fragment.
std::optional<descriptor_view> view_of_object(nb::handle source) {
    const auto view = trusted_view(source);
    if (!view) return view;
    const auto& context = value_of<descriptor_value>(source, "a SecurityDescriptor").context;
    if (context && (*context)->is_fragment)
        raise({errc::invalid_argument, {}, describe(access_reason::fragment)});
    return view;
}

std::optional<bool> optional_switch(nb::handle value) {
    if (value.is_none()) return std::nullopt;
    return is_true(value);
}

/// `options` has the keyword arguments of inherit() or propagate() in _inherit.py.
nb::object make_child(nb::handle parent, nb::handle existing, nb::handle type,
                      const nb::kwargs& options) {
    const auto option = [&options](const char* name) { return options.get(name, nb::none()); };
    const auto is_set = [&option](const char* name) { return is_true(option(name)); };
    const object_kind kind = kind_of(type);
    const sid owner = optional_sid(option("owner"));
    const sid group = optional_sid(option("group"));
    const sid integrity = optional_sid(option("integrity"));
    const acl default_dacl = acl_from(option("default_dacl"));
    std::vector<guid> classes;
    for (const nb::handle each : items_of(option("classes"))) classes.push_back(guid_of(each));

    const inherit_request request{
        .parent = view_of_object(parent),
        .is_container =
            is_set("container") || kind == object_kind::directory || kind == object_kind::key,
        .mapping = option("mapping").is_none() ? mapping_of(kind)
                                               : complete_mapping(mapping_from(option("mapping"))),
        .classes = classes,
        .is_directory_object = kind == object_kind::ad,
        .auto_inherit_dacl = optional_switch(option("auto_inherit_dacl")),
        .auto_inherit_sacl = optional_switch(option("auto_inherit_sacl")),
        .creator = trusted_view(option("creator")),
        .creator_defaulted = is_set("creator_defaulted"),
        .creator_is_class_default = is_set("class_default"),
        .owner_from_parent = is_set("owner_from_parent"),
        .group_from_parent = is_set("group_from_parent"),
        .owner = owner,
        .group = group,
        .default_dacl = default_dacl.view(),
        .integrity = integrity};
    const auto old = view_of_object(existing);
    const propagation how = is_set("reset") ? propagation::reset : propagation::merge;
    const byte_vector bytes =
        must(encode(must(old ? propagate(*old, request, how) : inherit(request))));
    return to_descriptor(owned_record(record(must(decode(bytes)), kind)));
}

}  // namespace

void bind_editing(nb::module_& module) {
    module.def("replace", &replace_parts)
        .def("add", &add_aces)
        .def("remove", &remove_trustees)
        .def("sort", &sort_dacl)
        .def("block_inheritance", &protect_acl)
        .def("make_child", &make_child, nb::arg("parent").none(), nb::arg("existing").none(),
             nb::arg("type").none(), nb::arg("options"));
}

}  // namespace secdesc::python
