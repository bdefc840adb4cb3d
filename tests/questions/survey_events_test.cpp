// The survey of logged changes, and how they are tied to the findings on objects.
#include "survey_support.hpp"

BOOST_AUTO_TEST_SUITE(survey_events_test)

namespace {

case_entry logged(const case_entry& entry, event_side side, std::uint64_t number) {
    return adjusted(entry, [side, number](record& made) {
        made.origin.file = "log";
        made.origin.event = {
            4670, number, "2024-01-0" + std::to_string(number) + "T00:00:00Z", sids::local_system,
            "",   side};
    });
}

const case_entry granted_file = file_at("\\f", "(A;;FA;;;WD)");
const case_entry closed_file = file_at("\\f", "(A;;FA;;;SY)");

case_entry logged_by(const std::string& computer, const std::string& log, const case_entry& entry,
                     event_side side) {
    return adjusted(from_file(logged(entry, side, 1), log),
                    [computer](record& made) { made.origin.event->computer = computer; });
}

/// An event that changes nothing, and only shows whose log it is in.
case_entry logon_on(const std::string& computer, const std::string& log) {
    return logged_by(computer, log, {}, event_side::none);
}

/// What a SECURITY hive says about its machine.
case_entry hive_of(const std::string& computer, const std::string& file) {
    return adjusted(from_file({}, file), [computer](record& made) {
        made.account = {
            .id = test_bases.machine, .domain = computer, .privileges = {{"SeBackupPrivilege"}}};
        made.account->authority = test_bases.machine;
    });
}

/// Surveys the entries with a change that the computer ONE logged, and that made `granted_file`.
survey_result surveyed_with_change(const std::string& log, std::vector<case_entry> entries) {
    entries.push_back(logged_by("one.example.test", log, closed_file, event_side::old_value));
    entries.push_back(logged_by("one.example.test", log, granted_file, event_side::new_value));
    return surveyed(entries);
}

/// The inputs of the objects whose findings name an event.
std::string inputs_with_event(const survey_result& result) {
    std::string files;
    for (const survey_finding& each : result.findings) {
        if (each.events.empty()) continue;
        for (const survey_object& object : each.objects)
            files += (files.empty() ? "" : " ") + object.file;
    }
    return files;
}

}  // namespace

BOOST_AUTO_TEST_CASE(events_with_the_same_values_fold) {
    std::vector<case_entry> entries;
    for (const std::uint64_t number : {3U, 1U, 2U, 2U}) {
        const std::string name = "\\f" + std::to_string(number);
        entries.push_back(logged(file_at(name, "(A;;FR;;;BU)"), event_side::new_value, number));
        entries.push_back(logged(file_at(name, "(A;;FA;;;SY)"), event_side::old_value, number));
    }
    const survey_result result = surveyed(entries);
    BOOST_REQUIRE(result.changes.size() == 1U);
    BOOST_TEST(result.changes[0].count == 3U);
    BOOST_TEST(result.changes[0].first == "2024-01-01T00:00:00Z");
    BOOST_TEST(result.changes[0].last == "2024-01-03T00:00:00Z");
    BOOST_TEST(result.changes[0].actors.size() == 1U);
    BOOST_TEST(result.findings.empty());
}

BOOST_AUTO_TEST_CASE(only_what_an_event_adds_is_a_finding) {
    const auto changed_from = [](std::string_view old_dacl) {
        return surveyed(
            {logged(file_at("C:\\f", old_dacl), event_side::old_value, 1),
             logged(file_at("C:\\f", "(A;;FA;;;WD)(A;;FA;;;SY)"), event_side::new_value, 1)});
    };
    BOOST_TEST(shown(changed_from("(A;;FA;;;WD)")).empty());
    const survey_result result = changed_from("(A;;FA;;;SY)");
    CHECK_HAS(result.findings.at(0).message, "Only the event log shows this");
    BOOST_TEST(result.changes.at(0).raises_finding);
}

