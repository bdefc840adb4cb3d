// The survey of a tree of objects: where a finding is reported, drift, and the limits.
#include "survey_support.hpp"

BOOST_AUTO_TEST_SUITE(survey_test)

BOOST_AUTO_TEST_CASE(a_finding_is_reported_where_it_was_set_in_any_order) {
    for (const auto& entries : {std::vector{closed_root, open_folder, open_file},
                                {open_file, open_folder, closed_root}}) {
        const survey_result result = surveyed(entries);
        BOOST_TEST(shown(result) == "medium broad-write \\a");
        BOOST_TEST(result.findings.at(0).affected == 2U);
        BOOST_TEST(to_string(result.findings.at(0).trustee) == "S-1-1-0");
        BOOST_TEST(result.findings.at(0).ace.value_or(99) == 0);
    }
}

BOOST_AUTO_TEST_CASE(an_inherit_only_ace_is_reported_at_the_folder_that_has_it) {
    const survey_result result = surveyed(
        {closed_root, folder_at("\\a", "AI(A;OIIO;GA;;;WD)(A;OICIID;FA;;;SY)"), open_file});
    BOOST_TEST(shown(result) == "medium broad-write \\a");
    CHECK_HAS(result.findings.at(0).message, "On what inherits from it");
}

BOOST_AUTO_TEST_CASE(old_style_inheritance_folds_too) {
    const survey_result result =
        surveyed({key_at("\\k", "(A;CI;KA;;;WD)"), key_at("\\k\\sub", "(A;CI;KA;;;WD)")});
    BOOST_TEST(shown(result) == "medium broad-write \\k");
    BOOST_TEST(gap(result, "not-automatic") == 1U);
}

BOOST_AUTO_TEST_CASE(the_same_finding_on_several_objects_is_one_entry) {
    BOOST_TEST(shown(surveyed({file_at("\\x", "(A;;FA;;;WD)"), file_at("\\y", "(A;;FA;;;WD)")})) ==
               "medium broad-write \\x+\\y");
}

BOOST_AUTO_TEST_CASE(an_empty_folder_has_the_same_finding_as_a_full_one) {
    const survey_result result =
        surveyed({open_folder, open_file, folder_at("\\b", "AI(A;OICI;FA;;;WD)")});
    BOOST_TEST(shown(result) == "medium broad-write \\a+\\b");
    CHECK_HAS(result.findings.at(0).message, "change the files below it");
}

BOOST_AUTO_TEST_CASE(an_object_that_is_listed_twice_counts_once) {
    const survey_result result = surveyed({open_folder, open_file, open_folder, open_file});
    BOOST_TEST(result.objects == 2U);
    BOOST_TEST(result.findings.at(0).affected == 2U);
}

BOOST_AUTO_TEST_CASE(a_parent_from_another_host_is_no_parent) {
    const survey_result result =
        surveyed({from_file(folder_at("\\a", "PAI(A;OICI;FA;;;SY)"), "other"), open_file});
    BOOST_TEST(shown(result) == "medium broad-write \\a\\f");
    BOOST_TEST(gap(result, "no-parent") == 1U);
}

BOOST_AUTO_TEST_CASE(a_parent_in_two_versions_is_not_compared) {
    BOOST_TEST(
        surveyed({open_folder, folder_at("\\a", "PAI(A;OICI;FA;;;SY)"), open_file}).compared == 0U);
}

BOOST_AUTO_TEST_CASE(a_parent_outside_the_filter_still_takes_the_finding) {
    const survey_result result =
        surveyed({closed_root, open_folder, open_file, file_at("\\x", "(A;;FA;;;BU)")}, {}, "*\\f");
    BOOST_TEST(shown(result) == "medium broad-write \\a");
    BOOST_TEST(gap(result, "filtered") == 3U);
}

BOOST_AUTO_TEST_CASE(an_ace_that_the_parent_does_not_give_is_drift) {
    const survey_result result = surveyed(
        {closed_root, folder_at("\\a", "AI(A;OICIID;FR;;;S-1-5-21-1-2-3-1001)(A;OICIID;FA;;;SY)"),
         file_at("\\a\\f", "AI(A;ID;FR;;;S-1-5-21-1-2-3-1001)(A;ID;FA;;;SY)")});
    BOOST_TEST(shown(result) == "medium inheritance-drift \\a");
    BOOST_TEST(result.findings.at(0).affected == 2U);
    BOOST_TEST(result.findings.at(0).trustee_state == "unknown");
}

BOOST_AUTO_TEST_CASE(built_in_groups_that_only_gain_reading_share_a_finding) {
    const survey_result result =
        surveyed({closed_root, file_at("\\f", "AI(A;ID;FA;;;SY)(A;ID;FR;;;BU)(A;ID;FR;;;AU)")});
    BOOST_TEST(shown(result) == "medium inheritance-drift \\f");
    CHECK_HAS(result.findings.at(0).message, "BUILTIN\\Users");
}

