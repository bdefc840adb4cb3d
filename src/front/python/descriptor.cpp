// The native base of secdesc.SecurityDescriptor, and the functions that make one from bytes or
// text. The subclass in _descriptor.py adds all that need not be fast.
#include "front/python/values.hpp"

#include <secdesc/absolute.hpp>
#include <secdesc/decode.hpp>
#include <secdesc/encode.hpp>
#include <secdesc/report.hpp>
#include <secdesc/rights.hpp>
#include <secdesc/sddl.hpp>

namespace secdesc::python {
namespace {

nb::handle descriptor_class;

void set_descriptor_class(nb::handle type) {
    auto* const base = reinterpret_cast<PyTypeObject*>(nb::type<descriptor_value>().ptr());
    if (!type.is_type() || PyType_IsSubtype(reinterpret_cast<PyTypeObject*>(type.ptr()), base) == 0)
        raise_type_error("a subclass of Descriptor", type);
    descriptor_class = type.inc_ref();
}

nb::object decode_buffer(nb::handle data) {
    nb::bytes bytes = bytes_of(data);
    const descriptor_view view = must(decode(span_of(bytes)), error_class::decode);
    return make_instance(descriptor_class, descriptor_value{view, std::move(bytes), std::nullopt});
}

nb::object from_salvaged(salvaged found, byte_span given) {
    record whole;
    whole.assign(std::move(found), given);
    return to_descriptor(owned_record(whole));
}

nb::object salvage_buffer(nb::handle data) {
    const nb::bytes bytes = bytes_of(data);
    return from_salvaged(salvage(span_of(bytes)), span_of(bytes));
}

pointer_width width_of(unsigned bits) {
    if (bits != 32 && bits != 64) raise({errc::invalid_argument, "bits", "expected 32 or 64"});
    return bits == 32 ? pointer_width::bits32 : pointer_width::bits64;
}

nb::object decode_from_memory(nb::handle read, nb::handle address, unsigned bits) {
    std::vector<nb::bytes> pieces;

    // It is held back, since the library may have been built without exceptions.
    std::exception_ptr thrown;

    const auto read_piece = [&](std::uint64_t at, std::size_t size) -> byte_span {
        try {
            if (!thrown)
                return span_of(pieces.emplace_back(bytes_of(call(read, nb::make_tuple(at, size)))));
        } catch (...) {
            thrown = std::current_exception();
        }
        return {};
    };
    salvaged found =
        decode_absolute(read_piece, number_of(address, UINT64_MAX, "address"), width_of(bits));
    if (thrown) std::rethrow_exception(thrown);
    return found.problems.empty() ? to_descriptor(descriptor(found.view))
                                  : from_salvaged(std::move(found), {});
}

nb::object parse_text(nb::handle text, nb::handle names) {
    byte_vector bytes;
    must(compile_sddl(text_of(text), bytes, naming_of(names).bases()), error_class::sddl);
    return decode_buffer(to_bytes(bytes));
}

nb::str print_view(const descriptor_view& view, const sid_bases& bases) {
    // The interpreter lock guards it, and no Python code runs until it has been copied.
    static std::string text;
    text.clear();
    const sddl_caveats caveats = must(append_sddl(text, view, bases), error_class::sddl);
    nb::str printed = to_str(text);
    if (caveats.any()) {
        for (const std::string_view message : caveats.messages()) warn_about_sddl(message);
    }
    return printed;
}

nb::str print_descriptor(const descriptor_value& self, const sid_bases& bases) {
    nb::str printed = self.is_symbolic() ? print_view(self.view, bases.with_placeholders())
                                         : print_view(self.view, bases);
    if (self.context && !(*self.context)->problems.empty())
        warn_about_sddl("the descriptor may not be what was stored: see its problems");
    return printed;
}

nb::str print_source(nb::handle source, nb::handle names) {
    const sid_bases& bases = naming_of(names).bases();
    if (!PyBytes_CheckExact(source.ptr())) {
        if (const auto* const value = value_in<descriptor_value>(source))
            return print_descriptor(*value, bases);
    }
    const nb::bytes bytes = bytes_of(source);
    return print_view(must(decode(span_of(bytes)), error_class::decode), bases);
}

nb::object stored_bytes(const descriptor_value& self) {
    const bool is_whole_object =
        self.bytes.is_valid() && nb::len(self.bytes) == self.view.bytes().size();
    if (is_whole_object) return self.bytes;
    return to_bytes(self.view.bytes());
}

nb::tuple problems_of(const descriptor_value& self) {
    return self.context ? tuple_from((*self.context)->problems, to_problem) : nb::tuple();
}

nb::object type_of(const descriptor_value& self) {
    if (!self.context || (*self.context)->kind == object_kind::unknown) return nb::none();
    return to_str(name_of((*self.context)->kind));
}

nb::object object_name_of(const descriptor_value& self) {
    if (!self.context || !(*self.context)->origin.name) return nb::none();
    return to_str(*(*self.context)->origin.name);
}

nb::str render(const descriptor_value& self, const nb::str& form, nb::handle type,
               nb::handle names) {
    const record subject = self.as_record(kind_of(type));
    const std::string name = text_of(form);
    std::string out;
    if (name == "json") append_json(out, subject, naming_of(names));
    if (name == "brief") append_brief_json(out, subject, naming_of(names));
    if (name == "text") append_text(out, subject, naming_of(names));
    if (name == "dump") must(append_byte_dump(out, subject, naming_of(names)));
    if (name == "origin") out = to_string(subject.origin);
    return to_str(out);
}

layout layout_from(bool is_packed) noexcept { return is_packed ? layout::packed : layout::keep; }

nb::bytes encode_relative(const descriptor_value& self, bool is_packed) {
    return to_bytes(must(encode(descriptor(real_view(self)), layout_from(is_packed))));
}

nb::bytes encode_image(const descriptor_value& self, nb::handle base, unsigned bits,
                       bool is_packed) {
    const std::uint64_t address = number_of(base, UINT64_MAX, "base");
    return to_bytes(must(encode_absolute(descriptor(real_view(self)), width_of(bits), address,
                                         layout_from(is_packed))));
}

void bind_descriptor_class(nb::module_& module) {
    using self = const descriptor_value&;
    nb::class_<descriptor_value> type(module, "Descriptor",
                                      "The native part of SecurityDescriptor.");
    descriptor_class = type.inc_ref();
    type.def(nb::init<self>())
        .def_prop_ro(
            "owner", [](self sd) { return to_sid(sd.view.owner(), sd.is_symbolic()); },
            "The owner, or None unless `owner_state` is present.")
        .def_prop_ro(
            "group", [](self sd) { return to_sid(sd.view.group(), sd.is_symbolic()); },
            "The primary group, or None unless `group_state` is present.")
        .def_prop_ro(
            "owner_state", [](self sd) { return to_state(sd.view.owner_state()); },
            "The State of the owner.")
        .def_prop_ro(
            "group_state", [](self sd) { return to_state(sd.view.group_state()); },
            "The State of the group.")
        .def_prop_ro(
            "dacl", [](nb::handle sd) { return to_acl(sd, acl_kind::dacl); },
            "The Acl that grants and denies.")
        .def_prop_ro(
            "sacl", [](nb::handle sd) { return to_acl(sd, acl_kind::sacl); },
            "The Acl that audits and labels.")
        .def_prop_ro(
            "resource_manager", [](self sd) { return sd.view.resource_manager(); },
            "The header's second byte. It has a meaning only under Control.RM_CONTROL_VALID.")
        .def_prop_ro(
            "sddl", [](self sd) { return print_descriptor(sd, {}); },
            "What Windows would print. It raises SddlError if a part is damaged or has no such "
            "form.")
        .def_prop_ro("problems", &problems_of, "A Problem for each piece of damage.")
        .def_prop_ro(
            "is_sound",
            [](self sd) { return sd.context ? (*sd.context)->is_sound() : sd.view.is_sound(); },
            "Whether every part was read whole, and there are no problems.")
        .def_prop_ro(
            "is_symbolic", &descriptor_value::is_symbolic,
            "Whether it came from SDDL with an alias, such as DA, whose domain is not known.")
        .def_prop_ro("_has_context", [](self sd) { return sd.context.has_value(); })
        .def_prop_ro("_has_header", [](self sd) { return sd.view.has_header(); })
        .def_prop_ro("_control", [](self sd) { return sd.view.control(); })
        .def_prop_ro("_type", &type_of)
        .def_prop_ro("_name", &object_name_of)
        .def_prop_ro("_stored", &stored_bytes)
        .def("_render", &render, nb::arg(), nb::arg().none(), nb::arg().none())
        .def("_encode", &encode_relative)
        .def("_encode_absolute", &encode_image);
}

}  // namespace

record descriptor_value::as_record(object_kind kind) const {
    record subject = context ? **context : record(view);
    if (!context) {
        // This may run without the interpreter lock, so no reference is taken.
        const auto* const start =
            reinterpret_cast<const std::uint8_t*>(PyBytes_AS_STRING(bytes.ptr()));
        subject.assign({view}, {start, static_cast<std::size_t>(PyBytes_GET_SIZE(bytes.ptr()))});
    }
    if (kind != object_kind::unknown) subject.kind = kind;
    return subject;
}

const descriptor_view& real_view(const descriptor_value& source) {
    if (source.is_symbolic()) must(require_no_placeholder(source.view.bytes()));
    return source.view;
}

nb::object to_descriptor(const owned_record& found) {
    return make_instance(descriptor_class, descriptor_value{found->view, {}, found});
}

nb::object to_descriptor(const descriptor& made) {
    return decode_buffer(to_bytes(must(encode(made))));
}

void bind_descriptor(nb::module_& module) {
    bind_descriptor_class(module);
    module.def("set_descriptor_class", &set_descriptor_class)
        .def("decode", &decode_buffer)
        .def("salvage", &salvage_buffer)
        .def("decode_absolute", &decode_from_memory)
        .def("parse", &parse_text, nb::arg(), nb::arg().none())
        .def("to_sddl", &print_source, nb::arg(), nb::arg().none());
}

}  // namespace secdesc::python
