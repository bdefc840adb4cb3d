// Tokens and claims. A token crosses the boundary as a dict with the fields of secdesc.Token, in
// both directions by the same tables.
#include "front/python/values.hpp"

#include <secdesc/decode.hpp>
#include <secdesc/encode.hpp>
#include <secdesc/side_files.hpp>

namespace secdesc::python {
namespace {

template <class Member>
using token_field = std::pair<const char*, Member token_spec::*>;

constexpr auto sid_fields =
    std::to_array<token_field<sid>>({{"user", &token_spec::user},
                                     {"integrity", &token_spec::integrity},
                                     {"trust", &token_spec::trust},
                                     {"package", &token_spec::package},
                                     {"owner", &token_spec::owner},
                                     {"primary_group", &token_spec::primary_group}});
constexpr auto sid_list_fields =
    std::to_array<token_field<std::vector<sid>>>({{"groups", &token_spec::groups},
                                                  {"deny_only", &token_spec::deny_only},
                                                  {"restricted", &token_spec::restricted},
                                                  {"capabilities", &token_spec::capabilities},
                                                  {"device_groups", &token_spec::device_groups}});
constexpr auto switch_fields =
    std::to_array<token_field<bool>>({{"write_restricted", &token_spec::write_restricted},
                                      {"no_write_up", &token_spec::no_write_up},
                                      {"less_privileged", &token_spec::less_privileged}});
constexpr auto claim_fields =
    std::to_array<token_field<std::vector<claim>>>({{"user_claims", &token_spec::user_claims},
                                                    {"device_claims", &token_spec::device_claims},
                                                    {"local_claims", &token_spec::local_claims}});

constexpr std::array all_claim_types{claim_type::int64, claim_type::uint64,  claim_type::string,
                                     claim_type::sid,   claim_type::boolean, claim_type::octets};

claim_value claim_value_of(claim_type type, nb::handle value) {
    switch (type) {
    case claim_type::uint64: return number_of(value, UINT64_MAX, "claim");
    case claim_type::string: return text_of(value);
    case claim_type::sid: return sid_of(value);
    case claim_type::boolean: return number_of(value, 1, "claim") != 0;
    case claim_type::octets: {
        const nb::bytes bytes = bytes_of(value);
        return byte_vector(span_of(bytes).begin(), span_of(bytes).end());
    }
    case claim_type::int64: break;
    }
    const std::int64_t number = PyLong_AsLongLong(value.ptr());
    if (PyErr_Occurred() != nullptr) throw nb::python_error();
    return number;
}

struct claim_value_to_python {
    nb::object operator()(const std::string& text) const { return to_str(text); }
    nb::object operator()(const sid& id) const { return to_sid(id, is_symbolic); }
    nb::object operator()(const byte_vector& bytes) const { return to_bytes(bytes); }
    nb::object operator()(std::integral auto number) const { return nb::cast(number); }

    bool is_symbolic;
};

void construct_token(token_value* place, const nb::dict& fields, nb::handle names) {
    const naming& known = naming_of(names);
    token_spec spec;
    for (const auto& [name, member] : sid_fields) {
        if (const nb::object id = fields[name]; !id.is_none()) spec.*member = sid_of(id, known);
    }
    for (const auto& [name, member] : sid_list_fields) {
        for (const nb::handle id : items_of(fields[name]))
            (spec.*member).push_back(sid_of(id, known));
    }
    for (const auto& [name, member] : switch_fields) spec.*member = is_true(fields[name]);
    for (const auto& [name, member] : claim_fields) {
        for (const nb::handle each : items_of(fields[name]))
            (spec.*member).push_back(claim_of(each));
    }
    for (const nb::handle name : items_of(fields["privileges"]))
        spec.privileges.emplace_back(must(find_privilege(text_of(name))));
    if (const nb::object entries = fields["default_dacl"]; !entries.is_none()) {
        descriptor holder;
        holder.dacl() = acl_from(entries);
        spec.default_dacl = must(encode(holder));
    }
    std::vector<std::string> notes;
    for (const nb::handle note : items_of(fields["notes"])) notes.push_back(text_of(note));
    new (place) token_value{must(token::make(std::move(spec))), std::move(notes)};
}

nb::dict token_fields(const token_value& self) {
    const token_spec& spec = self.held.spec();
    nb::dict fields;
    for (const auto& [name, member] : sid_fields) fields[name] = to_sid(spec.*member);
    for (const auto& [name, member] : sid_list_fields)
        fields[name] = tuple_from(spec.*member, [](const sid& id) { return to_sid(id); });
    for (const auto& [name, member] : switch_fields) fields[name] = spec.*member;
    for (const auto& [name, member] : claim_fields)
        fields[name] = tuple_from(spec.*member, [](const claim& each) { return to_claim(each); });
    fields["privileges"] = tuple_from(spec.privileges, to_str);
    fields["notes"] = tuple_from(self.notes, to_str);
    fields["default_dacl"] =
        spec.default_dacl.empty()
            ? nb::none()
            : to_acl(to_descriptor(descriptor(must(decode(spec.default_dacl)))), acl_kind::dacl);
    return fields;
}

token_value read_token(nb::handle contents, nb::handle names) {
    const nb::bytes bytes = bytes_of(contents);
    token_file file = must(read_token_file(span_of(bytes), naming_of(names)));
    return {must(token::make(std::move(file.spec))), std::move(file.notes)};
}

}  // namespace

claim claim_of(nb::handle attribute) {
    if (!nb::isinstance(attribute, objects().claim_class)) raise_type_error("a Claim", attribute);
    const std::string type_name = text_of(attribute.attr("type"));
    const auto type =
        std::find_if(all_claim_types.begin(), all_claim_types.end(),
                     [&type_name](claim_type each) { return name_of(each) == type_name; });
    if (type == all_claim_types.end())
        raise({errc::invalid_argument, "claim", "its type is not known"});
    claim made{.name = text_of(attribute.attr("name")),
               .type = *type,
               .flags = static_cast<std::uint32_t>(
                   number_of(attribute.attr("flags"), UINT32_MAX, "flags"))};
    for (const nb::handle value : items_of(attribute.attr("values")))
        made.values.push_back(claim_value_of(*type, value));
    return made;
}

nb::object to_claim(const claim& attribute, bool is_symbolic) {
    const nb::tuple values = tuple_from(attribute.values, [is_symbolic](const claim_value& value) {
        return std::visit(claim_value_to_python{is_symbolic}, value);
    });
    return call(objects().claim_class,
                nb::make_tuple(to_str(attribute.name), values, to_str(name_of(attribute.type)),
                               attribute.flags));
}

void bind_token(nb::module_& module) {
    nb::class_<token_value>(module, "Token", "The native part of secdesc.Token.", nb::is_final())
        .def("__init__", &construct_token, nb::arg(), nb::arg().none())
        .def("fields", &token_fields);
    module.def("read_token", &read_token, nb::arg(), nb::arg().none());
}

}  // namespace secdesc::python
