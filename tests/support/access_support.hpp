// Tokens, requests and answers in a short form, for the tests of the access check.
#pragma once

#include "support.hpp"

namespace secdesc::testing {

/// A token with the user S-1-5-21-1-2-3-1001, and these further members of token JSON.
inline token token_with(std::string_view members = R"("groups": ["WD"])") {
    const std::string json = R"({"user": "S-1-5-21-1-2-3-1001", )" + std::string(members) + "}";
    return must(token::make(must(read_token_file(as_bytes(json), naming(test_bases))).spec));
}

inline access_request wanting(access_mask desired = rights::maximum_allowed) {
    return {desired, mapping_of(object_kind::file)};
}

/// Returns the granted mask in hex, the status of a denial, or the reason why there is no answer.
/// It also asserts that explain_access gives the same verdict as check_access.
inline std::string answer(const descriptor_view& view, const token& who,
                          const access_request& request) {
    const verdict outcome = check_access(view, who, request);
    BOOST_CHECK(explain_access(view, who, request).outcome == outcome);
    if (outcome.status == access_status::undetermined)
        return std::string(name_of(outcome.obstacle));
    if (!outcome.allowed()) return std::string(name_of(outcome.status));
    std::ostringstream text;
    text << std::hex << outcome.granted;
    return text.str();
}

inline std::string answer(std::string_view sddl, const token& who = token_with(),
                          const access_request& request = wanting()) {
    const descriptor subject = parsed(sddl);
    return answer(subject.view(), who, request);
}

}  // namespace secdesc::testing
