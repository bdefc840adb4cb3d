// The pieces of markup that several sections of the page use. Every list here is cut at a limit,
// and says how much it left out.
#include "output/review/markup.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/names/bit_names.hpp"
#include "descriptor/names/known_sids.hpp"

#include <secdesc/rights.hpp>
#include <secdesc/sddl.hpp>
#include <secdesc/text.hpp>

namespace secdesc::page {
namespace {

constexpr std::size_t longest_text = 2000;
constexpr std::size_t most_objects = 100;
constexpr std::size_t most_aces = 80;

std::string trustee_cell(sid_view id, const record& subject, const naming& names) {
    const std::string_view name = names.name_of(id);
    const std::string number = element("span", "sid", spell_sid(id, subject.symbolic));
    return name.empty() ? number : concat(escaped(name), " ", number);
}

std::string rights_cell(ace_view ace, const record& subject, const naming& names) {
    std::string text = describe_mask(ace.mask(), subject.kind, ace.role());
    if (const auto type = ace.object_type()) text += concat(" on ", describe_guid(*type, names));
    std::string condition;
    if (append_sddl_data(condition, ace, bases_for(names, subject.symbolic)) && !condition.empty())
        text += concat(", if ", condition);
    return concat(escaped(text), " ", element("span", "sid", mask_text(ace.mask())));
}

std::string applies_to(ace_view ace, object_kind kind, const naming& names) {
    const bool is_files = kind == object_kind::file || kind == object_kind::directory;
    const bool has_leaves = kind != object_kind::key && kind != object_kind::ad;
    std::string text = ace.has(ace_flags::inherit_only) ? "" : "this object";
    if (ace.has(ace_flags::container_inherit)) {
        const auto only_for = ace.inherited_object_type();
        const std::string_view containers =
            is_files ? "subfolders" : (kind == object_kind::key ? "subkeys" : "descendants");
        append_item(text, only_for ? concat(describe_guid(*only_for, names), " descendants")
                                   : std::string(containers));
    }
    if (ace.has(ace_flags::object_inherit) && has_leaves)
        append_item(text, is_files ? "files" : "child objects");
    if (ace.has(ace_flags::no_propagate)) append_item(text, "one level down");
    return text.empty() ? "nothing" : text;
}

std::string ace_row(ace_view ace, bool is_deciding, const record& subject, const naming& names) {
    const std::string index =
        concat(std::to_string(ace.index()), is_deciding ? " <strong>decides</strong>" : "");
    return wrapped(
        "tr", is_deciding ? "deciding" : "",
        concat(wrapped("td", "", index),
               element("td", ace.role() == ace_role::deny ? "deny" : "", name_of(ace.role())),
               wrapped("td", "", trustee_cell(ace.sid(), subject, names)),
               wrapped("td", "", rights_cell(ace, subject, names)),
               element("td", "", applies_to(ace, subject.kind, names)),
               element("td", "", ace.has(ace_flags::inherited) ? "inherited" : "explicit")));
}

}  // namespace

std::string escaped(std::string_view text) {
    std::string safe;
    for (const char c : printable(text.substr(0, longest_text))) {
        switch (c) {
        case '&': safe += "&amp;"; break;
        case '<': safe += "&lt;"; break;
        case '>': safe += "&gt;"; break;
        case '"': safe += "&quot;"; break;
        case '\'': safe += "&#39;"; break;
        default: safe += c;
        }
    }
    if (text.size() > longest_text)
        safe += concat(" [and ", wording::amount(text.size() - longest_text, "more byte"), "]");
    return safe;
}

std::string wrapped(std::string_view tag, std::string_view css_class, std::string_view markup) {
    return concat("<", tag, css_class.empty() ? "" : concat(" class=\"", css_class, "\""), ">",
                  markup, "</", tag, ">");
}

std::string element(std::string_view tag, std::string_view css_class, std::string_view text) {
    return wrapped(tag, css_class, escaped(text));
}

std::string left_out(std::uint64_t total, std::uint64_t listed, std::string_view noun) {
    if (total <= listed) return "";
    return element("p", "left-out",
                   concat("This page leaves out ",
                          wording::amount(total - listed, concat("more ", noun)), "."));
}

std::string object_list(const context& page, const std::vector<survey_object>& objects,
                        std::uint64_t total) {
    std::string items;
    const std::size_t listed = std::min(objects.size(), most_objects);
    for (const survey_object& each : std::span(objects).first(listed)) {
        items += wrapped("li", "",
                         concat(element("code", "", wording::label_of(each)),
                                page.names_files ? " " + element("span", "file", each.file) : ""));
    }
    return wrapped("ul", "objects", items) + left_out(total, listed, "object");
}

std::string ace_table(const record& subject, std::optional<std::uint16_t> deciding,
                      const naming& names) {
    const descriptor_view& view = subject.view;
    const acl_view dacl = view.dacl();
    const std::string owner = view.owner() ? trustee_cell(view.owner(), subject, names)
                                           : std::string(name_of(view.owner_state()));
    std::string facts = concat("Owner: ", owner);
    if (dacl.state() != part_state::present)
        facts += concat(". The DACL is ", name_of(dacl.state()));
    if (dacl.state() == part_state::present && dacl.empty()) facts += ". The DACL is empty";
    if (view.has(control_flags::dacl_protected)) facts += ". Inheritance is blocked";
    facts = wrapped("p", "owner", facts + ".");
    if (dacl.empty()) return facts;
    std::string rows;
    std::size_t listed = 0;
    for (const ace_view ace : dacl) {
        if (listed >= most_aces && ace.index() != deciding) continue;
        rows += ace_row(ace, ace.index() == deciding, subject, names);
        ++listed;
    }
    constexpr std::string_view head =
        "<thead><tr><th>#</th><th>Type</th><th>Trustee</th><th>Rights</th>"
        "<th>Applies to</th><th>Origin</th></tr></thead>";
    return concat(facts,
                  wrapped("div", "scroll",
                          wrapped("table", "aces", concat(head, wrapped("tbody", "", rows)))),
                  left_out(dacl.size(), listed, "ACE"));
}

}  // namespace secdesc::page
