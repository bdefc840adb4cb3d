// The values on either side of a relation, and the set operations on them. Nothing here allocates.
#pragma once

#include "descriptor/core/claim_view.hpp"
#include "descriptor/decode/condition.hpp"

#include <compare>

namespace secdesc {

enum class value_kind : std::uint8_t { integer, boolean, string, sid, octets };

/// It has no initialisers, since hash tables of them are set up in bulk.
struct value {
    value_kind kind;
    bool is_negative;
    std::uint64_t number;
    const std::uint8_t* data;
    std::size_t size;

    [[nodiscard]] byte_span bytes() const noexcept { return {data, size}; }
};

/// A cursor over the values of a claim, a list or a single literal. A copy goes on from the same
/// place.
class value_list {
public:
    explicit value_list(claim_view attribute) noexcept;
    explicit value_list(const operand& literal) noexcept;

    /// Of the whole list.
    [[nodiscard]] std::size_t size() const noexcept { return size_; }
    [[nodiscard]] bool is_case_sensitive() const noexcept;

    bool next(value& found) noexcept;

private:
    std::optional<claim_view> claim_;
    operand literal_;
    std::size_t size_ = 0;
    std::size_t index_ = 0;
};

/// Compares values of one kind, within a budget of work: a hostile descriptor can ask for billions
/// of comparisons.
class value_comparer {
public:
    value_comparer(bool is_case_sensitive, std::int64_t& budget) noexcept
        : is_exact_(is_case_sensitive), budget_(budget) {}

    [[nodiscard]] std::strong_ordering compare(const value& left,
                                               const value& right) const noexcept;
    [[nodiscard]] std::uint64_t hash(const value& of) const noexcept;

    struct overlap {
        bool any = false;
        bool all = true;
    };

    /// Which of `wanted` are among `held`. Meaningless once the budget is spent.
    [[nodiscard]] overlap find_among(value_list wanted, const value_list& held) const noexcept;
    [[nodiscard]] bool has_duplicates(value_list list) const noexcept;

private:
    bool is_exact_;
    std::int64_t& budget_;
};

/// Orders UTF-16 by units, after folding case unless `is_exact`.
std::strong_ordering compare_text(byte_span left, byte_span right, bool is_exact) noexcept;

}  // namespace secdesc
