// The ACL revision that each kind of ACE needs.
#pragma once

#include <secdesc/ace_type.hpp>

namespace secdesc {

/// The lowest revision of an ACL that may hold this kind of ACE.
constexpr std::uint8_t revision_needed(ace_body body) noexcept {
    if (body == ace_body::object) return 4;
    return body == ace_body::compound ? 3 : 2;
}

}  // namespace secdesc
