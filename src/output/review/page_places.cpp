// The tree of places on the page. It starts open along the ways to the findings.
#include "descriptor/core/ascii.hpp"
#include "descriptor/names/bit_names.hpp"
#include "descriptor/names/known_sids.hpp"
#include "output/review/markup.hpp"

#include <numeric>

namespace secdesc::page {
namespace {

/// Browsers flatten elements that are nested very deeply, so places below this level are listed at
/// this level.
constexpr std::size_t deepest_level = 40;
constexpr std::size_t most_own_aces = 8;
constexpr std::size_t most_beside_findings = 5;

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

/// The ACEs that were set here. In a directory most of those are the class's, so there only the
/// findings are shown.
std::string own_aces(const record& subject, const naming& names) {
    if (subject.kind == object_kind::ad) return "";
    std::string items;
    std::size_t count = 0;
    for (const ace_view ace : subject.view.dacl()) {
        if (ace.has(ace_flags::inherited) || ++count > most_own_aces) continue;
        const std::string_view name = names.name_of(ace.sid());
        items += element(
            "li", "",
            concat(name_of(ace.role()), " ",
                   name.empty() ? spell_sid(ace.sid(), subject.symbolic) : std::string(name), ": ",
                   describe_mask(ace.mask(), subject.kind, ace.role()),
                   ace.has(ace_flags::inherit_only) ? ", only below" : ""));
    }
    if (count > most_own_aces)
        items +=
            element("li", "", concat("and ", wording::amount(count - most_own_aces, "more ACE")));
    return items.empty() ? "" : wrapped("ul", "own", items);
}

class tree_writer {
public:
    explicit tree_writer(const context& page)
        : page_(page),
          places_(page.report.result.places),
          nodes_(places_.size() + 1),
          top_(places_.size()) {
        for (std::size_t at = 0; at < places_.size(); ++at) {
            const std::size_t above = places_[at].parent.value_or(top_);
            nodes_[at].parent = nodes_[above].level < deepest_level ? above : nodes_[above].parent;
            nodes_[at].level = nodes_[nodes_[at].parent].level + 1;
            nodes_[nodes_[at].parent].children.push_back(at);
        }
        for (std::size_t at = places_.size(); at-- > 0;) {
            if (!finding_links(places_[at]).empty()) nodes_[at].leads_to_finding = true;
            if (nodes_[at].leads_to_finding) nodes_[nodes_[at].parent].leads_to_finding = true;
        }
    }

    std::string write() {
        // The ways to findings get their room first. What is left goes to the rest, from the top
        // down.
        std::vector<std::size_t> order(places_.size());
        std::iota(order.begin(), order.end(), std::size_t{0});
        const auto rank = [this](std::size_t at) {
            return std::tuple(!nodes_[at].leads_to_finding, nodes_[at].level, at);
        };
        std::sort(order.begin(), order.end(),
                  [&rank](std::size_t one, std::size_t other) { return rank(one) < rank(other); });
        std::size_t listed = 0;
        section_budget budget(places_bytes);
        for (const std::size_t at : order) {
            const bool has_parent =
                nodes_[at].parent == top_ || !nodes_[nodes_[at].parent].start.empty();
            if (has_parent && budget.add(nodes_[at].start, node_start(at))) ++listed;
        }
        return wrapped("div", "tree", children_of(nodes_[top_])) +
               left_out(page_.report.result.place_count, listed, "place");
    }

private:
    struct node {
        std::size_t parent = 0;
        std::size_t level = 0;
        std::vector<std::size_t> children{};
        bool leads_to_finding = false;
        std::string start{};  ///< Its markup up to its children. Empty if it is left out.
    };

    /// Beside the ways to findings, other places are folded away if there are many.
    // NOLINTNEXTLINE(misc-no-recursion): it goes no deeper than deepest_level.
    [[nodiscard]] std::string children_of(const node& parent) const {
        std::string ways;
        std::string others;
        std::size_t other_count = 0;
        for (const std::size_t at : parent.children) {
            const node& child = nodes_[at];
            if (child.start.empty()) continue;
            (child.leads_to_finding ? ways : others) +=
                concat(child.start, children_of(child), "</details>\n");
            if (!child.leads_to_finding) ++other_count;
        }
        if (ways.empty() || other_count <= most_beside_findings) return ways + others;
        return ways +
               wrapped("details", "",
                       element("summary", "note", wording::amount(other_count, "other place")) +
                           others);
    }

    [[nodiscard]] std::string finding_links(const survey_place& place) const {
        std::string links;
        for (const std::size_t each : place.findings) {
            if (page_.ranks[each] == 0) continue;
            const std::string rank = std::to_string(page_.ranks[each]);
            const survey_finding& found = page_.report.result.findings[each];
            links += concat(R"( <a class="badge )", name_of(found.level), R"(" href="#finding-)",
                            rank, "\">", rank, " ", escaped(found.code), "</a>");
        }
        return links;
    }

    [[nodiscard]] std::string node_start(std::size_t at) const {
        const survey_place& place = places_[at];
        const survey_place* const above =
            nodes_[at].parent != top_ ? &places_[nodes_[at].parent] : nullptr;
        std::string note(above == nullptr && page_.names_files ? place.object.file : place.reason);
        if (place.followers != 0)
            append_item(note, concat("inherited by ", wording::amount(place.followers, "object")),
                        "; ");
        const bool has_children = !nodes_[at].children.empty();
        const std::string aces = place.descriptor ? own_aces(**place.descriptor, page_.names) : "";
        const std::string summary = concat(element("code", "", short_label(place, above)), " ",
                                           element("span", "note", note), finding_links(place));
        return concat("<details", has_children && nodes_[at].leads_to_finding ? " open" : "",
                      has_children || !aces.empty() ? ">" : R"( class="leaf">)",
                      wrapped("summary", "", summary), aces);
    }

    const context& page_;
    const std::vector<survey_place>& places_;
    std::vector<node> nodes_;  // One for each place, and then one above them all.
    std::size_t top_;
};

}  // namespace

std::string places_section(const context& page) {
    if (page.report.result.places.empty())
        return element("p", "empty", "The evidence has no tree of objects.");
    return tree_writer(page).write();
}

}  // namespace secdesc::page
