// An access control list, read in place.
#pragma once

#include <secdesc/ace_view.hpp>

#include <cstddef>
#include <iterator>
#include <span>  // It declares enable_borrowed_range, and is lighter than <ranges>.
#include <vector>

namespace secdesc {

/// What is known of an owner, a group or an ACL. A DACL that could not be read is never taken for a
/// null one.
enum class part_state : std::uint8_t {
    absent,      ///< The descriptor has none.
    null,        ///< An ACL that is marked present but has no bytes. A null DACL protects nothing.
    present,     ///< Read whole. An ACL may be empty.
    damaged,     ///< Read in part.
    unreadable,  ///< It starts outside the bytes at hand.
};

/// Returns the name of the enumerator, such as "damaged". The text is static.
SECDESC_API std::string_view name_of(part_state state) noexcept;

/// Returns whether the part is damaged or unreadable.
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

/// Returns whether an ACE that follows damage is of a known type and sound, so that it can be used.
SECDESC_API bool is_credible_ace(const std::uint8_t* ace) noexcept;
}  // namespace detail

/// Refers to an ACL (MS-DTYP 2.4.5) in bytes that must outlive the view, its iterators and the ACEs
/// that it returns. It is a range of the ACEs that are whole. An absent, null or unreadable ACL is
/// an empty range too, so look at state() before drawing conclusions.
class SECDESC_API acl_view {
public:
    /// A forward iterator that yields each whole ACE by value, and skips damaged ones.
    class iterator {
    public:
        /// What operator-> returns. It holds the view, since the ACL has no ace_view to point to.
        struct pointer {
            ace_view entry;
            const ace_view* operator->() const noexcept SECDESC_LIFETIMEBOUND { return &entry; }
        };

        using value_type = ace_view;
        using reference = ace_view;
        using difference_type = std::ptrdiff_t;
        using iterator_category = std::input_iterator_tag;
        using iterator_concept = std::forward_iterator_tag;

        iterator() noexcept = default;

        ace_view operator*() const noexcept {
            return {detail::trusted, at_, static_cast<std::uint16_t>(index_)};
        }
        pointer operator->() const noexcept { return {**this}; }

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

    /// Makes an absent ACL.
    constexpr acl_view() noexcept = default;
    constexpr acl_view(detail::trusted_t /*tag*/, const detail::acl_parts& parts) noexcept
        : parts_(parts) {}

    /// Returns whether the ACL is absent, null, present, damaged or unreadable.
    [[nodiscard]] part_state state() const noexcept { return parts_.state; }

    /// Returns the revision, which is 2 to 4 in a sound ACL, or 0 if there are no bytes.
    [[nodiscard]] std::uint8_t revision() const noexcept {
        return parts_.size == 0 ? 0 : detail::acl_wire::revision(parts_.data);
    }

    /// Returns the number of whole ACEs.
    [[nodiscard]] std::size_t size() const noexcept { return parts_.whole; }
    [[nodiscard]] bool empty() const noexcept { return size() == 0; }

    /// These return the ends of the range of whole ACEs.
    [[nodiscard]] iterator begin() const noexcept {
        if (parts_.steps == 0) return end();
        iterator first{parts_.data + detail::acl_wire::header_size, 0, parts_};
        first.pass_damage();
        return first;
    }

    [[nodiscard]] iterator end() const noexcept { return {nullptr, parts_.steps, parts_}; }

    /// Returns the ACE whose index() is `index`, or nothing if it is missing or damaged. It takes
    /// linear time.
    [[nodiscard]] std::optional<ace_view> find(std::size_t index) const noexcept;

    /// Returns the header, the ACEs and the slack, as far as the input holds them.
    [[nodiscard]] byte_span bytes() const noexcept { return {parts_.data, parts_.size}; }

    /// Returns the unused bytes after the last ACE. A damaged ACL has none, since its end is not
    /// known.
    [[nodiscard]] byte_span slack() const noexcept {
        return state() == part_state::present ? bytes().subspan(parts_.used) : byte_span{};
    }

    /// Returns the former ACEs that lie whole in the slack, indexed from 0. They have no effect on
    /// access.
    [[nodiscard]] std::vector<ace_view> residue() const;

    /// Returns whether the ACLs have the same state and the same ACEs in the same order. The
    /// revision and the slack are not compared. Damaged ACLs are equal only if all their bytes are.
    friend bool operator==(const acl_view& left, const acl_view& right) noexcept {
        return left.state() == right.state() &&
               as_text(left.compared_bytes()) == as_text(right.compared_bytes());
    }

private:
    template <class>
    friend struct std::hash;

    [[nodiscard]] byte_span compared_bytes() const noexcept {
        if (state() != part_state::present) return bytes();
        return bytes().first(parts_.used).subspan(detail::acl_wire::header_size);
    }

    detail::acl_parts parts_;
};

}  // namespace secdesc

/// Iterators point into the ACL's bytes, so they may outlive the acl_view that gave them.
template <>
inline constexpr bool std::ranges::enable_borrowed_range<secdesc::acl_view> = true;

template <secdesc::detail::one_of<secdesc::acl_view> Acl>
struct std::hash<Acl> {
    std::size_t operator()(const Acl& list) const noexcept {
        return secdesc::detail::hash_bytes(list.compared_bytes()) +
               static_cast<std::size_t>(list.state());
    }
};
