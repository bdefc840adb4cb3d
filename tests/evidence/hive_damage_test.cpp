// Hives that are damaged, hostile or dirty.
#include "hive_support.hpp"

BOOST_AUTO_TEST_SUITE(hive_damage_test)

// Fields of a key's cell.
constexpr std::size_t subkey_count = 20;
constexpr std::size_t subkey_list = 28;
constexpr std::size_t value_count = 36;
constexpr std::size_t value_list = 40;
constexpr std::size_t security = 44;
constexpr std::size_t name_size = 72;
constexpr std::uint32_t nonsense = 0x4141'4141;

const std::string all_places = R"(\ \a \a:v \a:w \a\b \a\b\c \d)";

written_hive sound_hive() {
    test_key root = hive_root();
    root["a"].set("v", compiled("O:BA")).set("w", compiled("O:BU"));
    root[R"(a\b\c)"];
    root["d"];
    return written_hive(root);
}

struct sample {
    [[nodiscard]] hive_reading with_word(std::size_t offset, std::uint32_t value) const {
        byte_vector bytes = hive.bytes;
        put_word(bytes, offset, value);
        return hive_reading(bytes);
    }

    written_hive hive = sound_hive();
};

BOOST_FIXTURE_TEST_CASE(a_bad_list_loses_no_subkey, sample) {
    const hive_reading read = with_word(hive.field("\\a", subkey_list), nonsense);
    BOOST_TEST(read.sound == all_places);
    CHECK_HAS(read.damage, "\\a: only 0 of its 1 subkeys");
    BOOST_TEST(read.at("\\a\\b").warnings.size() == 1U);
}

BOOST_FIXTURE_TEST_CASE(a_bad_key_loses_only_itself, sample) {
    const hive_reading read = with_word(hive.field("\\a\\b", 0), nonsense);
    BOOST_TEST(read.sound == R"(\ \a \a:v \a:w \a\(unreadable name)\c \d)");
    BOOST_TEST(read.records.at(4)->origin.offset.value_or(0) == hive.field("\\a\\b", 0) - 4);
}

BOOST_FIXTURE_TEST_CASE(a_key_in_a_free_cell_is_not_given, sample) {
    const hive_reading read = with_word(hive.field("\\d", 0) - 4, 88);
    BOOST_TEST(read.sound == R"(\ \a \a:v \a:w \a\b \a\b\c)");
    CHECK_HAS(read.damage, "marked as free");
}

BOOST_FIXTURE_TEST_CASE(a_bad_name_loses_only_the_name, sample) {
    const hive_reading read = with_word(hive.field("\\a\\b", name_size), 0xFFFF);
    BOOST_TEST(read.sound == R"(\ \a \a:v \a:w \a\(unreadable name) \a\(unreadable name)\c \d)");
    CHECK_HAS(read.damage, "the name of this key cannot be read");
}

BOOST_FIXTURE_TEST_CASE(a_bad_security_cell_loses_only_the_descriptor, sample) {
    const hive_reading read = with_word(hive.field("\\a", security), nonsense);
    BOOST_TEST(read.sound == R"(\ \a:v \a:w \a\b \a\b\c \d)");
    CHECK_HAS(read.damage, "\\a: its descriptor cannot be read");
}

BOOST_FIXTURE_TEST_CASE(a_bad_value_loses_only_itself, sample) {
    const std::size_t list_entry = hive.field_behind(hive.field("\\a", value_list), 0);
    for (const std::size_t offset :
         {list_entry, hive.field("\\a:v", 0), hive.field("\\a:v", 4), hive.field("\\a:v", 8)}) {
        const hive_reading read = with_word(offset, nonsense);
        BOOST_TEST(read.sound == R"(\ \a \a:w \a\b \a\b\c \d)");
        CHECK_HAS(read.damage, "value 0 cannot be read");
    }
}

