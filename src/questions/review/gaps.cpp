// The coverage of a survey: how much was judged, and what could not be.
#include "descriptor/core/ascii.hpp"
#include "questions/review/summary.hpp"

namespace secdesc::surveying {
namespace {

struct gap_counts {
    std::uint64_t no_descriptor = 0;
    std::uint64_t no_dacl = 0;
    std::uint64_t no_type = 0;
    std::uint64_t no_name = 0;
    std::uint64_t no_class = 0;
    std::uint64_t no_parent = 0;
    std::uint64_t not_automatic = 0;
    std::uint64_t too_costly = 0;
};

void count_inheritance(const case_review& review, object_id id, gap_counts& counts,
                       survey_result& result) {
    const case_object& object = review.objects[id];
    const pair_facts* const pair = review.parents.pair_of(id);
    if (pair == nullptr) {
        const acl_view dacl = review.objects.security_of(id).view.dacl();
        const bool inherits = std::any_of(
            dacl.begin(), dacl.end(), [](ace_view ace) { return ace.has(ace_flags::inherited); });
        if (inherits && object.parent == no_id) ++counts.no_parent;
        return;
    }
    if (pair->status == pair_status::compared) ++result.compared;
    if (pair->status == pair_status::not_automatic) ++counts.not_automatic;
    if (pair->status == pair_status::damaged) ++counts.no_parent;
    if (pair->status == pair_status::too_costly) ++counts.too_costly;
}

/// Those of the stored objects and of the logged changes.
std::uint64_t count_descriptors(const object_table& objects) {
    std::vector<bool> is_used(objects.descriptors().size());
    for (object_id id = 0; id < objects.size(); ++id) {
        const record_event* const event = objects.details_of(id).event.get();
        const bool is_change = event != nullptr && event->side != event_side::none;
        const std::uint32_t descriptor = objects.security_of(id).descriptor;
        if (descriptor != no_id && (is_change || objects[id].role == record_role::stored))
            is_used[descriptor] = true;
    }
    return static_cast<std::uint64_t>(std::ranges::count(is_used, true));
}

void count_object(const case_review& review, object_id id, gap_counts& counts,
                  survey_result& result) {
    const case_object& object = review.objects[id];
    if (object.security == no_id) {
        const bool is_file =
            object.kind == object_kind::file || object.kind == object_kind::directory;
        if (is_file || review.objects.is_in_directory(id)) ++counts.no_descriptor;
        return;
    }
    const object_security& security = review.objects.security_of(id);
    ++result.objects;
    if (!security.is_sound) return;
    if (security.is_fragment || security.view.dacl().state() == part_state::absent)
        ++counts.no_dacl;
    if (object.kind == object_kind::unknown) ++counts.no_type;
    if (!review.objects.has_name(id)) ++counts.no_name;
    if (object.kind == object_kind::ad && security.object_class.empty()) ++counts.no_class;
    if (review.objects.has_name(id) && !review.objects.value_of(id))
        count_inheritance(review, id, counts, result);
}

}  // namespace

void list_gaps(const case_review& review, const change_log& log, const skipped_records& skipped,
               survey_result& result) {
    gap_counts counts;
    review.progress.begin("counting the coverage", review.objects.size());
    for (object_id id = 0; id < review.objects.size(); ++id) {
        review.progress.advance();
        if (review.is_reviewed[id] && review.objects[id].role == record_role::stored)
            count_object(review, id, counts, result);
    }
    result.is_complete = review.dropped == 0 && counts.too_costly == 0;
    result.descriptors = count_descriptors(review.objects);
    const auto add = [&result](std::string_view code, std::uint64_t count, std::string_view what) {
        if (count != 0) result.gaps.push_back({code, count, std::string(what)});
    };
    add("damaged", result.damaged,
        "Records with damage or another problem, which may hide findings");
    add("limit", review.dropped,
        "Possible findings on single objects that were left out, as there are too many");
    add("no-descriptor", counts.no_descriptor,
        "Objects that are named, but whose descriptor the evidence lacks");
    add("no-dacl", counts.no_dacl, "Descriptors that come without a DACL");
    add("no-type", counts.no_type,
        "Descriptors of no known type, judged only by the rights that all objects share");
    add("no-name", counts.no_name,
        "Descriptors without a name, which cannot be folded or known for stock");
    add("no-class", counts.no_class,
        "Directory objects without a class, whose defaults and inheritance are not certain");
    add("no-parent", counts.no_parent,
        "Not checked for drift, as the parent is missing, damaged or listed in two versions");
    add("not-automatic", counts.not_automatic,
        "Not checked for drift, as the DACL does not use automatic inheritance");
    add("too-costly", counts.too_costly,
        "Not checked for drift, as the DACLs are too large or lie too deep");
    add("no-members", skipped.member_lists,
        "Findings whose trustee's members are not listed, as there are too many in all");
    add("unpaired", log.unpaired(), "Logged changes of which only one side is in the evidence");
    add("quoted", skipped.quoted,
        "Descriptors and ACEs that events only quote, which were not reviewed");
    add("deleted", skipped.deleted, "Deleted objects, which were not reviewed");
    add("filtered", skipped.unselected, "Records that a filter left out");
}

}  // namespace secdesc::surveying
