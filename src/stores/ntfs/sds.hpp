// NTFS's $Secure:$SDS stream: blocks of 256 KiB, each followed by its mirror.
#pragma once

#include "text/emitter.hpp"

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
    void read_pair();
    void report_gap(std::size_t start, std::size_t end);

    emitter& out_;
    byte_vector pair_;
    std::uint64_t base_ = 0;
};

}  // namespace secdesc
