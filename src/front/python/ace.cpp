// secdesc.Ace: a view of one entry, and the ways to make one.
#include "front/python/values.hpp"

#include <secdesc/sddl.hpp>

namespace secdesc::python {
namespace {

nb::handle ace_class;

sid_bases bases_to_print(const ace_value& self) {
    return self.is_symbolic ? sid_bases{}.with_placeholders() : sid_bases{};
}

ace_value value_over(const nb::bytes& bytes, std::uint16_t index = 0, bool is_symbolic = false) {
    const ace_view checked_view = must(decode_ace(span_of(bytes)), error_class::decode);
    return {{detail::trusted, checked_view.bytes().data(), index}, bytes, is_symbolic};
}

ace_value copy_of(const ace& made) { return value_over(to_bytes(made.view().bytes())); }

std::uint8_t byte_from(nb::handle number, const char* what) {
    return static_cast<std::uint8_t>(number_of(number, UINT8_MAX, what));
}

std::optional<guid> optional_guid(nb::handle id) {
    if (id.is_none()) return std::nullopt;
    return guid_of(id);
}

/// The bytes after the SID: a condition as SDDL, a Claim, or a buffer.
byte_vector data_from(nb::handle data) {
    if (data.is_none()) return {};
    if (nb::isinstance<nb::str>(data))
        return must(parse_condition(text_of(data)), error_class::sddl);
    if (nb::isinstance(data, objects().claim_class)) return must(encode_claim(claim_of(data)));
    const nb::bytes bytes = bytes_of(data);
    return {span_of(bytes).begin(), span_of(bytes).end()};
}

void construct_ace(ace_value* place, nb::handle type, nb::handle trustee, nb::handle mask,
                   nb::handle flags, nb::handle object_type, nb::handle inherited_object_type,
                   nb::handle server_sid, nb::handle data) {
    const sid id = sid_of(trustee);
    const sid server = server_sid.is_none() ? sid{} : sid_of(server_sid);
    const byte_vector bytes = data_from(data);
    const ace made = must(ace::make({ace_type{byte_from(type, "type")}, byte_from(flags, "flags"),
                                     mask_of(mask), id, optional_guid(object_type),
                                     optional_guid(inherited_object_type), server, bytes}));
    new (place) ace_value(copy_of(made));
}

template <ace (*Make)(sid_view, access_mask, std::uint8_t)>
ace_value plain_ace(nb::handle trustee, nb::handle mask, nb::handle flags) {
    return copy_of(Make(sid_of(trustee), mask_of(mask), byte_from(flags, "flags")));
}

nb::str ace_sddl(const ace_value& self) {
    std::string text;
    const sddl_caveats caveats =
        must(append_sddl(text, self.view, bases_to_print(self)), error_class::sddl);
    for (const std::string_view message : caveats.messages()) warn_about_sddl(message);
    return to_str(text);
}

nb::object condition_of(const ace_value& self) {
    if (self.view.traits().data != ace_data::condition) return nb::none();
    std::string text;
    return append_sddl_data(text, self.view, bases_to_print(self)) ? to_str_or_none(text)
                                                                   : nb::none();
}

nb::object attribute_of(const ace_value& self) {
    if (self.view.traits().data != ace_data::attribute) return nb::none();
    return to_claim(must(decode_claim(self.view.data()), error_class::decode), self.is_symbolic);
}

nb::bytes real_bytes(const ace_value& self, byte_span part) {
    if (self.is_symbolic) must(require_no_placeholder(part));
    return to_bytes(part);
}

nb::str ace_repr(const ace_value& self) {
    std::string text;
    const auto caveats = append_sddl(text, self.view, bases_to_print(self));
    if (caveats && !caveats->any()) return nb::str("Ace.parse({!r})").format(to_str(text));
    return nb::str("Ace.decode({!r})").format(to_bytes(self.view.bytes()));
}

void restore_ace(ace_value* place, const nb::tuple& state) {
    if (state.size() != 3) raise_type_error("the state of an Ace", state);
    const auto index = static_cast<std::uint16_t>(number_of(state[1], UINT16_MAX, "index"));
    new (place) ace_value(value_over(bytes_of(state[0]), index, is_true(state[2])));
}

nb::object entry_for_byte(nb::handle table, std::uint8_t byte) {
    return checked(PySequence_GetItem(table.ptr(), byte));
}

constexpr const char* ace_doc = R"(An access control entry of any type.

`mask` is a number or names of rights. `data` is a condition as SDDL, a Claim, or bytes.
Two entries are equal if their bytes are.)";

void bind_ace_makers(nb::class_<ace_value>& type) {
    const auto trustee = nb::arg("sid");
    const auto mask = nb::arg("mask");
    type.def("__init__", &construct_ace, nb::arg("type"), trustee, mask, nb::arg("flags") = 0,
             nb::kw_only(), nb::arg("object_type") = nb::none(),
             nb::arg("inherited_object_type") = nb::none(), nb::arg("server_sid") = nb::none(),
             nb::arg("data") = nb::none())
        .def_static("allow", &plain_ace<ace::allow>, trustee, mask, nb::arg("flags") = 0,
                    "An entry that grants.")
        .def_static("deny", &plain_ace<ace::deny>, trustee, mask, nb::arg("flags") = 0,
                    "An entry that denies.")
        .def_static("audit", &plain_ace<ace::audit>, trustee, mask, nb::arg("flags"),
                    "An entry that audits the outcomes named in `flags`.")
        .def_static(
            "parse",
            [](nb::handle text, nb::handle names) {
                return copy_of(
                    must(parse_ace(text_of(text), naming_of(names).bases()), error_class::sddl));
            },
            nb::arg("text"), nb::arg("names") = nb::none(),
            "Reads one entry of SDDL, in its parentheses.")
        .def_static(
            "decode", [](nb::handle data) { return value_over(bytes_of(data)); }, nb::arg("data"),
            "Reads the entry at the start of a buffer.")
        .def("__setstate__", &restore_ace);
}

void bind_ace_fields(nb::class_<ace_value>& type) {
    using self = const ace_value&;
    type.def_prop_ro(
            "type",
            [](self ace) {
                return entry_for_byte(objects().ace_types,
                                      static_cast<std::uint8_t>(ace.view.type()));
            },
            "An AceType, or a plain number if the type is unknown.")
        .def_prop_ro(
            "flags", [](self ace) { return entry_for_byte(objects().ace_flags, ace.view.flags()); },
            "Its AceFlags.")
        .def_prop_ro(
            "mask", [](self ace) { return ace.view.mask(); }, "Its rights. 0 for an unknown type.")
        .def_prop_ro(
            "sid", [](self ace) { return to_sid(ace.view.sid(), ace.is_symbolic); },
            "The trustee. None for an unknown type.")
        .def_prop_ro(
            "server_sid", [](self ace) { return to_sid(ace.view.server_sid(), ace.is_symbolic); },
            "The server of a compound entry.")
        .def_prop_ro(
            "object_type", [](self ace) { return to_uuid(ace.view.object_type()); },
            "The class, attribute or right that it is about.")
        .def_prop_ro(
            "inherited_object_type",
            [](self ace) { return to_uuid(ace.view.inherited_object_type()); },
            "The class of the children that it applies to.")
        .def_prop_ro(
            "index", [](self ace) { return ace.view.index(); },
            "Its place in its ACL. Damaged entries are counted.")
        .def_prop_ro(
            "data", [](self ace) { return real_bytes(ace, ace.view.data()); },
            "Every byte after the SID.")
        .def_prop_ro("condition", &condition_of,
                     "Its condition as SDDL. None if it has none that can be printed.")
        .def_prop_ro("attribute", &attribute_of, "The Claim of a resource attribute entry.")
        .def_prop_ro("sddl", &ace_sddl, "Its SDDL. It raises SddlError if it has no such form.");
}

}  // namespace

