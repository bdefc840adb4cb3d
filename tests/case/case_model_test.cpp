// The model gives back each record whole, finds parents by name, and does not depend on threads.
#include "case_support.hpp"

namespace {

struct model_case {
    memory_tree files;

    /// The name of the parent of the last object in the case.
    [[nodiscard]] std::string last_parent() const {
        const case_model model = model_of(files, "case");
        const auto parent = model.parent_of(model.size() - 1);
        return parent ? model.record_at(*parent).origin.name.value() : "none";
    }

    std::string parent_among(const std::vector<std::string>& names) {
        std::string listing = "Path,Sddl\n";
        for (const std::string& name : names) listing += '"' + name + "\",D:(A;;FA;;;BA)\n";
        files.add("case/acls.csv", listing);
        return last_parent();
    }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(case_model_test, model_case)

BOOST_AUTO_TEST_CASE(names_compare_without_case) {
    BOOST_TEST(parent_among({R"(C:\Data)", R"(c:\DATA\pay.xls)"}) == R"(C:\Data)");
    BOOST_TEST(parent_among({R"(C:\Ärger)", R"(C:\ärger\a)"}) == R"(C:\Ärger)");
    BOOST_TEST(parent_among({"OU=It,DC=corp,DC=test", "CN=a,ou=IT,dc=Corp,dc=Test"}) ==
               "OU=It,DC=corp,DC=test");
}

BOOST_AUTO_TEST_CASE(a_root_has_several_spellings) {
    BOOST_TEST(parent_among({R"(C:\)", R"(\\?\c:\Data)"}) == R"(C:\)");
    BOOST_TEST(parent_among({R"(HKLM\SOFTWARE\A)", R"(HKEY_LOCAL_MACHINE\Software\a\B)"}) ==
               R"(HKLM\SOFTWARE\A)");
}

BOOST_AUTO_TEST_CASE(a_name_keeps_its_root) {
    BOOST_TEST(parent_among({R"(C:\Data)", R"(D:\Data\pay.xls)"}) == "none");
    BOOST_TEST(parent_among({R"(HKLM\SYSTEM\A)", R"(HKLM\SOFTWARE\A\B)"}) == "none");
    BOOST_TEST(parent_among({"OU=It,DC=corp,DC=test", "CN=a,OU=It,DC=other,DC=test"}) == "none");
}

BOOST_AUTO_TEST_CASE(only_the_next_level_is_a_parent) {
    BOOST_TEST(parent_among({R"(C:\Data)", R"(C:\Data\a\b)"}) == "none");
    BOOST_TEST(parent_among({R"(C:\Data)", R"(C:\Database)"}) == "none");
    BOOST_TEST(parent_among({"OU=b,DC=corp,DC=test", R"(CN=a\,OU=b,DC=corp,DC=test)"}) == "none");
}

BOOST_AUTO_TEST_CASE(another_host_has_no_parent_to_offer) {
    files.add("case/a/acls.txt", listed(R"(C:\Data)"));
    files.add("case/b/acls.txt", listed(R"(C:\Data\pay.xls)"));
    BOOST_TEST(last_parent() == "none");
}

BOOST_AUTO_TEST_CASE(a_parent_in_two_versions_is_none) {
    files.add("case/acls.txt", listed(R"(C:\Data)") + listed(R"(c:\data)", "D:(A;;FA;;;WD)") +
                                   listed(R"(C:\Data\pay.xls)"));
    BOOST_TEST(last_parent() == "none");
}

BOOST_AUTO_TEST_CASE(the_model_has_the_records_of_the_stream) {
    add_hosts(files, 3);
    files.add("case/PC1/spellings.csv",
              "Path,Sddl\nC:\\Data\\,O:BA\nc:\\DATA\\a,O:SY\n"
              "\\\\?\\C:\\data\\\\B,O:BA\ndata/c,O:BA\n");
    std::string streamed;
    case_stream(files, {{.name = "case"}}, {.all_objects = true}, case_learning::names)
        .read({.on_record = [&streamed](const record& each) { append_json(streamed, each, {}); }});

    const case_model model = model_of(files, "case", {.all_objects = true});
    std::string kept;
    for (std::size_t index = 0; index < model.size(); ++index)
        append_json(kept, model.record_at(index), {});
    BOOST_TEST(model.size() > 30U);
    BOOST_TEST(kept == streamed);
}

BOOST_AUTO_TEST_CASE(a_filter_selects_by_any_of_its_patterns) {
    add_hosts(files, 3);
    const case_model model = model_of(files, "case");
    BOOST_TEST(model.count({.patterns = {R"(c:\tools)"}}) == 3U);
    BOOST_TEST(model.count({.patterns = {R"(c:\tools)", R"(*\PC2)"}}) == 4U);
}

BOOST_AUTO_TEST_CASE(a_file_keeps_its_first_spelling) {
    class dotted_tree final : public memory_tree {
        [[nodiscard]] std::string locate(const std::string& path) const override {
            return path.starts_with("./") ? path.substr(2) : path;
        }
    } dotted;
    for (const char* const path : {"case/acls.txt", "./case/acls.txt"})
        dotted.add(path, listed(R"(C:\Data)"));
    const case_model model = read_case(dotted, {{.name = "case"}, {.name = "./case"}});
    BOOST_TEST(model.record_at(model.size() - 1).origin.file == "case/acls.txt");
}

BOOST_AUTO_TEST_CASE(an_input_that_fails_leaves_the_others) {
    files.add("acls.txt", listed(R"(C:\Data)"));
    std::string failed;
    const case_model model = read_case(
        files, {{.name = "absent"}, {.name = "acls.txt"}}, {},
        {.on_failure = [&failed](const record_origin& at, const error&) { failed += at.file; }});
    BOOST_TEST(failed == "absent");
    BOOST_TEST(model.size() == 1U);
}

BOOST_AUTO_TEST_CASE(threads_change_neither_the_model_nor_the_order_of_events) {
    add_hosts(files, 24);
    const auto read_on = [this](unsigned jobs) {
        std::string events;
        const case_model model = read_case(
            files, {{.name = "case"}}, {.jobs = jobs},
            {.on_record = [&events](const record& each) { events += summary(each); },
             .on_input = [&events](const std::string& file, std::string_view) { events += file; }});
        return events + contents_of(model) + saved_case_of(files, "case", jobs);
    };
    const std::string alone = read_on(1);
    CHECK_HAS(alone, "PC24");
    for (const unsigned jobs : {2U, 3U, 16U}) BOOST_TEST((read_on(jobs) == alone), jobs << " jobs");
}

BOOST_AUTO_TEST_SUITE_END()
