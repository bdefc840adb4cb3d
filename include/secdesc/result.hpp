#pragma once

#include <secdesc/error.hpp>

#include <cstdlib>
#include <optional>
#include <utility>
#include <variant>

namespace secdesc {

/// A value or an error, with the member names of std::expected. Asking for the side it does not hold aborts.
template <class T>
class [[nodiscard]] result {
public:
    using value_type = T;
    using error_type = secdesc::error;

    result(const T& value) : held_(std::in_place_index<0>, value) {}
    result(T&& value) noexcept : held_(std::in_place_index<0>, std::move(value)) {}
    result(error_type failure) noexcept : held_(std::in_place_index<1>, std::move(failure)) {}

    template <class... Arguments>
    explicit result(std::in_place_t /*tag*/, Arguments&&... arguments)
        : held_(std::in_place_index<0>, std::forward<Arguments>(arguments)...) {}

    [[nodiscard]] bool has_value() const noexcept { return held_.index() == 0; }
    explicit operator bool() const noexcept { return has_value(); }

    [[nodiscard]] T& value() & noexcept { return checked(std::get_if<0>(&held_)); }
    [[nodiscard]] const T& value() const& noexcept { return checked(std::get_if<0>(&held_)); }
    [[nodiscard]] T value() && noexcept { return std::move(value()); }
    [[nodiscard]] T value_or(T fallback) const {
        if (has_value()) return value();
        return fallback;
    }
    [[nodiscard]] const error_type& error() const noexcept { return checked(std::get_if<1>(&held_)); }

    T& operator*() & noexcept { return value(); }
    const T& operator*() const& noexcept { return value(); }
    T operator*() && noexcept { return std::move(value()); }
    T* operator->() noexcept { return &value(); }
    const T* operator->() const noexcept { return &value(); }

private:
    template <class Side>
    static Side& checked(Side* side) noexcept {
        if (side == nullptr) std::abort();
        return *side;
    }

    std::variant<T, error_type> held_;
};

/// Success or an error.
template <>
class [[nodiscard]] result<void> {
public:
    using value_type = void;
    using error_type = secdesc::error;

    result() noexcept : failure_(std::nullopt) {}
    result(error_type failure) noexcept : failure_(std::move(failure)) {}

    [[nodiscard]] bool has_value() const noexcept { return !failure_; }
    explicit operator bool() const noexcept { return has_value(); }

    void value() const noexcept {
        if (failure_) std::abort();
    }

    [[nodiscard]] const error_type& error() const noexcept {
        if (!failure_) std::abort();
        return *failure_;
    }

private:
    std::optional<error_type> failure_;
};

}  // namespace secdesc
