// Edits an owning ACL in its wire form. After each edit the header's size and count match the ACEs.
#include "descriptor/core/byte_io.hpp"
#include "descriptor/encode/revision.hpp"

#include <secdesc/acl.hpp>

namespace secdesc {
namespace {

namespace acl_wire = detail::acl_wire;

void append(byte_vector& to, byte_span bytes) { to.insert(to.end(), bytes.begin(), bytes.end()); }

void set_totals(byte_vector& acl_bytes, std::size_t count) noexcept {
    acl_wire::size.set(acl_bytes.data(), acl_bytes.size());
    acl_wire::count.set(acl_bytes.data(), count);
}

}  // namespace

acl::acl(acl_view other) : state_(other.state()) {
    if (state_ == part_state::present) {
        append(bytes_, other.bytes());
        used_ = static_cast<std::uint16_t>(bytes_.size() - other.slack().size());
    } else if (!other.empty()) {
        append(bytes_, other.bytes().first(acl_wire::header_size));
        for (const ace_view whole : other) append(bytes_, whole.bytes());
        used_ = static_cast<std::uint16_t>(bytes_.size());
        set_totals(bytes_, other.size());
    }
}

acl acl::make_null() noexcept {
    acl made;
    made.state_ = part_state::null;
    return made;
}

acl acl::make_empty(std::uint8_t revision) {
    acl made;
    made.bytes_.resize(acl_wire::header_size);
    made.used_ = acl_wire::header_size;
    made.state_ = part_state::present;
    acl_wire::revision.set(made.bytes_.data(), std::clamp<std::uint8_t>(revision, 2, 4));
    set_totals(made.bytes_, 0);
    return made;
}

result<void> acl::insert(std::size_t index, ace_view added) {
    return splice(index, 0, added.bytes());
}
result<void> acl::replace(std::size_t index, const ace& added) {
    return splice(index, 1, added.view().bytes());
}
result<void> acl::erase(std::size_t index) { return splice(index, 1, {}); }

/// Takes out `removed` ACEs (0 or 1) at `index`, and puts the ACE `added` (or nothing) there.
result<void> acl::splice(std::size_t index, std::size_t removed, byte_span added) {
    const std::size_t count = size();
    if (index > count || removed > count - index)
        return error{errc::invalid_argument, "ACL", "it has no ACE of that index"};
    std::size_t start = bytes_.empty() ? acl_wire::header_size : used_;
    const std::size_t old_used = start;
    std::size_t old_size = 0;
    if (const auto there = index < count ? view().find(index) : std::nullopt) {
        start = static_cast<std::size_t>(there->bytes().data() - bytes_.data());
        old_size = removed * there->bytes().size();
    }
    const std::size_t used = old_used - old_size + added.size();
    if (used > acl_wire::max_size)
        return error{errc::too_large, "ACL", "it would pass 65,535 bytes"};

    const byte_vector copy(added.begin(), added.end());  // It may be one of this ACL's own.
    if (bytes_.empty()) bytes_ = make_empty().bytes_;
    if (!is_lost(state_)) state_ = part_state::present;
    const auto place = bytes_.begin() + static_cast<std::ptrdiff_t>(start);
    const auto gap = bytes_.erase(place, place + static_cast<std::ptrdiff_t>(old_size));
    bytes_.insert(gap, copy.begin(), copy.end());
    if (bytes_.size() > acl_wire::max_size) bytes_.resize(used);
    used_ = static_cast<std::uint16_t>(used);
    set_totals(bytes_, count - removed + (copy.empty() ? 0 : 1));
    if (!copy.empty()) {
        const std::uint8_t needed =
            revision_needed(ace_view(detail::trusted, copy.data()).traits().body);
        acl_wire::revision.set(bytes_.data(), std::max(needed, acl_wire::revision(bytes_.data())));
    }
    return {};
}

std::size_t acl::erase_if(function_ref<bool(ace_view)> unwanted) {
    if (bytes_.empty()) return 0;
    const std::size_t count = size();
    byte_vector kept(bytes_.begin(), bytes_.begin() + acl_wire::header_size);
    std::size_t erased = 0;
    for (const ace_view each : *this) {
        if (unwanted(each)) {
            ++erased;
        } else {
            append(kept, each.bytes());
        }
    }
    const auto used = static_cast<std::uint16_t>(kept.size());
    append(kept, slice(bytes_, used_));
    set_totals(kept, count - erased);
    bytes_ = std::move(kept);
    used_ = used;
    return erased;
}

}  // namespace secdesc
