#include "evidence/stores/ntfs/mft_table.hpp"

namespace secdesc::ntfs {

void mft_file::read(std::uint64_t record_number, const record_header& base_header,
                    std::span<std::uint8_t> bytes) {
    number = record_number;
    header = base_header;
    attributes.clear();
    state = read_attributes(bytes, attributes);
}

void mft_table::for_each_slot(slot_sink on_slot) const {
    constexpr std::size_t block_size = std::size_t{64} << 10U;
    const std::uint64_t count = source_.size() / record_size_;
    const std::size_t records_in_block = block_size / record_size_;
    byte_vector block(block_size);
    for (std::uint64_t first = 0; first < count; first += records_in_block) {
        const std::size_t filled = source_.read(first * record_size_, block);
        const std::uint64_t end = std::min<std::uint64_t>(first + records_in_block, count);
        for (std::uint64_t number = first; number < end; ++number) {
            const std::size_t at = static_cast<std::size_t>(number - first) * record_size_;
            const std::span<std::uint8_t> slot(&block[at], record_size_);
            // One bad sector must not cost the rest of the block.
            const bool is_in_block = at + record_size_ <= filled;
            const bool is_read =
                is_in_block || source_.read(number * record_size_, slot) == record_size_;
            on_slot(number, is_read ? slot : std::span<std::uint8_t>{});
        }
    }
}

byte_vector mft_table::read_slot(std::uint64_t number) const {
    byte_vector bytes = read_bytes(source_, number * record_size_, record_size_);
    if (bytes.size() != record_size_) bytes.clear();
    return bytes;
}

void mft_table::note_extension(std::uint64_t number, const record_header& header) {
    extensions_[header.base->number].push_back({number, header.base->sequence, header.is_in_use});
}

void mft_table::read_extensions(mft_file& file) {
    const auto found = extensions_.find(file.number);
    if (found == extensions_.end()) return;
    extension_bytes_.clear();
    for (extension& each : found->second) {
        if (!file.header.matches_sequence(each.base_sequence)) continue;
        each.has_file = true;
        // A freed extension of a live file has names that the file no longer has.
        if (each.is_in_use != file.header.is_in_use) continue;
        byte_vector& bytes = extension_bytes_.emplace_back(read_slot(each.number));
        const std::size_t names_before = file.attributes.names.size();
        const std::uint8_t* const descriptor_before = file.attributes.own_descriptor.data();
        const std::uint8_t* const index_before = file.attributes.security_index.data();
        const bool is_whole = read_attributes(bytes, file.attributes) == record_state::whole;
        if (!is_whole && file.state == record_state::whole) file.state = record_state::broken;
        // Most extensions only list a large file's clusters, and need not be kept.
        const bool is_referred_to = file.attributes.names.size() != names_before ||
                                    file.attributes.own_descriptor.data() != descriptor_before ||
                                    file.attributes.security_index.data() != index_before;
        if (!is_referred_to) extension_bytes_.pop_back();
    }
}

std::vector<std::uint64_t> mft_table::stray_extensions() const {
    std::vector<std::uint64_t> numbers;
    for (const auto& [base, extensions] : extensions_) {
        for (const extension& each : extensions) {
            if (each.is_in_use && !each.has_file) numbers.push_back(each.number);
        }
    }
    std::sort(numbers.begin(), numbers.end());
    return numbers;
}

}  // namespace secdesc::ntfs
