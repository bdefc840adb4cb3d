// What makes compilers warn of a view that outlives its bytes. Clang follows lifetimes, and warns
// only of real faults. Other compilers get a deprecated overload for the forms that most often
// dangle.
#pragma once

#include <type_traits>
#include <utility>

#if defined(__clang__)
#define SECDESC_LIFETIMEBOUND [[clang::lifetimebound]]
#define SECDESC_MAY_DANGLE(advice)
#else
#define SECDESC_LIFETIMEBOUND
#define SECDESC_MAY_DANGLE(advice) [[deprecated(advice)]]
#endif

namespace secdesc::detail {

template <class T, class... Types>
concept one_of = (std::is_same_v<T, Types> || ...);

/// A type that holds bytes and hands out views of them.
template <class T>
concept lends_views = requires(const T& owner) { owner.view(); };

/// A View as the member of a structure. It is used like a View, and warns when given a temporary
/// Owner.
template <class View, class Owner>
struct member_view : View {
    using View::View;

    constexpr member_view() noexcept = default;

    template <class From>
        requires(std::is_convertible_v<From, View> && !one_of<From, Owner, const Owner>)
    constexpr member_view(From&& from) noexcept : View(as_view(std::forward<From>(from))) {}

    template <one_of<Owner, const Owner> Temporary>
    SECDESC_MAY_DANGLE("this view would outlive a temporary: keep the value in a variable")
    constexpr member_view(Temporary&& owner SECDESC_LIFETIMEBOUND) noexcept
        : View(as_view(owner)) {}

    template <one_of<Owner, const Owner> Temporary>
    [[deprecated("this view would outlive a temporary: keep the value in a variable")]]
    constexpr member_view& operator=(Temporary&& owner) noexcept {
        View::operator=(as_view(owner));
        return *this;
    }

private:
    static constexpr View as_view(View converted) noexcept { return converted; }
};

}  // namespace secdesc::detail
