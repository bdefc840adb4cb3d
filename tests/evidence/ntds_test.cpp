// Objects, accounts and descriptors from an ntds.dit, sound and damaged.
#include "directory_support.hpp"
#include "ese_writer.hpp"

BOOST_AUTO_TEST_SUITE(ntds_test)

namespace {

const std::string short_sddl = "O:BAD:(A;;RP;;;AU)";
const std::string long_sddl = "O:BAD:" + repeat("(A;;WP;;;BU)", 40);

std::vector<byte_vector> number(std::uint64_t value) { return {little(value, 4)}; }
std::vector<byte_vector> sid_column(const sid& id) { return {ntds_writer::stored_sid(id)}; }

/// A domain with a schema, two users and two groups.
struct sample : ntds_writer {
    std::size_t top = add(2, "DC=test", {{"OBJ_col", {{0}}}});
    std::size_t domain =
        add(top, "DC=example", {{ntds_column::object_sid, sid_column(test_bases.domain)}});
    std::size_t ann = add_user("ann", 1105);
    std::size_t bob = add_user("bob", 1106);
    std::size_t staff = add_group("staff", in_test_domain(1200));
    std::size_t admins = add_group("Administrators", sids::administrators);

    sample() {
        add_descriptor(1, compiled("D:(A;;GA;;;WD)"));
        add_descriptor(2, compiled(short_sddl));
        add_descriptor(3, compiled(long_sddl));
        row(bob)[ntds_column::descriptor] = {little(3, 8)};
        std::uint32_t id = 0;
        for (const std::string name : {"top", "person", "user", "group"}) {
            add(domain, "CN=class-" + name,
                {{ntds_column::governs_id, number(++id)}, {ntds_column::ldap_name, {wide(name)}}});
        }
        add(domain, "CN=partition",
            {{ntds_column::partition, number(domain)},
             {ntds_column::netbios_name, {wide("EXAMPLE")}}});
        link(staff, ann);
    }

    std::size_t add_user(const std::string& name, std::uint32_t rid) {
        return add(domain, "CN=" + name,
                   {{ntds_column::object_class, {little(3, 4), little(2, 4), little(1, 4)}},
                    {ntds_column::object_sid, sid_column(in_test_domain(rid))},
                    {ntds_column::account_name, {wide(name)}},
                    {ntds_column::primary_group, number(513)},
                    {ntds_column::account_control, number(0x202)}});
    }

    std::size_t add_group(const std::string& name, const sid& id) {
        return add(domain, "CN=" + name,
                   {{ntds_column::object_class, {little(4, 4), little(1, 4)}},
                    {ntds_column::object_sid, sid_column(id)},
                    {ntds_column::group_type, number(0x80000002)},
                    {ntds_column::instance_type, number(4)}});
    }

    void add_many(std::size_t count) {
        for (std::uint32_t index = 0; index < count; ++index)
            add_user("user" + std::to_string(index), 2000 + index);
    }

    [[nodiscard]] directory_reading read(ese_format format = {}) const {
        return directory_reading(write(format).bytes);
    }
};

constexpr std::size_t sample_objects = 10;

void flip(byte_vector& file, const byte_vector& part) {
    const auto found = std::search(file.begin(), file.end(), part.begin(), part.end());
    BOOST_REQUIRE(found != file.end());
    found[static_cast<std::ptrdiff_t>(part.size()) - 1] ^= 1U;
}

}  // namespace

BOOST_AUTO_TEST_CASE(md5_matches_its_specification) {
    BOOST_TEST(to_hex(md5({})) == "d41d8cd98f00b204e9800998ecf8427e");
    BOOST_TEST(to_hex(md5(as_bytes("abc"))) == "900150983cd24fb0d6963f7d28e17f72");
    BOOST_TEST(
        to_hex(md5(as_bytes("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"))) ==
        "d174ab98d277d9f5a5611c2c9f419d9f");
    BOOST_TEST(to_hex(md5(as_bytes(repeat("1234567890", 8)))) ==
               "57edf4a22be3c955ac49da2e2107b67a");
}

