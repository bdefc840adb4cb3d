#include "evidence/text/formats/registry_policy.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/unicode.hpp"

namespace secdesc {
namespace {

constexpr std::string_view policy_header{"PReg\1\0\0\0", 8};
constexpr std::string_view policy_name_end{"\0\0;\0", 4};
constexpr std::size_t policy_numbers_size = 12;
constexpr std::size_t longest_policy_name = std::size_t{256} << 10U;

/// Longer data is passed over.
constexpr std::size_t most_policy_data = limits::record_size;

}  // namespace

bool policy_reader::recognises(byte_span start) noexcept {
    return as_text(start).starts_with(policy_header);
}

void policy_reader::feed(byte_span piece) {
    while (!piece.empty() && part_ != part::failed) {
        const byte_span taken = slice(piece, 0, bytes_missing());
        const byte_span kept = slice(taken, 0, most_policy_data - held_.size());
        held_.insert(held_.end(), kept.begin(), kept.end());
        skipped_ += taken.size() - kept.size();
        offset_ += taken.size();
        piece = piece.subspan(taken.size());
        if (bytes_missing() == 0) end_part();
    }
}

void policy_reader::finish() {
    if (part_ != part::failed && part_ != part::open) fail("the file ends inside this entry");
    values_.end_key();
    scanner_.flush();
}

std::size_t policy_reader::bytes_missing() const noexcept {
    switch (part_) {
    case part::header: return policy_header.size() - held_.size();
    case part::numbers: return policy_numbers_size - held_.size();
    case part::data: return size_ - held_.size() - skipped_;
    case part::key:
    case part::value: {
        if (held_.size() % 2 == 1) return 1;
        const bool is_too_long = held_.size() >= longest_policy_name;
        return is_too_long || as_text(held_).ends_with(policy_name_end) ? 0 : 2;
    }
    default: return 2 - held_.size();
    }
}

void policy_reader::end_part() {
    switch (part_) {
    case part::header: part_ = part::open; break;
    case part::open:
        entry_offset_ = offset_ - 2;
        // Files copied off a disk are often padded with zeros.
        if (unit_at(held_, 0) == u'[') part_ = part::key;
        if (unit_at(held_, 0) != u'[' && unit_at(held_, 0) != 0)
            fail("expected '[' at the start of an entry");
        break;
    case part::key: end_name(key_, part::value); break;
    case part::value: end_name(name_, part::numbers); break;
    case part::numbers:
        type_ = detail::load<std::uint32_t>(held_.data());
        size_ = detail::load<std::uint32_t>(&held_[6]);
        part_ = size_ == 0 ? part::close : part::data;
        if (unit_at(held_, 2) != u';' || unit_at(held_, 5) != u';')
            fail("expected ';' after the type and the size");
        break;
    case part::data:
        read_entry();
        part_ = part::close;
        break;
    default:
        part_ = part::open;
        if (unit_at(held_, 0) != u']') fail("expected ']' after the data");
    }
    held_.clear();
    skipped_ = 0;
}

void policy_reader::end_name(std::string& name, part next) {
    if (!as_text(held_).ends_with(policy_name_end)) return fail("a name has no end");
    name.clear();
    append_text_from_utf16(name, byte_span(held_).first(held_.size() - policy_name_end.size()));
    part_ = next;
}

void policy_reader::read_entry() {
    values_.enter_key(key_, 0);
    if (skipped_ != 0) {
        out_.notify(notice_level::warning,
                    concat("the value at offset ", std::to_string(entry_offset_),
                           " is longer than the limit of 1 MiB, and was not searched"));
        return;
    }
    exported_value value{.name = name_, .type = type_, .is_hex = true, .offset = offset_ - size_};
    value.data.append(to_hex(held_), {0, 0});
    values_.add(std::move(value));
}

void policy_reader::fail(std::string_view cause) {
    scanner_.flush();
    out_.begin().origin.offset = entry_offset_;
    out_.set_failure({.code = errc::damaged,
                      .detail = concat("registry.pol: ", cause, ", so the rest is not read")});
    out_.send();
    part_ = part::failed;
}

}  // namespace secdesc
