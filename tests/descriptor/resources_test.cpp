// Allocations, threads, and the C interface when memory runs out.
#include "access_support.hpp"
#include "allocations.hpp"

#include <secdesc/secdesc.h>

#include <thread>

BOOST_AUTO_TEST_SUITE(resources_test)

const std::string_view rich =
    R"x(O:BAD:(XA;;1;;;WD;(@Resource.d Any_of {"é", "b"} && Member_of SID(WD))))x"
    R"x((OA;;2;00000000-0000-0000-0000-000000000000;;WD))x"
    R"x(S:(RA;;;;;WD;("d",TS,0,"É"))(ML;;NW;;;LW)(AU;SA;1;;;WD))x";

BOOST_AUTO_TEST_CASE(the_hot_paths_allocate_nothing) {
    const byte_vector bytes = compiled(rich);
    const descriptor owned = parsed(rich);
    const token who = token_with();
    const std::array types{object_type{}};
    byte_vector room(bytes.size());
    std::string text;
    text.reserve(1000);
    std::size_t sum = 0;
    secdesc_view c_view{};
    secdesc_walk walk{};

    const std::size_t before = allocations();
    const descriptor_view view = *decode(bytes);
    for (const ace_view ace : salvage(bytes).view.dacl()) sum += ace.mask();
    const bool fails = !decode(byte_span(bytes).first(30));
    const bool prints = append_sddl(text, view).has_value();
    const verdict outcome = check_access(view, who, {.object_types = types});
    audit_access(view, who, {}, outcome, [&sum](const audit_event& event) { sum += event.mask; });
    const bool encodes = encode(owned, room).has_value();
    secdesc_decode(bytes.data(), bytes.size(), &c_view, nullptr);
    secdesc_walk_sacl(&c_view, &walk);
    for (secdesc_ace ace{}; secdesc_next_ace(&walk, &ace) == SECDESC_OK;) ++sum;
    const std::size_t after = allocations();

    BOOST_TEST(after == before);
    BOOST_CHECK(fails);
    BOOST_CHECK(prints);
    BOOST_CHECK(encodes);
    BOOST_CHECK(outcome.granted == 3);
    BOOST_CHECK(sum == 7);
    BOOST_CHECK(to_sddl(view));
    BOOST_CHECK(allocations() > after);
}

BOOST_AUTO_TEST_CASE(threads_share_a_view_and_a_token) {
    const byte_vector bytes = compiled(rich);
    const record subject(must(decode(bytes)), object_kind::file);
    const token who = token_with();
    const naming names;
    const auto work = [&] {
        std::string text;
        append_json(text, subject, names);
        return text + std::to_string(explain_access(subject.view, who, {}).outcome.granted +
                                     lint(subject, names).size());
    };
    std::array<std::string, 4> answers;
    std::vector<std::thread> threads;
    threads.reserve(answers.size());
    for (std::string& each : answers) {
        threads.emplace_back([&] {
            for (int round = 0; round < 50; ++round) each = work();
        });
    }
    for (std::thread& each : threads) each.join();
    for (const std::string& each : answers) BOOST_TEST(each == work());
}

BOOST_AUTO_TEST_CASE(the_c_interface_reports_every_failed_allocation) {
    const std::string_view json =
        R"({"user": "WD", )"
        R"("local_claims": {"a long enough name": {"type": "int64", "values": [1]}}})";
    secdesc_request request{};
    request.desired = 1;
    std::vector<char> bytes(1000);
    std::vector<char> text(10000);
    std::size_t failures = 0;
    for (secdesc_status status = SECDESC_OUT_OF_MEMORY; status != SECDESC_OK; ++failures) {
        secdesc_view view{};
        secdesc_token* token = nullptr;
        fail_allocations_after(failures);
        status = secdesc_parse_sddl(rich.data(), rich.size(), nullptr, bytes.data(), bytes.size(),
                                    nullptr, nullptr);
        if (status == SECDESC_OK)
            status = secdesc_decode(bytes.data(), bytes.size(), &view, nullptr);
        if (status == SECDESC_OK)
            status = secdesc_print(&view, SECDESC_FORMAT_JSON, nullptr, text.data(), text.size(),
                                   nullptr, nullptr);
        if (status == SECDESC_OK)
            status = secdesc_token_read(json.data(), json.size(), nullptr, &token, nullptr);
        if (status == SECDESC_OK)
            status = secdesc_explain(&view, token, &request, SECDESC_FORMAT_TEXT, text.data(),
                                     text.size(), nullptr);
        fail_allocations_after(SIZE_MAX);
        secdesc_token_free(token);
        BOOST_REQUIRE(status == SECDESC_OK || status == SECDESC_OUT_OF_MEMORY);
    }
    BOOST_TEST(failures > 20U);
    BOOST_TEST(std::string_view(text.data()).starts_with("GRANTED"));
}

BOOST_AUTO_TEST_SUITE_END()
