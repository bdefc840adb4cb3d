// The judgement that check, diff and lint share, one situation at a time.
#include "access_support.hpp"

#include <secdesc/judge.hpp>

BOOST_AUTO_TEST_SUITE(judge_test)

constexpr access_mask file_write_data = 0x2;

/// A record that owns its descriptor.
struct sample : record {
    explicit sample(std::string_view sddl, object_kind protects = object_kind::file)
        : bytes(compiled(sddl)) {
        assign(salvage(bytes));
        kind = protects;
    }

    byte_vector bytes;
};

sample as_template(sample made) {
    made.is_template = true;
    return made;
}

sample as_fragment(sample made) {
    made.is_fragment = true;
    return made;
}

sample with_bad_checksum(sample made) {
    made.problems.push_back({errc::bad_checksum});
    return made;
}

sample with_unreadable_sacl(sample made) {
    constexpr std::size_t sacl_offset_at = 12;
    made.bytes[sacl_offset_at + 1] = 0x7F;
    made.assign(salvage(made.bytes));
    return made;
}

token low_token() { return token_with(R"("groups": ["WD"], "integrity": "LW")"); }

judged_verdict judged(const record& subject, access_mask desired, const judge_options& options = {},
                      const token& who = token_with()) {
    return judgement(subject, options).check(who, {desired});
}

/// The status, or the obstacle where there is one.
std::string_view status_of(const judged_verdict& given) {
    const verdict& outcome = given.outcome;
    return outcome.status == access_status::undetermined ? name_of(outcome.obstacle)
                                                         : name_of(outcome.status);
}

std::string_view access_between(const record& before, const record& after,
                                const judge_options& options = {}) {
    const auto same = must(diff(before, after, {}, options)).same_access;
    return same ? (*same ? "same" : "different") : "undecided";
}

std::string codes(const record& subject) {
    std::string text;
    for (const finding& each : lint(subject))
        text += (text.empty() ? "" : " ") + std::string(each.code) + ":" +
                std::string(name_of(each.level));
    return text;
}

BOOST_AUTO_TEST_CASE(generic_rights_are_literal_on_a_stored_object) {
    const judged_verdict given = judged(sample("D:(A;;GA;;;WD)"), file_write_data);
    BOOST_TEST(status_of(given) == "denied");
    BOOST_TEST(given.depends_on_generic_rights);
    BOOST_TEST(!judged(sample("D:(A;;GR;;;WD)"), file_write_data).depends_on_generic_rights);
    BOOST_TEST(
        judged(sample("D:(D;;GA;;;WD)(A;;FA;;;WD)"), file_write_data).depends_on_generic_rights);
}

BOOST_AUTO_TEST_CASE(generic_rights_are_mapped_in_a_template) {
    BOOST_TEST(status_of(judged(as_template(sample("D:(A;;GA;;;WD)")), file_write_data)) ==
               "granted");
    BOOST_TEST(status_of(judged(sample("D:(A;;GA;;;WD)"), file_write_data,
                                {.map_generic = true})) == "granted");
    BOOST_TEST(must(explain_record(as_template(sample("D:(A;;GA;;;WD)")), token_with(), {1}))
                   .has_mapped_aces);
}

BOOST_AUTO_TEST_CASE(an_unknown_mapping_matters_only_where_it_could_change_the_verdict) {
    const auto in_wmi = [](std::string_view sddl) {
        return status_of(judged(as_template(sample(sddl, object_kind::wmi)), 1));
    };
    BOOST_TEST(in_wmi("D:(A;;GW;;;WD)") == "missing_mapping");
    BOOST_TEST(in_wmi("D:(D;;GW;;;WD)(A;;1;;;WD)") == "missing_mapping");
    BOOST_TEST(in_wmi("D:(A;;GW;;;BA)") == "denied");
    BOOST_TEST(in_wmi("D:(A;;1;;;WD)(D;;GW;;;WD)") == "granted");
}

BOOST_AUTO_TEST_CASE(a_zero_in_a_complete_mapping_stands_for_no_rights) {
    const sample labelled("D:(A;;0x1f0001;;;WD)S:(ML;;NW;;;ME)");
    const generic_mapping stated{0x20000, 0, 0, 0x1F0001};
    BOOST_TEST(status_of(judged(labelled, 0x20000, {stated}, low_token())) == "missing_mapping");
    BOOST_TEST(status_of(judged(labelled, 0x20000, {complete_mapping(stated)}, low_token())) ==
               "granted");
    BOOST_TEST(complete_mapping(stated).map(rights::generic_write) == 0U);
}

