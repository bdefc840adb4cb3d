// One row of an ESE table. Its three areas hold the columns with ids up to 127 (fixed), up to 255
// (variable) and beyond (tagged). Only the column that is asked for is looked at.
#pragma once

#include "evidence/stores/directory/ese_file.hpp"

namespace secdesc {

/// By default it is a column that the table lacks, which is null in every row.
struct ese_column {
    std::uint32_t id = 0;
    std::uint32_t offset = 0;  ///< Of a fixed column in the row.
    std::uint32_t width = 0;   ///< Of a fixed column.
};

inline constexpr std::uint32_t first_variable_column = 128;
inline constexpr std::uint32_t first_fixed_offset = 4;

struct ese_cell {
    byte_span bytes{};
    bool is_separate = false;  ///< The bytes are the id of a long value.
    bool is_compressed = false;
};

using ese_cell_sink = function_ref<void(const ese_cell&)>;

class ese_row {
public:
    /// Nothing if the areas do not fit. `bytes` must outlive the row.
    static std::optional<ese_row> parse(byte_span bytes, ese_layout layout) noexcept;

    /// Gives each value of the column, and none if it is null. False if its place in the row is
    /// damaged.
    [[nodiscard]] bool for_each_cell(const ese_column& column, ese_cell_sink on_cell) const;

    /// The first value, if it lies in the row itself. Empty otherwise.
    [[nodiscard]] byte_span bytes(const ese_column& column) const;

    /// The same as a little-endian number of up to 8 bytes.
    [[nodiscard]] std::optional<std::uint64_t> number(const ese_column& column) const;

    /// The low 32 bits of that number, or 0.
    [[nodiscard]] std::uint32_t id(const ese_column& column) const;

private:
    [[nodiscard]] bool read_fixed(const ese_column& column, ese_cell_sink on_cell) const;
    [[nodiscard]] bool read_variable(std::size_t index, ese_cell_sink on_cell) const;
    [[nodiscard]] bool read_tagged(std::uint32_t id, ese_cell_sink on_cell) const;
    [[nodiscard]] std::size_t tagged_offset(std::size_t index) const noexcept;

    ese_layout layout_ = ese_layout::small_page;
    std::size_t last_fixed_ = 0;
    byte_span fixed_;  // From the row's start.
    byte_span null_bits_;
    byte_span variable_ends_;
    byte_span variable_data_;
    byte_span tagged_;
};

}  // namespace secdesc
