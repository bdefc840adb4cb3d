// The validity rules, shared by both layouts. `Report` receives each fault, and decides what
// becomes of it.
#pragma once

#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/sid_text.hpp"
#include "descriptor/decode/parts.hpp"

namespace secdesc {

/// Something wrong with a part. It holds static text only, so that finding one costs nothing.
struct fault {
    errc code{};
    std::string_view cause{};
    std::size_t offset = 0;  ///< From the start of the part.
    std::optional<std::uint16_t> ace{};

    explicit operator bool() const noexcept { return !cause.empty(); }
};

/// Why the size of the ACE at the start of `bytes` cannot be used to step over it. Empty if it can.
std::string_view ace_frame_fault(byte_span bytes) noexcept;

/// Why the fields of a framed ACE are unsound. Empty if they are sound, or if its type is unknown.
std::string_view ace_body_fault(byte_span ace) noexcept;

/// The quick test that nearly every ACE passes: its size, or 0 if it needs a closer look.
inline std::size_t usual_ace_size(const std::uint8_t* ace, std::size_t available) noexcept {
    namespace wire = detail::ace_wire;
    namespace sid_wire = detail::sid_wire;
    if (available < wire::plain_sid_at + sid_wire::header_size) return 0;
    const std::size_t size = wire::size(ace);
    const std::size_t sid_at = detail::usual_sid_at(ace);
    // A `sid_at` of 0 fails the test below, since the type is then not 1.
    if (size > available || sid_at + sid_wire::header_size > size) return 0;
    const std::uint8_t* const id = ace + sid_at;
    // One test for the revision (1), the count (below 16) and the size (a multiple of 4).
    const std::size_t stray_bits = ((detail::load<std::uint16_t>(id) & 0xF0FFU) ^ 1U) | (size & 3U);
    return stray_bits == 0 && sid_at + sid_wire::size(id) <= size ? size : 0;
}

/// How far a walk over an ACL has come.
struct acl_progress {
    std::size_t used = detail::acl_wire::header_size;
    std::size_t steps = 0;
};

/// Steps over ACEs of the first four types that end with their SID. Files and keys rarely have
/// others.
inline acl_progress pass_plain_aces(const std::uint8_t* acl, std::size_t size,
                                    std::size_t count) noexcept {
    constexpr std::uint32_t least_size = 16;
    if (size < detail::acl_wire::header_size + least_size) return {};
    const std::size_t last_start = size - least_size;
    acl_progress done;
    for (; done.steps < count && done.used <= last_start; ++done.steps) {
        const std::uint8_t* const ace = acl + done.used;
        // The type is below 4, and the sub-authorities take a multiple of 4 bytes below 64.
        if (((detail::load<std::uint32_t>(ace) - (least_size << 16U)) & 0xFFC3'00FCU) != 0) break;
        // The SID's revision is 1, and its count is a quarter of those bytes.
        const std::size_t ace_size = detail::ace_wire::size(ace);
        const std::size_t sid_head = ((ace_size - least_size) << 6U) + 1;
        if (detail::load<std::uint16_t>(ace + detail::ace_wire::plain_sid_at) != sid_head) break;
        done.used += ace_size;
    }
    // Only the last ACE can reach past the end. The careful walk then starts afresh.
    return done.used <= size ? done : acl_progress{};
}

/// Each ACE's place depends on the one before, so without this a long ACL waits for memory line by
/// line.
inline void prefetch_acl([[maybe_unused]] const std::uint8_t* acl,
                         [[maybe_unused]] std::size_t size) noexcept {
#ifdef __GNUC__
    constexpr std::size_t line = 64;
    for (std::size_t at = line; at < size; at += line) __builtin_prefetch(acl + at);
#endif
}

/// Steps over the ACEs that pass a quick test, within the `size` bytes of an ACL whose header is
/// sound.
inline acl_progress pass_usual_aces(const std::uint8_t* acl, std::size_t size) noexcept {
    constexpr std::size_t long_acl = 512;
    const std::size_t count = detail::acl_wire::count(acl);
    if (size >= long_acl) prefetch_acl(acl, size);
    const bool is_likely_plain = detail::acl_wire::revision(acl) == 2;
    acl_progress done = is_likely_plain ? pass_plain_aces(acl, size, count) : acl_progress{};
    for (; done.steps < count; ++done.steps) {
        const std::size_t ace_size = usual_ace_size(acl + done.used, size - done.used);
        if (ace_size == 0) break;
        done.used += ace_size;
    }
    return done;
}

inline fault acl_header_fault(byte_span bytes) noexcept {
    namespace wire = detail::acl_wire;
    if (bytes.size() < wire::header_size) return {errc::truncated, "its header is cut short"};
    const unsigned revision = wire::revision(bytes.data());
    if (revision < 2 || revision > 4) return {errc::bad_revision, "its revision is not 2, 3 or 4"};
    if (wire::size(bytes.data()) < wire::header_size) {
        return {errc::bad_acl, "its size is less than its header", wire::size.offset};
    }
    return {};
}

/// Goes on from where the quick test gave up, and past any ACE that can be stepped over.
template <class Report>
[[gnu::noinline]] void check_remaining_aces(detail::acl_parts& acl, Report report) {
    const byte_span bytes(acl.data, acl.size);
    for (const std::uint16_t count = detail::acl_wire::count(acl.data); acl.steps < count;
         ++acl.steps) {
        const byte_span rest = bytes.subspan(acl.used);
        std::string_view cause = ace_frame_fault(rest);
        const bool is_framed = cause.empty();
        if (is_framed) cause = ace_body_fault(rest.first(detail::ace_wire::size(rest.data())));
        if (!cause.empty()) {
            acl.state = part_state::damaged;
            report(fault{errc::bad_ace, cause, acl.used, acl.steps});
            if (!is_framed) return;
        } else if (acl.leading == acl.steps) {
            acl.whole = ++acl.leading;
        } else if (detail::is_credible_ace(rest.data())) {
            ++acl.whole;
        }
        acl.used = static_cast<std::uint16_t>(acl.used + detail::ace_wire::size(rest.data()));
    }
}

/// `bytes` run from the start of the ACL to the end of what can be read.
template <class Report>
inline void check_acl(byte_span bytes, detail::acl_parts& acl, Report report) {
    namespace wire = detail::acl_wire;
    if (const fault found = acl_header_fault(bytes)) [[unlikely]] {
        acl = {.data = bytes.data(),
               .size = static_cast<std::uint16_t>(std::min(bytes.size(), wire::header_size)),
               .state = part_state::damaged};
        return report(found);
    }
    const std::size_t claimed = wire::size(bytes.data());
    const std::size_t size = std::min(claimed, bytes.size());
    const std::size_t count = wire::count(bytes.data());
    const auto [used, steps] = pass_usual_aces(bytes.data(), size);
    const auto narrow = [](std::size_t value) { return static_cast<std::uint16_t>(value); };
    acl = {bytes.data(),  narrow(size),  narrow(used),       narrow(steps),
           narrow(steps), narrow(steps), part_state::present};
    if (size < claimed || claimed % 2 != 0) [[unlikely]] {
        acl.state = part_state::damaged;
        report(size < claimed ? fault{errc::truncated, "its size runs past the end of the bytes",
                                      wire::size.offset}
                              : fault{errc::bad_acl, "its size is odd", wire::size.offset});
    }
    if (steps < count) [[unlikely]] {
        check_remaining_aces(acl, report);
    }
}

/// `bytes` run from the start of the SID to the end of what can be read.
template <class Report>
inline void check_sid(byte_span bytes, detail::sid_part& part, Report report) {
    if (const std::string_view cause = sid_fault(bytes); !cause.empty()) [[unlikely]] {
        part = {.state = part_state::damaged};
        return report(fault{errc::bad_sid, cause});
    }
    part = {{detail::trusted, bytes.data()}, part_state::present};
}

/// Checks one part of a descriptor whose header has been read. `link` is its offset or pointer, and
/// `locate` gives its bytes. A fault of code `bad_offset` is about the link, and any other is about
/// the part.
template <part_index Part, class Locate, class Report>
inline void check_part(detail::descriptor_parts& parts, std::uint64_t link, Locate locate,
                       Report report) {
    auto& part = [&parts]() -> auto& {
        if constexpr (is_acl(Part)) {
            return Part == sacl_part ? parts.sacl : parts.dacl;
        } else {
            return Part == owner_part ? parts.owner : parts.group;
        }
    }();
    constexpr std::uint16_t present =
        Part == sacl_part ? control_flags::sacl_present : control_flags::dacl_present;
    const bool is_marked = is_acl(Part) && (parts.control & present) != 0;
    if (link == 0 || (is_acl(Part) && !is_marked)) {
        part.state = is_marked ? part_state::null : part_state::absent;
        return;
    }
    const auto report_part = [&report, link](const fault& found) { report(Part, link, found); };
    const byte_span bytes = locate(Part, link);
    if (bytes.empty()) [[unlikely]] {
        return report_part(fault{errc::bad_offset, "it starts outside the bytes at hand"});
    }
    if constexpr (is_acl(Part)) {
        check_acl(bytes, part, report_part);
    } else {
        check_sid(bytes, part, report_part);
    }
}

/// `parts` must be fresh, and `header` must hold at least four bytes.
template <class Link, class Locate, class Report>
inline void check_parts(const std::uint8_t* header, detail::descriptor_parts& parts, Link link,
                        Locate locate, Report report) {
    parts.has_header = true;
    parts.control = detail::header_wire::control(header);
    parts.resource_manager = detail::header_wire::resource_manager(header);
    check_part<owner_part>(parts, link(owner_part), locate, report);
    check_part<group_part>(parts, link(group_part), locate, report);
    check_part<sacl_part>(parts, link(sacl_part), locate, report);
    check_part<dacl_part>(parts, link(dacl_part), locate, report);
}

/// What is wrong with a header of either layout, which should have `size` bytes.
inline fault header_fault(byte_span bytes, std::size_t size) noexcept {
    if (!bytes.empty() && detail::header_wire::revision(bytes.data()) != 1) {
        return {errc::bad_revision, "its revision is not 1, so this is no security descriptor"};
    }
    if (bytes.size() < size) return {errc::truncated, "it is cut short", bytes.size()};
    return {};
}

inline error to_error(const fault& found, std::string_view field, std::size_t offset) noexcept {
    return {found.code, field, found.cause, offset, found.ace};
}

}  // namespace secdesc
