#include "core/byte_io.hpp"
#include "core/digits.hpp"
#include "record/name_text.hpp"

#include <secdesc/record.hpp>
#include <secdesc/text.hpp>

namespace secdesc {
namespace {

std::string describe_event(const record_event& event) {
    std::string text = event.id != 0 ? concat("event ", std::to_string(event.id)) : "event";
    if (event.record) text += concat(" #", std::to_string(*event.record));
    if (event.side != event_side::none) text += concat(" (", name_of(event.side), ")");
    return text;
}

}  // namespace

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
    std::string text = origin.file;
    const auto add_number = [&text](std::string_view label, const std::optional<std::uint64_t>& number) {
        if (number) append_item(text, concat(label, " ", std::to_string(*number)));
    };
    add_number("volume", origin.volume);
    add_number("line", origin.line);
    if (origin.offset) append_item(text, concat("offset ", hex_number(*origin.offset)));
    if (origin.event) append_item(text, describe_event(*origin.event));
    if (!origin.name) {
        add_number("security id", origin.security_id);
        add_number("MFT record", origin.mft_record);
    } else if (!origin.name->empty()) {
        append_item(text, without_escape_lookalikes(*origin.name));
    }
    if (origin.value) append_item(text, origin.value->empty() ? "(Default)" : without_escape_lookalikes(*origin.value));
    if (origin.deleted) append_item(text, "(deleted)", " ");
    return printable(text);
}

}  // namespace secdesc
