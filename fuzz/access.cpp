// The access check against itself: plain and explained, specific and maximum, in both layouts.
#include "generator.hpp"
#include "support.hpp"

using namespace secdesc;
using namespace secdesc::fuzzing;

const bool fuzzing::takes_descriptors = true;

namespace {

/// A token with some of the descriptor's own trustees, in any role.
token token_for(const descriptor_view& view, testing::generator& random) {
    token_spec spec{.user = testing::generator::account(999),
                    .groups = {sids::everyone},
                    .write_restricted = random.one_in(2)};
    if (random.one_in(2)) spec.groups.emplace_back(view.owner());
    for (const ace_view ace : view.dacl()) {
        if (random.one_in(2)) spec.groups.emplace_back(ace.sid());
        if (random.one_in(8)) spec.deny_only.emplace_back(ace.sid());
        if (random.one_in(16)) spec.restricted.emplace_back(ace.sid());
    }
    if (random.one_in(3)) spec.integrity = sid::of(16, 0x1000 * random.below(4));
    if (random.one_in(8)) spec.package = sid::of(15, 2, 1, 2, 3, 4, 5, 6, 7);
    spec.user_claims = {{"level", claim_type::int64, {std::int64_t{3}}},
                        {"a", claim_type::boolean, {true}}};
    spec.device_claims = {{"a", claim_type::sid, {sids::users, sids::everyone}},
                          {"b", claim_type::octets, {byte_vector{1}}}};
    spec.local_claims = {{"a", claim_type::string, {std::string("x"), std::string("é")}}};
    return *token::make(std::move(spec));
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const byte_span input(data, size);
    const descriptor_view view = salvage(input).view;
    testing::generator random(seed_of(input));
    const token who = token_for(view, random);
    std::vector<object_type> types;
    if (random.one_in(2)) types.push_back({0, random.any_guid()});
    for (const ace_view ace : view.dacl()) {
        if (const auto type = ace.object_type(); type && !types.empty())
            types.push_back({1 + random.below(std::min(types.back().level + 1, 4U)), *type});
    }
    const std::array rules{policy_rule{view.dacl()}};
    const std::array policies{
        central_policy{view.sacl().empty() ? sid_view{} : (*view.sacl().begin()).sid(), rules}};
    access_request request{.mapping = mapping_of(object_kind::file),
                           .object_types = types,
                           .self = view.group(),
                           .policies = policies};
    const verdict most = check_access(view, who, request);
    REQUIRE(explain_access(view, who, request).outcome == most);

    request.desired = random.one_in(2) ? 1U << random.below(9)
                                       : (random.below(UINT32_MAX) & request.mapping.all) | 1U;
    const explanation explained = explain_access(view, who, request);
    REQUIRE(explained.outcome == check_access(view, who, request));
    if (most.obstacle == access_reason::none && explained.outcome.obstacle == access_reason::none) {
        REQUIRE(explained.outcome.allowed() == ((request.desired & ~most.granted) == 0));
    }
    if (is_lost(view.dacl().state()) || is_lost(view.sacl().state())) {
        REQUIRE(!explained.outcome.allowed());
        REQUIRE(!most.allowed());
    }
    std::string text;
    const record subject(view, object_kind::file);
    append_text(text, check_report{subject, who, request, explained});
    append_json(text, check_report{subject, who, request, explained});
    REQUIRE(is_safe(text));

    if (const auto image = encode_absolute(descriptor(view), pointer_width::bits64, 0x1000)) {
        REQUIRE(check_access(decode_absolute(*image, 0x1000, 0x1000, pointer_width::bits64).view,
                             who, request) == explained.outcome);
    }
    request.rules = rule_set::classic;
    REQUIRE(explain_access(view, who, request).outcome == check_access(view, who, request));
    return 0;
}
