// Tells whether an ACL holds as many sound ACEs as it counts, without walking the same ACEs again
// and again.
//
// Each sound ACE leads to the next, so the ACEs of overlapping ACLs form trees whose roots are the
// places where a walk must stop. Each ACE is visited once, and keeps its depth and a jump towards
// the root. The jumps have skew-binary lengths, so that any ACE on the way to the root is reached
// in a logarithmic number of steps.
#pragma once

#include <secdesc/bytes.hpp>

#include <vector>

namespace secdesc {

/// The plain walk. `acl` is all of an ACL whose header is sound.
bool holds_its_aces(byte_span acl) noexcept;

class ace_chains {
public:
    /// Small enough for a depth to fit in 16 bits.
    static constexpr std::size_t largest_window = std::size_t{255} << 10U;

    /// Forgets all, and takes the bytes in which the next ACLs lie. They must stay valid.
    void reset(byte_span window);

    /// Whether the window reaches the end of `bytes`, which must not start before it.
    [[nodiscard]] bool covers(byte_span bytes) const noexcept;

    /// The same answer as the plain walk, for an ACL in the window.
    bool holds_its_aces(byte_span acl);

private:
    struct node {
        std::uint32_t jump;
        std::uint16_t depth;  // 1 for a root, and 0 until it is visited.
        std::uint16_t jump_depth;
    };

    void visit(std::size_t place);

    byte_span window_;
    std::vector<node> nodes_;  // One for each place in the window, and one for its end.
    std::vector<std::uint32_t> path_;
};

}  // namespace secdesc
