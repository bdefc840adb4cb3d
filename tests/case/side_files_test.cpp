// Saved output of whoami, and lists of names.
#include "support.hpp"

namespace {

/// How a whoami table with these attributes for Everyone and for Administrators leaves
/// Administrators.
std::string administrators_under(const std::string& of_everyone,
                                 const std::string& of_administrators) {
    const std::string text = "pc\\clerk S-1-5-21-1-2-3-1001\n\nx y S-1-1-0 " + of_everyone +
                             "\nx y S-1-5-32-544 " + of_administrators + "\nx y S-1-16-8192\n";
    const auto file = read_token_file(as_bytes(text));
    if (!file) return file.error().message();
    if (file->spec.deny_only == std::vector{sids::administrators}) return "deny-only";
    return file->spec.groups == std::vector{sids::everyone, sids::administrators} ? "enabled"
                                                                                  : "left out";
}

std::string name_from(std::string_view rows, const sid& id = sid::of(5, 21, 1001)) {
    naming names;
    const auto read = read_names_file(as_bytes(rows), names);
    return read ? std::string(names.name_of(id)) : read.error().place();
}

const std::string english = "Mandatory group, Enabled by default, Enabled group";
const std::string german = "Verbindliche Gruppe, Standardm\x84\xE1ig aktiviert, Aktivierte Gruppe";
const std::string unknown_language = "Alfa beta, Gamma delta, Epsilon";

}  // namespace

BOOST_AUTO_TEST_SUITE(side_files_test)

BOOST_AUTO_TEST_CASE(whoami_is_read_as_a_table_csv_or_list) {
    const std::string_view table =
        "a\\b S-1-5-21-1\n"
        "All Group S-1-1-0 Enabled group\n"
        "Adm Alias S-1-5-32-544 Group used for deny only\n"
        "L Label S-1-16-4096\n"
        "SeBackupPrivilege x Disabled\n";
    const std::string_view csv =
        "\"a\",\"S-1-5-21-1\"\n"
        "\"\",\"\",\"S-1-1-0\",\"Verbindliche Gruppe, Aktivierte Gruppe\"\n"
        "\"\",\"\",\"S-1-5-32-544\",\"Nur zum Ablehnen\"\n"
        "\"\",\"\",\"S-1-16-4096\",\"\"\n"
        "\"SeBackupPrivilege\"";
    const std::string_view list =
        "SID: S-1-5-21-1\n\n"
        "SID: S-1-1-0\nAttributes: Enabled group\n"
        "SID: S-1-5-32-544\nAttributes: Group used for deny only\n"
        "SID: S-1-16-4096\nName: SeBackupPrivilege";
    for (const std::string_view text : {table, csv, list}) {
        const token_spec spec = must(read_token_file(as_bytes(text))).spec;
        BOOST_TEST(to_string(spec.user) == "S-1-5-21-1");
        BOOST_CHECK(spec.groups == std::vector{sids::everyone});
        BOOST_CHECK(spec.deny_only == std::vector{sids::administrators});
        BOOST_TEST(to_string(spec.integrity) == "S-1-16-4096");
        BOOST_TEST(spec.privileges == std::vector<std::string>{"SeBackupPrivilege"});
    }
}

BOOST_AUTO_TEST_CASE(whoami_needs_the_users_sid) {
    CHECK_FAILS(read_token_file(as_bytes("Everyone S-1-1-0 Enabled group")), syntax);
}

BOOST_AUTO_TEST_CASE(two_tokens_in_one_transcript_are_refused_unless_they_are_the_same) {
    const std::string clerk = "clerk S-1-5-21-1-2-3-1001\nx S-1-1-0 Enabled group\n";
    const std::string filtered = clerk + "x S-1-5-32-544 Group used for deny only\n";
    const std::string elevated = clerk + "x S-1-5-32-544 Enabled group\n";
    CHECK_FAILS(read_token_file(as_bytes(filtered + elevated)), syntax);
    CHECK_FAILS(
        read_token_file(as_bytes(clerk + "owner S-1-5-21-1-2-3-1002\nx S-1-1-0 Enabled group\n")),
        syntax);
    BOOST_CHECK(read_token_file(as_bytes(filtered + filtered)));
}

