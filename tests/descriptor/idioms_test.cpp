// The library's types with the standard library's hashing, comparison, streams and ranges.
#include "support.hpp"

#include <iomanip>
#include <ranges>
#include <sstream>
#include <unordered_set>

BOOST_AUTO_TEST_SUITE(idioms_test)

template <class Value>
std::string streamed(const Value& value) {
    std::ostringstream out;
    out << value;
#ifdef __cpp_lib_format
    BOOST_TEST(std::format("{}", value) == out.str());
#endif
    return out.str();
}

template <class Value>
std::size_t hash_of(const Value& value) {
    return std::hash<Value>{}(value);
}

int doubled(int number) { return 2 * number; }

BOOST_AUTO_TEST_CASE(descriptors_are_equal_whatever_their_layout) {
    const descriptor source = parsed("O:SYD:(A;;FR;;;BU)");
    const byte_vector image = must(encode_absolute(source, pointer_width::bits64, 0));
    const descriptor_view absolute = decode_absolute(image, 0, 0, pointer_width::bits64).view;
    BOOST_TEST(absolute == source.view());
    BOOST_TEST(hash_of(absolute) == hash_of(source));
    BOOST_TEST(*absolute.dacl().begin() == *source.dacl().begin());
}

BOOST_AUTO_TEST_CASE(each_part_and_state_makes_a_difference) {
    std::unordered_set<descriptor> distinct{descriptor(descriptor_view{})};
    const std::array texts{"",
                           "O:SY",
                           "G:SY",
                           "D:",
                           "D:P",
                           "S:",
                           "D:NO_ACCESS_CONTROL",
                           "D:(A;;FR;;;BU)",
                           "D:(A;;FA;;;BU)"};
    for (const char* sddl : texts) {
        for (const descriptor& earlier : distinct) BOOST_TEST(earlier != parsed(sddl));
        distinct.insert(parsed(sddl));
        BOOST_TEST(distinct.contains(parsed(sddl)));
    }
}

BOOST_AUTO_TEST_CASE(owners_hash_as_their_views) {
    const ace entry = ace::allow(sids::users, 1);
    const acl list = acl::make_empty();
    BOOST_TEST(hash_of(sids::users) == hash_of(sids::users.view()));
    BOOST_TEST(hash_of(entry) == hash_of(entry.view()));
    BOOST_TEST(hash_of(list) == hash_of(list.view()));
    BOOST_TEST(hash_of(guid{{1}}) != hash_of(guid{{2}}));
}

BOOST_AUTO_TEST_CASE(values_are_written_to_streams) {
    BOOST_TEST(streamed(sids::users) == "S-1-5-32-545");
    BOOST_TEST(streamed(guid{{1}}) == "00000001-0000-0000-0000-000000000000");
    BOOST_TEST(streamed(parsed("O:SYD:(A;;FR;;;BU)")) == "O:SYD:(A;;FR;;;BU)");
    BOOST_TEST(streamed(ace::allow(sids::users, 1)) == "(A;;CC;;;BU)");
    BOOST_TEST(streamed(acl::make_null()) == "<null>");
    BOOST_TEST(streamed(acl::make_empty()) == "<empty>");
    BOOST_TEST(streamed(access_status::granted) == "granted");
    BOOST_TEST(streamed(error{.code = errc::syntax, .detail = "\x1b", .column = 2}) ==
               "column 2: \\x1b");
    CHECK_HAS(streamed(descriptor_view{}), "unreadable>");
}

BOOST_AUTO_TEST_CASE(an_acl_is_a_borrowed_range) {
    const descriptor source = parsed("D:(A;;CC;;;SY)(A;;DC;;;BU)");
    const auto found = std::ranges::find(source.view().dacl(), 2U, &ace_view::mask);
    BOOST_TEST(found->sid() == sids::users);
}

BOOST_AUTO_TEST_CASE(a_function_ref_takes_functions_and_mutable_lambdas) {
    using callback = function_ref<int(int)>;
    BOOST_TEST(callback(doubled)(2) == 4);
    const callback from_pointer = &doubled;
    BOOST_TEST(from_pointer(3) == 6);
    auto sum = [total = 0](int number) mutable { return total += number; };
    callback first = sum;
    first(1);
    BOOST_TEST(sum(1) == 2);
    const callback copy = first;
    first = doubled;
    BOOST_TEST(copy(1) == 3);
    BOOST_TEST(first(1) == 2);
}

BOOST_AUTO_TEST_CASE(temporaries_are_safe_as_arguments) {
    const ace made = must(ace::make({.mask = 1, .sid = *parse_sid("S-1-5-32-545")}));
    BOOST_TEST(made == ace::allow(sids::users, 1));
    BOOST_TEST(must(to_sddl(*parse_sddl("O:SY"))) == "O:SY");
}

BOOST_AUTO_TEST_SUITE_END()
