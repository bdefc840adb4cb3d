// Names for SIDs, GUIDs, rights and types of object.
#include "front/python/values.hpp"

#include <secdesc/rights.hpp>
#include <secdesc/side_files.hpp>
#include <secdesc/text.hpp>

namespace secdesc::python {
namespace {

const naming built_in_names;

sid base_from(nb::handle base) { return base.is_none() ? sid{} : sid_of(base); }

void construct_naming(naming* place, nb::handle domain, nb::handle machine, nb::handle root,
                      const nb::tuple& pairs, const nb::bytes& csv) {
    naming names({base_from(domain), base_from(machine), base_from(root)});
    if (csv.size() != 0) must(read_names_file(span_of(csv), names));
    for (const nb::handle pair : pairs) {
        const nb::object key = pair[0];
        if (nb::isinstance(key, objects().uuid_class)) {
            names.add(guid_of(key), text_of(pair[1]));
        } else {
            names.add(sid_of(key, names), text_of(pair[1]));
        }
    }
    new (place) naming(std::move(names));
}

nb::object find_name(nb::handle id, nb::handle names) {
    const naming& known = naming_of(names);
    if (nb::isinstance(id, objects().uuid_class)) return to_str_or_none(known.name_of(guid_of(id)));
    const auto* const value = value_in<sid_value>(id);
    return to_str_or_none(known.name_of(value != nullptr ? value->id : sid_of(id, known)));
}

nb::tuple masks_of_type(nb::handle type) {
    const generic_mapping masks = mapping_of(kind_of(type));
    return nb::make_tuple(masks.read, masks.write, masks.execute, masks.all);
}

nb::list all_type_names() {
    nb::list names;
    for (unsigned number = 1; number <= UINT8_MAX; ++number) {
        const auto kind = static_cast<object_kind>(number);
        const auto parsed = parse_object_kind(name_of(kind));
        if (!parsed || *parsed != kind) break;
        names.append(to_str(name_of(kind)));
    }
    return names;
}

}  // namespace

const naming& naming_of(nb::handle names) {
    return names.is_none() ? built_in_names : value_of<naming>(names, "Names or None");
}

guid guid_of(nb::handle id, const naming& names) {
    if (nb::isinstance(id, objects().uuid_class)) return must(parse_guid(text_of(nb::str(id))));
    if (!nb::isinstance<nb::str>(id)) raise_type_error("a UUID or a str", id);
    return must(names.find_guid(text_of(id)));
}

void bind_names(nb::module_& module) {
    const auto optional = nb::arg().none();
    nb::class_<naming>(module, "Naming", "The native part of Names.")
        .def("__init__", &construct_naming, optional, optional, optional, nb::arg(), nb::arg())
        .def("__init__", [](naming* place, const case_value& whole) {
            new (place) naming(whole.model.names());
        });
    module.def("find_name", &find_name, nb::arg(), optional)
        .def(
            "find_sid",
            [](nb::handle id, nb::handle names) { return to_sid(sid_of(id, naming_of(names))); },
            nb::arg(), optional)
        .def(
            "find_guid",
            [](nb::handle id, nb::handle names) { return to_uuid(guid_of(id, naming_of(names))); },
            nb::arg(), optional)
        .def("parse_rights", &mask_of)
        .def(
            "describe_rights",
            [](nb::handle mask, nb::handle type) {
                return to_str(describe_rights(mask_of(mask), kind_of(type)));
            },
            nb::arg(), optional)
        .def("generic_mapping", &masks_of_type)
        .def("type_names", &all_type_names)
        .def("printable", [](nb::handle text) { return to_str(printable(text_of(text))); });
}

}  // namespace secdesc::python
