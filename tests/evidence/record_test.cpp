// Records: their copies, their JSON Lines, and their origins as text.
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(record_test)

namespace {

/// A record in which every part of the context is set. It borrows `bytes`.
record with_all_context(const byte_vector& bytes) {
    const sid clerk = sid::of(5, 21, 1, 2, 3, 1001);
    record full({}, object_kind::ad);
    full.assign(salvage(bytes), bytes);
    full.origin = {"a.dit", 1, 2, 3, "CN=a", "nTSecurityDescriptor", 4, 5, true};
    full.origin.event = {.id = 5136,
                         .record = 6,
                         .time = "2031-01-02T03:04:05Z",
                         .actor = clerk,
                         .process = "lsass.exe",
                         .side = event_side::old_value,
                         .actor_name = "PC\\clerk",
                         .computer = "dc",
                         .correlation = "{7}"};
    full.warnings = {"a warning"};
    full.occurrences = 8;
    full.is_fragment = full.is_template = true;
    full.object_class = "group";
    full.account = {.id = clerk,
                    .name = "clerk",
                    .domain = "PC",
                    .kind = account_kind::group,
                    .disabled = false,
                    .primary_group = sids::users,
                    .members = {{sids::everyone}},
                    .privileges = {{"SeBackupPrivilege"}},
                    .authority = sid::of(5, 21, 1, 2, 3),
                    .sid_history = {sids::anonymous},
                    .groups = {sids::interactive},
                    .member_names = {"CN=b"},
                    .group_names = {"CN=c"},
                    .group_type = 9,
                    .control = 10,
                    .logon_rights = 11};
    full.directory = {
        5, true, schema_definition{schema_kind::right, "Right", guid{{1}}, guid{{2}}, "D:", 0x100}};
    full.task = {"{id}", 0};
    return full;
}

std::string json_of(const record& subject) {
    std::string line;
    append_json(line, subject);
    return line;
}

owned_record read_back(const std::string& line) {
    std::optional<owned_record> found;
    BOOST_REQUIRE(read_evidence(as_bytes(line), {.all_objects = true},
                                [&](const record& each) { found.emplace(each); }));
    return found.value();
}

/// Both kinds of copy must print as the original did, after its bytes have been overwritten.
void check_copies(const record& source, byte_vector& bytes) {
    const std::string expected = json_of(source);
    const owned_record owned(source);
    record_list list;
    list.add(source);
    std::fill(bytes.begin(), bytes.end(), std::uint8_t{0xEE});
    BOOST_TEST(json_of(*owned) == expected);
    BOOST_TEST(json_of(list.at(0)) == expected);
}

}  // namespace

BOOST_AUTO_TEST_CASE(the_context_survives_json_lines) {
    const byte_vector bytes = compiled("O:SYD:(A;;FA;;;BA)");
    const record full = with_all_context(bytes);
    std::string brief;
    append_brief_json(brief, full);
    for (const std::string& line : {json_of(full), brief}) {
        const owned_record copy = read_back(line);
        BOOST_TEST((copy->origin.event == full.origin.event));
        BOOST_TEST((copy->account == full.account));
        BOOST_TEST((copy->directory == full.directory));
        BOOST_TEST((copy->task == full.task));
        BOOST_TEST(copy->is_fragment);
        BOOST_TEST(copy->is_template);
        BOOST_TEST(copy->object_class == "group");
    }
}

BOOST_AUTO_TEST_CASE(an_object_without_a_descriptor_is_read_back_only_on_request) {
    record bare;
    bare.origin.name = "CN=a";
    bare.lacks_descriptor = true;
    BOOST_TEST(read_back(json_of(bare))->lacks_descriptor);
    BOOST_TEST(found_in(json_of(bare)) == "!!no-descriptor");
}

BOOST_AUTO_TEST_CASE(a_copy_keeps_context_and_trailing_bytes) {
    byte_vector bytes = compiled("O:SYD:(A;;FA;;;BA)");
    bytes.push_back(7);
    const record full = with_all_context(bytes);
    BOOST_TEST(to_hex(owned_record(full)->trailing_bytes) == "07");
    check_copies(full, bytes);
}

