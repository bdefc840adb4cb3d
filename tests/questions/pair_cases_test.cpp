// Which objects of two cases are partners: the rules of docs/cases.md.
#include "case_support.hpp"

namespace {

struct two_cases {
    memory_tree files;
    std::string notes;

    void add_host(const std::string& folder, std::string_view name, std::uint32_t number) {
        files.add(folder + "/SECURITY", security_hive_of(name, number));
        files.add(folder + "/acls.txt", listed(R"(C:\Tools)"));
    }

    /// The files of each pair of objects named Tools, as "before>after", with "-" for no partner.
    std::string pairs() {
        std::string all;
        const auto file_of = [](const record* side) { return side ? side->origin.file : "-"; };
        const auto keep = [&](const record* before, const record* after) {
            all += (all.empty() ? "" : " ") + file_of(before) + ">" + file_of(after);
        };
        for (const std::string& note : pair_cases(model_of(files, "old"), model_of(files, "new"),
                                                  {.patterns = {"*Tools"}}, keep))
            notes += note + "\n";
        return all;
    }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(pair_cases_test, two_cases)

BOOST_AUTO_TEST_CASE(hosts_pair_by_name_before_folder) {
    add_host("old/1", "WEB", 1);
    add_host("old/2", "DB", 2);
    add_host("new/1", "DB", 2);
    add_host("new/2", "WEB", 1);
    BOOST_TEST(pairs() == "old/2/acls.txt>new/1/acls.txt old/1/acls.txt>new/2/acls.txt");
    BOOST_TEST(notes == "");
}

BOOST_AUTO_TEST_CASE(machines_of_one_name_pair_by_sid) {
    add_host("old/1", "PC", 1);
    add_host("old/2", "PC", 2);
    add_host("new/1", "PC", 2);
    add_host("new/2", "PC", 1);
    BOOST_TEST(pairs() == "old/2/acls.txt>new/1/acls.txt old/1/acls.txt>new/2/acls.txt");
}

BOOST_AUTO_TEST_CASE(files_that_pair_for_lack_of_others_get_a_note) {
    for (const char* const file : {"old/a.txt", "new/b.txt"})
        files.add(file, listed(R"(C:\Tools)"));
    for (const char* const file : {"old/z.txt", "new/z.txt"}) files.add(file, listed(R"(C:\Zoo)"));
    BOOST_TEST(pairs() == "old/a.txt>new/b.txt");
    BOOST_TEST(notes ==
               "these are compared although their names differ: old/a.txt with new/b.txt\n");
}

BOOST_AUTO_TEST_CASE(hosts_without_names_pair_by_folder) {
    for (const std::string folder : {"old/a", "old/b", "new/b", "new/c"})
        files.add(folder + "/acls.txt", listed(R"(C:\Tools)"));
    BOOST_TEST(pairs() == "old/b/acls.txt>new/b/acls.txt ->new/c/acls.txt old/a/acls.txt>-");
    BOOST_TEST(notes != "");
}

BOOST_AUTO_TEST_CASE(a_renamed_machine_pairs_but_a_replaced_one_does_not) {
    add_host("old/1", "WEB", 1);
    add_host("old/2", "DB", 2);
    add_host("new/1", "WWW", 1);
    add_host("new/2", "SQL", 3);
    BOOST_TEST(pairs() == "old/1/acls.txt>new/1/acls.txt ->new/2/acls.txt old/2/acls.txt>-");
    CHECK_HAS(notes, "SQL");
}

BOOST_AUTO_TEST_CASE(one_host_on_each_side_is_a_pair) {
    add_host("old/golden", "GOLDEN", 1);
    add_host("new/web", "WEB", 2);
    BOOST_TEST(pairs() == "old/golden/acls.txt>new/web/acls.txt");
    CHECK_HAS(notes, "GOLDEN with WEB");
}

BOOST_AUTO_TEST_CASE(names_pair_without_case_but_drives_do_not_mix) {
    files.add("old/acls.txt", listed(R"(C:\Tools)") + listed(R"(D:\Tools)"));
    files.add("new/acls.txt", listed(R"(c:\TOOLS)") + listed(R"(E:\Tools)"));
    BOOST_TEST(pairs() == "old/acls.txt>new/acls.txt ->new/acls.txt old/acls.txt>-");
}

BOOST_AUTO_TEST_SUITE_END()
