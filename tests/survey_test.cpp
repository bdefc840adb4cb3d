// The survey of files, keys, services, tasks and events.
#include "survey_support.hpp"

BOOST_AUTO_TEST_SUITE(survey_test)

namespace {

const case_entry closed_root = folder_at("\\", "PAI(A;OICI;FA;;;SY)");
const case_entry open_folder = folder_at("\\a", "AI(A;OICI;FA;;;WD)(A;OICIID;FA;;;SY)");
const case_entry open_file = file_at("\\a\\f", "AI(A;ID;FA;;;WD)(A;ID;FA;;;SY)");

case_entry from_file(const case_entry& entry, const std::string& file) {
    return adjusted(entry, [file](record& made) { made.origin.file = file; });
}

case_entry task_key(const std::string& name, std::uint32_t index = 3) {
    return adjusted({object_kind::key, "\\Tree\\" + name},
                    [index](record& made) { made.task = {"{id}", index}; });
}

case_entry task_value(const std::string& name, const std::string& dacl = "(A;;FA;;;SY)") {
    return adjusted({object_kind::task, "\\Tree\\" + name, "O:BAG:SYD:" + dacl},
                    [](record& made) { made.origin.value = "SD"; });
}

case_entry logged(const case_entry& entry, event_side side, std::uint64_t number) {
    return adjusted(entry, [side, number](record& made) {
        made.origin.file = "log";
        made.origin.event = {
            4670, number, "2024-01-0" + std::to_string(number) + "T00:00:00Z", sids::local_system,
            "",   side};
    });
}

}  // namespace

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

BOOST_AUTO_TEST_CASE(stock_goes_by_place_trustee_and_rights) {
    for (const std::string prefix :
         {"\\ControlSet002", "HKEY_LOCAL_MACHINE\\SYSTEM\\CurrentControlSet"}) {
        const std::string name = prefix + "\\Control\\MUI\\StringCacheSettings";
        BOOST_TEST(surveyed({key_at(name, "(A;;0x2001f;;;BU)")}).findings.at(0).stock);
        BOOST_TEST(!surveyed({key_at(name, "(A;;KA;;;BU)")}).findings.at(0).stock);
        BOOST_TEST(!surveyed({key_at(name, "(A;;0x2001f;;;BU)(A;;WD;;;BU)")}).findings.at(0).stock);
        BOOST_TEST(!surveyed({key_at(name, "(A;;0x2001f;;;WD)")}).findings.at(0).stock);
        BOOST_TEST(!surveyed({key_at(name + "2", "(A;;0x2001f;;;BU)")}).findings.at(0).stock);
    }
}

BOOST_AUTO_TEST_CASE(a_stock_root_does_not_hide_the_same_grant_on_a_protected_folder) {
    const case_entry root = folder_at("C:\\", "PAI(A;OICIIO;SDGXGWGR;;;AU)(A;;LC;;;AU)");
    const survey_result result = surveyed({root, file_at("C:\\f", "AI(A;ID;0x1301bf;;;AU)"),
                                           folder_at("C:\\Windows", "PAI(A;OICI;0x1301bf;;;AU)")});
    BOOST_TEST(shown(result) == "medium broad-write C:\\Windows");
}

BOOST_AUTO_TEST_CASE(modify_on_the_root_is_stock_only_on_a_data_volume) {
    const case_entry root = folder_at("\\", "(A;OICI;0x1301bf;;;AU)");
    BOOST_TEST(shown(surveyed({root})).empty());
    BOOST_TEST(shown(surveyed({root, folder_at("\\Windows", "PAI(A;;FA;;;SY)")})) ==
               "medium broad-write \\");
}

