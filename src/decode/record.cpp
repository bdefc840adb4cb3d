#include "core/byte_io.hpp"
#include "core/digits.hpp"

#include <secdesc/record.hpp>
#include <secdesc/text.hpp>

namespace secdesc {

void record::assign(salvaged found, byte_span given) {
    view = found.view;
    problems = std::move(found.problems);
    trailing_bytes = slice(given, view.bytes().size());
    trailing = trailing_bytes.size();
}

std::string to_string(const record_origin& origin) {
    std::string text = origin.file;
    const auto add_number = [&text](std::string_view label, const std::optional<std::uint64_t>& number) {
        if (number) append_item(text, concat(label, " ", std::to_string(*number)));
    };
    add_number("volume", origin.volume);
    add_number("line", origin.line);
    if (origin.offset) append_item(text, concat("offset ", hex_number(*origin.offset)));
    if (!origin.name) {
        add_number("security id", origin.security_id);
        add_number("MFT record", origin.mft_record);
    } else if (!origin.name->empty()) {
        append_item(text, *origin.name);
    }
    if (origin.value) append_item(text, origin.value->empty() ? "(Default)" : *origin.value);
    if (origin.deleted) append_item(text, "(deleted)", " ");
    return printable(text);
}

}  // namespace secdesc
