// What the evidence says about an object besides its descriptor. A record carries it: see
// record.hpp.
#pragma once

#include <secdesc/guid.hpp>
#include <secdesc/sid.hpp>

#include <optional>
#include <string>

namespace secdesc {

/// Which value of a change a record is. `none` is a descriptor that an event only quotes.
enum class event_side : std::uint8_t { none, old_value, new_value };

/// Returns "old" or "new", as JSON has them, or nothing for `none`. The text is static.
SECDESC_API std::string_view name_of(event_side side) noexcept;

/// The entry of an event log that a record comes from. Text is empty where it is not known.
struct record_event {
    std::uint32_t id = 0;                   ///< Such as 4670. 0 if the source does not give it.
    std::optional<std::uint64_t> record{};  ///< Its EventRecordID.
    std::string time{};  ///< ISO 8601. It ends in "Z" unless the source gives no time zone.
    sid actor{};
    std::string process{};
    event_side side = event_side::none;
    std::string actor_name{};  ///< "DOMAIN\name", as the event gives it.
    std::string computer{};    ///< The host that logged it.

    /// The identifier that ties together the two events of one change in a directory.
    std::string correlation{};

    friend bool operator==(const record_event&, const record_event&) = default;
};

enum class schema_kind : std::uint8_t { object_class, attribute, right };

/// Returns "class", "attribute" or "right", as JSON has them. The text is static.
SECDESC_API std::string_view name_of(schema_kind kind) noexcept;

/// What an object in a directory's schema or Extended-Rights container defines.
struct schema_definition {
    schema_kind kind = schema_kind::attribute;
    std::string name{};
    guid id{};
    std::optional<guid> property_set{};  ///< Of an attribute.
    std::string default_sddl{};          ///< Of a class.

    /// A right's validAccesses, which tells a property set from an extended right.
    std::uint32_t valid_accesses = 0;

    friend bool operator==(const schema_definition&, const schema_definition&) = default;
};

/// The attributes of a directory object that bear on how its descriptor is judged.
struct directory_facts {
    /// Its instanceType. Bit 0x1 marks the head of a partition, and bit 0x4 is clear in a read-only
    /// copy.
    std::optional<std::uint32_t> instance_type{};

    bool admin_count = false;  ///< AdminSDHolder protects it, or once did.
    std::optional<schema_definition> defines{};

    friend bool operator==(const directory_facts&, const directory_facts&) = default;
};

/// A key under TaskCache\Tree that stands for a scheduled task, and not for a folder.
struct task_facts {
    std::string id{};  ///< Its `Id` value.
    std::optional<std::uint32_t> index{};

    friend bool operator==(const task_facts&, const task_facts&) = default;
};

}  // namespace secdesc
