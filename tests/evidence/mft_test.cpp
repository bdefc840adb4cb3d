// Files, paths and descriptors from an $MFT and its $SDS, sound and damaged.
#include "mft_writer.hpp"
#include "support.hpp"

#include <map>

BOOST_AUTO_TEST_SUITE(mft_test)

namespace {

struct volume_setup {
    byte_vector sds = write_sds({compiled("O:SY"), compiled("O:BA")});  ///< Empty for none.
    bool all_objects = false;
    std::function<byte_vector(std::uint64_t)> read_own_descriptor{};
};

/// What read_mft gave for one $MFT.
struct volume {
    explicit volume(const mft_writer& mft, const volume_setup& setup = {}) {
        const memory_source sds(setup.sds);
        const read_options options{
            .all_objects = setup.all_objects,
            .on_notice = [this](const notice& remark) { notices += remark.message + "\n"; }};
        const ntfs_volume whole{.sds = setup.sds.empty() ? nullptr : &sds,
                                .sds_name = "$SDS",
                                .read_own_descriptor = setup.read_own_descriptor};
        outcome = read_mft(memory_source(mft.bytes), whole, options, [this](const record& found) {
            files.emplace(found.origin.name.value_or(""), owned_record(found));
        });
    }

    [[nodiscard]] const record& at(const std::string& path) const {
        BOOST_REQUIRE_MESSAGE(files.contains(path), path << " is missing");
        return *files.find(path)->second;
    }

    [[nodiscard]] std::string problem_of(const std::string& path) const {
        return at(path).problems.empty() ? "" : at(path).problems.front().message();
    }

    std::multimap<std::string, owned_record> files;
    std::string notices;
    result<void> outcome;
};

mft_writer with_file_in_folder(const mft_entry& folder, std::uint16_t noted_sequence = 1) {
    mft_writer mft;
    mft.put(30, {.names = {{31, u"a.txt", noted_sequence}}, .security_id = 257});
    mft.put(31, folder);
    return mft;
}

const mft_entry docs{.names = {{5, u"Docs"}}, .is_folder = true};

}  // namespace

BOOST_AUTO_TEST_CASE(a_file_has_its_path_type_and_shared_descriptor) {
    const volume found(with_file_in_folder(docs));
    const record& file = found.at("\\Docs\\a.txt");
    BOOST_TEST(name_of(file.kind) == "file");
    BOOST_TEST(*file.origin.mft_record == 30U);
    BOOST_TEST(*file.origin.security_id == 257U);
    BOOST_TEST(*to_sddl(file.view) == "O:BA");
    BOOST_TEST(name_of(found.at("\\Docs").kind) == "directory");
    BOOST_TEST(name_of(found.at("\\").kind) == "directory");
    BOOST_TEST(found.files.size() == 4U);
}

BOOST_AUTO_TEST_CASE(large_records_are_numbered_by_their_own_size) {
    mft_writer mft(4096);
    mft.put(30, {{{5, u"a"}}});
    BOOST_TEST(*volume(mft).at("\\a").origin.mft_record == 30U);
}

BOOST_AUTO_TEST_CASE(each_hard_link_is_given_and_a_short_name_is_not) {
    mft_writer mft;
    mft.put(30, {{{5, u"LONGNA~1", 1, 2}, {5, u"Long name"}, {5, u"link"}}});
    const volume found(mft);
    BOOST_TEST(found.files.contains("\\Long name"));
    BOOST_TEST(found.files.contains("\\link"));
    BOOST_TEST(!found.files.contains("\\LONGNA~1"));
}

BOOST_AUTO_TEST_CASE(names_in_an_extension_belong_to_its_base) {
    mft_writer mft = with_file_in_folder({.names = {{5, u"DOCS~1", 1, 2}}, .is_folder = true});
    mft.put(29, {.names = {{5, u"Documents"}}, .base = 31});
    mft.put(28, {.names = {{5, u"Former"}}, .is_in_use = false, .base = 31});
    const volume found(mft);
    BOOST_TEST(*found.at("\\Documents").origin.mft_record == 31U);
    BOOST_TEST(found.files.contains("\\Documents\\a.txt"));
    BOOST_TEST(!found.files.contains("\\Former"));
}

BOOST_AUTO_TEST_CASE(a_deleted_folder_is_still_a_parent) {
    const volume found(with_file_in_folder(
        {.names = docs.names, .is_folder = true, .is_in_use = false, .sequence = 2}));
    BOOST_TEST(found.at("\\Docs").origin.deleted);
    BOOST_TEST(!found.at("\\Docs\\a.txt").origin.deleted);
}

