// The text, the JSON and the page of a survey.
#include "survey_support.hpp"

BOOST_AUTO_TEST_SUITE(survey_forms_test)

BOOST_AUTO_TEST_CASE(a_case_with_problems_is_called_incomplete) {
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

BOOST_AUTO_TEST_CASE(json_that_is_drained_in_pieces_is_the_same) {
    survey_result result = surveyed({open_folder});
    result.findings.resize(200, result.findings.at(0));
    std::string whole;
    append_json(whole, survey_report{result});
    std::string drained;
    std::string rest;
    append_json(rest, survey_report{result}, {}, [&] { drained += std::exchange(rest, {}); });
    BOOST_TEST(drained + rest == whole);
    BOOST_TEST(rest.size() < whole.size() / 4);
}

BOOST_AUTO_TEST_SUITE_END()
