// The name of an object, taken apart. This is the only code that knows how Windows spells roots, so
// that `C:\Machine` is a folder and `HKLM\SOFTWARE\Cache` is no key of the SECURITY hive.
#pragma once

#include <secdesc/record.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace secdesc {

/// Names in different spaces never stand for the same object.
enum class name_space : std::uint8_t { none, file, key, directory, service, share, task, other };

/// Its views are of the record's origin.
struct object_name {
    name_space space = name_space::none;  ///< `none` for a record without a name.
    /// In upper case: a drive such as "C:", a hive such as "SYSTEM", or a domain such as
    /// "DC=CORP,DC=TEST". Empty if the evidence does not say.
    std::string root{};
    std::string_view spelled_root{};
    /// The rest of the name, without separators at its end: "\Windows\Temp" or "CN=Users".
    std::string_view path{};
    char separator = '\\';
    /// A registry value, or an attribute other than a directory object's own descriptor.
    std::optional<std::string_view> value{};
};

object_name parse_name(const record& subject);

/// Replaces `components` by those of the path, from the root down. A path that starts with its
/// separator has an empty first component.
void split_path(const object_name& name, std::vector<std::string_view>& components);

/// A component in the form in which it is compared.
std::string fold_component(name_space space, std::string_view component);

/// The path and the value, folded. Two names below one root are the same if their keys are.
std::string key_of(const object_name& name);

/// The name that the object would have on any host or in any domain, by which tables of rules find
/// it: "\Windows\Temp", "SYSTEM\Services\Spooler" or "CN=USERS". It has no drive, control set or
/// domain.
std::string location_of(name_space space, std::string_view root, std::string_view path);

/// Whether the record is an object of a directory, or an event about one.
bool is_in_directory(const record& subject) noexcept;

/// What follows "ControlSet001\Services\" or the like in a key. Empty if it has no such part.
std::string_view below_services(std::string_view key) noexcept;

/// The short name, in upper case, that a computer's DNS name or account name implies.
std::string short_host_name(std::string_view name);

}  // namespace secdesc