BOOST_AUTO_TEST_CASE(a_record_that_was_used_again_is_no_parent) {
    const auto orphans_its_child = [](const mft_entry& parent) {
        return volume(with_file_in_folder(parent)).files.contains("\\$OrphanFiles\\a.txt");
    };
    const mft_entry other_folder{.names = docs.names, .is_folder = true, .sequence = 2};
    const mft_entry deleted_twice{
        .names = docs.names, .is_folder = true, .is_in_use = false, .sequence = 3};
    const mft_entry plain_file{.names = docs.names};
    BOOST_TEST(orphans_its_child(other_folder));
    BOOST_TEST(orphans_its_child(deleted_twice));
    BOOST_TEST(orphans_its_child(plain_file));
}

BOOST_AUTO_TEST_CASE(an_extension_of_no_file_draws_a_warning) {
    mft_writer mft;
    mft.put(30, {.names = {{5, u"hidden"}}, .base = 999});
    CHECK_HAS(volume(mft).notices,
              "no file was found for 1 extension record in use, first for record 30");
}

BOOST_AUTO_TEST_CASE(a_long_path_of_short_names_is_whole) {
    mft_writer mft;
    std::string path;
    for (std::size_t number = 30; number < 1030; ++number) {
        const std::string name = std::to_string(number);
        mft.put(number, {.names = {{number == 30 ? 5 : number - 1, {name.begin(), name.end()}}},
                         .is_folder = true});
        path += "\\" + name;
    }
    BOOST_TEST(*volume(mft).at(path).origin.mft_record == 1029U);
}

BOOST_AUTO_TEST_CASE(an_orphaned_folder_keeps_its_children) {
    const volume found(with_file_in_folder({.names = {{99, u"Docs"}}, .is_folder = true}));
    BOOST_TEST(found.files.contains("\\$OrphanFiles\\Docs"));
    BOOST_TEST(found.files.contains("\\$OrphanFiles\\Docs\\a.txt"));
}

BOOST_AUTO_TEST_CASE(a_loop_of_parents_is_reported_and_ends) {
    mft_writer mft = with_file_in_folder({.names = {{32, u"One"}}, .is_folder = true});
    mft.put(32, {.names = {{31, u"Two"}}, .is_folder = true});
    const volume found(mft);
    CHECK_HAS(found.problem_of("\\$OrphanFiles\\Two"), "loop");
    BOOST_TEST(found.at("\\$OrphanFiles\\Two\\One\\a.txt").is_sound());
}

BOOST_AUTO_TEST_CASE(a_path_that_windows_cannot_have_is_cut_and_reported) {
    mft_writer mft;
    const std::u16string name(255, u'x');
    for (std::size_t number = 30; number < 430; ++number)
        mft.put(number, {.names = {{number == 30 ? 5 : number - 1, name}}, .is_folder = true});
    CHECK_HAS(volume(mft).problem_of("\\$OrphanFiles\\" + std::string(255, 'x')),
              "longer than Windows allows");
}

BOOST_AUTO_TEST_CASE(different_names_never_come_out_alike) {
    mft_writer mft;
    mft.put(30, {{{5, {char16_t{0xD800}}}, {5, u"<U+D800>"}, {5, u"a\\b"}}});
    const volume found(mft);
    BOOST_TEST(found.files.contains("\\<U+D800>"));
    BOOST_TEST(found.files.contains("\\<U+003C>U+D800>"));
    BOOST_TEST(found.files.contains("\\a<U+005C>b"));
}

BOOST_AUTO_TEST_CASE(without_the_sds_own_descriptors_are_given_and_the_rest_counted) {
    mft_writer mft;
    mft.put(30, {.names = {{5, u"own"}}, .security_id = 0, .own_descriptor = compiled("O:BU")});
    const volume found(mft, {.sds = {}});
    BOOST_TEST(*to_sddl(found.at("\\own").view) == "O:BU");
    BOOST_TEST(found.files.size() == 1U);
    CHECK_FAILS(found.outcome, no_descriptor);
    CHECK_HAS(found.outcome.error().message(), "2 files");
    BOOST_TEST(volume(mft, {.sds = {}, .all_objects = true}).at("\\$MFT").lacks_descriptor);
}

