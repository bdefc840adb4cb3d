// SAM and SECURITY: their accounts, and that their password material never comes out.
#include "hive_support.hpp"

BOOST_AUTO_TEST_SUITE(hive_accounts_test)

const sid machine = sid::of(5, 21, 1, 2, 3);
const std::string marker = "SECRETSECRETSECR";
const std::string user_key = R"(\SAM\Domains\Account\Users\000003E9)";
const std::string alias_value = R"(\SAM\Domains\Builtin\Aliases\00000220:C)";
const std::string lsa_key = R"(\Policy\Accounts\S-1-5-32-544)";

byte_vector bytes_of(const sid& id) { return {id.view().bytes().begin(), id.view().bytes().end()}; }

/// A table of slots and its fields. The fourth slot counts `members`.
byte_vector slots_with(const std::vector<byte_vector>& fields, std::size_t members = 0) {
    byte_vector table;
    byte_vector data;
    for (const byte_vector& field : fields) {
        const std::size_t count = table.size() == std::size_t{3} * 12 ? members : 0;
        table = std::move(table) + word_bytes(data.size(), field.size(), count);
        data = std::move(data) + field;
        data.resize((data.size() + 3) / 4 * 4);
    }
    return table + data;
}

/// A secret that is a sound descriptor too, with the marker in its owner.
byte_vector secret_descriptor() {
    return word_bytes(0x8000'0001, 20, 0, 0, 0, 0x0401, 0x0500'0000) + ascii_bytes(marker);
}

test_key sam_hive(std::uint32_t rid_in_f = 1001) {
    const byte_vector descriptor = compiled("O:BAD:(A;;0x2035b;;;WD)");
    std::vector<byte_vector> user(17);
    user[0] = descriptor;
    user[1] = wide_bytes("clerk");
    user[13] = user[14] = secret_descriptor();
    test_key root = hive_root();
    root["SAM"].set("C", word_bytes(9) + slots_with({descriptor}));
    root[R"(SAM\Domains\Account)"]
        .set("F", secret_descriptor())
        .set("V", slots_with({descriptor, bytes_of(machine), {}, {}}));
    root[user_key.substr(1)]
        .set("F", byte_vector(0x30) + word_bytes(rid_in_f, 513, 0x11) + byte_vector(20))
        .set("V", slots_with(user))
        .set("SupplementalCredentials", secret_descriptor());
    root[R"(SAM\Domains\Account\Groups\00000201)"].set(
        "C", word_bytes(0, 513, 0, 0, 0) +
                 slots_with({descriptor, wide_bytes("None"), {}, word_bytes(1001, 77)}, 1));
    const byte_vector members = bytes_of(sids::interactive) + bytes_of(must(machine.child(1001)));
    root[R"(SAM\Domains\Builtin\Aliases\00000220)"].set(
        "C", word_bytes(544) + slots_with({descriptor, wide_bytes("Admins"), {}, members}, 2));
    return root;
}

test_key security_hive() {
    const byte_vector descriptor = compiled("O:BAD:(A;;0xf0003;;;BA)");
    test_key root = hive_root();
    root["Cache"].set("NL$1", secret_descriptor());
    root[R"(Policy\PolAcDmS)"].set("", bytes_of(machine));
    root[R"(Policy\PolAcDmN)"].set("", word_bytes(4, 8) + wide_bytes("PC"));
    root[R"(Policy\PolPrDmS)"].set("", bytes_of(sid::of(5, 21, 7, 8, 9)));
    root[R"(Policy\PolPrDmN)"].set("", word_bytes(8, 8) + wide_bytes("CORP"));
    root[lsa_key.substr(1) + "\\ActSysAc"].set("", word_bytes(0x403));
    root[lsa_key.substr(1) + "\\Privilgs"].set("", word_bytes(3, 0, 17, 0, 0, 36, 0, 0, 37, 0, 0));
    root[lsa_key.substr(1) + "\\SecDesc"].set("", descriptor);
    root[R"(Policy\Accounts\S-1-1-0\SecDesc)"].set("", descriptor);
    root[R"(Policy\Secrets\a\SecDesc)"].set("", descriptor + ascii_bytes(marker));
    root[R"(Policy\Secrets\a\CurrVal)"].set("", secret_descriptor());
    root[R"(Policy\Secrets\a\Future)"].set("", secret_descriptor());
    return root;
}

