// operator<< for the library's values, and std::formatter where the standard library has <format>.
// The text is one line that is safe to show in a terminal. It is meant for people: to store or
// compare a descriptor, use to_sddl or encode, which report their errors.
#pragma once

#include <secdesc/access.hpp>
#include <secdesc/accounts.hpp>
#include <secdesc/diff.hpp>
#include <secdesc/lint.hpp>
#include <secdesc/record.hpp>
#include <secdesc/rights.hpp>
#include <secdesc/sddl.hpp>
#include <secdesc/store.hpp>
#include <secdesc/text.hpp>

#include <ostream>
#include <version>
#if defined(__cpp_lib_format)
#include <format>
#endif

namespace secdesc {
namespace detail {

inline std::string display(sid_view id) { return to_string(id); }
inline std::string display(const guid& id) { return to_string(id); }
inline std::string display(const record_origin& origin) { return printable(to_string(origin)); }

inline std::string display(const error& failure) {
    const std::string place = failure.place();
    return printable(place.empty() ? failure.message() : place + ": " + failure.message());
}

inline std::string display(ace_view entry) {
    std::string text;
    if (append_sddl(text, entry)) return printable(text);
    return "<" + std::string(entry.traits().name) + " " + to_hex(entry.bytes()) + ">";
}

inline std::string display(acl_view list) {
    std::string text;
    if (list.state() != part_state::present) text = "<" + std::string(name_of(list.state())) + ">";
    for (const ace_view entry : list) text += display(entry);
    return text.empty() ? "<empty>" : text;
}

inline std::string display(const descriptor_view& view) {
    const result<std::string> text = to_sddl(view);
    return printable(text ? *text : "<" + text.error().message() + ">");
}

template <one_of<ace, acl, descriptor> Owner>
std::string display(const Owner& owner) {
    return display(owner.view());
}

template <class Enum>
concept named_enum = std::is_enum_v<Enum> && requires(Enum value) { secdesc::name_of(value); };

template <named_enum Enum>
std::string display(Enum value) {
    return std::string(secdesc::name_of(value));
}

template <class T>
concept displayable = named_enum<T> || one_of<T, sid, sid_view, guid, record_origin, error, ace,
                                              ace_view, acl, acl_view, descriptor, descriptor_view>;

}  // namespace detail

/// Writes a SID or GUID in its usual form, an error with its place, a record's origin, an
/// enumerator by its name_of(), and an ACE, ACL or descriptor as SDDL. What SDDL cannot express is
/// described in angle brackets, such as "<null>". The stream's width and fill apply to the whole
/// text.
template <detail::displayable Value>
std::ostream& operator<<(std::ostream& out, const Value& value) {
    return out << detail::display(value);
}

}  // namespace secdesc

#if defined(__cpp_lib_format)
/// Formats the same text as operator<<, and takes the format specifications of a string.
template <secdesc::detail::displayable Value>
struct std::formatter<Value, char> : std::formatter<std::string_view, char> {
    template <class Context>
    auto format(const Value& value, Context& context) const {
        const std::string text = secdesc::detail::display(value);
        return std::formatter<std::string_view, char>::format(text, context);
    }
};
#endif
