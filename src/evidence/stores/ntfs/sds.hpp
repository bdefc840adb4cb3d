// NTFS's $Secure:$SDS stream: blocks of 256 KiB, each followed by its mirror. An entry is
// sound only if one of its copies matches its hash. The work for one block is bounded.
#pragma once

#include "evidence/text/emitter.hpp"

namespace secdesc {

class sds_reader {
public:
    explicit sds_reader(emitter& out) noexcept : out_(out) {}

    /// Whether an entry near the start of the bytes, or of their mirror, is in its place and has
    /// the right hash.
    static bool recognises(byte_span start) noexcept;

    void feed(byte_span piece);
    void finish();

private:
    struct entry;

    void read_pair();
    void send_entry(std::size_t position, const entry& first, const entry& second);
    void report_gap(std::size_t start, std::size_t end);
    void report_overlap(std::size_t position);

    emitter& out_;
    byte_vector pair_;        ///< A block and its mirror, as far as they have come.
    std::uint64_t base_ = 0;  ///< The offset of the pair in the stream.
};

}  // namespace secdesc