nb::object to_ace(ace_view view, nb::handle owner, bool is_symbolic) {
    return make_instance(ace_class, ace_value{view, nb::borrow(owner), is_symbolic});
}

ace ace_of(nb::handle entry) {
    if (nb::isinstance<nb::str>(entry)) return must(parse_ace(text_of(entry)), error_class::sddl);
    const auto& value = value_of<ace_value>(entry, "an Ace or its SDDL");
    if (value.is_symbolic) must(require_no_placeholder(value.view.bytes()));
    return ace(value.view);
}

void bind_ace(nb::module_& module) {
    using self = const ace_value&;
    nb::class_<ace_value> type(module, "Ace", ace_doc, nb::is_final(), nb::pooled());
    ace_class = type.inc_ref();
    bind_ace_makers(type);
    bind_ace_fields(type);
    type.def("__bytes__", [](self ace) { return real_bytes(ace, ace.view.bytes()); })
        .def("__repr__", &ace_repr)
        .def("__hash__", [](self ace) { return nb::hash(to_bytes(ace.view.bytes())); })
        .def(
            "__eq__",
            [](self left, self right) {
                return as_text(left.view.bytes()) == as_text(right.view.bytes());
            },
            nb::is_operator())
        .def("__reduce__", [](self ace) {
            return reduce_to_state(ace_class, nb::make_tuple(to_bytes(ace.view.bytes()),
                                                             ace.view.index(), ace.is_symbolic));
        });
}

}  // namespace secdesc::python
