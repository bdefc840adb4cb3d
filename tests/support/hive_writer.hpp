// Writes small registry hives and transaction logs, for the tests and the benchmark.
#pragma once

#include <secdesc/bytes.hpp>

#include <algorithm>
#include <bit>
#include <list>
#include <map>
#include <string>

namespace secdesc::testing {

inline byte_vector operator+(byte_vector left, const byte_vector& right) {
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

inline byte_vector ascii_bytes(std::string_view text) { return {text.begin(), text.end()}; }

/// Each character of `text` as one UTF-16 unit.
inline byte_vector wide_bytes(std::string_view text) {
    byte_vector bytes(2 * text.size());
    for (std::size_t index = 0; index < text.size(); ++index)
        bytes[2 * index] = static_cast<std::uint8_t>(text[index]);
    return bytes;
}

inline void put_word(byte_vector& bytes, std::size_t offset, std::uint64_t value) {
    for (std::size_t byte = 0; byte < 4; ++byte)
        bytes.at(offset + byte) = static_cast<std::uint8_t>(value >> 8 * byte);
}

inline std::uint32_t get_word(const byte_vector& bytes, std::size_t offset) {
    std::uint32_t value = 0;
    for (std::size_t byte = 0; byte < 4; ++byte)
        value |= std::uint32_t{bytes.at(offset + byte)} << 8 * byte;
    return value;
}

/// Each number as a little-endian word of 32 bits.
template <class... Numbers>
byte_vector word_bytes(Numbers... numbers) {
    byte_vector bytes(4 * sizeof...(numbers));
    std::size_t index = 0;
    (put_word(bytes, 4 * index++, static_cast<std::uint64_t>(numbers)), ...);
    return bytes;
}

inline void renew_checksum(byte_vector& file) {
    std::uint32_t sum = 0;
    for (std::size_t offset = 0; offset < 508; offset += 4) sum ^= get_word(file, offset);
    put_word(file, 508, sum);
}

// Types of values.
inline constexpr std::uint32_t reg_sz = 1;
inline constexpr std::uint32_t reg_expand_sz = 2;
inline constexpr std::uint32_t reg_binary = 3;
inline constexpr std::uint32_t reg_dword = 4;
inline constexpr std::uint32_t reg_multi_sz = 7;

struct test_value {
    std::string name;
    byte_vector data;
    std::uint32_t type = reg_binary;
};

struct test_key {
    std::string name{};  ///< Latin-1, or the bytes of UTF-16 if it is wide.
    bool is_wide = false;
    byte_vector descriptor{};  ///< Empty for its parent's.
    std::vector<test_value> values{};
    std::list<test_key> subkeys{};

    /// The key at a path below this one. It is made if it is not there.
    test_key& operator[](std::string_view path) {
        const std::string_view first = path.substr(0, path.find('\\'));
        auto found = std::find_if(subkeys.begin(), subkeys.end(),
                                  [&](const auto& key) { return key.name == first; });
        test_key& next =
            found != subkeys.end() ? *found : subkeys.emplace_back(test_key{std::string(first)});
        return first.size() == path.size() ? next : next[path.substr(first.size() + 1)];
    }

    test_key& set(std::string value, byte_vector data, std::uint32_t type = reg_binary) {
        values.push_back({std::move(value), std::move(data), type});
        return *this;
    }
};

/// A hive with bins of one page where its cells fit. A key with more than 500 subkeys gets an index
/// of lists, and a large value gets segments.
class written_hive {
public:
    explicit written_hive(const test_key& root) {
        bytes.resize(bins);
        const std::uint32_t root_cell = write_key(root, "", 0, root.descriptor);
        close_bin();
        const std::size_t size = bytes.size() - bins;
        std::ranges::copy(
            ascii_bytes("regf") + word_bytes(1, 1, 0, 0, 1, 5, 0, 1, root_cell, size, 1),
            bytes.begin());
        renew_checksum(bytes);
    }

    /// The file offset of a field in the cell of a key ("\a\b", or "" for the root) or a value
    /// ("\a\b:name").
    [[nodiscard]] std::size_t field(const std::string& path, std::size_t offset) const {
        return bins + 4 + cells.at(path) + offset;
    }

    /// The file offset of a field in the cell that the word at `pointer` names.
    [[nodiscard]] std::size_t field_behind(std::size_t pointer, std::size_t offset) const {
        return bins + 4 + get_word(bytes, pointer) + offset;
    }

    static constexpr std::size_t bins = 4096;
    byte_vector bytes;
    std::map<std::string, std::uint32_t> cells;

private:
    static constexpr std::uint32_t none = 0xFFFF'FFFF;

    /// What is left of the bin becomes a free cell.
    void close_bin() {
        const std::size_t used = bytes.size();
        bytes.resize(bin_end_);
        if (used < bin_end_) put_word(bytes, used, bin_end_ - used);
    }

    void open_bin(std::size_t cell_size) {
        close_bin();
        const std::size_t size = (32 + cell_size + 4095) / 4096 * 4096;
        bytes = std::move(bytes) + ascii_bytes("hbin") +
                word_bytes(bin_end_ - bins, size, 0, 0, 0, 0, 0);
        bin_end_ += size;
    }

    std::uint32_t write_cell(const byte_vector& body) {
        const std::size_t size = (body.size() + 4 + 7) / 8 * 8;
        if (bytes.size() + size > bin_end_) open_bin(size);
        const std::size_t start = bytes.size();
        bytes.resize(start + size);
        put_word(bytes, start, 0 - size);
        std::copy(body.begin(), body.end(), bytes.data() + start + 4);
        return static_cast<std::uint32_t>(start - bins);
    }

    /// A signature of two letters, and a field of 16 bits.
    static byte_vector head(std::string_view signature, std::size_t number) {
        const auto letters = static_cast<std::size_t>(signature[0] | signature[1] << 8);
        return word_bytes(letters | number << 16U);
    }

    std::uint32_t write_data(const byte_vector& data) {
        constexpr std::size_t segment = 16'344;
        if (data.size() <= 4) return get_word(data + word_bytes(0), 0);
        if (data.size() <= segment) return write_cell(data);
        byte_vector list;
        for (std::size_t at = 0; at < data.size(); at += segment) {
            byte_vector piece(data.data() + at, data.data() + std::min(at + segment, data.size()));
            piece.resize(segment);
            list = std::move(list) + word_bytes(write_cell(piece));
        }
        return write_cell(head("db", list.size() / 4) + word_bytes(write_cell(list)));
    }

    std::uint32_t write_values(const test_key& key, const std::string& path) {
        byte_vector list;
        for (const auto& [name, data, type] : key.values) {
            const std::size_t size = data.size() | (data.size() <= 4 ? 0x8000'0000 : 0);
            const std::uint32_t cell =
                write_cell(head("vk", name.size()) + word_bytes(size, write_data(data), type, 1) +
                           ascii_bytes(name));
            cells[path + ":" + name] = cell;
            list = std::move(list) + word_bytes(cell);
        }
        return list.empty() ? none : write_cell(list);
    }

    std::uint32_t write_subkey_list(std::span<const std::uint32_t> keys) {
        constexpr std::size_t leaf = 500;
        if (keys.empty()) return none;
        if (keys.size() <= leaf) {
            byte_vector list = head("lh", keys.size());
            for (const std::uint32_t key : keys) list = std::move(list) + word_bytes(key, 0);
            return write_cell(list);
        }
        byte_vector index = head("ri", (keys.size() + leaf - 1) / leaf);
        for (std::size_t at = 0; at < keys.size(); at += leaf) {
            const auto part = keys.subspan(at, std::min(leaf, keys.size() - at));
            index = std::move(index) + word_bytes(write_subkey_list(part));
        }
        return write_cell(index);
    }

    std::uint32_t write_security(const byte_vector& descriptor) {
        const auto [entry, is_new] = security_.try_emplace(std::string(as_text(descriptor)));
        if (is_new)
            entry->second =
                write_cell(head("sk", 0) + word_bytes(0, 0, 1, descriptor.size()) + descriptor);
        return entry->second;
    }

    std::uint32_t write_key(const test_key& key, const std::string& path, std::uint32_t parent,
                            const byte_vector& inherited) {
        const byte_vector& descriptor = key.descriptor.empty() ? inherited : key.descriptor;
        const unsigned flags = (key.is_wide ? 0U : 0x20U) | (path.empty() ? 0x0CU : 0U);
        const byte_vector links =
            word_bytes(parent, key.subkeys.size(), 0, none, none, key.values.size(), none, 0, none);
        const std::uint32_t cell = cells[path] =
            write_cell(head("nk", flags) + byte_vector(12) + links + byte_vector(20) +
                       word_bytes(key.name.size()) + ascii_bytes(key.name));
        put_word(bytes, bins + 4 + cell + 44, write_security(descriptor));
        put_word(bytes, bins + 4 + cell + 40, write_values(key, path));
        std::vector<std::uint32_t> subkeys;
        subkeys.reserve(key.subkeys.size());
        for (const test_key& each : key.subkeys)
            subkeys.push_back(write_key(each, path + "\\" + each.name, cell, descriptor));
        put_word(bytes, bins + 4 + cell + 28, write_subkey_list(subkeys));
        return cell;
    }

    std::size_t bin_end_ = bins;
    std::map<std::string, std::uint32_t> security_;
};

/// The hive as Windows leaves it when it has begun the write with this number, and not finished it.
inline byte_vector made_dirty(byte_vector hive, std::uint32_t sequence) {
    put_word(hive, 4, sequence + 1);
    put_word(hive, 8, sequence);
    renew_checksum(hive);
    return hive;
}

/// Marvin32 with the seed of transaction logs, as eight bytes.
inline byte_vector marvin_bytes(const byte_vector& data) {
    const byte_vector padded = data + word_bytes(0x80, 0);
    std::uint32_t low = 0x7A4E'55C5;
    std::uint32_t high = 0x82EF'4D88;
    for (std::size_t offset = 0; offset < padded.size(); offset += 4) {
        low += get_word(padded, offset);
        for (const auto& [left, right] : {std::pair{20, 9}, std::pair{27, 19}}) {
            high ^= low;
            low = std::rotl(low, left) + high;
            high = std::rotl(high, right);
        }
    }
    return word_bytes(low, high);
}

/// A log entry around `body`, which is the headers of its page runs and then their bytes.
inline byte_vector log_entry(std::uint32_t sequence, std::size_t bins_size, std::uint32_t runs,
                             byte_vector body) {
    body.resize((40 + body.size() + 511) / 512 * 512 - 40);
    const byte_vector start = ascii_bytes("HvLE") +
                              word_bytes(40 + body.size(), 0, sequence, bins_size, runs) +
                              marvin_bytes(body);
    return start + marvin_bytes(start) + body;
}

inline byte_vector log_header(std::uint32_t first_sequence, std::uint32_t file_type = 6) {
    byte_vector header =
        ascii_bytes("regf") + word_bytes(first_sequence, first_sequence, 0, 0, 1, 5, file_type, 1);
    header.resize(512);
    renew_checksum(header);
    return header;
}

/// A log whose entries each write all the bins of one of these hives.
inline byte_vector log_of(std::uint32_t first_sequence, const std::vector<byte_vector>& states) {
    byte_vector log = log_header(first_sequence);
    for (const byte_vector& state : states) {
        const byte_vector pages(state.begin() + written_hive::bins, state.end());
        log = std::move(log) +
              log_entry(first_sequence++, pages.size(), 1, word_bytes(0, pages.size()) + pages);
    }
    return log;
}

}  // namespace secdesc::testing
