// The survey as one JSON object. docs/report.md has its keys.
#include "descriptor/names/known_sids.hpp"
#include "output/json_writer.hpp"

#include <secdesc/rights.hpp>
#include <secdesc/sddl.hpp>
#include <secdesc/survey_report.hpp>

namespace secdesc {
namespace {

void write_texts(json_writer& json, std::string_view key, const std::vector<std::string>& texts) {
    json.key(key).list(texts, [&json](const std::string& each) { json.string(each); });
}

void write_text_if_any(json_writer& json, std::string_view key, std::string_view text) {
    if (!text.empty()) json.key(key).string(text);
}

/// "objects" has the names alone, which is what most readers want. "origins" says where each of
/// them is.
void write_objects(json_writer& json, const std::vector<survey_object>& objects,
                   std::uint64_t count) {
    json.key("objects").list(objects,
                             [&json](const survey_object& each) { json.string(each.name); });
    json.key("origins").list(objects, [&json](const survey_object& each) {
        json.open('{');
        json.key("file").string(each.file);
        write_text_if_any(json, "host", each.host);
        if (each.value) json.key("value").string(*each.value);
        json.close('}');
    });
    json.key("object_count").number(count);
}

void write_account(json_writer& json, const gaining_account& account) {
    json.open('{');
    json.key("sid").sid_text(account.id, false);
    write_text_if_any(json, "name", account.name);
    json.key("disabled").boolean(account.disabled);
    write_texts(json, "via", account.via);
    json.close('}');
}

void write_cause(json_writer& json, const record_event& event) {
    json.open('{');
    json.key("id").number(event.id);
    if (event.record) json.key("record").number(*event.record);
    write_text_if_any(json, "time", event.time);
    if (event.actor) json.key("actor").sid_text(event.actor, false);
    write_text_if_any(json, "actor_name", event.actor_name);
    write_text_if_any(json, "process", event.process);
    write_text_if_any(json, "computer", event.computer);
    json.close('}');
}

void write_example(json_writer& json, const record& example, const naming& names) {
    if (example.kind != object_kind::unknown) json.key("type").word(name_of(example.kind));
    if (const auto sddl = to_sddl(example.view, bases_for(names, example.symbolic)))
        json.key("sddl").string(*sddl);
}

void write_finding(json_writer& json, const survey_finding& found, const naming& names) {
    json.open('{');
    json.key("code").word(found.code);
    json.key("severity").word(name_of(found.level));
    json.key("stock").boolean(found.stock);
    write_text_if_any(json, "stock_reason", found.stock_reason);
    if (found.trustee) json.key("trustee").sid_text(found.trustee, is_placeholder(found.trustee));
    write_text_if_any(json, "trustee_name", found.trustee_name);
    write_text_if_any(json, "trustee_state", found.trustee_state);
    json.key("message").string(found.message);
    if (!found.also.empty()) write_texts(json, "also", found.also);
    write_objects(json, found.objects, found.object_count);
    write_texts(json, "hosts", found.hosts);
    json.key("affected").number(found.affected);
    if (found.example) write_example(json, **found.example, names);
    if (found.ace) json.key("ace").number(*found.ace);
    if (found.account_count != 0) {
        json.key("accounts").list(found.accounts, [&json](const gaining_account& each) {
            write_account(json, each);
        });
        json.key("account_count").number(found.account_count);
    }
    if (!found.events.empty())
        json.key("events").list(found.events,
                                [&json](const record_event& each) { write_cause(json, each); });
    json.close('}');
}

void write_comparison(json_writer& json, const comparison& compared) {
    json.key("same_access");
    compared.same_access ? json.boolean(*compared.same_access) : json.null();
    write_text_if_any(json, "example", compared.example);
    json.key("changes").list(compared.changes, [&json](const change& each) {
        json.open('{');
        json.key("part").word(name_of(each.part));
        json.key("change").word(name_of(each.kind));
        json.key("message").string(each.message);
        json.close('}');
    });
}

void write_change(json_writer& json, const survey_change& changed) {
    json.open('{');
    json.key("count").number(changed.count);
    write_text_if_any(json, "first", changed.first);
    write_text_if_any(json, "last", changed.last);
    if (changed.kind != object_kind::unknown) json.key("type").word(name_of(changed.kind));
    json.key("event_ids").list(changed.event_ids, [&json](std::uint32_t id) { json.number(id); });
    json.key("actors").list(changed.actors,
                            [&json](const sid& each) { json.sid_text(each, false); });
    write_texts(json, "actor_names", changed.actor_names);
    write_texts(json, "processes", changed.processes);
    write_objects(json, changed.objects, changed.object_count);
    json.key("raises_finding").boolean(changed.raises_finding);
    write_comparison(json, changed.compared);
    json.close('}');
}

void write_input(json_writer& json, const input_summary& input) {
    json.open('{');
    json.key("file").string(input.file);
    json.key("format").string(input.format);
    json.key("records").number(input.records);
    json.key("problems").number(input.problems);
    if (!input.messages.empty()) write_texts(json, "messages", input.messages);
    json.close('}');
}

void write_coverage(json_writer& json, const survey_result& result) {
    json.open('{');
    json.key("objects").number(result.objects);
    json.key("descriptors").number(result.descriptors);
    json.key("compared").number(result.compared);
    json.key("complete").boolean(result.is_complete);
    json.key("baseline").boolean(result.has_baseline);
    json.key("gaps").list(result.gaps, [&json](const survey_gap& each) {
        json.open('{');
        json.key("code").word(each.code);
        json.key("count").number(each.count);
        json.key("message").string(each.message);
        json.close('}');
    });
    json.close('}');
}

}  // namespace

void append_json(std::string& out, const survey_report& report, const naming& names) {
    append_json(out, report, names, [] {});
}

void append_json(std::string& out, const survey_report& report, const naming& names,
                 function_ref<void()> drain) {
    const survey_result& result = report.result;
    json_writer json(out);
    json.key("version").number(1);
    json.key("inputs").list(report.inputs,
                            [&json](const input_summary& each) { write_input(json, each); });
    json.key("findings").list(result.findings, [&](const survey_finding& each) {
        drain();
        write_finding(json, each, names);
    });
    json.key("changes").list(result.changes, [&](const survey_change& each) {
        drain();
        write_change(json, each);
    });
    write_coverage(json.key("coverage"), result);
    json.end_line();
}

}  // namespace secdesc
