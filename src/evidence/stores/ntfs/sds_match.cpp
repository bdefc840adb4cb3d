#include "evidence/stores/ntfs/sds_match.hpp"

#include "descriptor/core/byte_io.hpp"

namespace secdesc::ntfs {
namespace {

// An entry of $SII has a security id as its key, and a copy of that descriptor's header in $SDS as
// its data.
namespace index_wire {
constexpr std::size_t first_entry = 32;
constexpr detail::field<std::uint16_t> entry_size{8};
constexpr detail::field<std::uint16_t> key_size{10};
constexpr detail::field<std::uint32_t> security_id{16};
constexpr std::size_t hash_at = 20;
constexpr std::size_t smallest_entry = 40;
constexpr std::size_t sds_header_size = 20;
}  // namespace index_wire

std::optional<std::uint32_t> find_contradicted_id(byte_span index, const byte_source& sds,
                                                  const shared_descriptors& shared) {
    byte_span rest = slice(index, index_wire::first_entry);
    while (rest.size() >= index_wire::smallest_entry) {
        const std::size_t size = index_wire::entry_size(rest.data());
        if (size < index_wire::smallest_entry || index_wire::key_size(rest.data()) != 4) break;
        const std::uint32_t id = index_wire::security_id(rest.data());
        // Only a sound entry is known to have the hash of its own descriptor.
        if (const record* const entry = shared.find(id); entry != nullptr && entry->is_sound()) {
            const byte_vector hash =
                read_bytes(sds, *entry->origin.offset - index_wire::sds_header_size, 4);
            if (hash.size() == 4 && !same_bytes(hash, slice(rest, index_wire::hash_at, 4)))
                return id;
        }
        rest = slice(rest, size);
    }
    return std::nullopt;
}

/// Some collectors copy a stream up to the end of its last sector or cluster.
bool is_size_of_copy(std::uint64_t size, std::uint64_t original) noexcept {
    constexpr std::uint64_t largest_cluster = std::uint64_t{64} << 10U;
    for (std::uint64_t unit = 512; unit <= largest_cluster; unit *= 2) {
        if (size % unit == 0 && size > original && size - original < unit) return true;
    }
    return size == original;
}

}  // namespace

sds_match match_sds(mft_table& table, const byte_source& sds, const shared_descriptors& shared) {
    byte_vector bytes = table.read_slot(secure_record);
    const auto header = read_header(bytes);
    if (!header) return {};
    mft_file secure;
    secure.read(secure_record, *header, bytes);
    table.read_extensions(secure);
    if (secure.state != record_state::whole) return {};
    sds_match match{find_contradicted_id(secure.attributes.security_index, sds, shared)};
    const std::uint64_t stated = secure.attributes.sds_size;
    if (stated != 0 && !is_size_of_copy(sds.size(), stated)) match.other_size = stated;
    return match;
}

}  // namespace secdesc::ntfs