BOOST_AUTO_TEST_CASE(a_grant_to_one_account_matters_only_at_sensitive_places) {
    const std::string dacl = "P(A;;FA;;;S-1-5-21-1-2-3-1001)";
    BOOST_TEST(shown(surveyed({file_at("\\Windows\\System32\\sethc.exe", dacl),
                               file_at("\\Users\\a\\x.exe", dacl)})) ==
               "medium sensitive-grant \\Windows\\System32\\sethc.exe");
    BOOST_TEST(
        shown(surveyed({{object_kind::service, "s", "O:SYG:SYD:(A;;DC;;;S-1-5-21-1-2-3-1001)"}})) ==
        "high sensitive-grant s");
    BOOST_TEST(
        shown(surveyed({{object_kind::service, "s", "O:SYG:SYD:(A;;RPWP;;;S-1-5-21-1-2-3-1001)"}}))
            .empty());
}

BOOST_AUTO_TEST_CASE(a_broad_group_that_can_read_password_hashes_is_high) {
    const std::string config = R"(\Windows\System32\config)";
    BOOST_TEST(shown(surveyed({file_at(config + "\\SAM", "(A;;FR;;;BU)")})) ==
               "high sensitive-grant " + config + "\\SAM");
    BOOST_TEST(shown(surveyed({folder_at(config, "(A;OICI;FR;;;BU)")})) ==
               "high sensitive-grant " + config);
    BOOST_TEST(shown(surveyed({key_at("\\Policy\\Secrets", "(A;;KR;;;WD)")})) ==
               "high sensitive-grant \\Policy\\Secrets");
}

BOOST_AUTO_TEST_CASE(a_broad_group_may_list_the_hives_and_read_programs) {
    BOOST_TEST(shown(surveyed({folder_at(R"(\Windows\System32\config)", "(A;CI;FR;;;BU)"),
                               folder_at("\\Windows", "(A;OICI;0x1200a9;;;BU)")}))
                   .empty());
}

BOOST_AUTO_TEST_CASE(a_broad_group_that_can_add_programs_is_medium) {
    BOOST_TEST(shown(surveyed({folder_at("\\Windows", "(A;;0x2;;;BU)")})) ==
               "medium sensitive-grant \\Windows");
    BOOST_TEST(shown(surveyed({folder_at("\\Windows", "(A;OICIIO;FA;;;WD)")})) ==
               "medium sensitive-grant \\Windows");
    BOOST_TEST(shown(surveyed({folder_at("\\Windows", "(A;;FA;;;WD)")})) ==
               "medium broad-write \\Windows");
}

BOOST_AUTO_TEST_CASE(an_inherit_only_grant_is_described_as_that) {
    CHECK_HAS(surveyed({folder_at("\\Windows", "(A;OICIIO;FA;;;WD)")}).findings.at(0).message,
              "only on what inherits");
    BOOST_TEST(shown(surveyed({folder_at("\\Windows", "(A;IO;FA;;;WD)")})).empty());
}

BOOST_AUTO_TEST_CASE(a_grant_that_an_earlier_ace_denies_is_no_finding) {
    const std::string hive = R"(\Windows\System32\config\SAM)";
    BOOST_TEST(
        shown(surveyed({file_at(hive, "(D;;FR;;;WD)(A;;FR;;;S-1-5-21-1-2-3-1001)")})).empty());
    BOOST_TEST(shown(surveyed({file_at(hive, "(D;;FR;;;BG)(A;;FR;;;BU)")})) ==
               "high sensitive-grant " + hive);
}

BOOST_AUTO_TEST_CASE(a_grant_that_a_sensitive_place_inherits_is_reported_where_it_was_set) {
    const std::string rest = ";KR;;;S-1-5-21-1-2-3-1001)";
    const survey_result result = surveyed({key_at("\\Control\\Lsa", "PAI(A;CI" + rest),
                                           key_at(R"(\Control\Lsa\Audit)", "AI(A;CIID" + rest),
                                           key_at(R"(\Control\Lsa\JD)", "AI(A;CIID" + rest)});
    BOOST_TEST(shown(result) == "high sensitive-grant \\Control\\Lsa");
    CHECK_HAS(result.findings.at(0).message, R"(\Control\Lsa\JD inherits that.)");
}

