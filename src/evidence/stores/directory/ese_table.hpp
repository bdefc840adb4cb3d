// An ESE table: its rows, and the long values that lie in a tree of their own. Of that tree it
// keeps only the places, and it fetches a value only when its column is asked for.
#pragma once

#include "evidence/stores/directory/ese_catalog.hpp"

namespace secdesc {

class ese_table {
public:
    using row_sink = function_ref<void(const ese_row&, const ese_node&)>;

    /// `file` must outlive it. A table that the catalog lacks has no rows.
    ese_table(ese_file& file, const ese_catalog& catalog, std::string_view name);

    [[nodiscard]] bool exists() const noexcept { return layout_.root != 0; }
    [[nodiscard]] const byte_source& source() const noexcept { return file_.source(); }
    [[nodiscard]] ese_column column(std::string_view name) const;

    void for_each_row(row_sink on_row, ese_damage_sink on_damage);

    /// Must be called once before read() can fetch long values.
    void index_long_values(ese_damage_sink on_damage);

    /// Many rows may share one long value, so all fetching counts against an allowance that follows
    /// the size of the file. Returns false if that is used up.
    [[nodiscard]] bool spend(std::uint64_t size) noexcept;

    /// Gives each value of the column. Returns why one could not be read, or nothing.
    std::string_view read(const ese_row& row, const ese_column& column,
                          function_ref<void(byte_span)> on_value);

private:
    /// A long value has a head, which holds its size, and then its chunks.
    struct piece {
        std::uint64_t id = 0;
        bool is_chunk = false;
        std::uint32_t position = 0;  ///< Of a chunk in the value.
        std::uint32_t size = 0;      ///< Of a chunk, or in a head of the whole value.
        std::uint64_t offset = 0;    ///< Of a chunk in the file.

        friend auto operator<=>(const piece&, const piece&) = default;
    };

    std::string_view fetch(byte_span reference, byte_vector& value);

    ese_file& file_;
    ese_table_layout layout_;
    std::vector<piece> pieces_;
    std::uint64_t allowance_;
};

}  // namespace secdesc