BOOST_AUTO_TEST_CASE(a_missing_denial_is_a_gain) {
    BOOST_TEST(shown(surveyed({folder_at("\\", "PAI(D;OI;FA;;;BG)(A;OI;FA;;;SY)"),
                               file_at("\\f", "AI(A;ID;FA;;;SY)")})) ==
               "medium inheritance-drift \\f");
}

BOOST_AUTO_TEST_CASE(drift_by_which_no_one_gains_is_low) {
    const survey_result result = surveyed({closed_root, file_at("\\f", "AI(A;ID;FR;;;SY)")});
    BOOST_TEST(result.findings.at(0).code == "inheritance-drift");
    BOOST_TEST(name_of(result.findings.at(0).level) == "low");
}

BOOST_AUTO_TEST_CASE(order_splitting_and_either_mapping_are_no_drift) {
    const case_entry parent = key_at("\\k", "PAI(A;CI;GX;;;BU)(A;CI;KA;;;SY)");
    for (const char* const dacl :
         {"AI(A;CIID;KA;;;SY)(A;ID;0x20019;;;BU)(A;CIIOID;GX;;;BU)",
          "AI(A;ID;0x20039;;;BU)(A;CIIOID;GX;;;BU)(A;ID;KA;;;SY)(A;CIIOID;GA;;;SY)"}) {
        const survey_result result = surveyed({parent, key_at("\\k\\sub", dacl)});
        BOOST_TEST(result.compared == 1U);
        for (const survey_finding& each : result.findings)
            BOOST_TEST(each.code != "inheritance-drift");
    }
}

BOOST_AUTO_TEST_CASE(a_former_owner_is_reported_unless_it_is_the_system) {
    const case_entry parent = folder_at("\\", "PAI(A;OIIO;GA;;;CO)");
    BOOST_TEST(shown(surveyed({parent, file_at("\\f", "AI(A;ID;FA;;;SY)")})).empty());
    const survey_result result =
        surveyed({parent, file_at("\\f", "AI(A;ID;FA;;;S-1-5-21-1-2-3-1001)")});
    CHECK_HAS(result.findings.at(0).message, "once owned the object");
}

BOOST_AUTO_TEST_CASE(files_without_descriptors_are_one_finding) {
    const survey_result result = surveyed({{object_kind::file, "\\x"}, {object_kind::file, "\\y"}});
    BOOST_TEST(shown(result) == "medium unreadable \\x+\\y");
    BOOST_TEST(gap(result, "no-descriptor") == 2U);
}

BOOST_AUTO_TEST_CASE(deleted_objects_are_counted_and_not_reviewed) {
    const survey_result result =
        surveyed({adjusted(open_file, [](record& made) { made.origin.deleted = true; })});
    BOOST_TEST(result.findings.empty());
    BOOST_TEST(gap(result, "deleted") == 1U);
}

BOOST_AUTO_TEST_CASE(places_are_where_permissions_change) {
    const survey_result result =
        surveyed({open_file, file_at("\\g", "AI(A;ID;FA;;;SY)"), open_folder, closed_root});
    BOOST_REQUIRE(result.places.size() == 2U);
    BOOST_TEST(result.places[0].object.name == "\\");
    BOOST_TEST(result.places[0].followers == 1U);
    BOOST_TEST(result.places[1].reason == "has ACEs of its own");
    BOOST_TEST(result.places[1].parent.value_or(99) == 0U);
    BOOST_TEST(result.places[1].findings.size() == 1U);
}

BOOST_AUTO_TEST_CASE(the_findings_of_one_object_share_one_copy_of_its_descriptor) {
    const survey_result result = surveyed({file_at("\\f", "(A;;FW;;;BU)(A;;FW;;;AU)")});
    BOOST_REQUIRE(result.findings.size() == 2U);
    BOOST_TEST(&result.findings[0].example->get() == &result.findings[1].example->get());
}

BOOST_AUTO_TEST_CASE(a_large_dacl_that_lies_very_deep_is_counted_as_too_costly) {
    const std::string deep = repeat("\\a", 50'000);
    const survey_result result =
        surveyed({folder_at(deep, "PAI(A;OICI;FA;;;SY)"),
                  file_at(deep + "\\f", "AI" + repeat("(A;ID;FA;;;SY)", 3000))});
    BOOST_TEST(gap(result, "too-costly") == 1U);
    BOOST_TEST(!result.is_complete);
}

BOOST_AUTO_TEST_CASE(progress_counts_each_step_up_to_its_total) {
    survey whole;
    for (const case_entry& each : {closed_root, open_folder, open_file})
        with_record(each, [&whole](const record& made) { whole.add(made); });
    std::map<std::string_view, survey_progress> last_of_step;
    const auto note = [&](const survey_progress& progress) {
        last_of_step[progress.step] = progress;
    };
    BOOST_TEST(shown(whole.finish({}, {}, note)) == "medium broad-write \\a");
    BOOST_TEST(last_of_step.at("comparing objects with their parents").total == 3U);
    BOOST_TEST(last_of_step.at("reviewing objects").total == 3U);
    for (const auto& [step, last] : last_of_step) {
        if (last.total != 0) BOOST_TEST(last.done == last.total, step);
    }
}

BOOST_AUTO_TEST_SUITE_END()
