// The stand-in SIDs of a symbolic record: see sid_bases::with_placeholders.
#pragma once

#include "descriptor/decode/parts.hpp"

#include <secdesc/naming.hpp>

namespace secdesc {

/// require_no_placeholder for a view. An owning or absolute descriptor has no block of bytes, so
/// its parts are searched one by one.
inline result<void> require_real_sids(const descriptor_view& view) {
    if (!view.bytes().empty()) return require_no_placeholder(view.bytes());
    for (const part_index part : header_order) {
        if (auto real = require_no_placeholder(part_bytes(view, part)); !real) return real;
    }
    return {};
}

}  // namespace secdesc
