#include "evidence/readers/carve_chains.hpp"

#include "descriptor/decode/validate.hpp"

namespace secdesc {
namespace {

/// The size of the ACE that starts the bytes, or 0 if it is not sound.
std::size_t sound_ace_size(byte_span bytes) noexcept {
    if (bytes.size() < detail::ace_wire::header_size) return 0;
    const std::size_t size = detail::ace_wire::size(bytes.data());
    if (size < detail::ace_wire::header_size || size % 2 != 0 || size > bytes.size()) return 0;
    const bool is_unknown = detail::ace_wire::type(bytes.data()) >= known_ace_types;
    return is_unknown || ace_body_fault(bytes.first(size)).empty() ? size : 0;
}

}  // namespace

bool holds_its_aces(byte_span acl) noexcept {
    byte_span rest = acl.subspan(detail::acl_wire::header_size);
    for (std::size_t left = detail::acl_wire::count(acl.data()); left > 0; --left) {
        const std::size_t size = sound_ace_size(rest);
        if (size == 0) return false;
        rest = rest.subspan(size);
    }
    return true;
}

void ace_chains::reset(byte_span window) {
    window_ = slice(window, 0, largest_window);
    nodes_.clear();
    nodes_.resize(window_.size() + 1);
}

bool ace_chains::covers(byte_span bytes) const noexcept {
    return !window_.empty() && bytes.data() + bytes.size() <= window_.data() + window_.size();
}

/// Walks on to an ACE that is known or to a root, and fills in the nodes on the way back.
void ace_chains::visit(std::size_t place) {
    path_.clear();
    while (nodes_[place].depth == 0) {
        const std::size_t size = sound_ace_size(window_.subspan(place));
        if (size == 0) nodes_[place] = {static_cast<std::uint32_t>(place), 1, 1};
        if (size != 0) path_.push_back(static_cast<std::uint32_t>(place));
        place += size;
    }
    node next = nodes_[place];
    for (auto each = path_.rbegin(); each != path_.rend(); place = *each++) {
        const node landing = nodes_[next.jump];
        const auto depth = static_cast<std::uint16_t>(next.depth + 1);
        const bool has_equal_jumps =
            next.depth - next.jump_depth == landing.depth - landing.jump_depth;
        next = has_equal_jumps ? node{landing.jump, depth, landing.jump_depth}
                               : node{static_cast<std::uint32_t>(place), depth, next.depth};
        nodes_[*each] = next;
    }
}

bool ace_chains::holds_its_aces(byte_span acl) {
    const auto start = static_cast<std::size_t>(acl.data() - window_.data());
    const std::size_t end = start + acl.size();
    const std::size_t count = detail::acl_wire::count(acl.data());
    std::size_t place = start + detail::acl_wire::header_size;
    visit(place);
    if (nodes_[place].depth <= count) return false;
    const std::size_t wanted_depth = nodes_[place].depth - count;
    while (place <= end && nodes_[place].depth > wanted_depth) {
        const node& here = nodes_[place];
        place = here.jump_depth >= wanted_depth ? here.jump
                                                : place + detail::ace_wire::size(&window_[place]);
    }
    return place <= end;
}

}  // namespace secdesc
