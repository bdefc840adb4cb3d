// The logged changes on the page, as a timeline. A bar beside each shows where it lies in the time
// that all of them span.
#include "descriptor/core/ascii.hpp"
#include "output/review/markup.hpp"

#include <charconv>

namespace secdesc::page {
namespace {

constexpr std::size_t most_changes = 1000;
constexpr std::size_t most_differences = 40;

/// Seconds on a calendar whose months all have 31 days, which is good enough to draw by. 0 if it is
/// no time.
std::uint64_t rough_seconds(std::string_view iso) noexcept {
    struct field {
        std::size_t at, size;
        unsigned per_larger;
    };
    constexpr auto fields = std::to_array<field>(
        {{0, 4, 0}, {5, 2, 12}, {8, 2, 31}, {11, 2, 24}, {14, 2, 60}, {17, 2, 60}});
    std::uint64_t seconds = 0;
    for (const field& each : fields) {
        const std::string_view digits = from(iso, each.at).substr(0, each.size);
        unsigned value = 0;
        if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc{})
            return 0;
        seconds = seconds * each.per_larger + value;
    }
    return seconds;
}

struct time_span {
    std::uint64_t first = UINT64_MAX;
    std::uint64_t last = 0;
};

std::string time_bar(const survey_change& changed, const time_span& whole) {
    constexpr std::uint64_t width = 1000;
    constexpr std::uint64_t least = 30;
    const std::uint64_t first = rough_seconds(changed.first);
    if (first == 0 || whole.first >= whole.last) return "";
    const auto position = [&whole](std::uint64_t time) {
        return (std::clamp(time, whole.first, whole.last) - whole.first) * (width - least) /
               (whole.last - whole.first);
    };
    const std::uint64_t start = position(first);
    const std::uint64_t end = std::max(start, position(rough_seconds(changed.last)));
    return concat(R"(<svg class="span" viewBox="0 0 1000 10" preserveAspectRatio="none" )"
                  R"(aria-hidden="true"><rect x=")",
                  std::to_string(start), R"(" width=")", std::to_string(end - start + least),
                  R"(" height="10"/></svg>)");
}

std::string change_item(const context& page, const survey_change& changed, const time_span& whole) {
    const std::string first = wording::time_of(changed.first);
    const std::string last = wording::time_of(changed.last);
    const std::string when =
        concat(element("span", "", first), last == first ? "" : element("span", "", "to " + last),
               time_bar(changed, whole));

    std::string what = element("strong", "", wording::extent_of(changed));
    if (changed.raises_finding)
        what += concat(" ", element("span", "badge medium", "raises a finding"));
    what = concat(wrapped("p", "", what), element("p", "", wording::actors_of(changed, 10)));
    if (changed.objects.size() > 3) {
        what += wrapped("details", "",
                        element("summary", "", wording::amount(changed.object_count, "object")) +
                            object_list(page, changed.objects, changed.object_count));
    } else {
        what += object_list(page, changed.objects, changed.object_count);
    }
    const std::vector<change>& parts = changed.compared.changes;
    const std::size_t listed = std::min(parts.size(), most_differences);
    std::string items;
    for (const change& each : std::span(parts).first(listed)) {
        const std::string label = concat(wording::part_of(each), " ", name_of(each.kind), ":");
        const std::string label_markup = element("span", name_of(each.kind), label);
        items += wrapped("li", "", concat(label_markup, " ", escaped(each.message)));
    }
    what += wrapped("ul", "differences", items) + left_out(parts.size(), listed, "difference");
    if (const std::string access = wording::access_of(changed); !access.empty())
        what += element("p", "", access);
    const std::string_view css_class = changed.raises_finding ? "change notable" : "change";
    return wrapped("li", css_class, wrapped("div", "when", when) + wrapped("div", "what", what)) +
           "\n";
}

}  // namespace

std::string changes_section(const context& page) {
    const survey_result& result = page.report.result;
    if (result.changes.empty())
        return element("p", "empty", "The evidence has no logged change of permissions.");
    time_span whole;
    for (const survey_change& each : result.changes) {
        if (const std::uint64_t first = rough_seconds(each.first); first != 0)
            whole.first = std::min(whole.first, first);
        whole.last = std::max(whole.last, rough_seconds(each.last));
    }
    // If they do not fit, fewer are chosen, so that it is the least notable that go and not the
    // latest.
    for (std::size_t most = most_changes;; most /= 2) {
        const std::vector<const survey_change*> chosen = wording::choose_changes(result, most);
        std::string items;
        section_budget budget(changes_bytes);
        const auto fits = [&](const survey_change* each) {
            return budget.add(items, change_item(page, *each, whole));
        };
        if (std::all_of(chosen.begin(), chosen.end(), fits))
            return wrapped("ol", "timeline", items) +
                   left_out(result.changes.size(), chosen.size(), "distinct change");
    }
}

}  // namespace secdesc::page