BOOST_FIXTURE_TEST_CASE(every_page_size_and_row_format_reads_alike, sample) {
    add_many(400);
    for (const ese_format& format : {ese_format{}, ese_format{4096}, ese_format{16384, 8},
                                     ese_format{32768, 8}, ese_format{.has_old_rows = true}}) {
        BOOST_TEST_CONTEXT("page size " << format.page_size << ", old rows "
                                        << format.has_old_rows) {
            const directory_reading found = read(format);
            BOOST_TEST(found.problems() == "");
            BOOST_TEST(found.notices == "");
            BOOST_TEST(found.records.size() == sample_objects + 400);
            BOOST_TEST(sddl_of(found.at("CN=ann,DC=example,DC=test")) == short_sddl);
            BOOST_TEST(sddl_of(found.at("CN=bob")) == long_sddl);
            BOOST_TEST(found.at("CN=ann").object_class == "user");
            BOOST_TEST(found.at("CN=staff").object_class == "group");
            BOOST_TEST(found.members_of("CN=staff") == "1105");
        }
    }
}

BOOST_FIXTURE_TEST_CASE(accounts_have_their_domain, sample) {
    row(ann)[ntds_column::sid_history] = sid_column(sid::of(5, 21, 4, 5, 6, 500));
    const directory_reading found = read();
    const account& user = found.account_at("CN=ann");
    BOOST_TEST(to_string(user.id) == "S-1-5-21-1-2-3-1105");
    BOOST_TEST(user.name == "ann");
    BOOST_TEST(user.domain == "EXAMPLE");
    BOOST_TEST(user.disabled.value_or(false));
    BOOST_TEST(to_string(user.primary_group) == "S-1-5-21-1-2-3-513");
    BOOST_TEST(to_string(user.sid_history.at(0)) == "S-1-5-21-4-5-6-500");
    BOOST_TEST(to_string(found.account_at("CN=Administrators").authority) == "S-1-5-21-1-2-3");
    BOOST_CHECK(found.account_at("DC=example").id == found.account_at("DC=example").authority);
}

BOOST_FIXTURE_TEST_CASE(only_present_members_count, sample) {
    link(staff, bob, {{"link_deltime", {little(7, 8)}}});
    link(staff, admins, {{"link_deactivetime", {little(7, 8)}}});
    link(staff, domain, {{"link_base", number(21)}});
    link(staff, add(domain, "CN=contact"));
    link(staff, add(top, "CN=far",
                    {{"OBJ_col", {{0}}},
                     {ntds_column::object_sid, sid_column(sid::of(5, 21, 4, 5, 6, 77))}}));
    const directory_reading found = read();
    BOOST_TEST(found.members_of("CN=staff") == "1105 77");
    BOOST_TEST(found.members_of("CN=Administrators") == "");
}

BOOST_FIXTURE_TEST_CASE(a_partial_copy_does_not_know_its_members, sample) {
    row(admins)[ntds_column::instance_type] = number(0);
    const directory_reading found = read();
    BOOST_TEST(found.members_of("CN=Administrators") == "unknown");
    CHECK_HAS(found.notices, "the members of 1 group are not known");
}

BOOST_FIXTURE_TEST_CASE(names_are_escaped_and_parents_may_come_last, sample) {
    const std::size_t child = add(0, "CN=#a,b=c\nDEL:1 ", {{ntds_column::is_deleted, number(1)}});
    const std::size_t parent = add(domain, "OU=late");
    row(child)["PDNT_col"] = number(parent);
    BOOST_TEST(read().at(R"(CN=\#a\,b\=c\0ADEL:1\ ,OU=late,DC=example,DC=test)").origin.deleted);
}

BOOST_FIXTURE_TEST_CASE(other_descriptors_are_records_without_an_account, sample) {
    row(ann)[ntds_column::delegation] = {compiled(long_sddl)};
    const directory_reading found = read();
    const record& delegation = found.at("CN=ann", "msDS-AllowedToActOnBehalfOfOtherIdentity");
    BOOST_TEST(sddl_of(delegation) == long_sddl);
    BOOST_TEST(!delegation.account);
}

BOOST_FIXTURE_TEST_CASE(a_descriptor_may_lie_in_the_row, sample) {
    row(ann)[ntds_column::descriptor] = {compiled("O:SY")};
    BOOST_TEST(sddl_of(read().at("CN=ann")) == "O:SY");
}

