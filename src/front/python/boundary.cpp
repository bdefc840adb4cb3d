// Conversions and errors at the boundary with Python.
#include "front/python/boundary.hpp"

#include <secdesc/rights.hpp>
#include <secdesc/text.hpp>

#include <chrono>
#include <thread>

namespace secdesc::python {
namespace {

python_objects loaded_objects;

/// Stops the thread for good if it is unwound while this lives.
class unwind_barrier {
public:
    unwind_barrier() = default;
    unwind_barrier(const unwind_barrier&) = delete;
    unwind_barrier& operator=(const unwind_barrier&) = delete;
    ~unwind_barrier() {
        if (is_lifted_) return;
        for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
    }

    void lift() noexcept { is_lifted_ = true; }

private:
    bool is_lifted_ = false;
};

nb::handle keep(nb::object kept) { return kept.release(); }

nb::object number_or_none(std::uint64_t number) {
    return number == 0 ? nb::none() : nb::cast(number);
}

}  // namespace

const python_objects& objects() noexcept { return loaded_objects; }

void load_objects() {
    const nb::module_ enums = nb::module_::import_("secdesc._enums");
    loaded_objects = {.errors = keep(nb::module_::import_("secdesc._errors")),
                      .ace_types = keep(enums.attr("ACE_TYPE_OF_BYTE")),
                      .ace_flags = keep(enums.attr("ACE_FLAGS_OF_BYTE")),
                      .part_states = keep(items_of(enums.attr("State"))),
                      .claim_class = keep(nb::module_::import_("secdesc._claim").attr("Claim")),
                      .uuid_class = keep(nb::module_::import_("uuid").attr("UUID")),
                      .new_object = keep(nb::module_::import_("copyreg").attr("__newobj__"))};
}

nb::object to_problem(const error& failure) {
    const std::string place = failure.place();
    const bool has_offset = place.starts_with("offset");
    return call(objects().errors.attr("Problem"),
                nb::make_tuple(to_str(name_of(failure.code)), to_str(printable(failure.message())),
                               has_offset ? nb::cast(failure.offset) : nb::none(),
                               number_or_none(failure.line), number_or_none(failure.column),
                               failure.ace ? nb::cast(*failure.ace) : nb::none()));
}

void raise(const error& failure, error_class kind) {
    constexpr std::array class_names{"Error", "DecodeError", "SddlError", "EvidenceError"};
    const nb::object type = objects().errors.attr(class_names.at(static_cast<std::size_t>(kind)));
    PyErr_SetObject(type.ptr(), call(type, nb::make_tuple(to_problem(failure))).ptr());
    throw nb::python_error();
}

void raise_type_error(const char* expected, nb::handle given) {
    PyErr_Format(PyExc_TypeError, "expected %s, not %s", expected, Py_TYPE(given.ptr())->tp_name);
    throw nb::python_error();
}

void warn_about_sddl(std::string_view message) {
    call(objects().errors.attr("warn"),
         nb::make_tuple(to_str(message), objects().errors.attr("SddlWarning")));
}

std::string text_of(nb::handle text) {
    if (!nb::isinstance<nb::str>(text)) raise_type_error("a str", text);
    const nb::object encoded =
        checked(PyUnicode_AsEncodedString(text.ptr(), "utf-8", "surrogatepass"));
    return std::string(as_text(span_of(nb::borrow<nb::bytes>(encoded))));
}

nb::bytes bytes_of(nb::handle buffer) {
    if (PyBytes_CheckExact(buffer.ptr())) return nb::borrow<nb::bytes>(buffer);
    if (PyObject_CheckBuffer(buffer.ptr()) == 0)
        raise_type_error("bytes or another buffer", buffer);
    return nb::borrow<nb::bytes>(checked(PyBytes_FromObject(buffer.ptr())));
}

nb::tuple items_of(nb::handle items) {
    if (nb::isinstance<nb::str>(items)) raise_type_error("a list", items);
    return nb::tuple(items);
}

bool is_true(nb::handle value) {
    const int truth = PyObject_IsTrue(value.ptr());
    if (truth < 0) throw nb::python_error();
    return truth != 0;
}

std::uint64_t number_of(nb::handle number, std::uint64_t largest, const char* what) {
    const nb::object integer = checked(PyNumber_Index(number.ptr()));
    const std::uint64_t value = PyLong_AsUnsignedLongLong(integer.ptr());
    if (PyErr_Occurred() == nullptr && value <= largest) return value;
    PyErr_Clear();
    raise({.code = errc::invalid_argument,
           .field = what,
           .cause = "expected a number from 0 to",
           .detail = std::to_string(largest)});
}

std::size_t index_of_word(nb::handle word, std::span<const char* const> names, const char* what) {
    const std::string text = text_of(word);
    std::string choices;
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (text == names[index]) return index;
        (choices += index == 0 ? "" : ", ") += names[index];
    }
    raise({.code = errc::invalid_argument,
           .field = what,
           .cause = "expected one of",
           .detail = choices});
}

access_mask mask_of(nb::handle rights) {
    if (nb::isinstance<nb::str>(rights)) return must(parse_rights(text_of(rights)));
    return static_cast<access_mask>(number_of(rights, UINT32_MAX, "mask"));
}

object_kind kind_of(nb::handle type) {
    return type.is_none() ? object_kind::unknown : must(parse_object_kind(text_of(type)));
}

generic_mapping mapping_from(nb::handle masks) {
    if (masks.is_none()) return {};
    const nb::tuple four = items_of(masks);
    if (four.size() != 4)
        raise(
            {errc::invalid_argument, "mapping", "expected masks for read, write, execute and all"});
    return {mask_of(four[0]), mask_of(four[1]), mask_of(four[2]), mask_of(four[3])};
}

nb::str to_str(std::string_view text) {
    const auto size = static_cast<Py_ssize_t>(text.size());
    return nb::steal<nb::str>(
        checked(PyUnicode_DecodeUTF8(text.data(), size, "replace")).release());
}

nb::object to_str_or_none(std::string_view text) {
    if (text.empty()) return nb::none();
    return to_str(text);
}

nb::object to_uuid(const std::optional<guid>& id) {
    return id ? call(objects().uuid_class, nb::make_tuple(to_str(to_string(*id)))) : nb::none();
}

nb::object checked(PyObject* made) {
    if (made == nullptr) throw nb::python_error();
    return nb::steal(made);
}

// Neither of these may be inlined: a compiler can leave out destructors on a path that ends in
// std::terminate.
NB_NOINLINE nb::object call(nb::handle function, const nb::tuple& arguments) {
    unwind_barrier barrier;
    PyObject* const returned = PyObject_CallObject(function.ptr(), arguments.ptr());
    barrier.lift();
    return checked(returned);
}

NB_NOINLINE void lock_interpreter(PyThreadState* state) {
    unwind_barrier barrier;
    PyEval_RestoreThread(state);
    barrier.lift();
}

}  // namespace secdesc::python
