#include "evidence/stores/ntfs/shared_descriptors.hpp"

#include "descriptor/core/byte_io.hpp"
#include "evidence/stores/ntfs/sds.hpp"

namespace secdesc::ntfs {

void shared_descriptors::add(const record& entry, const mft_output& out) {
    if (!entry.origin.security_id) return out.send(entry);
    for (const std::string& warning : entry.warnings) out.warn(entry.origin, warning);
    const auto [place, is_new] = by_id_.try_emplace(*entry.origin.security_id, entry);
    if (is_new || !entry.is_sound()) return;
    owned_record& kept = place->second;
    if (!kept->is_sound()) {
        kept = owned_record(entry);
    } else if (!same_bytes(kept->view.bytes(), entry.view.bytes())) {
        out.warn(entry.origin,
                 "an earlier entry has the same security id and another descriptor. The earlier "
                 "one is used, and may be the wrong one");
    }
}

void shared_descriptors::read(const ntfs_volume& volume, const mft_output& out) {
    const auto on_entry = [&](const record& entry) { add(entry, out); };
    emitter entries({.format = input_format::sds, .file = volume.sds_name});
    entries.send_to(on_entry);
    sds_reader reader(entries);
    byte_vector block(std::size_t{64} << 10U);
    const std::uint64_t size = volume.sds->size();
    for (std::uint64_t offset = 0; offset < size; offset += block.size()) {
        const std::uint64_t wanted = std::min<std::uint64_t>(block.size(), size - offset);
        block.resize(static_cast<std::size_t>(wanted));
        // What cannot be read is given as zeros, so that the mirror keeps its place.
        const std::size_t count = volume.sds->read(offset, block);
        std::fill(block.begin() + static_cast<std::ptrdiff_t>(count), block.end(), std::uint8_t{0});
        reader.feed(block);
    }
    reader.finish();
}

const record* shared_descriptors::find(std::uint32_t security_id) const noexcept {
    // A file with the id 0 has none, whatever a damaged entry claims.
    if (security_id == 0) return nullptr;
    const auto found = by_id_.find(security_id);
    return found == by_id_.end() ? nullptr : &found->second.get();
}

}  // namespace secdesc::ntfs
