// Every fact about a kind of object stands in one table.
#pragma once

#include <secdesc/rights.hpp>

#include <array>
#include <span>

namespace secdesc {

using bit_names = std::array<std::string_view, 16>;

struct named_mask {
    access_mask mask;
    std::string_view name;
};

struct kind_facts {
    std::string_view name;
    generic_mapping mapping;
    const bit_names* bits;
    std::span<const named_mask> sets;  ///< Windows' names for whole masks.
    access_mask alters;  ///< The specific rights that change or destroy what is there.
    access_mask adds;    ///< Those that only add to it, or touch its attributes.
};

const kind_facts& facts_of(object_kind kind) noexcept;

/// In the order of object_kind.
std::span<const kind_facts> all_kinds() noexcept;

}  // namespace secdesc