BOOST_AUTO_TEST_CASE(a_user_has_its_name_state_and_group) {
    const hive_reading read(sam_hive());
    const account user = read.at(user_key + ":V").account.value();
    BOOST_TEST(read.damage == "");
    BOOST_TEST(name_of(read.at(user_key + ":V").kind) == "sam-user");
    BOOST_TEST(to_string(user.id) == "S-1-5-21-1-2-3-1001");
    BOOST_TEST(user.name == "clerk");
    BOOST_TEST(user.disabled.value());
    BOOST_TEST(to_string(user.primary_group) == "S-1-5-21-1-2-3-513");
    BOOST_CHECK(user.authority == machine);
}

BOOST_AUTO_TEST_CASE(a_builtin_alias_belongs_to_its_machine) {
    const account alias = hive_reading(sam_hive()).at(alias_value).account.value();
    BOOST_CHECK(alias.id == sids::administrators);
    BOOST_CHECK(alias.authority == machine);
    BOOST_CHECK(alias.members == (std::vector{sids::interactive, must(machine.child(1001))}));
}

BOOST_AUTO_TEST_CASE(a_group_has_as_many_members_as_it_counts) {
    const account group =
        hive_reading(sam_hive()).at(R"(\SAM\Domains\Account\Groups\00000201:C)").account.value();
    BOOST_CHECK(group.members == std::vector{must(machine.child(1001))});
}

