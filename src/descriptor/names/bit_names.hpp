// Names for the bits of masks, ACE flags and control words.
#pragma once

#include <secdesc/ace_type.hpp>
#include <secdesc/mask.hpp>

#include <bit>
#include <string>

namespace secdesc {

/// Names one kind of bit field. A bit without a name is written as its value, such as "0x40".
class bit_namer {
public:
    static bit_namer control() noexcept;
    static bit_namer flags(ace_type type) noexcept;
    static bit_namer rights(object_kind kind, ace_role role = ace_role::allow) noexcept;

    /// Empty if the bit has no name.
    [[nodiscard]] std::string_view name(unsigned bit) const noexcept {
        return bit < 16 ? low_[bit] : high_[bit - 16];
    }

    /// Gives the word for each bit that is set, in rising order.
    template <class Visit>
    void for_each(std::uint32_t bits, Visit visit) const {
        for (; bits != 0; bits &= bits - 1) {
            const auto bit = static_cast<unsigned>(std::countr_zero(bits));
            visit(name(bit).empty() ? value_of(bit) : name(bit));
        }
    }

    [[nodiscard]] std::string join(std::uint32_t bits, std::string_view separator = ", ") const;

private:
    bit_namer(const std::string_view* low, const std::string_view* high) noexcept
        : low_(low), high_(high) {}
    static std::string_view value_of(unsigned bit) noexcept;

    const std::string_view* low_;
    const std::string_view* high_;
};

/// "0x001200a9".
std::string mask_text(access_mask mask);

/// "0x001200a9 (Read & execute)".
std::string mask_with_meaning(access_mask mask, object_kind kind);

/// What the mask of an ACE with this role means.
std::string describe_mask(access_mask mask, object_kind kind, ace_role role);

/// "allow", "deny", "audit", "label" and so on.
std::string_view name_of(ace_role role) noexcept;

}  // namespace secdesc
