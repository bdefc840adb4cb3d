// A survey of a small case that is made from the input: one descriptor, its heirs and edits, and
// names cut from its bytes.
#include "generator.hpp"
#include "support.hpp"

using namespace secdesc;
using namespace secdesc::fuzzing;

const bool fuzzing::takes_descriptors = true;

namespace {

constexpr std::array kinds{object_kind::file,    object_kind::directory, object_kind::key,
                           object_kind::ad,      object_kind::ad,        object_kind::task,
                           object_kind::service, object_kind::unknown};
constexpr auto components =
    std::to_array<std::string_view>({"Windows", "Services", "CN=System", "CN=AdminSDHolder",
                                     "OU=Domain Controllers", "DC=x", "", "\\", ",", "<hostile>"});
constexpr auto classes =
    std::to_array<std::string_view>({"", "user", "group", "computer", "container", "domainDNS"});
constexpr auto values =
    std::to_array<std::string_view>({"SD", "", "msDS-AllowedToActOnBehalfOfOtherIdentity"});

std::string name_below(const std::string& parent, object_kind kind, byte_span input,
                       testing::generator& random) {
    const std::string component(random.one_in(5)
                                    ? as_text(input).substr(random.below(input.size() + 1), 12)
                                    : random.pick(components));
    return kind == object_kind::ad ? component + "," + parent : parent + "\\" + component;
}

void add_context(record& made, testing::generator& random) {
    if (made.kind == object_kind::ad) made.object_class = random.pick(classes);
    if (random.one_in(6)) made.origin.value = random.pick(values);
    if (random.one_in(6)) made.directory = directory_facts{.admin_count = true};
    if (random.one_in(6)) made.task = task_facts{"id", random.below(2)};
    if (random.one_in(4)) {
        made.account =
            account{.id = random.trustee(), .name = "<hostile>", .kind = account_kind::computer};
    }
    if (random.one_in(4)) {
        made.origin.event =
            record_event{.record = random.below(2),
                         .time = made.origin.name.value_or(""),
                         .side = random.one_in(2) ? event_side::old_value : event_side::new_value};
    }
    if (random.one_in(10)) made.origin.name.reset();
    made.lacks_descriptor = random.one_in(10);
    if (made.lacks_descriptor) made.view = {};
}

std::vector<owned_record> make_case(byte_span input, testing::generator& random) {
    record top(salvage(input).view, random.pick(kinds));
    top.origin.name = top.kind == object_kind::ad ? "DC=x" : "C:";
    std::vector<owned_record> records{owned_record(top)};
    while (records.size() < 8) {
        const owned_record parent = records[random.below(records.size())];
        const inherit_request request{.parent = parent->view,
                                      .is_container = random.one_in(2),
                                      .mapping = mapping_of(top.kind),
                                      .is_directory_object = top.kind == object_kind::ad,
                                      .owner = sids::administrators,
                                      .group = sids::users};
        const auto heir = inherit(request);
        record child(
            heir && random.one_in(2) ? heir->view() : records[random.below(records.size())]->view,
            top.kind);
        child.origin.name = parent->origin.name.value_or("");
        if (!random.one_in(5))
            child.origin.name = name_below(*child.origin.name, top.kind, input, random);
        add_context(child, random);
        records.emplace_back(child);
    }
    return records;
}

survey_result survey_of(const std::vector<owned_record>& records, bool as_own_baseline) {
    survey whole;
    account_book accounts;
    for (const owned_record& each : records) {
        accounts.learn(*each);
        whole.add(*each);
        if (as_own_baseline) whole.add_baseline(*each);
    }
    naming names;
    accounts.add_names_to(names);
    return whole.finish(accounts, names);
}

void check_result(const survey_result& result) {
    for (const survey_finding& each : result.findings) {
        REQUIRE(std::count(lint_codes().begin(), lint_codes().end(), each.code) +
                    std::count(survey_codes().begin(), survey_codes().end(), each.code) ==
                1);
        REQUIRE(!each.objects.empty());
        REQUIRE(each.objects.size() == each.object_count);
        REQUIRE(each.affected >= each.object_count);
        REQUIRE(each.stock == !each.stock_reason.empty());
        REQUIRE(!each.ace || (each.example && (*each.example)->view.dacl().find(*each.ace)));
    }
    for (std::size_t at = 0; at < result.places.size(); ++at) {
        REQUIRE(!result.places[at].parent || result.places[at].parent < at);
        for (const std::size_t each : result.places[at].findings)
            REQUIRE(each < result.findings.size());
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const byte_span input(data, size);
    testing::generator random(seed_of(input));
    const bool as_own_baseline = random.one_in(4);
    const survey_result result = survey_of(make_case(input, random), as_own_baseline);
    check_result(result);
    if (as_own_baseline && result.changes.empty()) {
        for (const survey_finding& each : result.findings) REQUIRE(each.stock);
    }
    const survey_report report{result, {}, severity::low, true};
    std::string text;
    append_text(text, report);
    append_json(text, report);
    REQUIRE(is_safe(text));
    std::string html;
    append_html(html, report);
    REQUIRE(is_safe(html));
    REQUIRE(html.find("<hostile") == std::string::npos);
    return 0;
}
