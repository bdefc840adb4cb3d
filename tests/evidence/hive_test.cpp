// Keys and values of hives, and the table of registry locations.
#include "hive_support.hpp"

BOOST_AUTO_TEST_SUITE(hive_test)

const std::string service_key = R"(\Services\Demo\Security)";

hive_reading with_value(const std::string& key, std::string name, byte_vector data,
                        std::uint32_t type = reg_binary) {
    test_key root = hive_root();
    root[key.substr(1)].set(std::move(name), std::move(data), type);
    return hive_reading(root);
}

BOOST_AUTO_TEST_CASE(hives_and_logs_are_told_apart) {
    const byte_vector hive = written_hive(hive_root()).bytes;
    BOOST_CHECK(identify_hive(hive) == hive_file::hive);
    BOOST_CHECK(identify_hive(log_header(1)) == hive_file::log);
    BOOST_CHECK(identify_hive(log_header(1, 1)) == hive_file::log);
    BOOST_CHECK(identify_hive(as_bytes("regf is how a hive starts, and this text too")) ==
                hive_file::none);
    BOOST_TEST(!is_dirty_hive(hive));
    BOOST_TEST(is_dirty_hive(made_dirty(hive, 1)));
}

BOOST_AUTO_TEST_CASE(a_log_alone_is_named_as_a_log) {
    const hive_reading read(log_header(1));
    CHECK_FAILS(read.outcome, invalid_argument);
    CHECK_HAS(read.outcome.error().message(), "transaction log");
}

BOOST_AUTO_TEST_CASE(a_key_comes_before_its_values_and_then_its_subkeys) {
    test_key root = hive_root();
    root["a\\b"];
    root["a"].set("one", compiled("O:BA")).set("other", ascii_bytes("no descriptor"));
    root["c"].descriptor = compiled("O:BU");
    const hive_reading read(root);
    BOOST_TEST(read.sound == R"(\ \a \a:one \a\b \c)");
    BOOST_TEST(summary(read.at("\\c")) == "\\c|key|O:BU");
    BOOST_TEST(read.notices == "");
}

BOOST_AUTO_TEST_CASE(an_index_of_lists_gives_every_subkey_in_order) {
    test_key root = hive_root();
    for (int index = 0; index < 1200; ++index) root.subkeys.push_back({std::to_string(index)});
    const hive_reading read(root);
    BOOST_TEST(read.records.size() == 1201U);
    BOOST_TEST(*read.records.back()->origin.name == "\\1199");
}

BOOST_AUTO_TEST_CASE(different_names_never_come_out_alike) {
    test_key root = hive_root();
    root.subkeys = {
        {std::string("Run\0x", 5)}, {"\x80\xE9"}, {"a\\b"}, {std::string("\x00\xD8", 2), true}};
    const hive_reading read(root);
    BOOST_TEST(*read.records.at(1)->origin.name == std::string("\\Run\0x", 6));
    BOOST_TEST(*read.records.at(2)->origin.name == "\\\xC2\x80\xC3\xA9");
    BOOST_TEST(*read.records.at(3)->origin.name == "\\a<U+005C>b");
    BOOST_TEST(*read.records.at(4)->origin.name == "\\<U+D800>");
}

BOOST_AUTO_TEST_CASE(a_descriptor_in_segments_is_joined) {
    const byte_vector large = compiled("D:" + repeat("(A;;FA;;;BA)", 2000));
    const hive_reading read = with_value("\\a", "v", large + ascii_bytes("more"));
    BOOST_TEST(to_hex(read.at("\\a:v").view.bytes()) == to_hex(large));
    BOOST_TEST(read.at("\\a:v").trailing == 4U);
}

BOOST_AUTO_TEST_CASE(sddl_is_a_template_and_needs_no_terminator) {
    const hive_reading read =
        with_value("\\a", "CustomSD", wide_bytes("O:BAD:(A;;0x7;;;BA)"), reg_sz);
    BOOST_TEST(summary(read.at("\\a:CustomSD")) == "\\a|CustomSD|eventlog|O:BAD:(A;;CCDCLC;;;BA)");
    BOOST_TEST(read.at("\\a:CustomSD").is_template);
}

BOOST_AUTO_TEST_CASE(only_a_list_of_strings_goes_on_after_a_nul) {
    const byte_vector strings = wide_bytes(std::string_view("O:BA\0O:BU\0", 10));
    BOOST_TEST(with_value("\\a", "v", strings, reg_sz).sound == R"(\ \a \a:v)");
    BOOST_TEST(with_value("\\a", "v", strings, reg_multi_sz).sound == R"(\ \a \a:v \a:v)");
}

BOOST_AUTO_TEST_CASE(drives_and_paths_are_no_sddl) {
    for (const char* text : {"D:", "D:\\Data (old);D:\\More", "S:/x", "G:notes.txt"}) {
        const hive_reading read = with_value("\\a", "v", wide_bytes(text), reg_sz);
        BOOST_TEST(read.records.size() == 2U, text);
        BOOST_TEST(read.notices == "", text);
    }
}

