// The short SIDs that have a fixed alias, laid out for a look-up without a call or a loop. It is
// built once from known_sids(), and may lack a row, so a miss means only that the full table must
// be asked.
#pragma once

#include "descriptor/core/ascii.hpp"
#include "descriptor/names/known_sids.hpp"

#include <algorithm>
#include <bitset>

namespace secdesc {

class alias_table {
public:
    static constexpr std::size_t max_sub_authorities = 2;
    using sid_bytes = std::array<std::uint8_t, 16>;

    static const alias_table& get() noexcept {
        static const alias_table table;
        return table;
    }

    /// The two letters for a SID of at most `max_sub_authorities`, or null.
    [[nodiscard]] const char* alias_of(sid_view id) const noexcept {
        const row& found = rows_[by_hash_[slot_of(id)]];
        return has_sid(found, id) ? found.alias.data() : nullptr;
    }

    /// The index in known_sids() of a SID of at most `max_sub_authorities`, or npos.
    [[nodiscard]] std::size_t index_of(sid_view id) const noexcept {
        const row& found = rows_[by_hash_[slot_of(id)]];
        return has_sid(found, id) ? found.index : npos;
    }

    /// False for most SIDs that have no alias, and for none that has one in the full table.
    [[nodiscard]] bool may_have_alias(sid_view id) const noexcept {
        return has_alias_by_hash_[slot_of(id)];
    }

    /// The SID for two letters in any case. On a miss its revision is 0.
    [[nodiscard]] const sid_bytes& sid_of(char first, char second) const noexcept {
        return rows_[by_letters_[letter_pair(first, second)]].bytes;
    }

private:
    struct alignas(32) row {
        sid_bytes bytes{0, 0xFF};  // No SID starts like this, not even an empty one.
        std::array<char, 2> alias{};
        std::uint16_t index = 0;
    };

    static bool has_sid(const row& found, sid_view id) noexcept {
        const auto differs_at = [&](std::size_t offset) {
            return detail::load<std::uint64_t>(found.bytes.data() + offset) ^
                   detail::load<std::uint64_t>(id.bytes().data() + offset);
        };
        return (differs_at(0) | differs_at(4 * id.size())) == 0;
    }

    static constexpr unsigned slot_bits = 11;
    static std::size_t slot_of(sid_view id) noexcept {
        return static_cast<std::size_t>(id.hash() >> (64 - slot_bits));
    }

    [[gnu::noinline]] alias_table() noexcept {
        std::uint8_t last = 0;
        for (const known_sid& known : known_sids()) {
            if (known.alias.empty()) continue;
            const sid_view id = known.id;
            has_alias_by_hash_[slot_of(id)] = true;
            if (id.size() > max_sub_authorities || last + 1U == rows_.size()) continue;
            row& added = rows_[++last];
            std::copy(id.bytes().begin(), id.bytes().end(), added.bytes.begin());
            added.alias = {known.alias[0], known.alias[1]};
            added.index = static_cast<std::uint16_t>(&known - known_sids().data());
            by_letters_[letter_pair(known.alias[0], known.alias[1])] = last;
            if (by_hash_[slot_of(id)] == 0) by_hash_[slot_of(id)] = last;
        }
    }

    std::array<row, 64> rows_{};  // The first is for a miss.
    std::array<std::uint8_t, std::size_t{1} << slot_bits> by_hash_{};
    std::array<std::uint8_t, letter_pairs> by_letters_{};
    std::bitset<std::size_t{1} << slot_bits> has_alias_by_hash_;
};

}  // namespace secdesc
