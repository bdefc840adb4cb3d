// The tree of places on the page. It starts open along the ways to the findings.
#include "core/ascii.hpp"
#include "names/bit_names.hpp"
#include "names/known_sids.hpp"
#include "report/survey/markup.hpp"

namespace secdesc::page {
namespace {

/// Browsers flatten elements that are nested very deeply, so places below this level are listed at this level.
constexpr std::size_t deepest_level = 40;
constexpr std::size_t most_own_aces = 8;
constexpr std::string_view node_end = "</details>\n";

/// The name without the part that it shares with the place above it.
std::string short_label(const survey_place& place, const survey_place* above) {
    survey_object shortened = place.object;
    if (above == nullptr) return wording::label_of(shortened);
    const std::string& name = place.object.name;
    const std::string& outer = above->object.name;
    if (name == outer) return concat("value ", place.object.value.value_or(""));
    if (name.starts_with(outer))
        shortened.name = from(name, outer.size() + (is_one_of(name[outer.size()], "\\/") ? 1 : 0));
    if (name.ends_with("," + outer)) shortened.name.resize(name.size() - outer.size() - 1);
    return wording::label_of(shortened);
}

/// The ACEs that were set here. In a directory most of those are the class's, so there the findings must speak.
std::string own_aces(const record& subject, const naming& names) {
    if (subject.kind == object_kind::ad) return "";
    std::string items;
    std::size_t count = 0;
    for (const ace_view ace : subject.view.dacl()) {
        if (ace.has(ace_flags::inherited) || ++count > most_own_aces) continue;
        const std::string_view name = names.name_of(ace.sid());
        items += element(
            "li", "",
            concat(name_of(ace.role()), " ", name.empty() ? spell_sid(ace.sid(), subject.symbolic) : std::string(name),
                   ": ", describe_mask(ace.mask(), subject.kind, ace.role()),
                   ace.has(ace_flags::inherit_only) ? ", only below" : ""));
    }
    if (count > most_own_aces)
        items += element("li", "", concat("and ", wording::amount(count - most_own_aces, "more ACE")));
    return items.empty() ? "" : wrapped("ul", "own", items);
}

class tree_writer {
public:
    explicit tree_writer(const context& page)
        : page_(page), places_(page.report.result.places), leads_to_finding_(places_.size()) {
        for (std::size_t at = places_.size(); at-- > 0;) {
            const survey_place& place = places_[at];
            if (!finding_links(place).empty()) leads_to_finding_[at] = true;
            if (place.parent && leads_to_finding_[at]) leads_to_finding_[*place.parent] = true;
        }
    }

    std::string write() {
        // The ways to findings get their room first. What is left goes to the rest, from the top down.
        std::vector<std::string> nodes(places_.size());
        std::size_t listed = 0;
        section_budget budget(places_bytes - places_.size() * node_end.size());
        for (const bool wants_findings : {true, false}) {
            for (const std::size_t at : by_level()) {
                const auto parent = places_[at].parent;
                if (leads_to_finding_[at] != wants_findings || (parent && nodes[*parent].empty())) continue;
                if (budget.add(nodes[at], node_start(at))) ++listed;
            }
        }
        return wrapped("div", "tree", nest(nodes)) + left_out(page_.report.result.place_count, listed, "place");
    }

private:
    [[nodiscard]] std::vector<std::size_t> by_level() const {
        std::vector<std::size_t> levels;
        std::vector<std::size_t> order;
        for (const survey_place& each : places_) {
            order.push_back(levels.size());
            levels.push_back(each.parent ? levels[*each.parent] + 1 : 0);
        }
        std::stable_sort(order.begin(), order.end(),
                         [&levels](std::size_t one, std::size_t other) { return levels[one] < levels[other]; });
        return order;
    }

    [[nodiscard]] std::string nest(const std::vector<std::string>& nodes) const {
        std::string tree;
        std::size_t open = 0;
        std::vector<std::size_t> levels(places_.size());
        for (std::size_t at = 0; at < places_.size(); ++at) {
            if (const auto parent = places_[at].parent) levels[at] = std::min(levels[*parent] + 1, deepest_level);
            if (nodes[at].empty()) continue;
            for (; open > levels[at]; --open) tree += node_end;
            tree += nodes[at];
            ++open;
        }
        for (; open > 0; --open) tree += node_end;
        return tree;
    }

    [[nodiscard]] std::string finding_links(const survey_place& place) const {
        std::string links;
        for (const std::size_t each : place.findings) {
            if (page_.ranks[each] == 0) continue;
            const std::string rank = std::to_string(page_.ranks[each]);
            const survey_finding& found = page_.report.result.findings[each];
            links += concat(R"( <a class="badge )", name_of(found.level), R"(" href="#finding-)", rank, "\">", rank,
                            " ", escaped(found.code), "</a>");
        }
        return links;
    }

    [[nodiscard]] std::string node_start(std::size_t at) const {
        const survey_place& place = places_[at];
        const survey_place* const above = place.parent ? &places_[*place.parent] : nullptr;
        std::string note(above == nullptr && page_.names_files ? place.object.file : place.reason);
        if (place.followers != 0) append_item(note, concat(wording::number(place.followers), " below"), "; ");
        const bool has_children = at + 1 < places_.size() && places_[at + 1].parent == at;
        const std::string aces = place.descriptor ? own_aces(**place.descriptor, page_.names) : "";
        const std::string summary = concat(element("code", "", short_label(place, above)), " ",
                                           element("span", "note", note), finding_links(place));
        return concat("<details", has_children && leads_to_finding_[at] ? " open" : "",
                      has_children || !aces.empty() ? ">" : R"( class="leaf">)", wrapped("summary", "", summary), aces);
    }

    const context& page_;
    const std::vector<survey_place>& places_;
    std::vector<bool> leads_to_finding_;
};

}  // namespace

std::string places_section(const context& page) {
    if (page.report.result.places.empty()) return element("p", "empty", "The evidence has no tree of objects.");
    return tree_writer(page).write();
}

}  // namespace secdesc::page