BOOST_AUTO_TEST_CASE(whoami_without_groups_gets_a_note) {
    CHECK_HAS(must(read_token_file(as_bytes("clerk S-1-5-21-1-2-3-1001"))).notes.at(0),
              "shows no groups");
}

BOOST_AUTO_TEST_CASE(a_comma_in_the_phrase_for_deny_only_enables_nothing) {
    BOOST_TEST(administrators_under(german, "Gruppe, die nur zum Ablehnen verwendet wird") ==
               "deny-only");
    BOOST_TEST(administrators_under(german, german + ", Gruppenbesitzer") == "enabled");
}

BOOST_AUTO_TEST_CASE(everyones_row_teaches_a_language) {
    BOOST_TEST(administrators_under(unknown_language, "Gamma delta, Epsilon, Zeta") == "enabled");
    BOOST_TEST(administrators_under(unknown_language, "Alfa beta, Gamma delta") == "left out");
}

BOOST_AUTO_TEST_CASE(unknown_attributes_refuse_the_file_and_are_named) {
    CHECK_HAS(administrators_under(unknown_language, "Eta, theta iota"), "'Eta, theta iota'");
    CHECK_HAS(administrators_under("Alfa, beta", "Alfa, beta"), "'Alfa, beta'");
    CHECK_HAS(administrators_under(english, "Mandatory group, Enabled by default, Ena"), "Ena'");
}

BOOST_AUTO_TEST_CASE(attributes_may_wrap_to_the_next_line) {
    BOOST_TEST(administrators_under(english, "\n     " + english) == "enabled");
}

BOOST_AUTO_TEST_CASE(a_header_says_which_column_is_the_name) {
    BOOST_TEST(name_from("Name,SID,Description\nclerk,S-1-5-21-1001,left in May\n") == "clerk");
    BOOST_TEST(
        name_from(
            "#TYPE x\n\"sid\";\"Enabled\";\"User Name\"\n\"S-1-5-21-1001\";\"True\";\"clerk\"\n") ==
        "clerk");
}

BOOST_AUTO_TEST_CASE(the_logon_name_wins_where_a_row_has_one) {
    const std::string header = "Name,SamAccountName,SID\n";
    BOOST_TEST(name_from(header + "The Clerk,clerk,S-1-5-21-1001\n") == "clerk");
    BOOST_TEST(name_from(header + "The Clerk,,S-1-5-21-1001\n") == "The Clerk");
}

BOOST_AUTO_TEST_CASE(a_sid_in_another_column_is_not_named) {
    BOOST_TEST(name_from("Owner,Name,SID\nS-1-5-21-1001,clerk,S-1-5-21-1002\n") == "");
}

BOOST_AUTO_TEST_CASE(a_quoted_cell_may_span_lines_and_errors_keep_their_line) {
    const std::string rows = "Name,Notes,SID\nclerk,\"one\ntwo\",S-1-5-21-1001\n";
    BOOST_TEST(name_from(rows) == "clerk");
    BOOST_TEST(name_from(rows + "a,b,S-1-5-x\n") == "line 4, column 5");
}

BOOST_AUTO_TEST_CASE(without_a_header_the_name_is_beside_the_id) {
    BOOST_TEST(name_from("S-1-5-21-1001,clerk,more\n") == "clerk");
    BOOST_TEST(name_from("clerk\tS-1-5-21-1001\n") == "clerk");
}

BOOST_AUTO_TEST_CASE(a_stray_quote_does_not_swallow_the_names_after_it) {
    const std::string last_row = "clerk,S-1-5-21-1001\n";
    BOOST_TEST(name_from("Name,SID\na,S-1-5-21-1\n\"b,S-1-5-21-2\n" + last_row) ==
               "line 3, column 14");
    BOOST_TEST(name_from("Name,SID\n# see,\"b\n" + last_row) == "clerk");
}

BOOST_AUTO_TEST_CASE(an_endless_name_is_refused) {
    BOOST_TEST(name_from("Name,SID\n" + repeat("z", 4097) + ",S-1-5-21-1001") ==
               "line 2, column 1");
}

BOOST_AUTO_TEST_CASE(a_token_file_over_its_limit_is_refused_as_too_large) {
    const std::string text = R"({"user": "SY"})" + std::string(limits::line_size, ' ');
    CHECK_FAILS(read_token_file(as_bytes(text)), too_large);
}

BOOST_AUTO_TEST_SUITE_END()
