#include "evidence/text/signature.hpp"

#include "descriptor/decode/parts.hpp"

namespace secdesc {
namespace {

namespace wire = detail::header_wire;

/// Counts the plausible and the impossible offsets in as much of a header as there is.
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
    if (bytes.size() < lead_size) return false;
    return (wire::control(bytes.data()) & control_flags::self_relative) == 0;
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
    const bool allows_resource_manager = (control & control_flags::rm_control_valid) != 0;
    if (wire::resource_manager(bytes.data()) != 0 && !allows_resource_manager) return false;
    if (where == setting::alone) return offsets.bad <= 1 || offsets.has_first;
    if (offsets.bad > 0) return offsets.bad == 1 && offsets.has_first;
    constexpr unsigned acl_bits = control_flags::dacl_present | control_flags::sacl_present;
    const bool has_part = offsets.good > 0 || (control & acl_bits) != 0;
    const bool has_first_offset = bytes.size() >= 2 * lead_size;
    return bytes.size() == wire::size || (has_first_offset && has_part);
}

bool may_start_descriptor(byte_span bytes) noexcept {
    if (bytes.empty()) return true;
    if (lacks_self_relative_flag(bytes)) return false;
    const bool is_part_of_header = bytes.size() < wire::size && wire::revision(bytes.data()) == 1;
    return is_part_of_header && offset_tally(bytes).bad <= 1;
}

bool is_complete(byte_span bytes) noexcept { return claimed_extent(bytes) <= bytes.size(); }

}  // namespace secdesc
