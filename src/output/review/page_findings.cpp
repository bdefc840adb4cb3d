// The findings on the page. Each is a <details> element, which opens without a script and by
// keyboard.
#include "descriptor/core/ascii.hpp"
#include "output/review/markup.hpp"

namespace secdesc::page {
namespace {

std::string finding_summary(const context& page, const survey_finding& found, std::size_t rank) {
    std::string tags =
        concat(element("span", "rank", std::to_string(rank)),
               element("span", concat("badge ", name_of(found.level)), name_of(found.level)),
               element("span", "code", found.code));
    const auto tag = [&tags](std::string_view text) {
        tags += text.empty() ? "" : element("span", "tag", text);
    };
    tag(found.stock ? "stock" : "");
    tag(wording::extent_of(found));
    tag(wording::state_of(found));
    if (found.account_count != 0) tag(wording::amount(found.account_count, "member"));
    if (!found.events.empty()) tag(concat("set at ", wording::time_of(found.events.front().time)));
    std::string place = element("code", "", wording::label_of(found.objects.front()));
    if (page.names_files) place += concat(" ", element("span", "file", found.objects.front().file));
    if (found.object_count > 1)
        place += concat(" and ", wording::number(found.object_count - 1), " more");
    return wrapped("summary", "",
                   concat(wrapped("span", "tags", tags), wrapped("span", "place", place),
                          element("span", "message", found.message)));
}

std::string member_chains(const survey_finding& found) {
    if (found.account_count == 0) return "";
    std::string items;
    for (const gaining_account& each : found.accounts) {
        std::string chain =
            element("strong", "", each.name.empty() ? to_string(each.id) : each.name);
        if (each.disabled) chain += concat(" ", element("span", "tag", "disabled"));
        for (const std::string& group : each.via) chain += concat(" &rarr; ", escaped(group));
        items += wrapped("li", "", chain);
    }
    return concat("<h3>Who gains, and through which groups</h3>", wrapped("ul", "chains", items),
                  left_out(found.account_count, found.accounts.size(), "account"));
}

std::string finding_body(const context& page, const survey_finding& found) {
    std::string body =
        found.stock ? element("p", "", concat("This is stock: ", found.stock_reason, ".")) : "";
    for (const record_event& each : found.events)
        body += element("p", "history", wording::history_of(each, page.names));
    if (!found.also.empty()) {
        std::string items;
        for (const std::string& each : found.also) items += element("li", "", each);
        body += concat("<h3>The same trustee also has</h3>", wrapped("ul", "", items));
    }
    body += member_chains(found);
    if (found.object_count > 1)
        body += concat("<h3>Where</h3>", object_list(page, found.objects, found.object_count));
    if (found.example) {
        body += found.object_count > 1 ? "<h3>Permissions of the first of these</h3>"
                                       : "<h3>Permissions</h3>";
        body += ace_table(**found.example, found.ace, page.names);
    }
    return wrapped("div", "body", body.empty() ? "<p>There is no descriptor to show.</p>" : body);
}

}  // namespace

std::string findings_section(context& page) {
    const std::vector<survey_finding>& findings = page.report.result.findings;
    page.ranks.assign(findings.size(), 0);
    if (page.counts.shown_count == 0)
        return element("p", "empty", wording::verdict_of(page.report, page.counts));
    std::string section;
    section_budget budget(findings_bytes);
    std::size_t listed = 0;
    // One finding may be too large for what is left, and the next small enough. But the search for
    // such must end.
    int misses_left = 100;
    for (std::size_t at = 0; at < findings.size() && misses_left > 0; ++at) {
        const survey_finding& found = findings[at];
        if (!page.report.shows(found)) continue;
        const std::string item =
            concat(R"(<details class="finding" id="finding-)", std::to_string(listed + 1),
                   R"(" data-severity=")", name_of(found.level), R"(" data-code=")",
                   escaped(found.code), "\">", finding_summary(page, found, listed + 1),
                   finding_body(page, found), "</details>\n");
        if (budget.add(section, item)) {
            page.ranks[at] = ++listed;
        } else {
            --misses_left;
        }
    }
    return section + left_out(page.counts.shown_count, listed, "finding");
}

}  // namespace secdesc::page
