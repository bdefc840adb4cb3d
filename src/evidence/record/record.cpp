// The members of a record that are not inline, and the names of the enumerators in its context.
#include "descriptor/core/byte_io.hpp"
#include "evidence/record/origin_text.hpp"

#include <secdesc/record.hpp>

namespace secdesc {

void record::assign(salvaged found, byte_span given) {
    view = found.view;
    problems = std::move(found.problems);
    trailing_bytes = slice(given, view.bytes().size());
    trailing = trailing_bytes.size();
}

std::string_view name_of(event_side side) noexcept {
    constexpr std::array<std::string_view, 3> names{"", "old", "new"};
    return names[static_cast<std::size_t>(side)];
}

std::string_view name_of(account_kind kind) noexcept {
    constexpr std::array<std::string_view, 5> names{"", "user", "computer", "group", "service"};
    return names[static_cast<std::size_t>(kind)];
}

std::string_view name_of(schema_kind kind) noexcept {
    constexpr std::array<std::string_view, 3> names{"class", "attribute", "right"};
    return names[static_cast<std::size_t>(kind)];
}

std::string to_string(const record_origin& origin) {
    std::string text;
    append_origin(text, origin);
    return text;
}

}  // namespace secdesc
