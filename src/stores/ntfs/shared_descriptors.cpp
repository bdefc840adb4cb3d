#include "stores/ntfs/shared_descriptors.hpp"

#include "stores/ntfs/sds.hpp"

namespace secdesc::ntfs {

void shared_descriptors::read(const ntfs_volume& volume, const read_options& options,
                              record_sink on_damage) {
    const auto keep = [&](const record& entry) {
        if (!entry.origin.security_id) return on_damage(entry);
        for (const std::string& warning : entry.warnings) {
            if (options.on_notice)
                options.on_notice({notice_level::warning, entry.origin, warning});
        }
        const auto [kept, is_new] = by_id_.try_emplace(*entry.origin.security_id, entry);
        if (!is_new && !kept->second->is_sound() && entry.is_sound())
            kept->second = owned_record(entry);
    };
    emitter out({.format = input_format::sds, .file = volume.sds_name});
    out.send_to(keep);
    sds_reader reader(out);
    byte_vector block(std::size_t{64} << 10U);
    const std::uint64_t size = volume.sds->size();
    for (std::uint64_t offset = 0; offset < size; offset += block.size()) {
        block.resize(
            static_cast<std::size_t>(std::min<std::uint64_t>(block.size(), size - offset)));
        // What cannot be read is given as zeros, so that the mirror keeps its place and can stand
        // in.
        const std::size_t count = volume.sds->read(offset, block);
        std::fill(block.begin() + static_cast<std::ptrdiff_t>(count), block.end(), std::uint8_t{0});
        reader.feed(block);
    }
    reader.finish();
}

const record* shared_descriptors::find(std::uint32_t security_id) const noexcept {
    const auto found = by_id_.find(security_id);
    return found == by_id_.end() ? nullptr : &found->second.get();
}

}  // namespace secdesc::ntfs
