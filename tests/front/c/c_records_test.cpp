// The C interface's records: reading evidence, and check, lint and diff.
#include "c_support.hpp"
#include "hive_support.hpp"
#include "mft_writer.hpp"

#include <cstring>

BOOST_AUTO_TEST_SUITE(c_records_test)

/// Keeps what a reader gives.
struct collector {
    secdesc_read_options options() {
        secdesc_read_options made{};
        made.context = this;
        made.file = "input";
        made.on_record = [](void* context, const secdesc_record* found) {
            secdesc_record* copy = nullptr;
            CHECK_OK(secdesc_record_copy(found, &copy));
            static_cast<collector*>(context)->records.emplace_back(copy, secdesc_record_free);
        };
        made.on_notice = [](void* context, int, const char* message) {
            static_cast<collector*>(context)->notices += message;
        };
        return made;
    }

    /// Feeds one byte at a time.
    secdesc_status read(std::string_view text) {
        const secdesc_read_options asked = options();
        secdesc_reader* reader = nullptr;
        CHECK_OK(secdesc_reader_new(&asked, &reader));
        for (const char byte : text) secdesc_reader_feed(reader, &byte, 1);
        const secdesc_status status = secdesc_reader_finish(reader, nullptr);
        secdesc_reader_free(reader);
        return status;
    }

    std::vector<c_record> records;
    std::string notices;
};

secdesc_record_info info_of(const c_record& subject) {
    secdesc_record_info info{};
    CHECK_OK(secdesc_record_get_info(subject.get(), &info));
    return info;
}

std::string sddl_in(const c_record& subject) {
    std::array<char, 200> text{};
    CHECK_OK(secdesc_record_print(subject.get(), SECDESC_FORMAT_SDDL, nullptr, text.data(),
                                  text.size(), nullptr, nullptr));
    return text.data();
}

secdesc_source source_of(byte_vector& bytes) {
    const secdesc_read_at read = [](void* context, std::uint64_t offset, void* buffer,
                                    std::size_t size) {
        const byte_vector& held = *static_cast<byte_vector*>(context);
        BOOST_REQUIRE(offset + size <= held.size());
        std::memcpy(buffer, held.data() + offset, size);
        return size;
    };
    return {read, &bytes, bytes.size(), {}};
}

secdesc_judged_verdict judged_write(const c_record& subject, int map_generic = 0) {
    secdesc_request request{};
    request.desired = 2;
    secdesc_judged_verdict judged{};
    CHECK_OK(
        secdesc_record_check(subject.get(), c_user_token().get(), &request, map_generic, &judged));
    return judged;
}

BOOST_AUTO_TEST_CASE(a_record_keeps_its_origin) {
    collector found;
    CHECK_OK(found.read(
        "dn: CN=a\nnTSecurityDescriptor:: AQAAgBQAAAAAAAAAAAAAAAAAAAABAQAAAAAABRIAAAA=\n"));
    const secdesc_record_info info = info_of(found.records.at(0));
    BOOST_TEST(info.flags == SECDESC_RECORD_SOUND);
    BOOST_TEST(info.type == "ad");
    BOOST_TEST(info.origin.file.data == "input");
    BOOST_TEST(info.origin.name.data == "CN=a");
    BOOST_TEST(info.origin.mft_record == SECDESC_UNKNOWN);
    BOOST_TEST(sddl_in(found.records[0]) == "O:SY");
}

BOOST_AUTO_TEST_CASE(a_fragment_of_an_event_has_its_context_and_gives_no_verdict) {
    const descriptor audit = parsed("S:(AU;SA;FR;;;WD)");
    record source(audit.view(), object_kind::file);
    source.is_fragment = true;
    source.origin.event = {
        .id = 4907, .record = 12, .actor = sids::local_system, .side = event_side::new_value};
    std::string json;
    append_json(json, source);
    collector found;
    CHECK_OK(found.read(json));
    const secdesc_record_info info = info_of(found.records.at(0));
    BOOST_TEST(info.flags ==
               (SECDESC_RECORD_SOUND | SECDESC_RECORD_FRAGMENT | SECDESC_RECORD_FROM_EVENT));
    BOOST_TEST(info.event.id == 4907U);
    BOOST_TEST(info.event.record == 12U);
    BOOST_TEST(info.event.side == SECDESC_SIDE_NEW);
    BOOST_TEST(info.event.actor.size == 12U);
    BOOST_TEST(judged_write(found.records[0]).verdict.access == SECDESC_ACCESS_UNDETERMINED);
}

BOOST_AUTO_TEST_CASE(an_alias_without_a_base_prints_and_gives_no_verdict) {
    collector found;
    CHECK_OK(found.read("O:DAD:(A;;FA;;;WD)\n"));
    BOOST_TEST(sddl_in(found.records.at(0)) == "O:DAD:(A;;FA;;;WD)");
    BOOST_TEST(judged_write(found.records[0]).verdict.access == SECDESC_ACCESS_UNDETERMINED);
}

BOOST_AUTO_TEST_CASE(an_edited_copy_of_a_symbolic_record_is_symbolic_too) {
    collector found;
    CHECK_OK(found.read("O:SYD:(D;;FA;;;DU)(A;;FA;;;WD)\n"));
    secdesc_view view{};
    CHECK_OK(secdesc_record_view(found.records.at(0).get(), &view));
    secdesc_descriptor* copy = nullptr;
    CHECK_OK(secdesc_descriptor_new(&view, &copy));
    const c_record again = c_record_of(c_view_of({copy, secdesc_descriptor_free}));
    BOOST_TEST(judged_write(again).verdict.access == SECDESC_ACCESS_UNDETERMINED);
}

