// secdesc.Sid. It equals its own text and hashes like it, so that either serves as a key.
#include "front/python/values.hpp"

#include <secdesc/sddl.hpp>

namespace secdesc::python {
namespace {

/// Evidence names the same few SIDs again and again, so the latest object for each hash is used
/// again.
constexpr unsigned recent_sid_bits = 10;
std::array<nb::handle, std::size_t{1} << recent_sid_bits> recent_sids;

std::string alias_of(sid_view stand_in) {
    descriptor holder;
    holder.set_owner(stand_in);
    return must(to_sddl(holder.view(), sid_bases{}.with_placeholders()))
        .substr(std::string_view("O:").size());
}

sid_value make_sid_value(sid_view id, bool is_symbolic) {
    const bool is_stand_in = is_symbolic && is_placeholder(id);
    return {id, to_str(is_stand_in ? alias_of(id) : to_string(id)), is_stand_in};
}

sid_view real_sid(const sid_value& value) {
    if (value.is_stand_in) must(require_no_placeholder(value.id.view().bytes()));
    return value.id;
}

sid sid_in_bytes(nb::handle buffer) {
    const nb::bytes bytes = bytes_of(buffer);
    const sid_view id = must(decode_sid(span_of(bytes)), error_class::decode);
    const std::size_t end = id.bytes().size();
    if (end != bytes.size())
        raise({errc::bad_sid, "SID", "more bytes follow it", end}, error_class::decode);
    return id;
}

/// JSON has the alias of a SID whose base is not known.
nb::object sid_or_alias(nb::handle text) {
    const bool is_alias = !text_of(text).starts_with("S-");
    return is_alias ? to_sid(sid_of(text, naming(sid_bases{}.with_placeholders())), true)
                    : to_sid(sid_of(text));
}

nb::object sid_equals(const sid_value& self, nb::handle other) {
    const auto* const other_sid = value_in<sid_value>(other);
    if (other_sid == nullptr && !nb::isinstance<nb::str>(other)) return not_implemented();
    PyObject* const other_text = other_sid != nullptr ? other_sid->text.ptr() : other.ptr();
    return nb::bool_(PyUnicode_Compare(self.text.ptr(), other_text) == 0);
}

nb::tuple sub_authorities_of(const sid_value& self) {
    const sid_view id = real_sid(self);
    nb::list numbers;
    for (std::size_t index = 0; index < id.size(); ++index) numbers.append(id[index]);
    return nb::tuple(numbers);
}

/// str() goes straight to this slot, which takes half the time of a bound method.
PyObject* sid_str_slot(PyObject* self) noexcept {
    if (nb::inst_ready(self)) return Py_NewRef(nb::inst_ptr<sid_value>(self)->text.ptr());
    PyErr_SetString(PyExc_TypeError, "this Sid was never initialised");
    return nullptr;
}

constexpr const char* sid_doc = R"(A security identifier.

It is made from "S-1-5-32-544", an SDDL alias such as "BA", a well-known name, or its bytes.
It equals its "S-1-..." text, and sorts by number.)";

}  // namespace

nb::object to_sid(sid_view id, bool is_symbolic) {
    if (id.empty()) return nb::none();
    if (is_symbolic) return nb::cast(make_sid_value(id, true));
    nb::handle& recent = recent_sids[id.hash() >> (64 - recent_sid_bits)];
    if (!recent.is_valid() || nb::inst_ptr<sid_value>(recent)->id != id) {
        const nb::handle made = nb::cast(make_sid_value(id, false)).release();
        std::exchange(recent, made).dec_ref();
    }
    return nb::borrow(recent);
}

sid sid_of(nb::handle trustee, const naming& names) {
    if (const auto* const value = value_in<sid_value>(trustee)) return real_sid(*value);
    if (nb::isinstance<nb::str>(trustee)) return must(names.find_sid(text_of(trustee)));
    if (PyObject_CheckBuffer(trustee.ptr()) == 0)
        raise_type_error("a Sid, a str or bytes", trustee);
    return sid_in_bytes(trustee);
}

void bind_sid(nb::module_& module) {
    using self = const sid_value&;
    const std::array<PyType_Slot, 2> slots{
        {{Py_tp_str, reinterpret_cast<void*>(&sid_str_slot)}, {0, nullptr}}};
    nb::class_<sid_value>(module, "Sid", sid_doc, nb::is_final(), nb::type_slots(slots.data()))
        .def(
            "__init__",
            [](sid_value* place, nb::handle value) {
                new (place) sid_value(make_sid_value(sid_of(value), false));
            },
            nb::arg("value"))
        .def_prop_ro(
            "name", [](self id) { return to_str_or_none(naming().name_of(id.id)); },
            "Its well-known name, or None. Names and Case.names know more.")
        .def_prop_ro(
            "authority", [](self id) { return id.id.view().authority(); },
            "The 48-bit identifier authority.")
        .def_prop_ro("sub_authorities", &sub_authorities_of, "The numbers after the authority.")
        .def_prop_ro(
            "rid", [](self id) { return id.id.view().rid(); },
            "The last sub-authority, or 0 if there is none.")
        .def_ro("is_symbolic", &sid_value::is_stand_in,
                "Whether only its alias, such as DA, is known.")
        .def(
            "child",
            [](self id, nb::handle rid) {
                const auto number = static_cast<std::uint32_t>(number_of(rid, UINT32_MAX, "rid"));
                return to_sid(must(sid(real_sid(id)).child(number)));
            },
            nb::arg("rid"), "This SID with one more sub-authority.")
        .def("__bytes__", [](self id) { return to_bytes(real_sid(id).bytes()); })
        .def("__repr__", [](self id) { return nb::str("Sid({!r})").format(id.text); })
        .def("__format__",
             [](self id, const nb::str& spec) { return id.text.attr("__format__")(spec); })
        .def("__hash__", [](self id) { return nb::hash(id.text); })
        .def("__eq__", &sid_equals, nb::arg().none())
        .def(
            "__lt__", [](self left, self right) { return left.id < right.id; }, nb::is_operator())
        .def(
            "__le__", [](self left, self right) { return left.id <= right.id; }, nb::is_operator())
        .def(
            "__gt__", [](self left, self right) { return left.id > right.id; }, nb::is_operator())
        .def(
            "__ge__", [](self left, self right) { return left.id >= right.id; }, nb::is_operator())
        .def("__reduce__",
             [](self id) {
                 return reduce_to_state(
                     nb::type<sid_value>(),
                     nb::make_tuple(to_bytes(id.id.view().bytes()), id.is_stand_in));
             })
        .def("__setstate__", [](sid_value* place, const nb::tuple& state) {
            if (state.size() != 2) raise_type_error("the state of a Sid", state);
            new (place) sid_value(make_sid_value(sid_in_bytes(state[0]), is_true(state[1])));
        });
    module.def("sid_or_alias", &sid_or_alias);
}

}  // namespace secdesc::python