BOOST_AUTO_TEST_CASE(an_event_is_tied_to_the_finding_that_it_brought_about) {
    const survey_result result =
        surveyed({logged(file_at("C:\\F", "(A;;FA;;;SY)"), event_side::old_value, 1),
                  logged(file_at("C:\\F", "(A;;FA;;;WD)"), event_side::new_value, 1),
                  file_at("\\f", "(A;;FA;;;WD)")});
    BOOST_TEST(shown(result) == "medium broad-write \\f");
    BOOST_TEST(result.findings.at(0).events.at(0).time == "2024-01-01T00:00:00Z");
}

BOOST_AUTO_TEST_CASE(an_event_is_not_tied_to_other_rights_or_another_drive) {
    for (const case_entry& stored :
         {file_at("C:\\f", "(A;;0x1301bf;;;WD)"), file_at("D:\\f", "(A;;FA;;;WD)")}) {
        const survey_result result =
            surveyed({logged(file_at("C:\\f", "(A;;FA;;;SY)"), event_side::old_value, 1),
                      logged(file_at("C:\\f", "(A;;FA;;;WD)"), event_side::new_value, 1), stored});
        BOOST_REQUIRE(result.findings.size() == 2U);
        for (const survey_finding& each : result.findings)
            BOOST_TEST(each.events.size() == (each.objects.at(0).file == "log" ? 1U : 0U));
    }
}

BOOST_AUTO_TEST_CASE(an_actor_is_not_named_for_an_object_that_no_event_shows) {
    const survey_result result =
        surveyed({logged(file_at("\\f", "(A;;FA;;;SY)"), event_side::old_value, 1),
                  logged(file_at("\\f", "(A;;FA;;;WD)"), event_side::new_value, 1),
                  file_at("\\f", "(A;;FA;;;WD)"), file_at("\\g", "(A;;FA;;;WD)")});
    BOOST_TEST(shown(result) == "medium broad-write \\f / medium broad-write \\g");
    BOOST_TEST(result.findings.at(1).events.empty());
}

BOOST_AUTO_TEST_CASE(each_actor_who_made_the_same_change_is_named) {
    std::vector<case_entry> entries{file_at("\\f", "(A;;FA;;;WD)")};
    for (const std::uint32_t number : {1U, 2U}) {
        const auto by_another = [number](record& made) {
            made.origin.event->actor = sid::of(5, 21, 1, 2, 3, number);
        };
        entries.push_back(adjusted(
            logged(file_at("\\f", "(A;;FA;;;SY)"), event_side::old_value, number), by_another));
        entries.push_back(adjusted(
            logged(file_at("\\f", "(A;;FA;;;WD)"), event_side::new_value, number), by_another));
    }
    BOOST_TEST(surveyed(entries).findings.at(0).events.size() == 2U);
}

BOOST_AUTO_TEST_CASE(an_event_that_lifts_a_denial_is_a_finding) {
    BOOST_TEST(shown(surveyed(
                   {logged(file_at("\\f", "(D;;FA;;;WD)(A;;FA;;;BU)"), event_side::old_value, 1),
                    logged(file_at("\\f", "(A;;FA;;;BU)"), event_side::new_value, 1)})) ==
               "medium broad-write \\f");
}

BOOST_AUTO_TEST_CASE(an_event_that_narrows_a_grant_did_not_set_it) {
    const survey_result result =
        surveyed({logged(file_at("\\f", "(A;;FA;;;WD)"), event_side::old_value, 1),
                  logged(file_at("\\f", "(A;;FW;;;WD)"), event_side::new_value, 1),
                  file_at("\\f", "(A;;FW;;;WD)")});
    BOOST_TEST(result.findings.at(0).events.empty());
}

