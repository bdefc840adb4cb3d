// A saved case gives the model of its evidence, or else says what it lost.
#include "case_support.hpp"

namespace {

struct saved_lines {
    saved_lines() {
        add_hosts(files, 3);
        files.add("case/elsewhere/acls.txt", listed(R"(D:\Share)"));
        saved = saved_case_of(files, "case");
    }

    [[nodiscard]] static case_model opened(std::string_view text) {
        memory_tree other;
        other.add("saved.jsonl", text);
        return model_of(other, "saved.jsonl");
    }

    [[nodiscard]] static std::uint64_t problems_in(std::string_view text) {
        const case_model model = opened(text);
        std::uint64_t problems = 0;
        for (const input_summary& input : model.inputs()) problems += input.problems;
        return problems;
    }

    memory_tree files;
    std::string saved;
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(saved_case_test, saved_lines)

BOOST_AUTO_TEST_CASE(it_opens_as_the_same_model) {
    BOOST_TEST(contents_of(opened(saved)) == contents_of(model_of(files, "case")));
}

BOOST_AUTO_TEST_CASE(saving_it_again_changes_no_answer) {
    files.add("saved.jsonl", saved);
    BOOST_TEST(contents_of(opened(saved_case_of(files, "saved.jsonl"))) ==
               contents_of(opened(saved)));
}

BOOST_AUTO_TEST_CASE(a_cut_after_any_line_is_a_problem) {
    memory_tree sound;
    sound.add("case/SECURITY", security_hive_of("WEB", 1));
    sound.add("case/acls.txt", listed(R"(C:\Data)"));
    const std::string whole = saved_case_of(sound, "case");
    BOOST_TEST(problems_in(whole) == 0U);
    for (std::size_t end = whole.find('\n') + 1; end < whole.size();
         end = whole.find('\n', end) + 1)
        BOOST_TEST(problems_in(whole.substr(0, end)) > 0U, "cut at " << end);
}

BOOST_AUTO_TEST_CASE(a_lost_record_is_a_problem) {
    const std::size_t inside = saved.find(R"(D:\\Share)");
    const std::size_t start = saved.rfind('\n', inside);
    const std::string shorter = saved.substr(0, start) + saved.substr(saved.find('\n', inside));
    BOOST_TEST(problems_in(shorter) == problems_in(saved) + 1);
}

BOOST_AUTO_TEST_CASE(two_saved_cases_keep_their_hosts_apart) {
    memory_tree two;
    for (const std::uint32_t number : {1U, 2U}) {
        const std::string name = "PC" + std::to_string(number);
        memory_tree one;
        one.add("case/SECURITY", security_hive_of(name, number));
        one.add("case/acls.txt", listed(R"(C:\Data)"));
        two.add("both/" + name + ".jsonl", saved_case_of(one, "case"));
    }
    const case_model model = model_of(two, "both");
    BOOST_TEST(model.hosts().size() == 2U);
    BOOST_TEST(model.record_at(model.size() - 1).origin.host == "PC2");
}

BOOST_AUTO_TEST_SUITE_END()
