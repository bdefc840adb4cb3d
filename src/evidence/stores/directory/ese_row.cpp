#include "evidence/stores/directory/ese_row.hpp"

namespace secdesc {
namespace {

constexpr std::uint32_t first_tagged_column = 256;
constexpr unsigned top_bit = 0x8000;
constexpr unsigned low_15_bits = 0x7FFF;

/// In the offset of a tagged column on a small page.
namespace tagged_flag {
constexpr unsigned null = 0x2000;
constexpr unsigned has_flag_byte = 0x4000;
}  // namespace tagged_flag

/// In the byte that starts a tagged value.
namespace value_flag {
constexpr unsigned compressed = 0x2;
constexpr unsigned separate = 0x4;
constexpr unsigned several = 0x8;
constexpr unsigned exactly_two = 0x10;
constexpr unsigned null = 0x20;
constexpr unsigned encrypted = 0x40;
}  // namespace value_flag

/// Several values start with the offset of each.
bool split_values(byte_span bytes, bool is_first_compressed, ese_cell_sink on_cell) {
    const std::size_t count = (number_at<std::uint16_t>(bytes, 0) & low_15_bits) / 2;
    if (count == 0 || 2 * count > bytes.size()) return false;
    for (std::size_t index = 0; index < count; ++index) {
        const unsigned word = number_at<std::uint16_t>(bytes, 2 * index);
        const std::size_t start = word & low_15_bits;
        const bool is_last = index + 1 == count;
        const std::size_t end =
            is_last ? bytes.size() : number_at<std::uint16_t>(bytes, 2 * index + 2) & low_15_bits;
        if (start > end || end > bytes.size()) return false;
        on_cell({.bytes = bytes.subspan(start, end - start),
                 .is_separate = (word & top_bit) != 0,
                 .is_compressed = index == 0 && is_first_compressed});
    }
    return true;
}

bool read_flagged_value(byte_span bytes, ese_cell_sink on_cell) {
    byte_reader reader(bytes);
    const unsigned flags = reader.read<std::uint8_t>();
    if (!reader.ok() || (flags & value_flag::encrypted) != 0) return false;
    if ((flags & value_flag::null) != 0) return true;
    const bool is_compressed = (flags & value_flag::compressed) != 0;
    if ((flags & value_flag::exactly_two) != 0) {
        const byte_span first = reader.take(reader.read<std::uint8_t>());
        if (!reader.ok()) return false;
        on_cell({first, false, is_compressed});
        on_cell({reader.rest()});
        return true;
    }
    if ((flags & value_flag::several) != 0)
        return split_values(reader.rest(), is_compressed, on_cell);
    on_cell({reader.rest(), (flags & value_flag::separate) != 0, is_compressed});
    return true;
}

/// Windows 2000 wrote each value behind its id and size, with no index. False if the area is no
/// such list.
bool read_old_tagged(byte_span area, std::uint32_t wanted, ese_cell_sink on_cell) {
    constexpr unsigned null_bit = 0x4000;
    byte_reader reader(area);
    while (!reader.at_end()) {
        const std::uint32_t id = reader.read<std::uint16_t>();
        const unsigned size_and_flags = reader.read<std::uint16_t>();
        const byte_span value = reader.take(size_and_flags & 0xFFFU);
        if (!reader.ok() || id < first_tagged_column) return false;
        if (id != wanted || (size_and_flags & null_bit) != 0) continue;
        const bool is_long = (size_and_flags & top_bit) != 0;
        on_cell({slice(value, is_long ? 1 : 0), is_long && number_at<std::uint8_t>(value, 0) != 0});
    }
    return true;
}

}  // namespace

std::optional<ese_row> ese_row::parse(byte_span bytes, ese_layout layout) noexcept {
    ese_row row;
    row.last_fixed_ = number_at<std::uint8_t>(bytes, 0);
    const std::size_t last_variable = number_at<std::uint8_t>(bytes, 1);
    const std::size_t fixed_end = number_at<std::uint16_t>(bytes, 2);
    const std::size_t null_bytes = (row.last_fixed_ + 7) / 8;
    if (last_variable + 1 < first_variable_column || fixed_end < first_fixed_offset + null_bytes)
        return std::nullopt;

    byte_reader reader(bytes);
    row.fixed_ = reader.take(fixed_end - null_bytes);
    row.null_bits_ = reader.take(null_bytes);
    row.variable_ends_ = reader.take(2 * (last_variable + 1 - first_variable_column));
    if (!row.variable_ends_.empty()) {
        row.variable_data_ =
            reader.take(number_at<std::uint16_t>(row.variable_ends_.last(2), 0) & low_15_bits);
    }
    if (!reader.ok()) return std::nullopt;
    row.tagged_ = reader.rest();

    const bool is_old =
        layout == ese_layout::old_page && read_old_tagged(row.tagged_, 0, [](const ese_cell&) {});
    row.layout_ = layout == ese_layout::old_page && !is_old ? ese_layout::small_page : layout;
    if (is_old || row.tagged_.empty()) return row;
    const std::size_t index_size = row.tagged_offset(0);
    if (index_size == 0 || index_size % 4 != 0 || index_size > row.tagged_.size())
        return std::nullopt;
    return row;
}

bool ese_row::for_each_cell(const ese_column& column, ese_cell_sink on_cell) const {
    if (column.id == 0) return true;
    if (column.id < first_variable_column) return read_fixed(column, on_cell);
    if (column.id < first_tagged_column)
        return read_variable(column.id - first_variable_column, on_cell);
    if (layout_ == ese_layout::old_page) return read_old_tagged(tagged_, column.id, on_cell);
    return read_tagged(column.id, on_cell);
}

bool ese_row::read_fixed(const ese_column& column, ese_cell_sink on_cell) const {
    const std::size_t bit = column.id - 1;
    if (column.id > last_fixed_ || (null_bits_[bit / 8] & (1U << (bit % 8))) != 0) return true;
    const byte_span value = slice(fixed_, column.offset, column.width);
    if (value.size() != column.width) return false;
    on_cell({value});
    return true;
}

bool ese_row::read_variable(std::size_t index, ese_cell_sink on_cell) const {
    if (2 * index >= variable_ends_.size()) return true;
    const std::size_t end = number_at<std::uint16_t>(variable_ends_, 2 * index);
    if ((end & top_bit) != 0) return true;
    const std::size_t start =
        index == 0 ? 0 : number_at<std::uint16_t>(variable_ends_, 2 * index - 2) & low_15_bits;
    if (start > end || end > variable_data_.size()) return false;
    on_cell({variable_data_.subspan(start, end - start)});
    return true;
}

std::size_t ese_row::tagged_offset(std::size_t index) const noexcept {
    const unsigned mask = layout_ == ese_layout::large_page ? low_15_bits : 0x1FFFU;
    return number_at<std::uint16_t>(tagged_, 4 * index + 2) & mask;
}

bool ese_row::read_tagged(std::uint32_t id, ese_cell_sink on_cell) const {
    const auto id_at = [this](std::size_t index) {
        return detail::load<std::uint16_t>(&tagged_[4 * index]);
    };
    const std::size_t count = tagged_offset(0) / 4;
    std::size_t index = 0;
    for (std::size_t end = count; index < end;) {
        const std::size_t middle = (index + end) / 2;
        if (id_at(middle) < id) {
            index = middle + 1;
        } else {
            end = middle;
        }
    }
    if (index == count || id_at(index) != id) return true;

    const std::size_t start = tagged_offset(index);
    const std::size_t end = index + 1 < count ? tagged_offset(index + 1) : tagged_.size();
    if (start < 4 * count || start > end || end > tagged_.size()) return false;
    const byte_span value = tagged_.subspan(start, end - start);
    if (layout_ == ese_layout::large_page) return read_flagged_value(value, on_cell);
    const unsigned flags = number_at<std::uint16_t>(tagged_, 4 * index + 2);
    if ((flags & tagged_flag::null) != 0) return true;
    if ((flags & tagged_flag::has_flag_byte) != 0) return read_flagged_value(value, on_cell);
    on_cell({value});
    return true;
}

byte_span ese_row::bytes(const ese_column& column) const {
    std::optional<ese_cell> first;
    const bool is_sound =
        for_each_cell(column, [&first](const ese_cell& cell) { first = first.value_or(cell); });
    if (!is_sound || !first) return {};
    return first->is_separate || first->is_compressed ? byte_span{} : first->bytes;
}

std::optional<std::uint64_t> ese_row::number(const ese_column& column) const {
    const byte_span value = bytes(column);
    std::array<std::uint8_t, 8> padded{};
    if (value.empty() || value.size() > padded.size()) return std::nullopt;
    std::copy(value.begin(), value.end(), padded.begin());
    return number_at<std::uint64_t>(padded, 0);
}

std::uint32_t ese_row::id(const ese_column& column) const {
    return static_cast<std::uint32_t>(number(column).value_or(0));
}

}  // namespace secdesc