BOOST_AUTO_TEST_CASE(a_copy_of_a_plain_record_keeps_its_origin) {
    byte_vector bytes = compiled("O:SYD:(A;;FA;;;BA)");
    record plain(must(decode(bytes)), object_kind::key);
    plain.origin = {"SYSTEM", 1, 2, 3, "\\a", "b", 4, 5, true};
    check_copies(plain, bytes);
}

BOOST_AUTO_TEST_CASE(a_copy_keeps_damage_wherever_the_bytes_are_cut) {
    const byte_vector whole = compiled("O:SYG:BAD:(A;;FA;;;BA)(A;;FR;;;BU)S:(AU;SA;FA;;;WD)");
    for (std::size_t size = 0; size < whole.size(); ++size) {
        byte_vector bytes(whole.begin(), whole.begin() + static_cast<std::ptrdiff_t>(size));
        record cut;
        cut.assign(salvage(bytes));
        check_copies(cut, bytes);
    }
}

BOOST_AUTO_TEST_CASE(a_copy_outlives_a_descriptor_whose_parts_lie_apart) {
    descriptor source = parsed("O:SYG:BAD:(A;;FA;;;BA)S:(AU;SA;FA;;;WD)");
    const owned_record copy(source.view());
    source = parsed("O:BU");
    BOOST_TEST(*to_sddl(copy->view) == "O:SYG:BAD:(A;;FA;;;BA)S:(AU;SA;FA;;;WD)");
}

BOOST_AUTO_TEST_CASE(a_copy_does_not_gain_an_owner_that_its_source_gains) {
    descriptor source = parsed("D:");
    const owned_record copy(source.view());
    source.set_owner(sids::users);
    BOOST_TEST(copy->view.owner().empty());
}

BOOST_AUTO_TEST_CASE(a_list_keeps_equal_descriptors_once) {
    const byte_vector first = compiled("O:SY");
    const byte_vector second = compiled("O:SY");
    record_list list;
    list.add(must(decode(first)));
    list.add(must(decode(second)));
    BOOST_TEST((list.at(0).view.bytes().data() == list.at(1).view.bytes().data()));
}

BOOST_AUTO_TEST_CASE(folding_duplicates_keeps_problems_and_the_symbolic_mark) {
    const byte_vector bytes = compiled("O:SY");
    record altered(must(decode(bytes)));
    altered.problems.push_back({errc::bad_checksum});
    altered.symbolic = true;
    duplicate_folder folder;
    folder.add(altered);
    folder.add(altered);
    std::optional<owned_record> folded;
    folder.finish([&folded](const record& found) { folded.emplace(found); });
    BOOST_TEST(folded.value()->occurrences == 2U);
    BOOST_TEST(folded.value()->problems.size() == 1U);
    BOOST_TEST(folded.value()->symbolic);
}

BOOST_AUTO_TEST_CASE(a_control_character_and_its_spelling_print_differently) {
    BOOST_TEST(to_string(record_origin{.name = "\\Run\x1b"}) == "\\Run\\x1b");
    BOOST_TEST(to_string(record_origin{.name = "\\Run\\x1b"}) == "\\Run\\<U+0078>1b");
    BOOST_TEST(to_string(record_origin{.name = "\\u202e\\x64\\x86"}) == "\\<U+0075>202e\\x64\\x86");
}

BOOST_AUTO_TEST_CASE(a_glob_matches_a_whole_name_in_any_case) {
    BOOST_TEST(matches_glob("*\\svc?\\SECURITY", "\\Services\\Svc1\\Security"));
    BOOST_TEST(matches_glob("\\ÄR?ER", "\\ärğer"));
    BOOST_TEST(matches_glob("[a]*", "[a]"));
    BOOST_TEST(matches_glob("*ab", "aab"));
    BOOST_TEST(!matches_glob("Services", "\\Services"));
    BOOST_TEST(!matches_glob("a?", "a"));
    BOOST_TEST(!matches_glob(repeat("*a", 40) + "b", repeat("a", 400)));
}

BOOST_AUTO_TEST_SUITE_END()
