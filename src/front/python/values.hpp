// What the Python objects hold. None of them changes once it is made, and each view is stored
// beside the object that owns its bytes. No owner refers back to what it owns, so there are no
// cycles.
#pragma once

#include "front/python/boundary.hpp"

#include <secdesc/access.hpp>
#include <secdesc/case_model.hpp>
#include <secdesc/descriptor.hpp>
#include <secdesc/naming.hpp>
#include <secdesc/owned_record.hpp>

#include <functional>
#include <vector>

namespace secdesc::python {

struct sid_value {
    sid id;
    nb::object text;

    /// It came from an alias such as DA without a base, and `text` is that alias.
    bool is_stand_in;
};

struct ace_value {
    ace_view view;
    nb::object owner;
    bool is_symbolic;  ///< See record::symbolic.
};

struct acl_value {
    acl_view view;
    nb::object descriptor;
    acl_kind kind;
    bool is_symbolic;
};

/// A bare descriptor in a bytes object, or one with a record's context.
struct descriptor_value {
    descriptor_view view;
    nb::object bytes;
    std::optional<owned_record> context;

    [[nodiscard]] bool is_symbolic() const noexcept { return context && (*context)->symbolic; }
    /// Valid while this value lives. A known `kind` replaces the record's own.
    [[nodiscard]] record as_record(object_kind kind = object_kind::unknown) const;
};

struct token_value {
    token held;
    std::vector<std::string> notes;
    /// If it is set, it gives the notes for one verdict in their place. It does not touch Python.
    std::function<std::vector<std::string>(const record&, const verdict&)> notes_for{};
    std::optional<case_model> model{};  ///< The case that it comes from, whose schema then counts.
};

struct case_value {
    case_model model;
};

/// A new instance of `type`, which must be Value's class or a subclass of it.
template <class Value>
nb::object make_instance(nb::handle type, Value value) {
    nb::object instance = checked(nb::inst_alloc(type).release().ptr());
    new (nb::inst_ptr<Value>(instance)) Value(std::move(value));
    nb::inst_mark_ready(instance);
    return instance;
}

/// What `object` holds, or null if it is of another class or was never initialised.
template <class Value>
const Value* value_in(nb::handle object) noexcept {
    return nb::isinstance<Value>(object) && nb::inst_ready(object) ? nb::inst_ptr<Value>(object)
                                                                   : nullptr;
}

/// The same, but it raises TypeError.
template <class Value>
const Value& value_of(nb::handle object, const char* expected) {
    const auto* const value = value_in<Value>(object);
    if (value == nullptr) raise_type_error(expected, object);
    return *value;
}

/// The result of __reduce__ for a class that has __setstate__. It suits every pickle protocol.
inline nb::tuple reduce_to_state(nb::handle type, const nb::tuple& state) {
    return nb::make_tuple(objects().new_object, nb::make_tuple(type), state);
}

inline nb::object not_implemented() { return nb::borrow(Py_NotImplemented); }

/// None for an empty view.
nb::object to_sid(sid_view id, bool is_symbolic = false);
nb::object to_ace(ace_view view, nb::handle owner, bool is_symbolic);
nb::object to_acl(nb::handle descriptor, acl_kind kind);
nb::object to_descriptor(const owned_record& found);
/// Raises unless `made` can be encoded.
nb::object to_descriptor(const descriptor& made);
nb::object to_claim(const claim& attribute, bool is_symbolic = false);
nb::object to_state(part_state state);

/// A Sid, its text or bytes, an alias or a name. A stand-in raises.
sid sid_of(nb::handle trustee, const naming& names = {});
/// A UUID, its text, or a name such as "member".
guid guid_of(nb::handle id, const naming& names = {});
/// An Ace or its SDDL. One with a stand-in raises.
ace ace_of(nb::handle entry);
/// An Acl, an iterable of ACEs, or None for an absent one.
acl acl_from(nb::handle entries);
claim claim_of(nb::handle attribute);
/// The names in a Names object, or the built-in ones for None.
const naming& naming_of(nb::handle names);
/// Raises if the descriptor holds stand-ins, which must not be taken for real SIDs.
const descriptor_view& real_view(const descriptor_value& source);

void bind_sid(nb::module_& module);
void bind_ace(nb::module_& module);
void bind_acl(nb::module_& module);
void bind_descriptor(nb::module_& module);
void bind_names(nb::module_& module);
void bind_editing(nb::module_& module);
void bind_token(nb::module_& module);
void bind_review(nb::module_& module);
void bind_case(nb::module_& module);
void bind_accounts(nb::module_& module);
void bind_reading(nb::module_& module);

}  // namespace secdesc::python
