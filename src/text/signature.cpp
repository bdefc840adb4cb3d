#include "text/signature.hpp"

#include "decode/parts.hpp"

namespace secdesc {
namespace {

namespace wire = detail::header_wire;

/// The offsets that the bytes reach to.
struct offset_tally {
    std::size_t good = 0;
    std::size_t bad = 0;
    bool has_first = false;  ///< Nearly every writer puts a part right after the header.

    explicit offset_tally(byte_span bytes) noexcept {
        for (const part_index part : header_order) {
            if (bytes.size() < wire::offset(part).offset + 4) break;
            const std::size_t offset = wire::offset(part)(bytes.data());
            if (offset != 0) ++(offset >= wire::size && offset < limits::record_size ? good : bad);
            has_first = has_first || offset == wire::size;
        }
    }
};

}  // namespace

bool lacks_self_relative_flag(byte_span bytes) noexcept {
    return bytes.size() >= lead_size &&
           (wire::control(bytes.data()) & control_flags::self_relative) == 0;
}

bool starts_descriptor(byte_span bytes, setting where) noexcept {
    if (bytes.size() < lead_size) return false;
    const unsigned control = wire::control(bytes.data());
    const bool has_revision = wire::revision(bytes.data()) == 1;
    const bool is_self_relative = (control & control_flags::self_relative) != 0;
    if (!has_revision && !is_self_relative) return false;
    const offset_tally offsets(bytes);
    const bool is_typical = offsets.has_first && offsets.bad == 0;
    if (!has_revision || !is_self_relative)
        return where == setting::alone && is_typical && bytes.size() >= wire::size;
    if (is_typical || where == setting::among_bytes) return is_typical;
    if (wire::resource_manager(bytes.data()) != 0 &&
        (control & control_flags::rm_control_valid) == 0)
        return false;
    if (where == setting::alone) return offsets.bad <= 1 || offsets.has_first;
    if (offsets.bad > 0) return offsets.bad == 1 && offsets.has_first;
    const bool has_acl =
        (control & (control_flags::dacl_present | control_flags::sacl_present)) != 0;
    return bytes.size() == wire::size ||
           (bytes.size() >= 2 * lead_size && (offsets.good > 0 || has_acl));
}

bool may_start_descriptor(byte_span bytes) noexcept {
    if (bytes.empty()) return true;
    if (lacks_self_relative_flag(bytes)) return false;
    return bytes.size() < wire::size && wire::revision(bytes.data()) == 1 &&
           offset_tally(bytes).bad <= 1;
}

bool is_complete(byte_span bytes) noexcept { return claimed_extent(bytes) <= bytes.size(); }

}  // namespace secdesc