BOOST_FIXTURE_TEST_CASE(huge_counts_lose_nothing, sample) {
    for (const std::size_t count : {subkey_count, value_count}) {
        const hive_reading read = with_word(hive.field("\\a", count), 0xFFFF'FFFF);
        BOOST_TEST(read.sound == all_places);
        CHECK_HAS(read.damage, "of its 4294967295");
    }
}

BOOST_FIXTURE_TEST_CASE(a_wiped_count_hides_no_subkey, sample) {
    const hive_reading read = with_word(hive.field("\\a", subkey_count), 0);
    BOOST_TEST(read.sound == all_places);
    CHECK_HAS(read.damage, "states that it has no subkeys");
}

BOOST_FIXTURE_TEST_CASE(a_wiped_count_and_list_hide_no_subkey, sample) {
    put_word(hive.bytes, hive.field("\\a", subkey_list), 0);
    BOOST_TEST(with_word(hive.field("\\a", subkey_count), 0).sound == all_places);
}

BOOST_FIXTURE_TEST_CASE(a_wiped_count_hides_no_value, sample) {
    const hive_reading read = with_word(hive.field("\\a", value_count), 0);
    BOOST_TEST(read.sound == all_places);
    CHECK_HAS(read.damage, "states that it has no values");
}

BOOST_FIXTURE_TEST_CASE(an_entry_that_leads_elsewhere_moves_no_key, sample) {
    const std::size_t entry = hive.field_behind(hive.field("\\a\\b", subkey_list), 4);
    const hive_reading read = with_word(entry, hive.cells.at("\\d"));
    BOOST_TEST(read.sound == all_places);
    CHECK_HAS(read.damage, "a subkey of another key");
}

BOOST_FIXTURE_TEST_CASE(a_loop_is_entered_once, sample) {
    put_word(hive.bytes, hive.field("\\d", subkey_count), 2);
    const hive_reading read = with_word(hive.field("\\d", subkey_list),
                                        get_word(hive.bytes, hive.field("", subkey_list)));
    BOOST_TEST(read.sound == all_places);
    CHECK_HAS(read.damage, "\\d\\d: this key was met before, so it is a loop");
}

/// Takes all subkeys from a key as Windows would, but leaves their cells allocated.
void unlink_subkeys(written_hive& hive, const std::string& key) {
    put_word(hive.bytes, hive.field(key, subkey_count), 0);
    put_word(hive.bytes, hive.field(key, subkey_list), 0xFFFF'FFFF);
}

BOOST_FIXTURE_TEST_CASE(an_unlinked_key_with_values_draws_a_warning, sample) {
    unlink_subkeys(hive, "");
    const hive_reading read(hive.bytes);
    BOOST_TEST(read.sound == "\\");
    CHECK_HAS(read.notices, "no list of subkeys leads to 1 allocated key with values");
}

BOOST_FIXTURE_TEST_CASE(the_old_cell_of_a_renamed_key_draws_no_warning, sample) {
    unlink_subkeys(hive, "\\a\\b");
    // The old cell still leads to the values, which belong to the renamed key.
    for (const std::size_t field : {value_count, value_list})
        put_word(hive.bytes, hive.field(R"(\a\b\c)", field),
                 get_word(hive.bytes, hive.field("\\a", field)));
    BOOST_TEST(hive_reading(hive.bytes).notices == "");
}

BOOST_FIXTURE_TEST_CASE(a_bad_header_loses_nothing, sample) {
    const hive_reading checksum = with_word(508, nonsense);
    BOOST_TEST(checksum.sound == all_places);
    CHECK_HAS(checksum.notices, "checksum");
    const hive_reading root = with_word(36, nonsense);
    BOOST_TEST(root.sound == all_places);
    CHECK_HAS(root.damage, "root key");
}

BOOST_FIXTURE_TEST_CASE(a_bad_root_loses_only_itself, sample) {
    BOOST_TEST(with_word(hive.field("", 0), nonsense).sound == all_places.substr(2));
}

BOOST_FIXTURE_TEST_CASE(a_cut_hive_gives_what_is_left, sample) {
    hive.bytes.resize(hive.field("\\d", 0));
    const hive_reading read(hive.bytes);
    BOOST_TEST(read.sound == R"(\ \a \a:v \a:w \a\b \a\b\c)");
    CHECK_HAS(read.damage, "the hive ends here");
    hive.bytes.resize(written_hive::bins);
    CHECK_FAILS(hive_reading(hive.bytes).outcome, damaged);
}

BOOST_AUTO_TEST_CASE(a_path_that_is_too_long_is_not_followed) {
    test_key root = hive_root();
    root[repeat(std::string(30'000, 'x') + "\\", 4) + "end"];
    root["next"];
    const hive_reading read(root);
    CHECK_HAS(read.damage, "lies too deep");
    BOOST_TEST(read.at("\\next").is_sound());
}

BOOST_AUTO_TEST_CASE(data_that_many_values_share_ends_the_reading) {
    test_key root = hive_root();
    root.set("large", byte_vector(500'000, 7));
    for (int index = 0; index < 2000; ++index) root.set(std::to_string(index), byte_vector(8));
    written_hive hive(root);
    for (int index = 0; index < 2000; ++index) {
        for (const std::size_t field : {4U, 8U}) {
            put_word(hive.bytes, hive.field(":" + std::to_string(index), field),
                     get_word(hive.bytes, hive.field(":large", field)));
        }
    }
    CHECK_HAS(hive_reading(hive.bytes).damage, "reading stops here");
}

BOOST_AUTO_TEST_CASE(a_long_name_that_many_records_repeat_counts_as_work) {
    test_key root = hive_root();
    const std::string strings = repeat(std::string_view("O:BA\0", 5), 2000);
    root.set(std::string(60'000, 'n'), wide_bytes(strings), reg_multi_sz);
    std::string last_problem;
    const byte_vector hive = written_hive(root).bytes;
    const auto outcome = read_hive(memory_source(hive), {}, {}, [&](const record& found) {
        if (!found.problems.empty()) last_problem = found.problems.front().message();
    });
    BOOST_TEST(outcome.has_value());
    CHECK_HAS(last_problem, "reading stops here");
}

/// A hive whose only subkey has this name.
byte_vector hive_with_key(std::string_view name, std::size_t padding = 0) {
    test_key root = hive_root();
    root[name].set("padding", byte_vector(padding));
    return written_hive(root).bytes;
}

hive_reading replayed(const std::vector<byte_vector>& logs) {
    return hive_reading(made_dirty(hive_with_key("old"), 5), logs);
}

BOOST_AUTO_TEST_CASE(the_older_log_is_replayed_first_and_the_hive_grows) {
    const hive_reading read =
        replayed({log_of(9, {hive_with_key("third", 9000)}),
                  log_of(7, {hive_with_key("first"), hive_with_key("second")})});
    BOOST_TEST(read.sound == "\\ \\third");
    BOOST_TEST(read.damage == "");
    CHECK_HAS(read.notices, "entries 7 to 9");
}

BOOST_AUTO_TEST_CASE(a_log_that_may_be_missing_is_named) {
    CHECK_HAS(replayed({log_of(5, {hive_with_key("first")})}).notices, "only one log is at hand");
    CHECK_HAS(replayed({log_of(7, {hive_with_key("third")}), {}}).notices,
              "needs them from entry 5");
}

BOOST_AUTO_TEST_CASE(the_log_of_another_hive_is_not_replayed) {
    constexpr std::size_t path = 48;
    constexpr std::size_t manager_id = 112;
    const auto with_identity = [](byte_vector bytes, std::uint32_t word) {
        for (const std::size_t at : {path, manager_id}) put_word(bytes, at, word);
        return bytes;
    };
    const byte_vector hive = made_dirty(with_identity(hive_with_key("old"), 1), 5);
    BOOST_TEST(hive_reading(hive, {with_identity(log_of(5, {hive_with_key("own")}), 1)}).sound ==
               "\\ \\own");
    const hive_reading read(hive, {with_identity(log_of(5, {hive_with_key("foreign")}), 2)});
    BOOST_TEST(read.sound == "\\ \\old");
    CHECK_HAS(read.notices, "another hive");
}

BOOST_AUTO_TEST_CASE(a_log_after_a_gap_is_left_out) {
    const hive_reading read =
        replayed({log_of(5, {hive_with_key("first")}), log_of(7, {hive_with_key("third")})});
    BOOST_TEST(read.sound == "\\ \\first");
    CHECK_HAS(read.notices, "entry 6 is missing");
}

BOOST_AUTO_TEST_CASE(an_entry_that_fails_its_hash_ends_the_replay) {
    byte_vector log = log_of(5, {hive_with_key("first"), hive_with_key("second")});
    log[log.size() - 600] ^= 1U;
    const hive_reading read = replayed({log});
    BOOST_TEST(read.sound == "\\ \\first");
    CHECK_HAS(read.notices, "entry 6 is damaged");
}

BOOST_AUTO_TEST_CASE(an_entry_cannot_write_out_of_bounds_or_claim_gigabytes) {
    const byte_vector page(4096);
    for (const byte_vector& entry : {log_entry(5, 4096, 1, word_bytes(0xFFFF'F000, 4096) + page),
                                     log_entry(5, 0x7000'0000, 1, word_bytes(0, 4096) + page),
                                     log_entry(5, 4096, 0xFFFF'FFFF, word_bytes(0, 4096) + page)}) {
        BOOST_TEST(replayed({log_header(5) + entry}).sound == "\\ \\old");
    }
}

BOOST_AUTO_TEST_CASE(a_dirty_hive_says_why_nothing_was_replayed) {
    CHECK_HAS(replayed({}).notices, "were not read");
    CHECK_HAS(replayed({log_header(5, 1) + ascii_bytes("DIRT")}).notices, "Windows 8 or earlier");
    const hive_reading stale = replayed({log_of(4, {hive_with_key("stale")}), {}});
    BOOST_TEST(stale.sound == "\\ \\old");
    CHECK_HAS(stale.notices, "no entry that can be applied");
}

BOOST_AUTO_TEST_CASE(the_logs_of_a_clean_hive_are_ignored) {
    const hive_reading read(hive_with_key("old"), {log_of(5, {hive_with_key("new")})});
    BOOST_TEST(read.sound == "\\ \\old");
    BOOST_TEST(read.notices == "");
}

BOOST_AUTO_TEST_SUITE_END()
