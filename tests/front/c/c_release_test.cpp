// The C interface of release 1.0.0, which programs that were built against it rely on. Never edit
// these expectations: a structure grows into its `reserved` members, and keeps its size.
#include <secdesc/secdesc.h>

#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <type_traits>

#define CHECK_SIZE(name)                                          \
    BOOST_TEST(sizeof(secdesc_##name) == sizeof(released::name)); \
    BOOST_TEST(alignof(secdesc_##name) == alignof(released::name))

#define CHECK_MEMBER(name, member)                                                    \
    BOOST_TEST(offsetof(secdesc_##name, member) == offsetof(released::name, member)); \
    BOOST_TEST((std::is_same_v<decltype(secdesc_##name::member), decltype(released::name::member)>))

BOOST_AUTO_TEST_SUITE(c_release_test)

namespace released {

struct error {
    uint64_t offset;
    uint64_t line;
    uint64_t column;
    char message[232];
    uint64_t reserved[4];
};

struct view {
    uint64_t opaque[24];
};

struct bytes {
    const uint8_t* data;
    size_t size;
};

struct header {
    uint16_t control;
    uint8_t resource_manager;
    uint8_t owner_state;
    uint8_t group_state;
    uint8_t dacl_state;
    uint8_t sacl_state;
    uint32_t dacl_count;
    uint32_t sacl_count;
    secdesc_bytes owner;
    secdesc_bytes group;
    secdesc_bytes bytes;
    uint64_t reserved[8];
};

struct ace {
    uint16_t index;
    uint8_t type;
    uint8_t flags;
    uint32_t mask;
    secdesc_bytes sid;
    secdesc_bytes server_sid;
    const uint8_t* object_type;
    const uint8_t* inherited_object_type;
    secdesc_bytes data;
    secdesc_bytes bytes;
    uint64_t reserved[4];
};

struct walk {
    uint64_t opaque[8];
};

struct options {
    const char* type;
    const char* domain_sid;
    const char* machine_sid;
    const char* root_sid;
    uint64_t reserved[8];
};

struct object_type {
    uint32_t level;
    uint8_t guid[16];
};

struct request {
    uint32_t desired;
    uint32_t mapping[4];
    uint32_t classic;
    const char* type;
    secdesc_bytes self;
    const secdesc_object_type* object_types;
    size_t object_type_count;
    uint32_t* granted_per_type;
    uint64_t reserved[8];
};

struct verdict {
    uint32_t access;
    uint32_t granted;
    const char* reason;
    uint64_t reserved[4];
};

}  // namespace released

/// A function of another type does not compile, and a missing one does not link.
template <class Signature>
bool is_linked(Signature* function) {
    Signature* volatile kept = function;
    return kept != nullptr;
}

BOOST_AUTO_TEST_CASE(structures_keep_their_layout) {
    CHECK_SIZE(error);
    CHECK_MEMBER(error, offset);
    CHECK_MEMBER(error, line);
    CHECK_MEMBER(error, column);
    CHECK_MEMBER(error, message);
    CHECK_SIZE(view);
    CHECK_MEMBER(view, opaque);
    CHECK_SIZE(bytes);
    CHECK_MEMBER(bytes, data);
    CHECK_MEMBER(bytes, size);
    CHECK_SIZE(header);
    CHECK_MEMBER(header, control);
    CHECK_MEMBER(header, resource_manager);
    CHECK_MEMBER(header, owner_state);
    CHECK_MEMBER(header, group_state);
    CHECK_MEMBER(header, dacl_state);
    CHECK_MEMBER(header, sacl_state);
    CHECK_MEMBER(header, dacl_count);
    CHECK_MEMBER(header, sacl_count);
    CHECK_MEMBER(header, owner);
    CHECK_MEMBER(header, group);
    CHECK_MEMBER(header, bytes);
    CHECK_SIZE(ace);
    CHECK_MEMBER(ace, index);
    CHECK_MEMBER(ace, type);
    CHECK_MEMBER(ace, flags);
    CHECK_MEMBER(ace, mask);
    CHECK_MEMBER(ace, sid);
    CHECK_MEMBER(ace, server_sid);
    CHECK_MEMBER(ace, object_type);
    CHECK_MEMBER(ace, inherited_object_type);
    CHECK_MEMBER(ace, data);
    CHECK_MEMBER(ace, bytes);
    CHECK_SIZE(walk);
    CHECK_MEMBER(walk, opaque);
    CHECK_SIZE(options);
    CHECK_MEMBER(options, type);
    CHECK_MEMBER(options, domain_sid);
    CHECK_MEMBER(options, machine_sid);
    CHECK_MEMBER(options, root_sid);
    CHECK_SIZE(object_type);
    CHECK_MEMBER(object_type, level);
    CHECK_MEMBER(object_type, guid);
    CHECK_SIZE(request);
    CHECK_MEMBER(request, desired);
    CHECK_MEMBER(request, mapping);
    CHECK_MEMBER(request, classic);
    CHECK_MEMBER(request, type);
    CHECK_MEMBER(request, self);
    CHECK_MEMBER(request, object_types);
    CHECK_MEMBER(request, object_type_count);
    CHECK_MEMBER(request, granted_per_type);
    CHECK_SIZE(verdict);
    CHECK_MEMBER(verdict, access);
    CHECK_MEMBER(verdict, granted);
    CHECK_MEMBER(verdict, reason);
}

BOOST_AUTO_TEST_CASE(constants_keep_their_values) {
    BOOST_TEST(SECDESC_OK == 0);
    BOOST_TEST(SECDESC_END == 1);
    BOOST_TEST(SECDESC_INVALID_ARGUMENT == 2);
    BOOST_TEST(SECDESC_BUFFER_TOO_SMALL == 3);
    BOOST_TEST(SECDESC_OUT_OF_MEMORY == 4);
    BOOST_TEST(SECDESC_DAMAGED == 5);
    BOOST_TEST(SECDESC_SYNTAX == 6);
    BOOST_TEST(SECDESC_NO_SDDL_FORM == 7);
    BOOST_TEST(SECDESC_MISSING_BASE == 8);
    BOOST_TEST(SECDESC_TOO_LARGE == 9);
    BOOST_TEST(SECDESC_STATE_ABSENT == 0);
    BOOST_TEST(SECDESC_STATE_NULL == 1);
    BOOST_TEST(SECDESC_STATE_PRESENT == 2);
    BOOST_TEST(SECDESC_STATE_DAMAGED == 3);
    BOOST_TEST(SECDESC_STATE_UNREADABLE == 4);
    BOOST_TEST(SECDESC_FORMAT_SDDL == 0);
    BOOST_TEST(SECDESC_FORMAT_TEXT == 1);
    BOOST_TEST(SECDESC_FORMAT_JSON == 2);
    BOOST_TEST(SECDESC_ACCESS_UNDETERMINED == 0);
    BOOST_TEST(SECDESC_ACCESS_GRANTED == 1);
    BOOST_TEST(SECDESC_ACCESS_DENIED == 2);
    BOOST_TEST(SECDESC_ACCESS_PRIVILEGE_NOT_HELD == 3);
}

BOOST_AUTO_TEST_CASE(functions_keep_their_names_and_types) {
    BOOST_TEST((is_linked<const char*()>(secdesc_version)));
    BOOST_TEST((is_linked<const char*(secdesc_status)>(secdesc_status_name)));
    BOOST_TEST((is_linked<secdesc_status(const void*, size_t, secdesc_view*, secdesc_error*)>(
        secdesc_decode)));
    BOOST_TEST((is_linked<secdesc_status(secdesc_memory_reader, void*, uint64_t, unsigned,
                                         secdesc_view*, secdesc_error*)>(secdesc_decode_absolute)));
    BOOST_TEST(
        (is_linked<secdesc_status(const secdesc_view*, secdesc_header*)>(secdesc_get_header)));
    BOOST_TEST((is_linked<secdesc_status(const secdesc_view*, secdesc_walk*)>(secdesc_walk_dacl)));
    BOOST_TEST((is_linked<secdesc_status(const secdesc_view*, secdesc_walk*)>(secdesc_walk_sacl)));
    BOOST_TEST((is_linked<secdesc_status(secdesc_walk*, secdesc_ace*)>(secdesc_next_ace)));
    BOOST_TEST((is_linked<secdesc_status(const secdesc_view*, int, const secdesc_options*, char*,
                                         size_t, size_t*, secdesc_error*)>(secdesc_print)));
    BOOST_TEST(
        (is_linked<secdesc_status(secdesc_bytes, char*, size_t, size_t*)>(secdesc_print_sid)));
    BOOST_TEST((is_linked<secdesc_status(const char*, size_t, const secdesc_options*, void*, size_t,
                                         size_t*, secdesc_error*)>(secdesc_parse_sddl)));
    BOOST_TEST(
        (is_linked<secdesc_status(const secdesc_view*, void*, size_t, size_t*, secdesc_error*)>(
            secdesc_encode)));
    BOOST_TEST((is_linked<secdesc_status(const void*, size_t, const secdesc_options*,
                                         secdesc_token**, secdesc_error*)>(secdesc_token_read)));
    BOOST_TEST((is_linked<void(secdesc_token*)>(secdesc_token_free)));
    BOOST_TEST(
        (is_linked<secdesc_status(const secdesc_view*, const secdesc_token*, const secdesc_request*,
                                  secdesc_verdict*)>(secdesc_check)));
    BOOST_TEST(
        (is_linked<secdesc_status(const secdesc_view*, const secdesc_token*, const secdesc_request*,
                                  int, char*, size_t, size_t*)>(secdesc_explain)));
    BOOST_TEST(
        (is_linked<secdesc_status(secdesc_found, void*, secdesc_carver**)>(secdesc_carver_new)));
    BOOST_TEST(
        (is_linked<secdesc_status(secdesc_carver*, const void*, size_t)>(secdesc_carver_feed)));
    BOOST_TEST((is_linked<secdesc_status(secdesc_carver*)>(secdesc_carver_finish)));
    BOOST_TEST((is_linked<void(secdesc_carver*)>(secdesc_carver_free)));
    BOOST_TEST((std::is_same_v<secdesc_memory_reader, const void* (*)(void*, uint64_t, size_t)>));
    BOOST_TEST((std::is_same_v<secdesc_found, void (*)(void*, uint64_t, const secdesc_view*)>));
}

BOOST_AUTO_TEST_SUITE_END()
