// Which records, and which ACEs, are compared with which.
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(pairing_test)

constexpr event_side old_value = event_side::old_value;
constexpr event_side new_value = event_side::new_value;

/// A value of an event. Its label stands in the origin's file.
record logged(std::string label, record_event event, std::string name = "object") {
    record made;
    made.origin = {.file = std::move(label), .name = std::move(name), .event = std::move(event)};
    return made;
}

std::string label_of(const record* side) {
    if (side == nullptr) return "-";
    return side->is_fragment ? "empty" : side->origin.file;
}

std::string changes_in(const std::vector<record>& values) {
    std::string text;
    const auto note = [&text](const record* before, const record* after) {
        text += label_of(before) + ">" + label_of(after) + " ";
    };
    event_pairer pairer;
    for (const record& each : values) pairer.add(each, note);
    pairer.finish(note);
    return text;
}

BOOST_AUTO_TEST_CASE(the_values_of_an_event_pair_in_any_order) {
    BOOST_TEST(changes_in({logged("new1", {.id = 4670, .record = 1, .side = new_value}),
                           logged("old2", {.id = 4670, .record = 2, .side = old_value}),
                           logged("old1", {.id = 4670, .record = 1, .side = old_value}),
                           logged("new2", {.id = 4670, .record = 2, .side = new_value})}) ==
               "old1>new1 old2>new2 ");
}

BOOST_AUTO_TEST_CASE(two_directory_events_pair_by_their_correlation) {
    BOOST_TEST(
        changes_in(
            {logged("newB", {.id = 5136, .record = 4, .side = new_value, .correlation = "b"}),
             logged("oldA", {.id = 5136, .record = 1, .side = old_value, .correlation = "a"}),
             logged("oldB", {.id = 5136, .record = 3, .side = old_value, .correlation = "b"})}) ==
        "oldB>newB oldA>- ");
}

BOOST_AUTO_TEST_CASE(values_of_different_objects_do_not_pair) {
    BOOST_TEST(changes_in({logged("old", {.side = old_value}, "one"),
                           logged("new", {.side = new_value}, "other")}) == "old>empty empty>new ");
}

BOOST_AUTO_TEST_CASE(a_change_with_an_empty_value_keeps_its_place) {
    BOOST_TEST(changes_in({logged("new1", {.id = 4907, .record = 1, .side = new_value}),
                           logged("old2", {.id = 4907, .record = 2, .side = old_value}),
                           logged("new2", {.id = 4907, .record = 2, .side = new_value})}) ==
               "empty>new1 old2>new2 ");
}

BOOST_AUTO_TEST_CASE(a_quoted_descriptor_is_no_change) {
    BOOST_TEST(changes_in({logged("quoted", {.id = 4656})}) == "");
}

BOOST_AUTO_TEST_CASE(a_paired_record_keeps_its_context) {
    record before = logged("before", {});
    before.is_template = true;
    before.problems.push_back({errc::bad_checksum});
    record_pairer pairer;
    pairer.add_before(before);
    std::optional<owned_record> kept;
    pairer.finish([&kept](const record* was, const record* /*is*/) { kept.emplace(*was); });
    BOOST_TEST(kept.value()->is_template);
    BOOST_TEST(kept.value()->problems.size() == 1U);
}

BOOST_AUTO_TEST_CASE(the_basis_of_a_pair_is_named) {
    record unnamed;
    BOOST_TEST(name_of(pairing_of(unnamed, unnamed)) == "position");
    unnamed.origin.security_id = 256;
    BOOST_TEST(name_of(pairing_of(unnamed, unnamed)) == "security_id");
    BOOST_TEST(name_of(pairing_of(logged("a", {}), logged("b", {}))) == "name");
}

BOOST_AUTO_TEST_CASE(the_ace_that_moved_is_the_one_whose_index_changed) {
    const descriptor was = parsed("D:(A;;1;;;BA)(A;;1;;;BU)");
    const descriptor is = parsed("D:(D;;1;;;AN)(A;;1;;;BU)(A;;1;;;BA)");
    const change moved = must(diff(was.view(), is.view())).changes.at(1);
    BOOST_TEST(name_of(moved.kind) == "moved");
    BOOST_TEST(moved.ace_before.value() == 0);
    BOOST_TEST(moved.ace_after.value() == 2);
}

BOOST_AUTO_TEST_SUITE_END()
