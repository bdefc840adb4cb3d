// Inheritance and editing, and check, diff and lint held to each other.
#include "agreement.hpp"
#include "support.hpp"

using namespace secdesc;
using namespace secdesc::fuzzing;

const bool fuzzing::takes_descriptors = true;

namespace {

void check_comparison(const record& before, const descriptor_view& changed,
                      testing::generator& random) {
    record after = before;
    after.view = changed;
    const comparison compared = *diff(before, after);
    std::string text;
    append_text(text, diff_report{&before, &after, &compared});
    append_json(text, diff_report{&before, &after, &compared});
    REQUIRE(is_safe(text));
    REQUIRE(testing::diff_against_check(before, after, random, 8).empty());
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const byte_span input(data, size);
    testing::generator random(seed_of(input));
    record subject(salvage(input).view,
                   random.pick(std::array{object_kind::file, object_kind::ad, object_kind::service,
                                          object_kind::com, object_kind::unknown}));
    subject.is_template = random.one_in(3);
    REQUIRE(testing::check_against_mappings(subject, random).empty());
    REQUIRE(testing::lint_against_check(subject).empty());
    const std::vector<finding> findings = lint(subject);
    for (const finding& each : findings)
        REQUIRE(std::count(lint_codes().begin(), lint_codes().end(), each.code) == 1);
    std::string text;
    append_text(text, lint_report{subject, findings});
    append_json(text, lint_report{subject, findings});
    REQUIRE(is_safe(text));
    if (!subject.view.is_sound()) return 0;
    REQUIRE(diff(subject, subject)->same());
    REQUIRE(diff(subject, subject)->same_access == true);

    inherit_request request{.parent = subject.view,
                            .is_container = random.one_in(2),
                            .mapping = mapping_of(object_kind::file),
                            .is_directory_object = random.one_in(3),
                            .creator_defaulted = random.one_in(4),
                            .owner = sids::administrators,
                            .group = sids::users};
    if (random.one_in(2)) request.creator = subject.view;
    const auto child = inherit(request);
    REQUIRE(child || child.error().code == errc::too_large);
    if (child) {
        const byte_vector bytes = *encode(*child);
        REQUIRE(decode(bytes));
        REQUIRE(propagate(child->view(), request,
                          random.one_in(2) ? propagation::merge : propagation::reset));
    }

    descriptor edited(subject.view);
    if (random.one_in(2)) {
        sort_canonically(edited.dacl());
        REQUIRE(is_canonical(edited.dacl().view()));
        REQUIRE(edited.dacl().size() == subject.view.dacl().size());
    } else if (edited.dacl().size() > 0) {
        edited.dacl().erase(random.below(edited.dacl().size())).value();
    }
    if (random.one_in(4)) block_inheritance(edited, acl_kind::dacl, inherited_aces::keep);
    if (random.one_in(4)) edited.set_owner(random.trustee());
    const byte_vector bytes = *encode(edited);
    REQUIRE(diff(edited.view(), *decode(bytes))->same());
    check_comparison(subject, edited.view(), random);
    return 0;
}
