// The sd_table of an ntds.dit, which holds each distinct descriptor once. It keeps the place of
// each row and a bounded cache, and checks each descriptor against the MD5 that is stored beside
// it.
#pragma once

#include "evidence/stores/directory/ese_table.hpp"

#include <secdesc/record.hpp>

#include <map>

namespace secdesc {

class ntds_descriptors {
public:
    ntds_descriptors(ese_file& file, const ese_catalog& catalog, ese_damage_sink on_damage);

    /// Sets the record's view or its problems. The view is valid until the next call.
    void assign(record& out, std::uint64_t id);

private:
    struct row_place {
        std::uint64_t id;
        std::uint64_t offset;
        std::uint32_t size;
        ese_layout layout;
    };

    struct stored {
        byte_vector bytes;
        salvaged found;
    };

    /// Returns why the descriptor and its hash cannot be read, or nothing.
    std::string_view read_row(std::uint64_t id, byte_vector& descriptor, byte_vector& hash);
    void load(std::uint64_t id, stored& out);

    ese_table table_;
    ese_column hash_;
    ese_column value_;
    std::vector<row_place> places_;  // Sorted by id.
    std::map<std::uint64_t, stored> cache_;
    std::size_t cached_size_ = 0;
};

}  // namespace secdesc
