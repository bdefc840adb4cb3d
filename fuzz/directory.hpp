// What the targets of the three directory readers check.
#pragma once

#include "support.hpp"

namespace secdesc::fuzzing {

inline void check_directory_store(byte_span input) {
    std::size_t count = 0;
    // A log may quote saved records, and those say what they like.
    const bool may_quote_record = as_text(input).find("origin") != std::string_view::npos ||
                                  as_text(input).find("hex") != std::string_view::npos;
    const auto check = [&](const record& found) {
        ++count;
        REQUIRE(!found.lacks_descriptor || found.view.bytes().empty() || may_quote_record);
        REQUIRE(found.lacks_descriptor || !found.is_sound() || decode(found.view.bytes()));
        REQUIRE(!found.account || found.account->id || may_quote_record);
        REQUIRE(is_safe(to_string(found.origin)));
        std::string json;
        append_json(json, *owned_record(found), naming{});
        REQUIRE(is_safe(json));
    };
    const result<void> outcome =
        read_directory_store(memory_source(input), {.all_objects = true}, check);
    REQUIRE(outcome || count == 0);
}

}  // namespace secdesc::fuzzing
