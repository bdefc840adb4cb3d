// Short ways to say things in tests.
#pragma once

#include "generator.hpp"

#include <secdesc/secdesc.hpp>

#include <boost/test/unit_test.hpp>

/// A result holds this error code.
#define CHECK_FAILS(outcome, expected) \
    BOOST_TEST(secdesc::testing::code_of(outcome) == name_of(secdesc::errc::expected))

#define CHECK_HAS(text, part) \
    BOOST_TEST(secdesc::testing::has(text, part), (part) << " is not in " << (text))

namespace secdesc::testing {

template <class T>
std::string_view code_of(const result<T>& outcome) {
    return outcome ? "no error" : name_of(outcome.error().code);
}

inline bool has(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

template <class T>
T must(result<T> outcome) {
    BOOST_REQUIRE_MESSAGE(outcome.has_value(), (outcome ? "" : outcome.error().message()));
    return std::move(*outcome);
}

inline byte_vector hex(std::string_view digits) { return must(parse_hex(digits)); }

inline const sid_bases test_bases{sid::of(5, 21, 1, 2, 3), sid::of(5, 21, 7, 8, 9)};

inline descriptor parsed(std::string_view sddl) { return must(parse_sddl(sddl, test_bases)); }
inline byte_vector compiled(std::string_view sddl) { return must(encode(parsed(sddl))); }
inline std::string printed(const descriptor& source) {
    return must(to_sddl(source.view(), test_bases));
}

/// A descriptor whose DACL, or SACL, is this one ACE.
inline descriptor holding(const ace_fields& fields, acl_kind kind = acl_kind::dacl) {
    descriptor made;
    made.acl(kind).push_back(must(ace::make(fields))).value();
    return made;
}

inline std::string repeat(std::string_view piece, std::size_t count) {
    std::string text;
    while (count-- > 0) text += piece;
    return text;
}

/// Each record as "name|value|type|SDDL", without the parts that it lacks, or as
/// "!code@line:column". An error of the whole input is "!!code".
inline std::string summary(const record& found) {
    if (!found.problems.empty()) {
        const error& first = found.problems.front();
        return "!" + std::string(name_of(first.code)) + "@" +
               std::to_string(found.origin.line.value_or(0)) + ":" + std::to_string(first.column);
    }
    std::string text;
    for (const auto& part : {found.origin.name, found.origin.value})
        text += part ? *part + "|" : "";
    if (found.kind != object_kind::unknown) (text += name_of(found.kind)) += "|";
    const sid_bases bases = found.symbolic ? sid_bases{}.with_placeholders() : sid_bases{};
    text += to_sddl(found.view, bases).value_or("?");
    return found.warnings.empty() ? text : text + " (warned)";
}

inline std::string found_in(std::string_view input, input_format format = input_format::automatic) {
    std::string all;
    const auto outcome = read_evidence(as_bytes(input), {format}, [&all](const record& found) {
        all += (all.empty() ? "" : " / ") + summary(found);
    });
    return outcome ? all : all + "!!" + std::string(code_of(outcome));
}

}  // namespace secdesc::testing

using namespace secdesc;
using namespace secdesc::testing;
