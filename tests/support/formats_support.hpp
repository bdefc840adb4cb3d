// Reading text in tests of its formats.
#pragma once

#include "support.hpp"

namespace secdesc::testing {

inline std::vector<owned_record> records_in(std::string_view input, read_options options = {},
                                            std::size_t piece_size = SIZE_MAX) {
    std::vector<owned_record> records;
    const auto keep = [&records](const record& found) { records.emplace_back(found); };
    evidence_reader reader(std::move(options));
    for (; !input.empty(); input.remove_prefix(std::min(piece_size, input.size())))
        reader.feed(as_bytes(input.substr(0, piece_size)), keep);
    static_cast<void>(reader.finish(keep));
    return records;
}

inline owned_record only_record_in(std::string_view input, read_options options = {}) {
    const std::vector<owned_record> records = records_in(input, std::move(options));
    BOOST_REQUIRE_EQUAL(records.size(), 1U);
    return records.front();
}

inline std::string in_utf16(std::string_view ascii) {
    std::string wide;
    for (const char c : ascii) (wide += c) += '\0';
    return wide;
}

inline std::string with_crlf(std::string_view text) {
    std::string lines;
    for (const char c : text) lines += c == '\n' ? "\r\n" : std::string(1, c);
    return lines;
}

/// Each record's summary, with its event's side before it and "(fragment)" or "(template)" after
/// it.
inline std::string described(const std::vector<owned_record>& records) {
    std::string all;
    for (const owned_record& each : records) {
        const event_side side = each->origin.event ? each->origin.event->side : event_side::none;
        all += all.empty() ? "" : " / ";
        all += side == event_side::none ? "" : std::string(name_of(side)) + " ";
        all += summary(*each) + (each->is_fragment ? " (fragment)" : "") +
               (each->is_template ? " (template)" : "");
    }
    return all;
}

/// The records of ASCII text. It also checks that they are the same however the text is saved or
/// cut into pieces.
inline std::string read_any_way(const std::string& text) {
    const std::string found = described(records_in(text));
    BOOST_TEST(described(records_in(text, {}, 1)) == found, "byte by byte: " << text);
    BOOST_TEST(described(records_in("\xEF\xBB\xBF" + with_crlf(text))) == found,
               "with a mark and CRLF: " << text);
    BOOST_TEST(described(records_in("\xFF\xFE" + in_utf16(with_crlf(text)), {}, 7)) == found,
               "in UTF-16: " << text);
    return found;
}

}  // namespace secdesc::testing