BOOST_AUTO_TEST_CASE(bad_sddl_is_damage_only_where_a_descriptor_belongs) {
    const byte_vector text = wide_bytes("D:(A;;FA;;;%s)");
    CHECK_HAS(with_value("\\a", "CustomSD", text, reg_sz).damage, "\\a:CustomSD");
    CHECK_HAS(with_value("\\a", "v", text, reg_sz).notices,
              "it starts like a descriptor, but is none");
    const hive_reading stock =
        with_value(R"(\StSec\SecurityDescriptors\x\<User>)", "SecurityDescriptor", text, reg_sz);
    BOOST_TEST(stock.damage == "");
    BOOST_TEST(stock.notices == "");
}

BOOST_AUTO_TEST_CASE(a_wiped_service_descriptor_is_reported) {
    CHECK_HAS(with_value(service_key, "Security", byte_vector(100)).damage, "holds only zeros");
    CHECK_HAS(with_value(service_key, "Security", ascii_bytes("AAAAAAAA")).damage,
              "holds other data");
    CHECK_HAS(with_value(service_key, "Security", {}).notices, "is empty");
    BOOST_TEST(with_value(service_key, "Other", byte_vector(100)).damage == "");
}

BOOST_AUTO_TEST_CASE(a_task_has_its_id_and_a_folder_has_none) {
    test_key root = hive_root();
    root[R"(TaskCache\Tree\f)"].set("SD", compiled("O:SY"));
    root[R"(TaskCache\Tree\f\t)"]
        .set("Id", wide_bytes("{1}"), reg_sz)
        .set("Index", word_bytes(3), reg_dword)
        .set("SD", compiled("O:SY"));
    root["Other"].set("Id", wide_bytes("{2}"), reg_sz);
    const hive_reading read(root);
    BOOST_CHECK(read.at(R"(\TaskCache\Tree\f\t)").task == (task_facts{"{1}", 3}));
    BOOST_CHECK(read.at(R"(\TaskCache\Tree\f\t:SD)").task == (task_facts{"{1}", 3}));
    BOOST_TEST(name_of(read.at(R"(\TaskCache\Tree\f\t:SD)").kind) == "task");
    BOOST_TEST(!read.at(R"(\TaskCache\Tree\f:SD)").task);
    BOOST_TEST(!read.at("\\Other").task);
}

BOOST_AUTO_TEST_CASE(a_profile_names_its_account) {
    const std::string list = R"(\CurrentVersion\ProfileList\)";
    test_key root = hive_root();
    root[list.substr(1) + "S-1-5-21-1-2-3-1001.bak"].set(
        "ProfileImagePath", wide_bytes(R"(C:\Users\clerk)"), reg_expand_sz);
    root[list.substr(1) + "S-1-5-18"].set("ProfileImagePath", wide_bytes(R"(C:\x\systemprofile)"),
                                          reg_expand_sz);
    const hive_reading read(root);
    const account user = read.at(list + "S-1-5-21-1-2-3-1001.bak").account.value();
    BOOST_TEST(to_string(user.id) == "S-1-5-21-1-2-3-1001");
    BOOST_TEST(user.name == "clerk");
    BOOST_TEST(!read.at(list + "S-1-5-18").account);
}

BOOST_AUTO_TEST_CASE(locations_match_the_end_of_a_path_in_any_case) {
    const auto kind = [](std::string_view key, std::string_view value, std::uint32_t type = 0) {
        return name_of(locate_registry_value(key, value, type).kind);
    };
    BOOST_TEST(kind(R"(\ControlSet002\services\a\security)", "SECURITY") == "service");
    BOOST_TEST(kind(R"(HKEY_LOCAL_MACHINE\SYSTEM\CurrentControlSet\Services\a\Security)",
                    "Security") == "service");
    BOOST_TEST(kind(R"(\OtherServices\a\Security)", "Security") == "unknown");
    BOOST_TEST(kind(R"(\ControlSet001\Control\WMI\Security)", "0811c1af") == "etw");
    BOOST_TEST(kind(R"(\ControlSet001\Control\WMI\Security)", "") == "unknown");
    BOOST_TEST(kind(R"(\Schedule\TaskCache\Tree)", "SD") == "task");
    BOOST_TEST(kind(R"(\Properties\{1}\0019)", "", 0xFFFF'0013) == "device");
    BOOST_TEST(locate_registry_value(R"(\Control\Class\{1}\Properties)", "Security").is_template);
    BOOST_TEST(locate_registry_value(R"(HKLM\SECURITY\Policy\Secrets\a\CurrVal)", "").is_secret);
}

BOOST_AUTO_TEST_SUITE_END()