BOOST_FIXTURE_TEST_CASE(an_object_without_a_descriptor_is_counted, sample) {
    row(ann).erase(ntds_column::descriptor);
    CHECK_HAS(read().notices, "1 object, such as CN=ann");
    BOOST_TEST(read().records.size() == sample_objects - 1);
    BOOST_TEST(directory_reading(write().bytes, true).at("CN=ann").lacks_descriptor);
}

BOOST_FIXTURE_TEST_CASE(schema_extensions_are_defined, sample) {
    add(domain, "CN=laps",
        {{ntds_column::ldap_name, {wide("ms-Mcs-AdmPwd")}},
         {ntds_column::schema_id, {byte_vector(16, 7)}}});
    const directory_reading found = read();
    const schema_definition& defined = found.at("CN=laps").directory.value().defines.value();
    BOOST_TEST(defined.name == "ms-Mcs-AdmPwd");
    BOOST_TEST(to_string(defined.id) == "07070707-0707-0707-0707-070707070707");
}

BOOST_FIXTURE_TEST_CASE(password_material_reaches_no_output, sample) {
    const std::string marker = "PLANTED-SECRET";
    // unicodePwd, dBCSPwd, the two histories, supplementalCredentials, pekList, currentValue and
    // description.
    for (const char* column : {"ATTk589914", "ATTk589879", "ATTk589918", "ATTk589984", "ATTk589949",
                               "ATTk590689", "ATTk589851", "ATTm13"}) {
        row(ann)[column] = {joined(as_bytes(marker))};
        row(bob)[column] = {wide(repeat(marker, 20))};
    }
    BOOST_TEST(read().shows("CN=ann"));
    BOOST_TEST(!read().shows(marker));
    BOOST_TEST(!read({.has_old_rows = true}).shows(marker));
}

BOOST_FIXTURE_TEST_CASE(a_changed_descriptor_fails_its_md5, sample) {
    byte_vector file = write().bytes;
    flip(file, compiled(short_sddl));
    const directory_reading found(file);
    BOOST_TEST(name_of(found.at("CN=ann").problems.at(0).code) == "bad-checksum");
    BOOST_TEST(found.at("CN=bob").is_sound());
}

BOOST_FIXTURE_TEST_CASE(a_changed_page_draws_a_warning, sample) {
    byte_vector file = write().bytes;
    flip(file, wide("staff"));
    CHECK_HAS(directory_reading(file).notices, "the checksum fails on 1 page");
}

BOOST_FIXTURE_TEST_CASE(a_dirty_database_is_read_with_a_warning, sample) {
    const directory_reading found = read({.is_dirty = true});
    CHECK_HAS(found.notices, "dirty");
    BOOST_TEST(found.sound_count() == sample_objects);
}

BOOST_FIXTURE_TEST_CASE(the_copy_stands_in_for_a_bad_header, sample) {
    byte_vector file = write().bytes;
    put(file, 236, little(12345, 4));
    BOOST_TEST(directory_reading(file).sound_count() == sample_objects);
}

BOOST_FIXTURE_TEST_CASE(a_missing_descriptor_is_its_objects_problem, sample) {
    row(ann)[ntds_column::descriptor] = {little(99, 8)};
    const directory_reading found = read();
    BOOST_TEST(found.at("CN=ann").problems.at(0).message() ==
               "sd_table: descriptor 99: its row is missing");
    BOOST_TEST(found.account_at("CN=ann").name == "ann");
}

BOOST_FIXTURE_TEST_CASE(a_lost_long_value_is_not_guessed, sample) {
    ese_writer file = write();
    put(file.bytes, file.offset_of(file.roots.at("sd_table long")), byte_vector(8192));
    const directory_reading found(file.bytes);
    CHECK_HAS(found.at("CN=bob").problems.at(0).message(), "its long value is missing");
    BOOST_TEST(found.at("CN=ann").is_sound());
}

