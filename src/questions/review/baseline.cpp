// Marks the findings that a baseline has too. Two findings are the same if their identities are,
// and an identity leaves out what differs between hosts and between domains.
#include "questions/review/baseline.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/sid_text.hpp"
#include "questions/judge/ace_words.hpp"
#include "questions/review/paths.hpp"

#include <secdesc/text.hpp>

#include <unordered_set>

namespace secdesc::surveying {
namespace {

std::string portable_trustee(sid_view id) {
    return is_account_sid(id) && id.rid() < 1000 ? std::to_string(id.rid()) : to_string(id);
}

/// All of the trustee's ACEs, in no particular order.
std::string grants_to(sid_view trustee, const descriptor_view& view) {
    std::set<std::string> grants;
    if (view.owner() == trustee) grants.insert("owner");
    for (const ace_view ace : view.dacl()) {
        if (ace.sid() != trustee) continue;
        // The bytes before the SID are the type, the flags, the mask and the object types.
        const auto fields = static_cast<std::size_t>(ace.sid().bytes().data() - ace.bytes().data());
        grants.insert(to_hex(ace.bytes().first(fields)) + to_hex(meaningful_data(ace)));
    }
    std::string joined;
    for (const std::string& each : grants) append_item(joined, each);
    return joined;
}

std::string identity_of(const case_review& review, const placed_finding& found) {
    const remark& cause = review.remarks[found.remark];
    const case_object& place = review.index[found.place];
    // The length keeps a name from passing for the fields that follow it.
    const std::string name = place.has_name ? portable_name(place) : "";
    std::string identity = concat(cause.code, "|", std::to_string(name.size()), "|", name, "|");
    if (place.value != none)
        identity += concat(to_hex(as_bytes(review.index.text_at(place.value))), "|");
    if (!cause.trustee || place.subject == none) return identity + cause.message;
    const std::string grants = grants_to(cause.trustee, review.index.subject_of(found.place).view);
    return concat(identity, portable_trustee(cause.trustee), "|",
                  grants.empty() ? cause.message : grants);
}

}  // namespace

std::string portable_name(const case_object& object) {
    std::string name =
        object.is_in_directory ? std::string(below_domain(object.key)) : host_location(object.name);
    std::transform(name.begin(), name.end(), name.begin(), to_upper);
    return name;
}

void mark_baseline(case_review& review, const case_review& baseline) {
    std::unordered_set<std::string> known;
    review.progress.begin("comparing with the baseline",
                          baseline.findings.size() + review.findings.size());
    for (const placed_finding& each : baseline.findings) {
        review.progress.advance();
        known.insert(identity_of(baseline, each));
    }
    for (placed_finding& each : review.findings) {
        review.progress.advance();
        if (each.stock_reason.empty() && known.contains(identity_of(review, each)))
            each.stock_reason = "the baseline has it too";
    }
}

}  // namespace secdesc::surveying
