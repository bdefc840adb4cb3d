// Copies of Active Directory: ntds.dit, AD Explorer snapshots and the logs of LDAP collectors.
#pragma once

#include <secdesc/byte_source.hpp>
#include <secdesc/read_options.hpp>
#include <secdesc/schema.hpp>

namespace secdesc {

enum class directory_store : std::uint8_t {
    none,
    ntds,  ///< Any ESE database. Only reading it shows whether it holds a directory.
    snapshot,
    ldap_log,
};

/// Goes by content. `start` is the first 64 KiB of a file, or all of a shorter one.
SECDESC_API directory_store identify_directory_store(byte_span start) noexcept;

/// Gives a record for each object, with its DN as `name` and "nTSecurityDescriptor" as `value`, and
/// one for each other attribute that holds a descriptor. No attribute that holds password material
/// is read.
///
/// Damage comes as records with problems, and all that is sound is still given. It fails, before
/// any record, with `binary_input` if the source is none of these stores (an ESE database of
/// another kind is none), and with `damaged` or `truncated` if the structures that lead to all
/// objects cannot be read.
SECDESC_API result<void> read_directory_store(const byte_source& source,
                                              const read_options& options, record_sink on_record);

/// A record's definition in the form that directory_schema::add takes. It borrows the text of
/// `definition`.
inline schema_entry entry_of(const schema_definition& definition) noexcept {
    constexpr std::uint32_t validated_write_bit = 0x8;
    constexpr std::uint32_t property_bits = 0x30;
    schema_entry entry{.id = definition.id,
                       .name = definition.name,
                       .property_set = definition.property_set,
                       .default_sddl = definition.default_sddl};
    if (definition.kind == schema_kind::object_class) entry.kind = schema_entry_kind::object_class;
    if (definition.kind != schema_kind::right) return entry;
    entry.kind = schema_entry_kind::extended_right;
    if ((definition.valid_accesses & property_bits) != 0)
        entry.kind = schema_entry_kind::property_set;
    if ((definition.valid_accesses & validated_write_bit) != 0)
        entry.kind = schema_entry_kind::validated_write;
    return entry;
}

}  // namespace secdesc
