#pragma once

#include <secdesc/ace_view.hpp>

#include <cstddef>
#include <iterator>
#include <vector>

namespace secdesc {

/// What is known of an owner, a group or an ACL. These never blur: a lost DACL is not a null one.
enum class part_state : std::uint8_t {
    absent,      ///< The descriptor has none.
    null,        ///< An ACL that is marked present but has no bytes. A null DACL protects nothing.
    present,     ///< Read whole. An ACL may be empty.
    damaged,     ///< Read in part.
    unreadable,  ///< It starts outside the bytes at hand.
};

SECDESC_API std::string_view name_of(part_state state) noexcept;

constexpr bool is_lost(part_state state) noexcept { return state >= part_state::damaged; }

namespace detail {
struct acl_parts {
    const std::uint8_t* data = nullptr;
    std::uint16_t size = 0;     // Bytes at hand.
    std::uint16_t used = 0;     // The header and the ACEs that can be stepped over.
    std::uint16_t steps = 0;    // How many ACEs those are.
    std::uint16_t leading = 0;  // How many of them come before the first damage.
    std::uint16_t whole = 0;    // How many of them are sound.
    part_state state = part_state::absent;
};

/// Whether an ACE that follows damage can still be believed.
SECDESC_API bool is_credible_ace(const std::uint8_t* ace) noexcept;
}  // namespace detail

/// An ACL in someone else's bytes (MS-DTYP 2.4.5), as a range of the ACEs that are whole. An ACL that is not
/// there is an empty range too, so look at state() before drawing conclusions.
class SECDESC_API acl_view {
public:
    class iterator {
    public:
        using value_type = ace_view;
        using reference = ace_view;
        using pointer = void;
        using difference_type = std::ptrdiff_t;
        using iterator_category = std::input_iterator_tag;
        using iterator_concept = std::forward_iterator_tag;

        iterator() noexcept = default;

        ace_view operator*() const noexcept { return {detail::trusted, at_, static_cast<std::uint16_t>(index_)}; }

        iterator& operator++() noexcept {
            step();
            pass_damage();
            return *this;
        }

        iterator operator++(int) noexcept {
            const iterator before = *this;
            ++*this;
            return before;
        }

        friend bool operator==(const iterator& left, const iterator& right) noexcept {
            return left.index_ == right.index_;
        }

    private:
        friend acl_view;

        iterator(const std::uint8_t* at, unsigned index, const detail::acl_parts& acl) noexcept
            : at_(at), index_(index), leading_(acl.leading), steps_(acl.steps) {}

        void step() noexcept {
            at_ += detail::ace_wire::size(at_);
            ++index_;
        }

        void pass_damage() noexcept {
            if (index_ < leading_) [[likely]] {
                return;
            }
            while (index_ < steps_ && !detail::is_credible_ace(at_)) step();
        }

        const std::uint8_t* at_ = nullptr;
        unsigned index_ = 0;
        unsigned leading_ = 0;
        unsigned steps_ = 0;
    };

    /// An absent ACL.
    constexpr acl_view() noexcept = default;
    constexpr acl_view(detail::trusted_t /*tag*/, const detail::acl_parts& parts) noexcept : parts_(parts) {}

    [[nodiscard]] part_state state() const noexcept { return parts_.state; }

    /// 2 to 4 in a sound ACL, and 0 if there are no bytes.
    [[nodiscard]] std::uint8_t revision() const noexcept {
        return parts_.size == 0 ? 0 : detail::acl_wire::revision(parts_.data);
    }

    /// The number of whole ACEs.
    [[nodiscard]] std::size_t size() const noexcept { return parts_.whole; }
    [[nodiscard]] bool empty() const noexcept { return size() == 0; }

    [[nodiscard]] iterator begin() const noexcept {
        if (parts_.steps == 0) return end();
        iterator first{parts_.data + detail::acl_wire::header_size, 0, parts_};
        first.pass_damage();
        return first;
    }

    [[nodiscard]] iterator end() const noexcept { return {nullptr, parts_.steps, parts_}; }

    /// The ACE whose index() is `index`, if it is whole. It walks the ACL.
    [[nodiscard]] std::optional<ace_view> find(std::size_t index) const noexcept;

    /// Header, ACEs and slack, as far as they are at hand.
    [[nodiscard]] byte_span bytes() const noexcept { return {parts_.data, parts_.size}; }

    /// The unused bytes after the last ACE. A damaged ACL has none, since its end is not known.
    [[nodiscard]] byte_span slack() const noexcept {
        return state() == part_state::present ? bytes().subspan(parts_.used) : byte_span{};
    }

    /// Former ACEs that lie whole in the slack, indexed from 0. They have no effect.
    [[nodiscard]] std::vector<ace_view> residue() const;

private:
    detail::acl_parts parts_;
};

}  // namespace secdesc
