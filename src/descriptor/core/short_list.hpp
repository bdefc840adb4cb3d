// Lists in messages, which evidence could otherwise make as long as it likes.
#pragma once

#include "descriptor/core/ascii.hpp"

#include <functional>

namespace secdesc {

/// "a, b and 3 more": the text of the first `most` items, and the number of the others.
template <class Items, class TextOf = std::identity>
std::string short_list(const Items& items, std::size_t most, TextOf text_of = {}) {
    std::string text;
    std::size_t count = 0;
    for (const auto& each : items) {
        if (count++ == most)
            return concat(text, " and ", std::to_string(items.size() - most), " more");
        append_item(text, text_of(each));
    }
    return text;
}

}  // namespace secdesc
