// The extension module secdesc._native. It is private: the package beside it is the interface.
#include "front/python/values.hpp"

NB_MODULE(_native, module) {
    namespace python = secdesc::python;
    // The cache of SIDs and the classes are kept until the process ends.
    nanobind::set_leak_warnings(false);
    python::load_objects();
    module.attr("version") = SECDESC_VERSION;
    python::bind_sid(module);
    python::bind_ace(module);
    python::bind_acl(module);
    python::bind_descriptor(module);
    python::bind_names(module);
    python::bind_editing(module);
    python::bind_token(module);
    python::bind_review(module);
    python::bind_case(module);
    python::bind_accounts(module);
    python::bind_reading(module);
}