BOOST_AUTO_TEST_CASE(members_that_cannot_be_read_are_not_called_none) {
    written_hive hive(sam_hive());
    put_word(hive.bytes, hive.field_behind(hive.field(alias_value, 8), 48), 0xFFFF'FFFF);
    const hive_reading read(hive.bytes);
    BOOST_TEST(!read.at(alias_value).account.value().members);
    CHECK_HAS(read.damage, "members cannot be read");
}

BOOST_AUTO_TEST_CASE(a_hijacked_rid_draws_a_warning) {
    const hive_reading read(sam_hive(500));
    CHECK_HAS(read.at(user_key + ":V").warnings.at(0), "RID 500 instead of 1001");
}

BOOST_AUTO_TEST_CASE(an_lsa_account_has_its_privileges) {
    const hive_reading read(security_hive());
    const account holder = read.at(lsa_key + "\\SecDesc:").account.value();
    const std::vector<std::string> expected{"SeBackupPrivilege",
                                            "SeDelegateSessionUserImpersonatePrivilege", "LUID 37"};
    BOOST_TEST(holder.privileges.value() == expected);
    BOOST_TEST(holder.logon_rights.value() == 0x403U);
    BOOST_CHECK(holder.authority == machine);
}

BOOST_AUTO_TEST_CASE(an_lsa_account_without_privileges_has_an_empty_list) {
    const hive_reading read(security_hive());
    const account holder = read.at(R"(\Policy\Accounts\S-1-1-0\SecDesc:)").account.value();
    BOOST_TEST(holder.privileges.value().empty());
}

BOOST_AUTO_TEST_CASE(privileges_that_cannot_be_read_are_not_called_none) {
    written_hive hive(security_hive());
    put_word(hive.bytes, hive.field(lsa_key + "\\Privilgs", 0), 0);
    const hive_reading read(hive.bytes);
    BOOST_TEST(!read.at(lsa_key + "\\SecDesc:").account.value().privileges);
    CHECK_HAS(read.damage, "privileges cannot be read");
}

BOOST_AUTO_TEST_CASE(the_machine_and_its_domain_are_named) {
    const hive_reading read(security_hive());
    const sid domain = sid::of(5, 21, 7, 8, 9);
    BOOST_CHECK(read.at(R"(\Policy\PolAcDmS)").account ==
                (account{.id = machine, .domain = "PC", .authority = machine}));
    BOOST_CHECK(read.at(R"(\Policy\PolPrDmS)").account ==
                (account{.id = domain, .domain = "CORP", .authority = domain}));
    BOOST_CHECK(read.at(R"(\Policy\PolPrDmN)").account ==
                (account{.id = domain, .domain = "CORP", .authority = machine}));
}

BOOST_AUTO_TEST_CASE(a_key_named_sam_hides_nothing_else) {
    test_key root = sam_hive();
    root[R"(Services\a\Security)"].set("Security", compiled("O:SY"));
    BOOST_TEST(hive_reading(root).at(R"(\Services\a\Security:Security)").is_sound());
}

/// Whether the marker is in any record: as bytes, as text, or as the characters that UTF-16 makes
/// of it.
bool leaks(const byte_vector& hive) {
    std::string all;
    const auto add_sid = [&all](const sid& id) { all += as_text(id.view().bytes()); };
    static_cast<void>(read_hive(memory_source(hive), {}, {}, [&](const record& found) {
        (all += as_text(found.view.bytes())) += as_text(found.trailing_bytes);
        (all += found.origin.name.value_or("")) += found.origin.value.value_or("");
        if (!found.account) return;
        (all += found.account->name) += found.account->domain;
        add_sid(found.account->id);
        for (const sid& member : found.account->members.value_or(std::vector<sid>{}))
            add_sid(member);
    }));
    return has(all, "SECRET") || has(all, "\xE4\x95\x93\xE5\x89\x83");
}

BOOST_AUTO_TEST_CASE(no_secret_comes_out_of_a_sound_hive) {
    BOOST_TEST(!leaks(written_hive(sam_hive()).bytes));
    BOOST_TEST(!leaks(written_hive(security_hive()).bytes));
}

BOOST_AUTO_TEST_CASE(a_secret_is_seen_where_nothing_guards_it) {
    test_key root = hive_root();
    root["a"].set("v", secret_descriptor());
    BOOST_TEST(leaks(written_hive(root).bytes));
}

BOOST_AUTO_TEST_CASE(no_secret_comes_out_when_a_value_points_at_another_values_data) {
    for (const written_hive& hive : {written_hive(sam_hive()), written_hive(security_hive())}) {
        for (const auto& [victim, victim_cell] : hive.cells) {
            for (const auto& [target, target_cell] : hive.cells) {
                if (!has(victim, ":") || !has(target, ":")) continue;
                byte_vector bytes = hive.bytes;
                std::copy_n(&hive.bytes[hive.field(target, 4)], 8, &bytes[hive.field(victim, 4)]);
                BOOST_TEST(!leaks(bytes), victim << " at the data of " << target);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(no_secret_comes_out_whatever_a_slot_says) {
    const written_hive hive(sam_hive());
    const std::size_t table = hive.field_behind(hive.field(user_key + ":V", 8), 0);
    for (const std::size_t slot : {0U, 1U}) {
        for (std::uint32_t offset = 0; offset < 160; offset += 4) {
            for (const std::uint32_t size : {16U, 44U, 160U - offset}) {
                byte_vector bytes = hive.bytes;
                put_word(bytes, table + 12 * slot, offset);
                put_word(bytes, table + 12 * slot + 4, size);
                BOOST_TEST(!leaks(bytes), "slot " << slot << " at " << offset << " with " << size);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(no_secret_comes_out_whichever_word_is_damaged) {
    for (const written_hive& hive : {written_hive(sam_hive()), written_hive(security_hive())}) {
        // The root's list of subkeys is written last.
        const std::size_t end = hive.field_behind(hive.field("", 28), 32);
        for (std::size_t offset = written_hive::bins; offset < end; offset += 4) {
            for (const std::uint32_t value : {0U, get_word(hive.bytes, offset) + 40}) {
                byte_vector bytes = hive.bytes;
                put_word(bytes, offset, value);
                BOOST_TEST(!leaks(bytes), "the word at " << offset << " as " << value);
            }
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