BOOST_FIXTURE_TEST_CASE(descriptors_that_share_a_long_value_without_end_are_refused, sample) {
    byte_vector large = compiled(short_sddl);
    large.resize(200'000);
    add_descriptor(4, large);
    constexpr std::string_view placeholder = "LVID";
    for (std::size_t id = 10; id < 60; ++id) {
        descriptors.rows.push_back(
            {{"sd_id", {little(id, 8)}}, {"sd_value", {joined(as_bytes(placeholder))}}});
        add(domain, "CN=sharer", {{ntds_column::descriptor, {little(id, 8)}}});
    }
    // On large pages each value has a flag byte, so a value in the row can be made a reference.
    byte_vector file = write({.page_size = 16384}).bytes;
    // The writer numbers long values by their nodes: a head, and a chunk for each 200 bytes.
    const std::size_t large_id = 2 + (compiled(long_sddl).size() + 199) / 200;
    for (std::size_t at = 0; (at = as_text(file).find(placeholder, at)) != std::string::npos;)
        put(file, at - 1, joined(little(5, 1), little(large_id, 4)));
    CHECK_HAS(directory_reading(file).problems(), "too many rows share their long values");
}

BOOST_FIXTURE_TEST_CASE(a_bad_page_loses_only_its_rows, sample) {
    add_many(400);
    ese_writer file = write();
    const std::size_t page = file.leaves.at("datatable").at(1);
    put(file.bytes, file.offset_of(page), byte_vector(8192));
    const directory_reading found(file.bytes);
    BOOST_TEST(found.problems() == "datatable: page " + std::to_string(page) + " is all zeros\n");
    BOOST_TEST(found.at("CN=user399").is_sound());
}

BOOST_FIXTURE_TEST_CASE(a_page_that_leads_to_itself_or_another_tree_is_reported, sample) {
    add_many(400);
    ese_writer file = write();
    const std::size_t root = file.roots.at("datatable");
    const std::size_t first_child = file.offset_of(root) + 40 + 1 + 2 + 4;
    put(file.bytes, first_child, little(root, 4));
    CHECK_HAS(directory_reading(file.bytes).problems(), "is reached twice");
    put(file.bytes, first_child, little(file.roots.at("sd_table"), 4));
    CHECK_HAS(directory_reading(file.bytes).problems(), "belongs to another tree");
}

BOOST_FIXTURE_TEST_CASE(lost_links_do_not_make_a_group_empty, sample) {
    ese_writer file = write();
    put(file.bytes, file.offset_of(file.roots.at("link_table")), byte_vector(8192));
    const directory_reading found(file.bytes);
    BOOST_TEST(found.members_of("CN=staff") == "unknown");
    CHECK_HAS(found.at("CN=staff").warnings.at(0), "may be incomplete");
}

BOOST_FIXTURE_TEST_CASE(a_cycle_of_parents_ends, sample) {
    row(ann)["PDNT_col"] = number(bob);
    row(bob)["PDNT_col"] = number(ann);
    const directory_reading found = read();
    BOOST_TEST(sddl_of(found.at("CN=ann,CN=bob,<unknown>")) == short_sddl);
    CHECK_HAS(found.problems(), "chain of parents");
}

BOOST_FIXTURE_TEST_CASE(a_cut_file_gives_what_is_whole, sample) {
    ese_writer file = write();
    file.bytes.resize(file.offset_of(file.roots.at("sd_table long")) + 100);
    const directory_reading found(file.bytes);
    CHECK_HAS(found.problems(), "lies past the end of the file");
    BOOST_TEST(found.sound_count() == sample_objects - 1);
}

BOOST_FIXTURE_TEST_CASE(an_unknown_class_is_not_taken_for_its_ancestor, sample) {
    row(ann)[ntds_column::object_class] = {little(77, 4), little(1, 4)};
    BOOST_TEST(read().at("CN=ann").object_class == "");
}

BOOST_AUTO_TEST_CASE(another_ese_database_is_refused) {
    const ese_writer file({}, {{"Containers", {{"Id", 4}}}});
    BOOST_CHECK(identify_directory_store(file.bytes) == directory_store::ntds);
    const directory_reading found(file.bytes);
    CHECK_FAILS(found.outcome, binary_input);
    CHECK_HAS(found.outcome.error().message(), "not an ntds.dit");
}

BOOST_AUTO_TEST_SUITE_END()
