// The type of the library's callback parameters.
#pragma once

#include <secdesc/detail/lifetime.hpp>

#include <type_traits>
#include <utility>

namespace secdesc {

template <class Signature>
class function_ref;

/// Refers to something that can be called, and never allocates. It does not keep a lambda or other
/// function object alive, so use it as a parameter, or with an object that outlives it.
template <class Result, class... Arguments>
class function_ref<Result(Arguments...)> {
    template <class Function>
    static constexpr bool is_callable = std::is_invocable_r_v<Result, Function&, Arguments...>;

public:
    /// Refers to a function object. A mutable lambda is called in place, so it keeps its changes.
    template <class Function, class Object = std::remove_reference_t<Function>>
        requires(std::is_class_v<Object> &&
                 !std::is_same_v<std::remove_cv_t<Object>, function_ref> &&
                 (is_callable<const Object> || is_callable<Object>))
    function_ref(Function&& function SECDESC_LIFETIMEBOUND) noexcept
        : target_{.object = const_cast<std::remove_const_t<Object>*>(&function)},
          call_(call_object<std::conditional_t<is_callable<const Object>, const Object, Object>>) {}

    /// Refers to a plain function, which must not be null. The pointer is copied.
    template <class Function>
        requires(std::is_function_v<Function> && is_callable<Function>)
    function_ref(Function* function) noexcept
        : target_{.function = reinterpret_cast<void (*)()>(function)},
          call_(call_function<Function>) {}

    /// Calls the function. Whatever it throws passes through.
    Result operator()(Arguments... arguments) const {
        return call_(target_, std::forward<Arguments>(arguments)...);
    }

private:
    union target {
        void* object;  // call_object restores its const.
        void (*function)();
    };

    template <class Object>
    static Result call_object(target callee, Arguments&&... arguments) {
        Object& object = *static_cast<Object*>(callee.object);
        return static_cast<Result>(object(std::forward<Arguments>(arguments)...));
    }

    template <class Function>
    static Result call_function(target callee, Arguments&&... arguments) {
        const auto function = reinterpret_cast<Function*>(callee.function);
        return static_cast<Result>(function(std::forward<Arguments>(arguments)...));
    }

    target target_;
    Result (*call_)(target, Arguments&&...);
};

}  // namespace secdesc
