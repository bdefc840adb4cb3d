// How the library reports failure. It throws no exceptions of its own.
#pragma once

#include <secdesc/detail/lifetime.hpp>
#include <secdesc/error.hpp>

#include <cstdlib>
#include <optional>
#include <utility>
#include <variant>

namespace secdesc {

/// Holds a value or an error, and has the member names of std::expected. Test it before use: asking
/// for the side that it does not hold aborts the program.
template <class T>
class [[nodiscard]] result {
public:
    using value_type = T;
    using error_type = secdesc::error;

    /// Makes a success from a value, or a failure from an error.
    result(const T& value) : held_(std::in_place_index<0>, value) {}
    result(T&& value) noexcept : held_(std::in_place_index<0>, std::move(value)) {}
    result(error_type failure) noexcept : held_(std::in_place_index<1>, std::move(failure)) {}

    /// Makes a success whose value is constructed in place from `arguments`.
    template <class... Arguments>
    explicit result(std::in_place_t /*tag*/, Arguments&&... arguments)
        : held_(std::in_place_index<0>, std::forward<Arguments>(arguments)...) {}

    /// Returns whether it holds a value.
    [[nodiscard]] bool has_value() const noexcept { return held_.index() == 0; }
    explicit operator bool() const noexcept { return has_value(); }

    /// Returns the value, and aborts if there is none. A reference lasts as long as the result
    /// does. A temporary result gives up its value instead.
    [[nodiscard]] T& value() & noexcept SECDESC_LIFETIMEBOUND {
        return checked(std::get_if<0>(&held_));
    }
    [[nodiscard]] const T& value() const& noexcept SECDESC_LIFETIMEBOUND {
        return checked(std::get_if<0>(&held_));
    }
    [[nodiscard]] T value() && noexcept { return std::move(value()); }

    /// Returns a copy of the value, or `fallback` if there is none.
    [[nodiscard]] T value_or(T fallback) const {
        if (has_value()) return value();
        return fallback;
    }

    /// Returns the error, and aborts if there is none. The reference lasts as long as the result
    /// does.
    [[nodiscard]] const error_type& error() const noexcept SECDESC_LIFETIMEBOUND {
        return checked(std::get_if<1>(&held_));
    }

    /// These reach the value as value() does.
    T& operator*() & noexcept SECDESC_LIFETIMEBOUND { return value(); }
    const T& operator*() const& noexcept SECDESC_LIFETIMEBOUND { return value(); }
    T operator*() && noexcept { return std::move(value()); }
    T* operator->() & noexcept SECDESC_LIFETIMEBOUND { return &value(); }
    const T* operator->() const& noexcept SECDESC_LIFETIMEBOUND { return &value(); }
    T* operator->() && noexcept SECDESC_LIFETIMEBOUND
        requires(!detail::lends_views<T>)
    {
        return &value();
    }

    /// A view of a temporary, as in `parse_sddl(text)->view()`, dangles at the end of the
    /// statement.
    SECDESC_MAY_DANGLE(
        "a view of this temporary result would dangle: keep the result in a variable")
    T* operator->() && noexcept SECDESC_LIFETIMEBOUND
        requires detail::lends_views<T>
    {
        return &value();
    }

private:
    template <class Side>
    static Side& checked(Side* side) noexcept {
        if (side == nullptr) std::abort();
        return *side;
    }

    std::variant<T, error_type> held_;
};

/// Holds an error, or nothing for success.
template <>
class [[nodiscard]] result<void> {
public:
    using value_type = void;
    using error_type = secdesc::error;

    /// Makes a success, or a failure from an error.
    result() noexcept : failure_(std::nullopt) {}
    result(error_type failure) noexcept : failure_(std::move(failure)) {}

    /// Returns whether the call succeeded.
    [[nodiscard]] bool has_value() const noexcept { return !failure_; }
    explicit operator bool() const noexcept { return has_value(); }

    /// Aborts if the call failed.
    void value() const noexcept {
        if (failure_) std::abort();
    }

    /// Returns the error, and aborts if there is none. The reference lasts as long as the result
    /// does.
    [[nodiscard]] const error_type& error() const noexcept SECDESC_LIFETIMEBOUND {
        if (!failure_) std::abort();
        return *failure_;
    }

private:
    std::optional<error_type> failure_;
};

}  // namespace secdesc