BOOST_AUTO_TEST_CASE(some_records_answer_nothing) {
    BOOST_TEST(status_of(judged(as_fragment(sample("S:(AU;SA;FA;;;WD)")), 1)) == "fragment");
    BOOST_TEST(status_of(judged(with_bad_checksum(sample("D:(A;;FA;;;WD)")), 1)) ==
               "damaged_evidence");
    record missing;
    missing.lacks_descriptor = true;
    BOOST_TEST(status_of(judged(missing, 1)) == "no_descriptor");
}

BOOST_AUTO_TEST_CASE(a_damaged_sacl_may_hold_a_lower_label) {
    const auto writing = [](std::string_view sddl) {
        return status_of(
            judged(with_unreadable_sacl(sample(sddl)), file_write_data, {}, low_token()));
    };
    BOOST_TEST(writing("D:(A;;FA;;;WD)S:(ML;;NW;;;LW)") == "damaged_sacl");
    BOOST_TEST(writing("D:(A;;FR;;;WD)S:(ML;;NW;;;LW)") == "denied");
}

BOOST_AUTO_TEST_CASE(a_grant_under_an_unknown_policy_is_marked) {
    BOOST_TEST(judged(sample("D:(A;;FA;;;WD)S:(SP;;;;;S-1-17-1)"), 1).depends_on_central_policy);
    BOOST_TEST(!judged(sample("D:S:(SP;;;;;S-1-17-1)"), 1).depends_on_central_policy);
}

BOOST_AUTO_TEST_CASE(a_package_sid_shuts_out_low_tokens) {
    const sample with_package("D:(A;;FA;;;WD)(A;;FA;;;S-1-15-2-1-2-3-4-5-6-7)");
    BOOST_TEST(status_of(judged(with_package, 1, {}, low_token())) == "denied");
    BOOST_TEST(status_of(judged(with_package, 1)) == "granted");
    BOOST_TEST(status_of(judged(sample("D:(A;;FA;;;WD)(A;;FA;;;AC)"), 1, {}, low_token())) ==
               "granted");
}

BOOST_AUTO_TEST_CASE(an_old_com_acl_gives_every_right) {
    constexpr access_mask execute_remote = 0x4;
    BOOST_TEST(status_of(judged(sample("D:(A;;1;;;WD)", object_kind::com), execute_remote)) ==
               "granted");
    BOOST_TEST(status_of(judged(sample("D:(A;;1;;;WD)(A;;3;;;BA)", object_kind::com),
                                execute_remote)) == "denied");
    BOOST_TEST(access_between(sample("D:(A;;1;;;WD)", object_kind::com),
                              sample("D:(A;;0x1f;;;WD)", object_kind::com)) == "same");
}

BOOST_AUTO_TEST_CASE(a_named_right_applies_to_its_own_type) {
    const auto rights_on = [](std::string_view text, object_kind kind) {
        constexpr access_mask not_applicable = 0;
        return must(wanted_rights::parse(text)).on(kind).value_or(not_applicable);
    };
    BOOST_TEST(rights_on("SERVICE_CHANGE_CONFIG", object_kind::service) == 2U);
    BOOST_TEST(rights_on("SERVICE_CHANGE_CONFIG", object_kind::unknown) == 2U);
    BOOST_TEST(rights_on("SERVICE_CHANGE_CONFIG,WRITE_DAC", object_kind::key) == 0U);
    BOOST_TEST(rights_on("WRITE_DAC,2", object_kind::key) == 0x40002U);
    BOOST_TEST(rights_on("FILE_APPEND_DATA", object_kind::directory) == 4U);
    BOOST_TEST(rights_on("FILE_ADD_FILE", object_kind::device) == 0U);
    BOOST_TEST(rights_on("FILE_READ_DATA,FILE_APPEND_DATA", object_kind::pipe) == 0U);
    BOOST_TEST(rights_on("SERVICE_START,KEY_SET_VALUE", object_kind::key) == 2U);
    BOOST_TEST(rights_on("SERVICE_START,KEY_SET_VALUE", object_kind::unknown) == 0U);
}