BOOST_AUTO_TEST_CASE(a_descriptor_that_is_not_at_hand_is_a_problem_for_a_live_file) {
    mft_writer mft;
    mft.put(30, {.names = {{5, u"unknown"}}, .security_id = 999});
    mft.put(31, {.names = {{5, u"large"}}, .security_id = 0, .has_nonresident_descriptor = true});
    mft.put(32, {.names = {{5, u"gone"}}, .is_in_use = false, .security_id = 999});
    const volume found(mft);
    CHECK_HAS(found.problem_of("\\unknown"), "security id 999");
    CHECK_HAS(found.problem_of("\\large"), "not resident");
    BOOST_TEST(!found.files.contains("\\gone"));
    CHECK_HAS(found.notices, "1 deleted file");
    CHECK_HAS(found.notices, "another volume");
}

BOOST_AUTO_TEST_CASE(a_torn_record_is_given_with_a_bad_checksum) {
    mft_writer mft = with_file_in_folder(docs);
    mft.bytes[31 * 1024 - 1] ^= 1U;
    BOOST_TEST(name_of(volume(mft).at("\\Docs\\a.txt").problems.at(0).code) == "bad-checksum");
}

BOOST_AUTO_TEST_CASE(records_whose_fixups_are_undone_already_are_sound) {
    mft_writer mft = with_file_in_folder(docs);
    for (const std::size_t end : {510U, 1022U}) put_little(mft.bytes, 30 * 1024 + end, 0, 2);
    BOOST_TEST(volume(mft).at("\\Docs\\a.txt").is_sound());
}

BOOST_AUTO_TEST_CASE(a_run_of_overwritten_records_gets_one_message) {
    mft_writer mft = with_file_in_folder(docs);
    std::fill_n(&mft.bytes[10 * 1024], 3 * 1024, 0xEE);
    const volume found(mft);
    BOOST_TEST(found.problem_of("") == "3 records from here to 12 have no valid header");
    BOOST_TEST(*found.at("").origin.mft_record == 10U);
    BOOST_TEST(found.at("\\Docs\\a.txt").is_sound());
}

BOOST_AUTO_TEST_CASE(a_damaged_first_record_or_root_costs_only_itself) {
    mft_writer mft = with_file_in_folder(docs);
    mft.put(1, {{{5, u"$MFTMirr"}}});
    mft.bytes[0] = mft.bytes[5 * 1024] = 'B';
    BOOST_TEST(volume(mft).at("\\Docs\\a.txt").is_sound());
}

BOOST_AUTO_TEST_CASE(a_cut_is_reported) {
    mft_writer mft = with_file_in_folder(docs);
    mft.bytes.resize(mft.bytes.size() - 100);
    CHECK_HAS(volume(mft).problem_of(""), "cut short");
}

BOOST_AUTO_TEST_CASE(a_cut_between_two_records_is_told_by_the_stated_size) {
    mft_writer mft = with_file_in_folder(docs);
    mft.put(0, {.names = {{5, u"$MFT"}}, .data_size = 65536});
    CHECK_HAS(volume(mft).problem_of(""), "after 32768 of 65536 bytes");
}

BOOST_AUTO_TEST_CASE(other_bytes_are_refused) {
    const byte_vector text(4096, 'F');
    CHECK_FAILS(read_mft(memory_source(text), {}, {}, [](const record&) {}), binary_input);
}

BOOST_AUTO_TEST_CASE(stores_are_told_by_content) {
    BOOST_TEST(name_of(identify_store(mft_writer().bytes)) == "mft");
    BOOST_TEST(name_of(identify_store(write_sds({compiled("O:SY")}))) == "sds");
    BOOST_TEST(name_of(identify_store(as_bytes("FILE names follow"))) == "none");
    BOOST_TEST(name_of(identify_store(compiled("O:SY"))) == "none");
}

/// A volume whose $MFT describes an $SDS with these descriptors.
volume expecting(const std::vector<byte_vector>& descriptors) {
    mft_writer mft = with_file_in_folder(docs);
    mft.put(9, {.names = {{5, u"$Secure"}}, .sds = write_sds(descriptors)});
    return volume(mft);
}

BOOST_AUTO_TEST_CASE(the_sds_that_the_mft_describes_draws_no_remark) {
    const volume found = expecting({compiled("O:SY"), compiled("O:BA")});
    BOOST_TEST(found.files.contains("\\Docs\\a.txt"));
    BOOST_TEST(found.notices == "");
}

BOOST_AUTO_TEST_CASE(an_sds_with_another_hash_is_not_used) {
    const volume found = expecting({compiled("O:LS"), compiled("O:BA")});
    BOOST_TEST(found.files.empty());
    CHECK_FAILS(found.outcome, damaged);
    BOOST_REQUIRE(!found.outcome);
    CHECK_HAS(found.outcome.error().message(), "another hash for security id 256");
}

