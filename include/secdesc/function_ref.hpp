#pragma once

#include <type_traits>
#include <utility>

namespace secdesc {

template <class Signature>
class function_ref;

/// A callback parameter: it refers to a lambda or other function object for the length of a call, and never allocates.
template <class Result, class... Arguments>
class function_ref<Result(Arguments...)> {
public:
    template <class Function>
        requires(!std::is_same_v<Function, function_ref> &&
                 std::is_invocable_r_v<Result, const Function&, Arguments...>)
    function_ref(const Function& function) noexcept
        : function_(&function), call_([](const void* target, Arguments&&... arguments) -> Result {
              return (*static_cast<const Function*>(target))(std::forward<Arguments>(arguments)...);
          }) {}

    Result operator()(Arguments... arguments) const { return call_(function_, std::forward<Arguments>(arguments)...); }

private:
    const void* function_;
    Result (*call_)(const void*, Arguments&&...);
};

}  // namespace secdesc
