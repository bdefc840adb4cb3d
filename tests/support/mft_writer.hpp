// Writes an $MFT and an $SDS for the tests and the benchmark.
#pragma once

#include <secdesc/bytes.hpp>

#include <algorithm>
#include <bit>
#include <string>

namespace secdesc::testing {

inline void put_little(byte_vector& bytes, std::size_t at, std::uint64_t value, std::size_t size) {
    bytes.resize(std::max(bytes.size(), at + size));
    for (std::size_t index = 0; index < size; ++index)
        bytes[at + index] = static_cast<std::uint8_t>(value >> (8 * index));
}

struct mft_name {
    std::uint64_t parent = 5;
    std::u16string text{};
    std::uint16_t parent_sequence = 1;
    std::uint8_t name_space = 1;
};

struct mft_entry {
    std::vector<mft_name> names{};
    bool is_folder = false;
    bool is_in_use = true;
    std::uint16_t sequence = 1;
    std::uint32_t security_id = 256;
    byte_vector own_descriptor{};
    bool has_nonresident_descriptor = false;
    std::uint64_t base = 0;  ///< Makes it an extension of that record.

    /// Makes it the record of $Secure, with the size of this stream and the first of its entries in
    /// the index.
    byte_vector sds{};

    std::uint64_t data_size = 0;  ///< Gives it an unnamed stream that is not resident.
};

class mft_writer {
public:
    explicit mft_writer(std::size_t record_size = 1024) : record_size_(record_size) {
        put(0, {{{5, u"$MFT"}}});
        put(5, {{{5, u"."}}, true});
    }

