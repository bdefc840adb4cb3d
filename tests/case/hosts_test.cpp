// Which host each file of a case describes: the rules of docs/cases.md.
#include "case_support.hpp"

namespace {

struct hosts_case {
    memory_tree files;

    void add_machine(const std::string& folder, std::string_view name, std::uint32_t number) {
        files.add(folder + "/SECURITY", security_hive_of(name, number));
    }

    void add_listing(const std::string& path) { files.add(path, listed(R"(C:\Tools)")); }

    /// The host of a file's first record. The stream must give the same one as the model.
    [[nodiscard]] std::string host_of(const std::string& file) const {
        std::optional<std::string> streamed;
        case_stream(files, {{.name = "case"}}, {}, case_learning::names)
            .read({.on_record = [&](const record& each) {
                if (each.origin.file == file && !streamed) streamed = each.origin.host;
            }});
        const case_model model = model_of(files, "case");
        for (std::size_t index = 0; index < model.size(); ++index) {
            const record each = model.record_at(index);
            if (each.origin.file != file) continue;
            BOOST_TEST(streamed.value_or("nothing") == each.origin.host);
            BOOST_TEST(model.host_of(index)->name == each.origin.host);
            return each.origin.host;
        }
        return "no record";
    }

    [[nodiscard]] std::size_t host_count() const { return model_of(files, "case").hosts().size(); }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(hosts_test, hosts_case)

BOOST_AUTO_TEST_CASE(a_file_belongs_to_the_machine_in_whose_folder_it_lies) {
    add_machine("case/a", "Web", 1);
    add_machine("case/b", "Db", 2);
    add_listing("case/a/acls.txt");
    add_listing("case/b/deep/er/acls.txt");
    BOOST_TEST(host_of("case/a/acls.txt") == "WEB");
    BOOST_TEST(host_of("case/b/deep/er/acls.txt") == "DB");
    BOOST_TEST(host_count() == 2U);
}

BOOST_AUTO_TEST_CASE(a_collection_has_its_folder_above_windows_and_the_drive) {
    add_machine("case/a/C/Windows/System32/config", "WEB", 1);
    add_machine("case/b/windows/system32/CONFIG", "DB", 2);
    add_listing("case/a/acls.txt");
    add_listing("case/b/acls.txt");
    BOOST_TEST(host_of("case/a/acls.txt") == "WEB");
    BOOST_TEST(host_of("case/b/acls.txt") == "DB");
}

BOOST_AUTO_TEST_CASE(the_system_hive_has_the_current_name) {
    add_machine("case/a", "OLDNAME", 1);
    files.add("case/a/SYSTEM", system_hive_of("NewName"));
    BOOST_TEST(host_of("case/a/SECURITY") == "NEWNAME");
}

BOOST_AUTO_TEST_CASE(a_listing_outside_a_machine_s_folder_does_not_take_its_name) {
    add_machine("case/a", "WEB", 1);
    add_listing("case/b/acls.txt");
    BOOST_TEST(host_of("case/b/acls.txt") == "");
}

BOOST_AUTO_TEST_CASE(a_second_drive_c_is_of_another_host) {
    add_machine("case/a/C/Windows/System32/config", "WEB", 1);
    files.add("case/b/C/Users/bob/NTUSER.DAT", written_hive(hive_root()).bytes);
    BOOST_TEST(host_of("case/b/C/Users/bob/NTUSER.DAT") == "");
}

BOOST_AUTO_TEST_CASE(a_file_between_two_machines_belongs_to_neither) {
    add_machine("case/a", "WEB", 1);
    add_machine("case/b", "DB", 2);
    add_listing("case/acls.txt");
    BOOST_TEST(host_of("case/acls.txt") == "");
    BOOST_TEST(host_count() == 3U);
}

BOOST_AUTO_TEST_CASE(copies_are_one_machine_and_clones_are_two) {
    add_machine("case/a", "WEB", 1);
    add_machine("case/backup", "WEB", 1);
    BOOST_TEST(host_count() == 1U);
    add_machine("case/clone", "WEB2", 1);
    BOOST_TEST(host_count() == 2U);
}

BOOST_AUTO_TEST_CASE(machines_of_one_name_with_two_sids_are_two) {
    add_machine("case/a", "WEB", 1);
    add_machine("case/b", "WEB", 2);
    BOOST_TEST(host_count() == 2U);
}

BOOST_AUTO_TEST_CASE(a_first_reading_misses_no_account_and_no_source_among_bare_files) {
    const auto line = [](const std::string& origin, const std::string& more = "") {
        return R"({"origin":{)" + origin +
               R"(},"type":"file","hex":"0100008000000000000000000000000000000000")" + more + "}\n";
    };
    const std::string bare = line(R"("file":"a/$MFT","record":1)");
    files.add("lines",
              bare + bare + line(R"("file":"b/$MFT","record":1)") + bare +
                  line(R"("file":"a/$MFT","record":2)",
                       R"(,"account":{"sid":"S-1-5-21-1-1-1-500","name":"admin","kind":"user"})") +
                  bare + bare);
    case_stream stream(files, {{.name = "lines"}}, {}, case_learning::accounts);
    BOOST_TEST(account_index(stream.book()).find_named("admin").has_value());
    std::string saved;
    append_saved_case(saved, stream, {});
    CHECK_HAS(saved, R"("location":"b/$MFT")");
}

BOOST_AUTO_TEST_CASE(a_directory_object_has_no_host) {
    add_machine("case/a", "DC01", 1);
    files.add("case/a/objects.csv", "Path,Sddl\n\"CN=Users,DC=corp,DC=test\",O:BA\n");
    const case_model model = model_of(files, "case");
    const std::size_t last = model.size() - 1;
    BOOST_TEST(model.record_at(last).origin.name.value() == "CN=Users,DC=corp,DC=test");
    BOOST_TEST(model.record_at(last).origin.host == "");
    BOOST_TEST(model.host_of(last) == nullptr);
}

BOOST_AUTO_TEST_SUITE_END()
