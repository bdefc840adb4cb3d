// secdesc-extract uses the library through its public headers only, as any forensic tool would.
#pragma once

#include "console/console.hpp"

#include <boost/endian/conversion.hpp>

namespace secdesc::extract {

/// A little-endian field of four bytes. 0 if they could not all be read.
inline std::uint32_t u32_or_zero(const byte_vector& field) noexcept {
    return field.size() == 4 ? boost::endian::load_little_u32(field.data()) : 0;
}

/// Where the walkers put what they find.
class extraction {
public:
    explicit extraction(cli::console& io) noexcept : io_(io) {}

    /// Writes the record as a line of JSON, and reports its problems.
    void add(const record& found);

    /// An entry whose descriptor could not be had. It gets a line too, so that nothing is lost in silence.
    void add_failure(const record_origin& origin, std::string cause);

    /// Trouble that belongs to no one entry.
    void complain(const record_origin& origin, std::string cause);
    void warn(const record_origin& origin, std::string_view warning) { io_.warn(origin, warning); }

private:
    cli::console& io_;
    std::uint64_t count_ = 0;
};

/// `segments` are the pieces of one image, in order. Returns false if it has no NTFS volume.
bool extract_image(const std::vector<std::string>& segments, extraction& out);

void extract_hive(const std::string& path, extraction& out);

}  // namespace secdesc::extract
