// Self-relative descriptors at any offset of raw bytes.
#pragma once

#include <secdesc/owned_record.hpp>

#include <map>

namespace secdesc {

/// Finds the descriptors that are sound, have at least one part, and are laid out as Windows and
/// its peers lay them out. It takes a stream of any size in pieces of any size, and holds back less
/// than 300 KiB. It does not search inside a descriptor that it has found.
class SECDESC_API carver {
public:
    /// Makes a carver whose records have `file` in their origin.
    explicit carver(std::string file = {});

    /// Passes each descriptor that is complete in the bytes so far to `on_record`, by rising
    /// offset. A record is valid only during that call. `piece` need not outlive feed().
    void feed(byte_span piece, record_sink on_record);

    /// Passes on the descriptors that were held back. Call it once, at the end of the stream.
    void finish(record_sink on_record);

private:
    std::size_t scan(byte_span bytes, bool is_final, record_sink on_record);

    record found_;
    byte_vector held_;          // From held_start_ on, the bytes that could not be decided.
    std::size_t awaited_ = 0;   // How long those must grow before another look is worthwhile.
    std::uint64_t offset_ = 0;  // Of the first byte that has not been decided.
    std::size_t held_start_ = 0;

    // The end of the last candidate whose long ACL was not sound.
    std::uint64_t suspect_until_ = 0;
};

/// Folds records that have the same bytes. It keeps each distinct descriptor in memory.
class SECDESC_API duplicate_folder {
public:
    /// Copies a record, or counts it if its bytes were seen before. Its view must be self-relative:
    /// see descriptor_view::bytes.
    void add(const record& found);

    /// Passes on the first record of each distinct descriptor, in the order in which they were
    /// added, with `occurrences` set. A record is valid only during that call.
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
