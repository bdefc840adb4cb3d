#include "evidence/stores/directory/snapshot_values.hpp"

#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/unicode.hpp"

#include <secdesc/read_options.hpp>

namespace secdesc {
namespace {

constexpr std::size_t cache_block_size = 4096;
constexpr std::size_t cache_block_count = 1024;

// What counts against the allowance besides the bytes of the values.
constexpr std::uint64_t cost_of_a_value = 64;
constexpr std::uint64_t cost_of_a_cache_miss = 1024;

constexpr std::string_view allowance_spent = "too many objects share their values";
constexpr std::string_view outside_the_file = "a value lies outside the file";
constexpr std::string_view over_size_limit = "a value is larger than the limit of 1 MiB";

namespace ads_type {
constexpr std::uint32_t last_string = 5;
constexpr std::uint32_t boolean = 6;
constexpr std::uint32_t integer = 7;
constexpr std::uint32_t octets = 8;
constexpr std::uint32_t object_class = 12;
constexpr std::uint32_t descriptor = 25;
}  // namespace ads_type

}  // namespace

snapshot_values::snapshot_values(const byte_source& source)
    : source_(source), blocks_(cache_block_count) {}

byte_span snapshot_values::cached_from(std::uint64_t offset) {
    const std::uint64_t start = offset - offset % cache_block_size;
    block& slot = blocks_[static_cast<std::size_t>(offset / cache_block_size % cache_block_count)];
    if (slot.start != start) {
        slot = {start, read_bytes(source_, start, cache_block_size)};
        spend(cost_of_a_cache_miss);
    }
    return slice(slot.bytes, offset - start);
}

byte_vector snapshot_values::bytes_at(std::uint64_t offset, std::uint64_t size) {
    byte_vector bytes;
    while (bytes.size() < size) {
        const byte_span piece = slice(cached_from(offset + bytes.size()), 0, size - bytes.size());
        if (piece.empty()) break;
        bytes.insert(bytes.end(), piece.begin(), piece.end());
    }
    return bytes;
}

std::uint32_t snapshot_values::word_at(std::uint64_t offset) {
    const byte_span cached = cached_from(offset);
    if (cached.size() >= 4) return detail::load<std::uint32_t>(cached.data());
    return byte_reader(bytes_at(offset, 4)).read<std::uint32_t>();
}

bool snapshot_values::spend(std::uint64_t size) noexcept {
    const bool is_allowed = size <= allowance_;
    allowance_ -= std::min(size, allowance_);
    return is_allowed;
}

std::string_view snapshot_values::read_text(std::uint64_t offset, value_sink on_value) {
    constexpr std::size_t step = 256;
    byte_vector units;
    while (units.size() < limits::record_size) {
        const byte_vector piece = bytes_at(offset + units.size(), step);
        std::size_t count = 0;
        while (count < unit_count(piece) && unit_at(piece, count) != 0) ++count;
        if (!spend(2 * count)) return allowance_spent;
        const byte_span taken = slice(piece, 0, 2 * count);
        units.insert(units.end(), taken.begin(), taken.end());
        if (count < unit_count(piece)) {
            std::string text;
            append_text_from_utf16(text, units);
            on_value(text, offset);
            return {};
        }
        if (piece.size() < step) return outside_the_file;
    }
    return over_size_limit;
}

std::string_view snapshot_values::read_blob(std::uint64_t offset, std::uint32_t size,
                                            value_sink on_value) {
    if (offset > source_.size() || size > source_.size() - offset) return outside_the_file;
    if (size > limits::record_size) return over_size_limit;
    if (!spend(size)) return allowance_spent;
    const byte_vector bytes = bytes_at(offset, size);
    if (bytes.size() != size) return "a value cannot be read";
    on_value(as_text(bytes), offset);
    return {};
}

std::string_view snapshot_values::read(std::uint64_t offset, std::uint32_t type,
                                       value_sink on_value) {
    // A count, and then one word for each value: its distance, its size, or the value itself.
    const std::uint64_t count = word_at(offset);
    if (offset >= source_.size() || 4 + 4 * count > source_.size() - offset)
        return outside_the_file;
    std::uint64_t next_blob = offset + 4 + 4 * count;
    std::string_view fault;
    for (std::uint64_t index = 0; index < count && fault.empty(); ++index) {
        if (!spend(cost_of_a_value)) return allowance_spent;
        const std::uint64_t at = offset + 4 + 4 * index;
        const std::uint32_t word = word_at(at);
        if ((type >= 1 && type <= ads_type::last_string) || type == ads_type::object_class) {
            fault = read_text(at_distance(offset, word), on_value);
        } else if (type == ads_type::octets || type == ads_type::descriptor) {
            fault = read_blob(next_blob, word, on_value);
            next_blob += word;
        } else if (type == ads_type::boolean) {
            on_value(word != 0 ? "TRUE" : "FALSE", at);
        } else if (type == ads_type::integer) {
            on_value(std::to_string(word), at);
        } else {
            fault = "its values are of an unexpected type";
        }
    }
    return fault;
}

}  // namespace secdesc
