// The cells of a hive in memory. Each is checked against its own size and the hive's, and none is
// trusted further.
#pragma once

#include "evidence/stores/registry/base_block.hpp"

#include <string>

namespace secdesc::regf {

/// A cell's place, counted from the first bin.
using cell_offset = std::uint32_t;
inline constexpr cell_offset no_cell = 0xFFFF'FFFF;

/// Why a cell cannot be read, as static text. Empty if it can.
using cell_fault = std::string_view;

struct cell {
    byte_span bytes{};
    cell_fault fault{};
};

struct cell_name {
    byte_span bytes{};
    bool is_latin1 = true;  ///< Otherwise it is UTF-16.
    bool is_readable = false;

    /// As a component of a path.
    void append_to_path(std::string& path) const;

    /// As the name of a value, whose backslashes stay.
    [[nodiscard]] std::string text() const;

    /// It ignores case. `wanted` is ASCII.
    [[nodiscard]] bool is(std::string_view wanted) const;
};

struct key_cell {
    cell_offset offset = no_cell;
    cell_fault fault{};
    cell_name name{};
    bool is_root = false;
    cell_offset parent = no_cell;
    std::uint32_t subkey_count = 0;
    cell_offset subkey_list = no_cell;
    std::uint32_t value_count = 0;
    cell_offset value_list = no_cell;
    cell_offset security = no_cell;
};

struct value_cell {
    cell_offset offset = no_cell;
    cell_fault fault{};
    cell_name name{};
    std::uint32_t index = 0;  ///< In its key's list.
    std::uint32_t type = 0;
    std::uint32_t size = 0;
    bool is_tombstone = false;  ///< A differencing hive's mark for a value that was deleted.
    bool is_inline = false;     ///< The data is the field itself.
    byte_span data_field{};
};

class hive_cells {
public:
    /// `image` is the whole hive file, and must outlive this.
    explicit hive_cells(byte_span image) noexcept;

    [[nodiscard]] byte_span bins() const noexcept { return bins_; }

    /// What follows the size field of an allocated cell.
    [[nodiscard]] cell at(cell_offset offset) const noexcept;

    [[nodiscard]] key_cell key_at(cell_offset offset) const noexcept;
    [[nodiscard]] value_cell value_at(cell_offset offset) const noexcept;

    /// The descriptor in an `sk` cell.
    [[nodiscard]] cell descriptor_at(cell_offset offset) const noexcept;

    /// Where a value's data lies: in one piece, or in several if it is large.
    cell_fault find_pieces(const value_cell& value, std::vector<byte_span>& pieces);

    /// A value's data. It is valid until the next call.
    cell data_of(const value_cell& value);

    /// Lists and data may be shared or overlap, so that a small hive describes endless work. All
    /// work is therefore counted, in bytes looked at or given out, against an allowance that no
    /// sound hive comes near.
    void count_work(std::uint64_t bytes) noexcept { allowance_ -= std::min(allowance_, bytes); }
    [[nodiscard]] bool is_over_limit() const noexcept { return allowance_ == 0; }

private:
    cell_fault find_segments(byte_span big_data, std::uint32_t size,
                             std::vector<byte_span>& pieces);

    byte_span bins_;
    std::uint64_t allowance_;
    std::vector<byte_span> pieces_;
    byte_vector joined_;
};

}  // namespace secdesc::regf
