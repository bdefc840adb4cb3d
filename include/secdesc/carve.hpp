// Self-relative descriptors at any offset of raw bytes.
#pragma once

#include <secdesc/owned_record.hpp>

#include <map>

namespace secdesc {

/// Finds the descriptors that are sound, have at least one part, and are laid out as Windows and
/// its peers lay them out. It takes a stream of any size in pieces of any size, holds back less
/// than 300 KiB, and does not look inside what it has found.
class SECDESC_API carver {
public:
    /// `file` is for the origin of records.
    explicit carver(std::string file = {});

    /// Gives the descriptors that the bytes so far settle, by rising offset. A record is valid only
    /// during the call.
    void feed(byte_span piece, record_sink on_record);

    /// Gives those that were held back. Call it once, at the end of the stream.
    void finish(record_sink on_record);

private:
    std::size_t scan(byte_span bytes, bool is_final, record_sink on_record);

    record found_;
    byte_vector held_;          // From held_start_ on, the bytes that could not be decided.
    std::size_t awaited_ = 0;   // How long those must grow before another look is worthwhile.
    std::uint64_t offset_ = 0;  // Of the first byte that has not been decided.
    std::size_t held_start_ = 0;
    std::uint64_t suspect_until_ =
        0;  // The end of the last candidate whose long ACL was not sound.
};

/// Folds records that have the same bytes. It keeps each distinct descriptor in memory.
class SECDESC_API duplicate_folder {
public:
    /// The record must have bytes of its own: see descriptor_view::bytes.
    void add(const record& found);

    /// Gives the first of each, in the order in which they came, with `occurrences` set.
    void finish(record_sink on_record) const;

private:
    struct first_seen {
        std::size_t order;
        std::uint64_t count;
        owned_record first;
    };

    std::map<std::string, first_seen, std::less<>> seen_;
};

}  // namespace secdesc