BOOST_AUTO_TEST_CASE(input_without_descriptors_has_its_own_statuses) {
    BOOST_TEST(collector().read("nothing here") == SECDESC_NO_DESCRIPTOR);
    BOOST_TEST(collector().read(as_text(hex("1f8b0800 00000000 0003 0300 00000000 00000000"))) ==
               SECDESC_UNSUPPORTED_INPUT);
}

BOOST_AUTO_TEST_CASE(a_dirty_hive_is_read_with_its_log) {
    test_key later = hive_root();
    later["new"];
    byte_vector hive = made_dirty(written_hive(hive_root()).bytes, 5);
    byte_vector log = log_of(5, {written_hive(later).bytes});
    const secdesc_source hive_source = source_of(hive);
    const secdesc_source log_source = source_of(log);
    const secdesc_companions companions{&log_source, 1, nullptr, {}};
    collector found;
    const secdesc_read_options options = found.options();
    CHECK_OK(secdesc_read_source(&hive_source, &companions, &options, nullptr));
    BOOST_TEST(info_of(found.records.at(1)).origin.name.data == "\\new");
    BOOST_TEST(!found.notices.empty());
}

BOOST_AUTO_TEST_CASE(an_mft_is_read_with_its_sds) {
    mft_writer mft;
    mft.put(30, {.names = {{5, u"a.txt"}}, .security_id = 257});
    byte_vector sds = write_sds({compiled("O:SY"), compiled("O:BA")});
    const secdesc_source mft_source = source_of(mft.bytes);
    const secdesc_source sds_source = source_of(sds);
    const secdesc_companions companions{nullptr, 0, &sds_source, {}};
    collector found;
    const secdesc_read_options options = found.options();
    CHECK_OK(secdesc_read_source(&mft_source, &companions, &options, nullptr));
    BOOST_TEST_REQUIRE(!found.records.empty());
    BOOST_TEST(info_of(found.records.back()).origin.mft_record == 30U);
    BOOST_TEST(sddl_in(found.records.back()) == "O:BA");
}

BOOST_AUTO_TEST_CASE(every_problem_is_listed) {
    const byte_vector bytes = compiled("O:SYG:SY");
    secdesc_view view{};
    BOOST_TEST(secdesc_decode(bytes.data(), 24, &view, nullptr) == SECDESC_DAMAGED);
    const c_record subject = c_record_of(view);
    secdesc_problem problem{};
    CHECK_OK(secdesc_record_problem(subject.get(), 0, &problem));
    BOOST_TEST(problem.code == "bad-sid");
    CHECK_OK(secdesc_record_problem(subject.get(), 1, &problem));
    BOOST_TEST(problem.code == "bad-offset");
    BOOST_TEST(secdesc_record_problem(subject.get(), 2, &problem) == SECDESC_END);
}

BOOST_AUTO_TEST_CASE(unreadable_memory_gives_a_record_with_a_problem) {
    secdesc_record* made = nullptr;
    const secdesc_memory_reader read = [](void*, std::uint64_t, std::size_t) -> const void* {
        return nullptr;
    };
    CHECK_OK(secdesc_record_from_memory(read, nullptr, 0x1000, 8, nullptr, &made));
    BOOST_TEST(info_of({made, secdesc_record_free}).problem_count == 1U);
}

BOOST_AUTO_TEST_CASE(generic_rights_are_mapped_on_request) {
    const c_record subject = c_record_of("O:SYD:(A;;GA;;;BU)");
    BOOST_TEST(judged_write(subject).verdict.access == SECDESC_ACCESS_DENIED);
    BOOST_TEST(judged_write(subject).depends_on_generic_rights == 1U);
    BOOST_TEST(judged_write(subject, 1).verdict.access == SECDESC_ACCESS_GRANTED);
}

BOOST_AUTO_TEST_CASE(lint_and_diff_give_their_results) {
    const c_record before = c_record_of("O:SYD:(A;;FR;;;BU)");
    const c_record after = c_record_of("O:SYD:(A;;FA;;;BU)");
    std::string seen;
    const secdesc_on_finding on_finding = [](void* context, const secdesc_finding* found) {
        *static_cast<std::string*>(context) += found->code + std::to_string(found->ace);
    };
    CHECK_OK(secdesc_lint(after.get(), nullptr, on_finding, &seen));
    BOOST_TEST(seen == "broad-write0");

    const secdesc_on_change on_change = [](void* context, const secdesc_change* found) {
        *static_cast<std::string*>(context) = std::string(found->part) + " " + found->kind;
    };
    secdesc_comparison compared{};
    CHECK_OK(
        secdesc_diff(before.get(), after.get(), nullptr, on_change, &seen, &compared, nullptr));
    BOOST_TEST(seen == "dacl altered");
    BOOST_TEST(compared.effect == SECDESC_EFFECT_ACCESS_CHANGED);
    CHECK_HAS(compared.message, "Users");
    CHECK_OK(
        secdesc_diff(before.get(), before.get(), nullptr, nullptr, nullptr, &compared, nullptr));
    BOOST_TEST(compared.effect == SECDESC_EFFECT_SAME_ACCESS);
}

BOOST_AUTO_TEST_SUITE_END()
