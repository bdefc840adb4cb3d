// Room for a block of a file, which starts at a page boundary.
//
// A large std::vector starts 16 bytes into a page. On AMD processors, the kernel's copy from the
// page cache is three times slower for a target that is just that far out of step with its source.
#pragma once

#include <cstdint>
#include <memory>
#include <span>

namespace secdesc {

class read_buffer {
public:
    /// Small enough to stay in the second-level cache beside the output that is made from it.
    static constexpr std::size_t usual_size = std::size_t{128} << 10U;

    /// The bytes are left unset.
    explicit read_buffer(std::size_t size = usual_size)
        : storage_(new std::uint8_t[size + page_size]) {
        void* start = storage_.get();
        std::size_t room = size + page_size;
        bytes_ = {static_cast<std::uint8_t*>(std::align(page_size, size, start, room)), size};
    }

    [[nodiscard]] std::span<std::uint8_t> bytes() const noexcept { return bytes_; }
    [[nodiscard]] std::size_t size() const noexcept { return bytes_.size(); }

private:
    static constexpr std::size_t page_size = 4096;

    std::unique_ptr<std::uint8_t[]> storage_;
    std::span<std::uint8_t> bytes_;
};

}  // namespace secdesc
