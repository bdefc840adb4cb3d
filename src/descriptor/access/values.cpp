// Reads and compares the values of claims and literals in conditions, in place and without
// allocating.
#include "descriptor/access/values.hpp"

#include "descriptor/core/unicode.hpp"

#include <bit>
#include <bitset>

namespace secdesc {
namespace {

/// What touching a value costs, beside its bytes.
constexpr std::int64_t cost_of_value = 8;

value of_bytes(value_kind kind, byte_span bytes) noexcept {
    return {kind, false, 0, bytes.data(), bytes.size()};
}
value of_number(value_kind kind, std::uint64_t number, bool is_signed) noexcept {
    return {kind, is_signed && number > INT64_MAX, number, nullptr, 0};
}

value of_literal(const operand& token) noexcept {
    switch (token.code) {
    case token_code::int64:
        return of_number(value_kind::integer, token.number(), token.sign() == integer_sign::minus);
    case token_code::string: return of_bytes(value_kind::string, token.payload);
    case token_code::sid: return of_bytes(value_kind::sid, token.payload);
    default: return of_bytes(value_kind::octets, token.payload);
    }
}

value of_claim(claim_type type, byte_span bytes) noexcept {
    switch (type) {
    case claim_type::string: return of_bytes(value_kind::string, bytes);
    case claim_type::sid: return of_bytes(value_kind::sid, bytes);
    case claim_type::octets: return of_bytes(value_kind::octets, bytes);
    case claim_type::boolean: return of_number(value_kind::boolean, all_zero(bytes) ? 0 : 1, false);
    default:
        return of_number(value_kind::integer, detail::load<std::uint64_t>(bytes.data()),
                         type == claim_type::int64);
    }
}

/// The next few hundred distinct values of a list, hashed on the stack. Taking a long list block by
/// block keeps a comparison of n with m values near n * m / 512 steps.
class value_block {
public:
    static constexpr std::size_t capacity = 512;

    value_block(value_list& list, const value_comparer& comparer) noexcept
        : comparer_(comparer), slot_count_(std::bit_ceil(2 * std::min(list.size(), capacity) + 2)) {
        std::fill_n(slots_.begin(), slot_count_, std::uint16_t{0});
        for (std::size_t taken = 0; taken < capacity && list.next(values_[size_]); ++taken) {
            std::uint16_t& slot = slots_[slot_for(values_[size_])];
            has_duplicates_ = has_duplicates_ || slot != 0;
            if (slot == 0) slot = static_cast<std::uint16_t>(++size_);
        }
    }

    [[nodiscard]] std::size_t size() const noexcept { return size_; }
    [[nodiscard]] bool has_duplicates() const noexcept { return has_duplicates_; }

    /// How many of the block's values occur in the rest of `list`.
    [[nodiscard]] std::size_t count_in(value_list list) const noexcept {
        std::bitset<capacity + 1> seen;
        for (value each{}; list.next(each);) seen[slots_[slot_for(each)]] = true;
        return (seen >> 1).count();
    }

private:
    [[nodiscard]] std::size_t slot_for(const value& wanted) const noexcept {
        auto slot = static_cast<std::size_t>(comparer_.hash(wanted) >> 48U) & (slot_count_ - 1);
        while (slots_[slot] != 0 &&
               std::is_neq(comparer_.compare(values_[slots_[slot] - 1U], wanted))) {
            slot = (slot + 1) & (slot_count_ - 1);
        }
        return slot;
    }

    const value_comparer& comparer_;
    std::size_t slot_count_;
    std::size_t size_ = 0;
    bool has_duplicates_ = false;
    std::array<std::uint16_t, 4 * capacity> slots_;  // An index into values_ plus one, or 0.
    std::array<value, capacity> values_;
};

}  // namespace

value_list::value_list(claim_view attribute) noexcept
    : claim_(attribute), size_(attribute.size()) {}

value_list::value_list(const operand& literal) noexcept
    : literal_(literal), size_(literal.code == token_code::list ? 0 : 1) {
    if (literal.code != token_code::list) return;
    for (byte_reader members(literal.payload); !members.at_end(); ++size_)
        read_list_member(members);
}

bool value_list::is_case_sensitive() const noexcept {
    return claim_ && (claim_->flags() & claim_flags::case_sensitive) != 0;
}

bool value_list::next(value& found) noexcept {
    if (index_ == size_) return false;
    if (claim_) {
        found = of_claim(claim_->type(), claim_->value(index_));
    } else if (literal_.code == token_code::list) {
        byte_reader members(literal_.payload);
        found = of_literal(read_list_member(members));
        literal_.payload = members.rest();
    } else {
        found = of_literal(literal_);
    }
    ++index_;
    return true;
}

std::strong_ordering compare_text(byte_span left, byte_span right, bool is_exact) noexcept {
    for (std::size_t index = 0; index < std::min(unit_count(left), unit_count(right)); ++index) {
        const char16_t one = unit_at(left, index);
        const char16_t other = unit_at(right, index);
        if (one == other) continue;
        const auto order = is_exact ? one <=> other : fold_case(one) <=> fold_case(other);
        if (std::is_neq(order)) return order;
    }
    return left.size() <=> right.size();
}

std::strong_ordering value_comparer::compare(const value& left, const value& right) const noexcept {
    budget_ -= cost_of_value + static_cast<std::int64_t>(std::min(left.size, right.size));
    switch (left.kind) {
    case value_kind::string: return compare_text(left.bytes(), right.bytes(), is_exact_);
    case value_kind::sid: return claim_sid(left.bytes()) <=> claim_sid(right.bytes());
    case value_kind::octets: return as_text(left.bytes()).compare(as_text(right.bytes())) <=> 0;
    default:
        return left.is_negative != right.is_negative ? right.is_negative <=> left.is_negative
                                                     : left.number <=> right.number;
    }
}

std::uint64_t value_comparer::hash(const value& of) const noexcept {
    constexpr std::uint64_t multiplier = 0x9E37'79B9'7F4A'7C15U;
    budget_ -= cost_of_value + static_cast<std::int64_t>(of.size);
    if (of.kind == value_kind::sid) return claim_sid(of.bytes()).view().hash();
    std::uint64_t sum = of.number * multiplier;
    if (of.kind == value_kind::string) {
        for (std::size_t index = 0; index < unit_count(of.bytes()); ++index) {
            const char16_t unit = unit_at(of.bytes(), index);
            sum = (sum + (is_exact_ ? unit : fold_case(unit))) * multiplier;
        }
    } else {
        for (const std::uint8_t byte : of.bytes()) sum = (sum + byte) * multiplier;
    }
    return sum;
}

value_comparer::overlap value_comparer::find_among(value_list wanted,
                                                   const value_list& held) const noexcept {
    overlap found;
    while (budget_ > 0) {
        const value_block block(wanted, *this);
        if (block.size() == 0) break;
        const std::size_t count = block.count_in(held);
        found = {found.any || count > 0, found.all && count == block.size()};
    }
    return found;
}

bool value_comparer::has_duplicates(value_list list) const noexcept {
    while (list.size() > 1 && budget_ > 0) {
        const value_block block(list, *this);
        if (block.size() == 0) break;
        if (block.has_duplicates() || block.count_in(list) > 0) return true;
    }
    return false;
}

}  // namespace secdesc