BOOST_AUTO_TEST_CASE(on_the_volume_itself_another_hash_is_damage_of_secure) {
    mft_writer mft = with_file_in_folder(docs);
    mft.put(9, {.names = {{5, u"$Secure"}}, .sds = write_sds({compiled("O:LS")})});
    const volume found(mft, {.read_own_descriptor = [](std::uint64_t) { return byte_vector(); }});
    BOOST_TEST(*found.at("").origin.mft_record == 9U);
    CHECK_HAS(found.problem_of(""), "different hashes for security id 256");
    BOOST_TEST(found.at("\\Docs\\a.txt").is_sound());
}

/// An $SDS with O:SY and O:BA, of which the second has this id in both of its copies.
byte_vector sds_with_second_id(std::uint32_t id) {
    constexpr std::size_t id_of_second = 64 + 4;
    byte_vector sds = volume_setup().sds;
    put_little(sds, id_of_second, id, 4);
    put_little(sds, sds_block_size + id_of_second, id, 4);
    return sds;
}

BOOST_AUTO_TEST_CASE(an_entry_with_the_id_zero_goes_to_no_file) {
    mft_writer mft;
    mft.put(30, {.names = {{5, u"own"}}, .security_id = 0, .own_descriptor = compiled("O:BU")});
    const volume found(mft, {.sds = sds_with_second_id(0)});
    BOOST_TEST(*to_sddl(found.at("\\own").view) == "O:BU");
}

BOOST_AUTO_TEST_CASE(two_descriptors_under_one_id_draw_a_warning) {
    const volume found(mft_writer(), {.sds = sds_with_second_id(256)});
    CHECK_HAS(found.notices, "an earlier entry has the same security id");
}

BOOST_AUTO_TEST_CASE(entries_that_overlap_without_end_cost_only_their_block) {
    byte_vector sds = write_sds({compiled("O:SY")});
    for (std::size_t start = 64; start < 4096; start += 32) {
        put_little(sds, start + 8, start, 8);
        put_little(sds, start + 16, sds_block_size - start, 4);
    }
    const volume found(mft_writer(), {.sds = sds});
    CHECK_HAS(found.problem_of(""), "too many damaged entries overlap");
    BOOST_TEST(found.at("\\$MFT").is_sound());
}

BOOST_AUTO_TEST_CASE(hard_links_share_one_reading_of_their_descriptor) {
    mft_writer mft;
    mft.put(
        30,
        {.names = {{5, u"a"}, {5, u"b"}}, .security_id = 0, .has_nonresident_descriptor = true});
    int readings = 0;
    const auto read_own = [&readings](std::uint64_t) {
        ++readings;
        return compiled("O:BU");
    };
    const volume found(mft, {.read_own_descriptor = read_own});
    BOOST_TEST(*to_sddl(found.at("\\b").view) == "O:BU");
    BOOST_TEST(readings == 1);
}

BOOST_AUTO_TEST_CASE(a_nameless_file_whose_descriptor_is_not_resident_is_reported) {
    mft_writer mft;
    mft.put(30, {.security_id = 0, .has_nonresident_descriptor = true});
    CHECK_HAS(volume(mft).problem_of("\\$OrphanFiles\\OrphanFile-30"), "not resident");
}

BOOST_AUTO_TEST_CASE(an_sds_of_another_size_is_used_with_a_warning) {
    const volume found = expecting({compiled("O:SY")});
    BOOST_TEST(found.files.contains("\\Docs\\a.txt"));
    CHECK_HAS(found.notices, "is from another volume");
}

BOOST_AUTO_TEST_CASE(blank_records_before_a_used_one_are_counted) {
    mft_writer mft;
    mft.put(67, {{{5, u"a"}}});
    mft.bytes.resize(mft.bytes.size() + 4096);
    CHECK_HAS(volume(mft).notices, "only zeros in 3 of its records, first in record 64");
}

BOOST_AUTO_TEST_CASE(a_blank_root_is_damage) {
    mft_writer mft = with_file_in_folder(docs);
    mft.put(1, {{{5, u"$MFTMirr"}}});
    std::fill_n(&mft.bytes[std::size_t{5} * 1024], 1024, 0);
    CHECK_HAS(volume(mft).problem_of(""), "no valid header");
}

BOOST_AUTO_TEST_SUITE_END()
