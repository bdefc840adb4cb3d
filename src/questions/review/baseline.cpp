// Marks the findings that a baseline has too. Two findings are the same if their identities are,
// and an identity leaves out what differs between hosts and between domains.
#include "questions/review/baseline.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/sid_text.hpp"
#include "descriptor/core/unicode.hpp"
#include "questions/judge/ace_words.hpp"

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
    const case_object& place = review.objects[found.place];
    // The length keeps a name from passing for the fields that follow it.
    const std::string name = portable_name(review.objects, found.place);
    std::string identity = concat(cause.code, "|", std::to_string(name.size()), "|", name, "|");
    if (const auto value = review.objects.value_of(found.place))
        identity += concat(to_hex(as_bytes(folded(*value))), "|");
    if (!cause.trustee || place.security == no_id) return identity + cause.identity();
    const std::string grants =
        grants_to(cause.trustee, review.objects.security_of(found.place).view);
    return concat(identity, portable_trustee(cause.trustee), "|",
                  grants.empty() ? cause.identity() : grants);
}

}  // namespace

std::string portable_name(const object_table& objects, object_id id) {
    return folded(objects.location_of(id));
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