BOOST_AUTO_TEST_CASE(the_owner_of_a_sensitive_place_is_reported_unless_its_rights_are_limited) {
    const std::string owned = "O:S-1-5-21-1-2-3-1001G:SYD:(A;;RC;;;SY)";
    BOOST_TEST(shown(surveyed({{object_kind::service, "s", owned}})) == "high sensitive-grant s");
    BOOST_TEST(shown(surveyed({{object_kind::service, "s", owned + "(A;;RC;;;OW)"}})).empty());
    BOOST_TEST(shown(surveyed({{object_kind::file, R"(\Users\a\x.exe)", owned}})).empty());
}

BOOST_AUTO_TEST_CASE(the_baseline_makes_the_same_grant_stock_but_not_a_wider_one) {
    const std::vector baseline{key_at("HKLM\\SYSTEM\\CurrentControlSet\\app", "(A;;KW;;;BU)")};
    BOOST_TEST(shown(surveyed({key_at("\\ControlSet001\\App", "(A;;KW;;;BU)")}, baseline)).empty());
    BOOST_TEST(shown(surveyed({key_at("\\App", "(A;;KA;;;BU)")}, baseline)) ==
               "medium broad-write \\App");
    BOOST_TEST(shown(surveyed({key_at("\\Other", "(A;;KW;;;BU)")}, baseline)) ==
               "medium broad-write \\Other");
}

BOOST_AUTO_TEST_CASE(a_task_without_sd_is_hidden_only_where_others_have_one) {
    BOOST_TEST(shown(surveyed({task_key("a"), task_value("a"), task_key("b")})) ==
               "high hidden-object \\Tree\\b");
    BOOST_TEST(shown(surveyed({task_key("a"), task_key("b")})).empty());
    BOOST_TEST(shown(surveyed({from_file(task_value("a"), "other"), task_key("b")})).empty());
}

BOOST_AUTO_TEST_CASE(an_export_shows_a_hidden_task_by_a_value_without_a_descriptor) {
    const case_entry bare = adjusted(task_key("b"), [](record& made) { made.origin.value = "SD"; });
    BOOST_TEST(shown(surveyed({task_value("a"), bare})) == "high hidden-object \\Tree\\b");
    BOOST_TEST(shown(surveyed({bare})).empty());
}

BOOST_AUTO_TEST_CASE(a_task_with_index_zero_is_hidden) {
    BOOST_TEST(shown(surveyed({task_key("a", 0), task_value("a")})) ==
               "high hidden-object \\Tree\\a");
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

BOOST_AUTO_TEST_CASE(a_case_with_trouble_gets_no_clean_bill) {
    const survey_result result = surveyed({closed_root});
    const std::array inputs{input_summary{"SYSTEM", "hive", 1, 1}};
    std::string text;
    append_text(text, survey_report{result, inputs});
    CHECK_HAS(text, "in what could be read");
    CHECK_HAS(text, "not complete");
}

BOOST_AUTO_TEST_CASE(names_stay_text) {
    const survey_result result = surveyed({file_at("\x1b[2J</script>\"", "(A;;FA;;;WD)")});
    std::string text;
    append_text(text, survey_report{result});
    append_json(text, survey_report{result});
    BOOST_TEST(!has(text, "\x1b"));
    std::string html;
    append_html(html, survey_report{result});
    CHECK_HAS(html, "\\x1b[2J&lt;/script&gt;&quot;");
}

BOOST_AUTO_TEST_CASE(the_page_stays_under_its_limit_and_says_what_it_left_out) {
    survey_result result = surveyed({file_at(repeat("\"", 3000), "(A;;FA;;;WD)")});
    result.findings.resize(2000, result.findings.at(0));
    result.places.resize(1000, result.places.at(0));
    result.place_count = 1000;
    std::string html;
    append_html(html, survey_report{result});
    BOOST_TEST(html.size() < 10'000'000U);
    BOOST_TEST(has(html, "more findings."));
    BOOST_TEST(has(html, "more places."));
}

BOOST_AUTO_TEST_SUITE_END()