BOOST_AUTO_TEST_CASE(diff_is_undecided_where_mapping_would_change_it) {
    BOOST_TEST(access_between(sample("D:(A;;GA;;;SY)"), sample("D:(A;;GA;;;SY)(A;;GA;;;WD)")) ==
               "undecided");
    BOOST_TEST(access_between(sample("D:(A;;GA;;;SY)"), sample("D:(A;;FA;;;SY)")) == "undecided");
    BOOST_TEST(access_between(sample("D:(A;;GA;;;SY)"), sample("D:(A;;FA;;;SY)"),
                              {.map_generic = true}) == "same");
    BOOST_TEST(access_between(sample("D:(A;;GA;;;SY)"), sample("D:(A;;GA;;;SY)(A;;1;;;WD)")) ==
               "different");
    BOOST_TEST(access_between(as_template(sample("D:")), as_template(sample("D:(A;;GR;;;WD)"))) ==
               "different");
}

BOOST_AUTO_TEST_CASE(diff_is_undecided_without_the_evidence) {
    BOOST_TEST(access_between(as_fragment(sample("")), as_fragment(sample("S:(AU;SA;1;;;WD)"))) ==
               "undecided");
    BOOST_TEST(access_between(with_bad_checksum(sample("D:")), sample("D:")) == "undecided");
    const std::string under_policy = "D:(A;;FA;;;BA)(A;;FA;;;BU)S:(SP;;;;;S-1-17-1)";
    BOOST_TEST(access_between(sample("O:BA" + under_policy), sample("O:BU" + under_policy)) ==
               "undecided");
    BOOST_TEST(access_between(sample("G:BA" + under_policy), sample("G:BU" + under_policy)) ==
               "same");
}

BOOST_AUTO_TEST_CASE(lint_is_undecided_without_the_evidence) {
    BOOST_TEST(codes(as_fragment(sample("S:(AU;SA;FA;;;WD)"))) == "");
    BOOST_TEST(codes(with_bad_checksum(sample("D:"))) == "undecided:high");
    BOOST_TEST(codes(with_unreadable_sacl(sample("D:(A;;FA;;;WD)S:"))) ==
               "undecided:high broad-write:medium");
    BOOST_TEST(codes(sample("D:(A;;GW;;;WD)", object_kind::wmi)) == "undecided:high");
    BOOST_TEST(codes(sample("D:(A;;GR;;;WD)(A;;GW;;;BA)", object_kind::wmi)) == "");
    BOOST_TEST(codes(sample("D:(A;;FA;;;WD)S:(SP;;;;;S-1-17-1)")) ==
               "undecided:high broad-write:medium");
    BOOST_TEST(codes(sample("D:(A;;FA;;;SY)S:(SP;;;;;S-1-17-1)")) == "");
}

BOOST_AUTO_TEST_CASE(lint_follows_conditions_on_membership) {
    BOOST_TEST(codes(sample("D:(XA;;FA;;;WD;(Member_of {SID(BU)}))")) == "broad-write:medium");
    BOOST_TEST(codes(sample("D:(XA;;FA;;;AU;(Member_of {SID(BU), SID(IU)}))")) ==
               "broad-write:medium");
    BOOST_TEST(codes(sample("D:(XA;;FA;;;WD;(Member_of {SID(BU), SID(BA)}))")) == "");
    BOOST_TEST(codes(sample("D:(XA;;WD;;;AU;(Member_of {SID(S-1-5-21-1-2-3-1105)}))",
                            object_kind::ad)) == "object-takeover:medium");
}

BOOST_AUTO_TEST_CASE(lint_maps_generic_rights_in_a_directory) {
    BOOST_TEST(codes(sample("D:(A;;GW;;;S-1-5-21-1-2-3-1105)", object_kind::ad)) ==
               "object-takeover:medium");
    BOOST_TEST(codes(sample("D:(D;;GR;;;WD)", object_kind::ad)) == "hidden-object:high");
}

BOOST_AUTO_TEST_CASE(lint_knows_what_a_bit_means_on_a_folder) {
    sample folder("D:(A;OICI;FA;;;SY)(A;;4;;;AU)");
    BOOST_TEST(codes(folder) == "broad-write:low");
    folder.origin.mft_record = 70;
    BOOST_TEST(codes(folder) == "broad-write:medium");

    sample shared_entry("D:(A;;4;;;AU)");
    shared_entry.origin.security_id = 256;
    CHECK_HAS(lint(shared_entry).at(0).message, "or add to a folder");
}

BOOST_AUTO_TEST_CASE(lint_tells_a_task_from_its_folder) {
    sample subject("D:(A;CI;FW;;;AU)", object_kind::task);
    subject.origin.name = R"(\Schedule\TaskCache\Tree\Vendor)";
    BOOST_TEST(codes(subject) == "broad-write:low");
    subject.task = task_facts{"{1}"};
    BOOST_TEST(codes(subject) == "broad-write:high");
}

BOOST_AUTO_TEST_SUITE_END()