BOOST_AUTO_TEST_CASE(taking_ownership_of_a_sensitive_place_is_a_finding) {
    const auto owned_by = [](const std::string& owner, event_side side) {
        const case_entry entry{object_kind::file, "\\Windows\\a.exe", "O:" + owner};
        return adjusted(logged(entry, side, 1), [](record& made) { made.is_fragment = true; });
    };
    const survey_result result = surveyed({owned_by("SY", event_side::old_value),
                                           owned_by("S-1-5-21-1-2-3-1001", event_side::new_value)});
    BOOST_TEST(shown(result) == "medium sensitive-grant \\Windows\\a.exe");
    BOOST_TEST(gap(result, "no-dacl") == 0U);
}

BOOST_AUTO_TEST_CASE(an_event_is_tied_to_the_host_whose_folder_has_the_log) {
    const survey_result result = surveyed_with_change(
        "one/log", {from_file(granted_file, "two/mft"), from_file(granted_file, "one/mft")});
    BOOST_TEST(inputs_with_event(result) == "one/mft");
}

BOOST_AUTO_TEST_CASE(a_change_that_was_undone_is_not_tied_to_another_host) {
    const survey_result result = surveyed_with_change(
        "one/log", {from_file(granted_file, "two/mft"), from_file(closed_file, "one/mft")});
    BOOST_TEST(inputs_with_event(result) == "one/log");
}

BOOST_AUTO_TEST_CASE(an_event_is_not_tied_to_an_input_beside_the_log_of_another_computer) {
    const survey_result result = surveyed_with_change(
        "one/log", {from_file(granted_file, "two/mft"), logon_on("TWO", "two/log")});
    BOOST_TEST(inputs_with_event(result) == "one/log");
}

BOOST_AUTO_TEST_CASE(an_event_is_not_tied_to_an_input_beside_the_hive_of_another_computer) {
    const survey_result result =
        surveyed_with_change("log", {from_file(granted_file, "mft"), hive_of("TWO", "SECURITY")});
    BOOST_TEST(inputs_with_event(result) == "log");
}

BOOST_AUTO_TEST_CASE(an_event_is_not_tied_to_one_of_two_inputs_that_are_equally_near) {
    const survey_result result = surveyed_with_change(
        "log", {from_file(granted_file, "one/mft"), from_file(granted_file, "two/mft")});
    BOOST_TEST(inputs_with_event(result) == "log");
    CHECK_HAS(result.findings.at(1).message, "may be on another host");
}

BOOST_AUTO_TEST_CASE(a_log_of_several_computers_is_tied_only_where_a_hive_names_the_host) {
    std::vector entries{from_file(granted_file, "mft"), logon_on("TWO", "log")};
    BOOST_TEST(inputs_with_event(surveyed_with_change("log", entries)) == "log");
    entries.push_back(hive_of("ONE", "SECURITY"));
    BOOST_TEST(inputs_with_event(surveyed_with_change("log", entries)) == "mft");
}

BOOST_AUTO_TEST_CASE(a_backup_beside_the_hives_of_the_host_does_not_prevent_a_tie) {
    const survey_result result =
        surveyed_with_change("logs/log", {from_file(granted_file, "config/list"),
                                          from_file(closed_file, "config/backup/list"),
                                          hive_of("ONE", "config/SECURITY")});
    BOOST_TEST(inputs_with_event(result) == "config/list");
}

BOOST_AUTO_TEST_CASE(the_same_change_on_two_hosts_is_tied_on_each) {
    const survey_result result = surveyed_with_change(
        "one/log", {from_file(granted_file, "one/mft"), from_file(granted_file, "two/mft"),
                    logged_by("TWO", "two/log", closed_file, event_side::old_value),
                    logged_by("TWO", "two/log", granted_file, event_side::new_value)});
    BOOST_TEST(inputs_with_event(result) == "one/mft two/mft");
    BOOST_TEST(result.changes.at(0).object_count == 2U);
}

BOOST_AUTO_TEST_SUITE_END()
