// What crosses between Python and the library: text, bytes, errors and the interpreter lock. Every
// result<T> is opened through must(), so that none is asked for the side it does not hold.
#pragma once

#include <nanobind/nanobind.h>

#include <secdesc/bytes.hpp>
#include <secdesc/guid.hpp>
#include <secdesc/mask.hpp>
#include <secdesc/result.hpp>

#include <exception>
#include <optional>
#include <string>
#include <type_traits>

namespace secdesc::python {

namespace nb = nanobind;

/// The Python objects that the extension needs. They are loaded with the module and never released.
struct python_objects {
    nb::handle errors;       ///< The module secdesc._errors.
    nb::handle ace_types;    ///< A tuple with the value for each byte.
    nb::handle ace_flags;    ///< The same.
    nb::handle part_states;  ///< A tuple in the order of part_state.
    nb::handle claim_class;
    nb::handle uuid_class;
    nb::handle new_object;  ///< copyreg.__newobj__
};

const python_objects& objects() noexcept;
void load_objects();

/// The library's failures, by the class that Python sees.
enum class error_class : std::uint8_t { general, decode, sddl, evidence };

/// A secdesc.Problem.
nb::object to_problem(const error& failure);
[[noreturn]] void raise(const error& failure, error_class kind = error_class::general);
[[noreturn]] void raise_type_error(const char* expected, nb::handle given);
/// Issues a secdesc.SddlWarning, which raises if the user has made warnings errors.
void warn_about_sddl(std::string_view message);

template <class T>
T must(result<T>&& outcome, error_class kind = error_class::general) {
    if (!outcome) raise(outcome.error(), kind);
    if constexpr (!std::is_void_v<T>) return *std::move(outcome);
}

/// A str as UTF-8. A lone surrogate is passed on, for the library to refuse in its place.
std::string text_of(nb::handle text);
/// A bytes object as it is, and a copy of any other buffer, which might change.
nb::bytes bytes_of(nb::handle buffer);
/// A number, or names such as "read,WRITE_DAC".
access_mask mask_of(nb::handle rights);
/// A name such as "file", or None.
object_kind kind_of(nb::handle type);
/// A tuple of four masks, or None.
generic_mapping mapping_from(nb::handle masks);
/// The items of any iterable but a str, whose letters are never what was meant. Use this and not
/// nb::tuple(), which takes the result of [] or attr() for a tuple without looking.
nb::tuple items_of(nb::handle items);
bool is_true(nb::handle value);
std::uint64_t number_of(nb::handle number, std::uint64_t largest, const char* what);
std::size_t index_of_word(nb::handle word, std::span<const char* const> names, const char* what);

/// The enumerator whose name `word` is. `names` are in the order of the enumeration.
template <class Enum>
Enum choice_of(nb::handle word, std::span<const char* const> names, const char* what) {
    return static_cast<Enum>(index_of_word(word, names, what));
}

inline byte_span span_of(const nb::bytes& bytes) noexcept {
    return {static_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
}

inline nb::bytes to_bytes(byte_span bytes) { return nb::bytes(bytes.data(), bytes.size()); }
/// Bytes that are not UTF-8 become U+FFFD.
nb::str to_str(std::string_view text);
nb::object to_str_or_none(std::string_view text);
nb::object to_uuid(const std::optional<guid>& id);
/// Takes the new reference that a function of Python's C interface returned, or raises its error.
nb::object checked(PyObject* made);

template <class Range, class Convert>
nb::tuple tuple_from(const Range& items, Convert convert) {
    nb::list converted;
    for (const auto& item : items) converted.append(convert(item));
    return nb::tuple(converted);
}

/// Calls Python code, which may give up the interpreter lock: see lock_interpreter.
nb::object call(nb::handle function, const nb::tuple& arguments);

/// At exit, Python ends a daemon thread that asks for the lock by unwinding it, which C++ frames do
/// not survive. Such a thread waits here for the process to end instead.
void lock_interpreter(PyThreadState* state);

/// Runs `work`, which must not touch Python, while other threads run.
template <class Work>
auto without_lock(const Work& work) {
    std::optional<std::invoke_result_t<Work>> outcome;
    std::exception_ptr thrown;
    PyThreadState* const state = PyEval_SaveThread();
    try {
        outcome.emplace(work());
    } catch (...) {
        thrown = std::current_exception();
    }
    lock_interpreter(state);
    if (thrown) std::rethrow_exception(thrown);
    return *std::move(outcome);
}

}  // namespace secdesc::python
