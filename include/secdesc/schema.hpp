// Active Directory's schema: what the GUIDs in object ACEs stand for, and what Windows grants by
// default.
#pragma once

#include <secdesc/guid.hpp>
#include <secdesc/sid.hpp>

#include <map>
#include <optional>
#include <vector>

namespace secdesc {

enum class schema_entry_kind : std::uint8_t {
    object_class,
    attribute,
    property_set,
    extended_right,
    validated_write
};

/// One thing that an object ACE can name. It borrows its text.
struct schema_entry {
    schema_entry_kind kind = schema_entry_kind::attribute;
    guid id{};
    std::string_view name{};             ///< "user", "member" or "User-Force-Change-Password".
    std::optional<guid> property_set{};  ///< Of an attribute that is in one.
    std::string_view superclass{};       ///< Of a stock class other than "top".
    std::string_view default_sddl{};  ///< A class's defaultSecurityDescriptor, which may be empty.
};

/// The stock schema of Windows Server 2025, and added entries, which take precedence. An empty one
/// costs nothing to make. Its const members are safe to share between threads. The text of an added
/// entry is valid until the schema is changed or destroyed, and that of a stock entry is static.
class SECDESC_API directory_schema {
public:
    /// Copies an entry in, and replaces an earlier one of the same GUID and kind. To add a record's
    /// own definition, see entry_of() in directory_store.hpp.
    void add(const schema_entry& entry);

    /// Returns what a GUID stands for, if it is known. A few GUIDs name several things: that of
    /// `member` is also the validated write Self-Membership. The ACE's `mask` chooses between them.
    /// Where it does not, the first in the order of schema_entry_kind is returned.
    [[nodiscard]] std::optional<schema_entry> find(const guid& id,
                                                   std::uint32_t mask = 0) const noexcept;

    /// Returns the entry with this name, ignoring case. Of several, it returns the first in the
    /// order of schema_entry_kind.
    [[nodiscard]] std::optional<schema_entry> find(std::string_view name) const noexcept;

    /// Does the same for classes alone.
    [[nodiscard]] std::optional<schema_entry> find_class(std::string_view name) const noexcept;

private:
    using key = std::pair<guid, schema_entry_kind>;
    struct addition {
        std::string name;
        std::optional<guid> property_set;
        std::string default_sddl;
    };

    [[nodiscard]] std::optional<schema_entry> find_exactly(const key& wanted) const noexcept;
    [[nodiscard]] std::optional<schema_entry> find_named(std::string_view name,
                                                         schema_entry_kind kind) const noexcept;

    struct name_order {
        using is_transparent = void;
        bool operator()(std::string_view left, std::string_view right) const noexcept;
    };

    std::map<key, addition> added_;
    std::map<schema_entry_kind, std::map<std::string, guid, name_order>> added_names_;
};

/// Returns whether the stock class `name` is `ancestor` or derives from it, as "computer" does from
/// "user". Case is ignored.
SECDESC_API bool is_stock_class_of(std::string_view name, std::string_view ancestor) noexcept;

/// An allow ACE that Windows sets on a well-known object when it creates a domain, beyond its
/// class's default. Its text is static.
struct stock_ace {
    /// The object's DN without its domain: "CN=Users". Empty for the domain itself.
    std::string_view location{};

    std::string_view object_class{};

    // Exactly one of these three gives the trustee.
    sid trustee{};                    ///< A SID that is the same everywhere.
    std::uint32_t trustee_rid = 0;    ///< A RID in one of the forest's domains.
    std::string_view trustee_name{};  ///< A group that has no fixed RID, such as "DnsAdmins".

    std::uint32_t mask = 0;
    std::uint8_t flags = 0;
    std::optional<guid> object_type{};
    std::optional<guid> inherited_object_type{};
};

/// Returns all such ACEs. It builds the list anew on each call.
SECDESC_API std::vector<stock_ace> stock_aces();

}  // namespace secdesc
