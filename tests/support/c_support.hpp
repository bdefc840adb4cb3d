// The C interface's objects and buffers as C++ values, for tests.
#pragma once

#include "support.hpp"

#include <secdesc/secdesc.h>

namespace secdesc::testing {

#define CHECK_OK(call) BOOST_TEST_REQUIRE((call) == SECDESC_OK)
#define CHECK_REFUSED(call) BOOST_TEST((call) == SECDESC_INVALID_ARGUMENT)

using c_descriptor = std::shared_ptr<secdesc_descriptor>;
using c_record = std::shared_ptr<secdesc_record>;

inline c_descriptor c_parsed(const char* sddl) {
    secdesc_descriptor* made = nullptr;
    CHECK_OK(secdesc_descriptor_from_sddl(sddl, nullptr, &made, nullptr));
    return {made, secdesc_descriptor_free};
}

inline secdesc_view c_view_of(const c_descriptor& source) {
    secdesc_view view{};
    CHECK_OK(secdesc_descriptor_view(source.get(), &view));
    return view;
}

inline std::string c_printed(const c_descriptor& source) {
    const secdesc_view view = c_view_of(source);
    std::array<char, 500> text{};
    CHECK_OK(secdesc_print(&view, SECDESC_FORMAT_SDDL, nullptr, text.data(), text.size(), nullptr,
                           nullptr));
    return text.data();
}

inline c_record c_record_of(const secdesc_view& view, const char* type = "file") {
    secdesc_record* made = nullptr;
    CHECK_OK(secdesc_record_new(&view, type, &made));
    return {made, secdesc_record_free};
}

inline c_record c_record_of(const char* sddl) { return c_record_of(c_view_of(c_parsed(sddl))); }

inline std::shared_ptr<secdesc_token> c_user_token() {
    constexpr std::string_view json = R"({"user": "BU", "groups": ["WD"]})";
    secdesc_token* made = nullptr;
    CHECK_OK(secdesc_token_read(json.data(), json.size(), nullptr, &made, nullptr));
    return {made, secdesc_token_free};
}

inline secdesc_bytes c_sid(sid_view id) { return {id.bytes().data(), id.bytes().size()}; }

}  // namespace secdesc::testing