    void put(std::size_t number, const mft_entry& entry) {
        byte_vector record{'F', 'I', 'L', 'E'};
        const std::size_t sectors = record_size_ / 512;
        const std::size_t first_attribute = (48 + 2 * (sectors + 1) + 7) / 8 * 8;
        put_little(record, 4, 48, 2);
        put_little(record, 6, sectors + 1, 2);
        put_little(record, 16, entry.sequence, 2);
        put_little(record, 20, first_attribute, 2);
        put_little(record, 22, (entry.is_in_use ? 1U : 0U) | (entry.is_folder ? 2U : 0U), 2);
        put_little(record, 28, record_size_, 4);
        put_little(record, 32, entry.base == 0 ? 0 : entry.base | std::uint64_t{1} << 48U, 8);
        put_little(record, 44, number, 4);
        record.resize(first_attribute);
        add_attributes(record, entry);
        put_little(record, record.size(), 0xFFFF'FFFF, 8);
        put_little(record, 24, record.size(), 4);
        record.resize(record_size_);
        add_fixups(record);
        bytes.resize(std::max(bytes.size(), (number + 1) * record_size_));
        std::copy(record.begin(), record.end(), &bytes[number * record_size_]);
    }

    byte_vector bytes;

private:
    static void add_attribute(byte_vector& record, std::uint32_t type, const byte_vector& value,
                              bool is_resident = true) {
        const std::size_t start = record.size();
        put_little(record, start, type, 4);
        put_little(record, start + 4, (24 + value.size() + 7) / 8 * 8, 4);
        put_little(record, start + 8, is_resident ? 0 : 1, 1);
        put_little(record, start + 16, value.size(), 4);
        put_little(record, start + 20, 24, 4);
        record.insert(record.end(), value.begin(), value.end());
        record.resize((record.size() + 7) / 8 * 8);
    }

    /// One run of clusters of 4,096 bytes.
    static void add_data_stream(byte_vector& record, std::uint64_t size) {
        const std::size_t start = record.size();
        const std::uint64_t clusters = (size + 4095) / 4096;
        add_attribute(record, 0x80, byte_vector(48), false);
        put_little(record, start + 16, 0, 8);
        put_little(record, start + 24, clusters - 1, 8);
        put_little(record, start + 32, 64, 2);
        put_little(record, start + 40, clusters * 4096, 8);
        put_little(record, start + 48, size, 8);
        put_little(record, start + 56, size, 8);
        put_little(record, start + 64, 0x14 | clusters << 8U | std::uint64_t{4} << 40U, 8);
    }

    static void add_attributes(byte_vector& record, const mft_entry& entry) {
        byte_vector information(72);
        put_little(information, 52, entry.security_id, 4);
        if (entry.base == 0) add_attribute(record, 0x10, information);
        for (const mft_name& name : entry.names) {
            byte_vector value;
            put_little(value, 0, name.parent | std::uint64_t{name.parent_sequence} << 48U, 8);
            put_little(value, 64, name.text.size(), 1);
            put_little(value, 65, name.name_space, 1);
            for (const char16_t unit : name.text) put_little(value, value.size(), unit, 2);
            add_attribute(record, 0x30, value);
        }
        if (!entry.own_descriptor.empty()) add_attribute(record, 0x50, entry.own_descriptor);
        if (entry.has_nonresident_descriptor) add_attribute(record, 0x50, byte_vector(48), false);
        if (entry.data_size != 0) add_data_stream(record, entry.data_size);
        if (!entry.sds.empty()) add_secure_attributes(record, entry.sds);
    }

    /// The name lies in the last eight bytes of the value.
    static void add_named_attribute(byte_vector& record, std::uint32_t type,
                                    std::u16string_view name, byte_vector value, bool is_resident) {
        const std::size_t start = record.size();
        const std::size_t name_at = 24 + value.size();
        for (const char16_t unit : name) put_little(value, value.size(), unit, 2);
        add_attribute(record, type, value, is_resident);
        put_little(record, start + 9, name.size(), 1);
        put_little(record, start + 10, name_at, 2);
        if (!is_resident) put_little(record, start + 16, 0, 8);
    }

    static void add_secure_attributes(byte_vector& record, const byte_vector& sds) {
        byte_vector sizes(40);
        put_little(sizes, 24, sds.size(), 8);
        add_named_attribute(record, 0x80, u"$SDS", sizes, false);
        byte_vector index(52);
        put_little(index, 40, 40, 2);
        put_little(index, 42, 4, 2);
        put_little(index, 48, 256, 4);
        index.insert(index.end(), sds.begin(), sds.begin() + 20);
        add_named_attribute(record, 0x90, u"$SII", index, true);
    }

    static void add_fixups(byte_vector& record) {
        constexpr std::uint16_t check_word = 0x7A7B;
        put_little(record, 48, check_word, 2);
        for (std::size_t sector = 1; sector * 512 <= record.size(); ++sector) {
            std::copy_n(&record[sector * 512 - 2], 2, &record[48 + 2 * sector]);
            put_little(record, sector * 512 - 2, check_word, 2);
        }
    }

    std::size_t record_size_;
};

inline constexpr std::size_t sds_block_size = std::size_t{256} << 10U;

/// One block and its mirror, with security ids from 256 up. The descriptors must fit in 256 KiB.
inline byte_vector write_sds(const std::vector<byte_vector>& descriptors) {
    byte_vector block;
    std::uint32_t id = 256;
    for (const byte_vector& descriptor : descriptors) {
        std::uint32_t hash = 0;
        for (std::size_t at = 0; at + 4 <= descriptor.size(); at += 4) {
            std::uint32_t word = 0;
            for (std::size_t index = 4; index-- > 0;) word = word << 8U | descriptor[at + index];
            hash = std::rotl(hash, 3) + word;
        }
        const std::size_t start = (block.size() + 15) / 16 * 16;
        put_little(block, start, hash, 4);
        put_little(block, start + 4, id++, 4);
        put_little(block, start + 8, start, 8);
        put_little(block, start + 16, 20 + descriptor.size(), 4);
        block.insert(block.end(), descriptor.begin(), descriptor.end());
    }
    byte_vector stream = block;
    stream.resize(sds_block_size);
    stream.insert(stream.end(), block.begin(), block.end());
    return stream;
}

}  // namespace secdesc::testing
