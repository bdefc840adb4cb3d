// Reads descriptors from a caller's memory, by the rules of validate.hpp. An address never wraps,
// and an unreadable range loses only the parts that lie in it.
#include "descriptor/decode/validate.hpp"

#include <secdesc/absolute.hpp>

#include <bit>

namespace secdesc {
namespace {

namespace wire = detail::header_wire;

/// A caller's memory, asked only for ranges that exist in an address space of this width.
class address_space {
public:
    address_space(memory_reader read, pointer_width width) noexcept
        : read_(read), last_address_(width == pointer_width::bits32 ? UINT32_MAX : UINT64_MAX) {}

    /// The longest readable start of the range.
    [[nodiscard]] byte_span prefix(std::uint64_t address, std::size_t size) const {
        if (address > last_address_ || size == 0) return {};
        const auto last_offset = std::min<std::uint64_t>(size - 1, last_address_ - address);
        size = static_cast<std::size_t>(last_offset) + 1;
        byte_span best = ask(address, size);
        if (!best.empty()) return best;
        // A reader may give all or nothing, so search for the place where a missing page begins.
        for (std::size_t refused = size; refused - best.size() > 1;) {
            const std::size_t middle = best.size() + (refused - best.size()) / 2;
            const byte_span bytes = ask(address, middle);
            if (bytes.size() == middle) {
                best = bytes;
            } else {
                refused = middle;
            }
        }
        return best;
    }

    /// A part's bytes, as far as they can be read.
    [[nodiscard]] byte_span part(part_index index, std::uint64_t address) const {
        const byte_span head = prefix(address, part_head_size);
        if (head.size() < part_head_size) return head;
        const byte_span whole = prefix(address, claimed_size(index, head.data()));
        return whole.size() > head.size() ? whole : head;
    }

private:
    [[nodiscard]] byte_span ask(std::uint64_t address, std::size_t size) const {
        return slice(read_(address, size), 0, size);
    }

    memory_reader read_;
    std::uint64_t last_address_;
};

/// Reads parts that need not lie in one block. `link` gives a part's offset or pointer, and
/// `locate` gives its bytes.
template <class Link, class Locate>
salvaged read_scattered(byte_span header, std::size_t link_size, Link link, Locate locate) {
    salvaged found;
    check_parts(header.data(), found.view.parts(detail::trusted), link, locate,
                [&](part_index part, std::uint64_t, const fault& each) {
                    found.problems.push_back(
                        to_error(each, part_names[part], wire::pointer_at(part, link_size)));
                });
    return found;
}

/// Reads the descriptor in one block where memory allows, so that the view has its bytes, and
/// otherwise part by part.
salvaged read_self_relative(const address_space& memory, std::uint64_t address, byte_span header) {
    constexpr std::uint64_t largest_block = 1U << 20U;
    byte_span block = header;
    std::uint64_t wanted = claimed_extent(block);
    while (wanted > block.size() && wanted <= largest_block) {
        block = memory.prefix(address, static_cast<std::size_t>(wanted));
        if (block.size() < wanted) break;
        wanted = claimed_extent(block);
    }
    if (claimed_extent(block) <= block.size()) return salvage(block);
    return read_scattered(
        header, sizeof(std::uint32_t),
        [header](part_index part) { return wire::offset(part)(header.data()); },
        [&](part_index part, std::uint64_t offset) {
            const bool is_outside = offset < wire::size || offset > UINT64_MAX - address;
            return is_outside ? byte_span{} : memory.part(part, address + offset);
        });
}

std::uint64_t load_pointer(const std::uint8_t* at, pointer_width width) noexcept {
    return width == pointer_width::bits32 ? detail::load<std::uint32_t>(at)
                                          : detail::load<std::uint64_t>(at);
}

/// `load` reads one pointer of the header.
template <class Load>
salvaged read_either_layout(memory_reader read, std::uint64_t address, pointer_width width,
                            Load load) {
    const address_space memory(read, width);
    const auto link_size = static_cast<std::size_t>(width);
    byte_span header = memory.prefix(address, wire::size);
    const bool is_self_relative =
        header.size() == wire::size &&
        (wire::control(header.data()) & control_flags::self_relative) != 0;
    const std::size_t size = is_self_relative ? wire::size : wire::absolute_size(link_size);
    if (size > header.size()) header = memory.prefix(address, size);
    const fault found = header.empty()
                            ? fault{errc::bad_offset, "it starts outside the bytes at hand"}
                            : header_fault(header, size);
    if (found) return {.problems = {to_error(found, "header", found.offset)}};
    if (is_self_relative) return read_self_relative(memory, address, header);
    return read_scattered(
        header, link_size,
        [&](part_index part) { return load(&header[wire::pointer_at(part, link_size)], width); },
        [&memory](part_index part, std::uint64_t pointer) { return memory.part(part, pointer); });
}

}  // namespace

salvaged decode_absolute(memory_reader read, std::uint64_t address, pointer_width width) {
    return read_either_layout(read, address, width, load_pointer);
}

salvaged decode_absolute(borrowed_bytes dump, std::uint64_t base, std::uint64_t address,
                         pointer_width width) {
    const auto read = [dump, base](std::uint64_t at, std::size_t size) {
        return at < base ? byte_span{} : slice(dump, at - base, size);
    };
    return decode_absolute(read, address, width);
}

salvaged decode_native(const void* header) {
    const auto read = [](std::uint64_t address, std::size_t size) {
        if (address == 0) return byte_span{};
        return byte_span(std::bit_cast<const std::uint8_t*>(static_cast<std::uintptr_t>(address)),
                         size);
    };
    const auto load_native = [](const std::uint8_t* at, pointer_width) {
        std::uintptr_t pointer = 0;
        std::memcpy(&pointer, at, sizeof pointer);
        return std::uint64_t{pointer};
    };
    return read_either_layout(read, std::bit_cast<std::uintptr_t>(header),
                              pointer_width{sizeof header}, load_native);
}

}  // namespace secdesc
