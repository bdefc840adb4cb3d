// secdesc.Acl: the whole entries of a DACL or SACL as a sequence. It always belongs to a
// descriptor, which for an ACL made by hand has nothing else.
#include "front/python/values.hpp"

#include <secdesc/edit.hpp>

namespace secdesc::python {
namespace {

nb::handle acl_class;

template <class Range>
nb::object tuple_of_aces(const acl_value& self, const Range& aces) {
    nb::object tuple = checked(PyTuple_New(static_cast<Py_ssize_t>(aces.size())));
    Py_ssize_t index = 0;
    for (const ace_view each : aces) {
        PyTuple_SetItem(tuple.ptr(), index++,
                        to_ace(each, self.descriptor, self.is_symbolic).release().ptr());
    }
    return tuple;
}

nb::object all_aces(const acl_value& self) { return tuple_of_aces(self, self.view); }

nb::object acl_item(const acl_value& self, nb::handle key) {
    if (PySlice_Check(key.ptr())) return all_aces(self)[key];
    const auto size = static_cast<Py_ssize_t>(self.view.size());
    const Py_ssize_t index = PyNumber_AsSsize_t(key.ptr(), PyExc_IndexError);
    if (PyErr_Occurred() != nullptr) throw nb::python_error();
    if (index < -size || index >= size) throw nb::index_error("ACL index out of range");
    return to_ace(*std::next(self.view.begin(), index < 0 ? index + size : index), self.descriptor,
                  self.is_symbolic);
}

nb::object standalone(acl list) {
    descriptor holder;
    holder.dacl() = std::move(list);
    return to_acl(to_descriptor(holder), acl_kind::dacl);
}

/// What equality goes by. Slack and the revision mean nothing.
nb::tuple acl_key(const acl_value& self) {
    return nb::make_tuple(to_state(self.view.state()), all_aces(self));
}

nb::str acl_repr(const acl_value& self) {
    const nb::list aces(all_aces(self));
    const nb::str state = to_str(name_of(self.view.state()));
    if (self.view.state() == part_state::present) return nb::str("Acl({!r})").format(aces);
    return self.view.empty() ? nb::str("<Acl {}>").format(state)
                             : nb::str("<Acl {} {!r}>").format(state, aces);
}

constexpr const char* acl_doc = R"(An access control list, as a sequence of its whole entries.

An ACL with no entries may be absent, null, empty or damaged, and these mean different things.
Check `state` first.)";

}  // namespace

nb::object to_acl(nb::handle descriptor, acl_kind kind) {
    const auto& whole = value_of<descriptor_value>(descriptor, "a SecurityDescriptor");
    return make_instance(acl_class, acl_value{whole.view.acl(kind), nb::borrow(descriptor), kind,
                                              whole.is_symbolic()});
}

nb::object to_state(part_state state) {
    return checked(PySequence_GetItem(objects().part_states.ptr(), static_cast<Py_ssize_t>(state)));
}

acl acl_from(nb::handle entries) {
    if (entries.is_none()) return {};
    if (const auto* const value = value_in<acl_value>(entries)) {
        if (value->is_symbolic) must(require_no_placeholder(value->view.bytes()));
        return acl(value->view);
    }
    if (nb::isinstance<nb::str>(entries)) raise_type_error("an Acl or a list of entries", entries);
    acl list = acl::make_empty();
    for (const nb::handle entry : nb::iter(entries)) must(list.push_back(ace_of(entry)));
    return list;
}

void bind_acl(nb::module_& module) {
    using self = const acl_value&;
    nb::class_<acl_value> type(module, "Acl", acl_doc, nb::is_final(), nb::pooled());
    acl_class = type.inc_ref();
    type.def(
            "__init__",
            [](acl_value* place, nb::handle aces) {
                const nb::object made = standalone(acl_from(aces));
                new (place) acl_value(value_of<acl_value>(made, "an Acl"));
            },
            nb::arg("aces") = nb::tuple())
        .def_static(
            "null", [] { return standalone(acl::make_null()); },
            "A null ACL. As a DACL, it grants everything.")
        .def_prop_ro(
            "state", [](self list) { return to_state(list.view.state()); }, "Its State.")
        .def_prop_ro(
            "revision", [](self list) { return list.view.revision(); },
            "2 to 4, or 0 if it has no bytes.")
        .def_prop_ro(
            "slack", [](self list) { return to_bytes(list.view.slack()); },
            "The unused bytes after the last entry.")
        .def_prop_ro(
            "residue", [](self list) { return tuple_of_aces(list, list.view.residue()); },
            "Former entries that lie whole in the slack. They have no effect.")
        .def_prop_ro(
            "is_canonical", [](self list) { return is_canonical(list.view); },
            "Whether explicit denies come before explicit allows, and both before inherited "
            "entries.")
        .def("__len__", [](self list) { return list.view.size(); })
        .def("__iter__", [](self list) { return nb::iter(all_aces(list)); })
        .def("__getitem__", &acl_item)
        .def("__repr__", &acl_repr)
        .def("__hash__", [](self list) { return nb::hash(acl_key(list)); })
        .def(
            "__eq__", [](self left, self right) { return acl_key(left).equal(acl_key(right)); },
            nb::is_operator())
        .def("__reduce__", [](self list) {
            const char* const name = list.kind == acl_kind::dacl ? "dacl" : "sacl";
            return nb::make_tuple(nb::builtins()["getattr"], nb::make_tuple(list.descriptor, name));
        });
}

}  // namespace secdesc::python
