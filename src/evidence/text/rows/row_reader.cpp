#include "evidence/text/rows/row_reader.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/text_error.hpp"
#include "evidence/text/formats/container.hpp"
#include "evidence/text/rows/objects.hpp"
#include "evidence/text/sddl_start.hpp"

#include <map>
#include <set>

namespace secdesc {
namespace {

/// Most fields are too short and plain to hold even the start of a descriptor. A bare "D:" is a
/// drive.
bool may_hold_descriptor(std::string_view value) noexcept {
    constexpr std::size_t fewest_digits = 16;
    if (value.size() >= fewest_digits) return true;
    return trim(value).size() > 2 && value.find_first_of(":(") != npos;
}

/// Equal for a record and its repeat, such as the one in the message of a Winlogbeat event.
std::string identity_of(const record& found) {
    return found.problems.empty() ? std::string(as_text(found.view.bytes()))
                                  : std::string(found.problems.front().cause);
}

}  // namespace

void row_reader::read(const field_tree& tree) {
    std::vector<const field*> sorted;
    sorted.reserve(tree.fields().size());
    for (const field& each : tree.fields()) sorted.push_back(&each);
    const auto row_of = [&tree](const field* each) { return tree.scopes()[each->scope].row; };
    std::sort(sorted.begin(), sorted.end(), [&](const field* left, const field* right) {
        return std::pair(row_of(left), left) < std::pair(row_of(right), right);
    });
    for (auto first = sorted.begin(); first != sorted.end();) {
        const auto last = std::find_if(
            first, sorted.end(), [&](const field* each) { return row_of(each) != row_of(*first); });
        const row whole(tree, {first, last});
        if (const auto event = event_of(whole)) {
            read_event(whole, *event);
        } else {
            read_objects(whole);
        }
        first = last;
    }
}

void row_reader::read_objects(const row& whole) {
    object_finder objects(whole);
    for (const field* each : whole.fields()) {
        if (each->rule == nullptr || !is_descriptor_field(each->rule->means)) {
            search(whole.tree(), *each, [&] { return objects.context_of(*each); });
            continue;
        }
        const value_context context = objects.context_of(*each);
        const bool is_required = context.name && !each->is_list_item && each->rule->key == "sddl";
        read_descriptor(whole.tree(), *each, context, is_required);
    }
}

void row_reader::read_event(const row& whole, const record_event& event) {
    scanner_.flush();
    const std::uint64_t count_before = out_.count();
    const std::optional<record_sink> sink = out_.sink();
    if (!sink) return;

    // What the main fields gave is dropped when other fields repeat it.
    std::set<std::string> main_records;
    bool drops_repeats = false;
    const auto filter = [&](const record& found) {
        if (!drops_repeats) main_records.insert(identity_of(found));
        if (!drops_repeats || !main_records.contains(identity_of(found))) (*sink)(found);
    };
    out_.send_to(filter);
    read_changes(whole, event_object(whole, event));
    drops_repeats = true;
    read_other_event_fields(whole, event);
    out_.send_to(*sink);

    const bool has_records = out_.count() != count_before;
    if (has_records && event.time.empty()) note_unread_time(whole.text(meaning::time));
    if (out_.options().all_objects) accounts_.send(whole, event, out_);
}

/// Each old value comes just before its new one, whatever their order in the row.
void row_reader::read_changes(const row& whole, const event_object& object) {
    struct main_field {
        const field* source;
        std::string_view value;
    };
    std::map<meaning, std::size_t> counts;
    std::map<std::pair<std::size_t, meaning>, main_field> ordered;
    for (const field* each : whole.fields()) {
        if (!is_main_descriptor(whole, *each)) continue;
        const meaning means = each->rule->means;
        ordered[{counts[means]++, means}] = {each, trim(whole.tree().value_of(*each).text())};
    }
    for (const auto& [order, each] : ordered) {
        // An export that has an event's data and also its XML has each field twice, in two places.
        const main_field& first = ordered.at({0, order.second});
        const bool is_copy = each.source->scope != first.source->scope && each.value == first.value;
        if (is_copy || is_placeholder_value(each.value)) continue;
        read_descriptor(whole.tree(), *each.source, object.context_of(*each.source, each.value),
                        object.must_hold_descriptor(*each.source));
        scanner_.flush();
    }
}

void row_reader::read_other_event_fields(const row& whole, const record_event& event) {
    object_finder objects(whole);
    const value_context unnamed = context_of_other_field({}, event);
    for (const field* each : whole.fields()) {
        if (each->means(meaning::descriptor)) {
            const value_context context = context_of_other_field(objects.context_of(*each), event);
            read_descriptor(whole.tree(), *each, context, false);
        } else if (!is_main_descriptor(whole, *each)) {
            search(whole.tree(), *each, [&unnamed] { return value_context(unnamed); });
        }
    }
    scanner_.flush();
}

void row_reader::note_unread_time(std::string_view time) {
    if (time.empty() || std::exchange(has_noted_time_, true)) return;
    out_.notify(notice_level::note, concat("times such as ", in_quotes(time),
                                           " are left out, since they depend on the language of "
                                           "Windows: export the events as XML"));
}

void row_reader::read_descriptor(const field_tree& tree, const field& each,
                                 const value_context& context, bool is_required) {
    const text_line whole = tree.value_of(each);
    const text_line value = whole.part(trim(whole.text()));
    scanner_.flush();
    if (is_placeholder_value(value.text())) return;
    const std::uint64_t count_before = out_.count();
    const text_line line = each.is_list_item ? value.part(trim_left(whole.text())) : value;
    // People write remarks after the items of a list. An event's reasons quote several ACEs.
    const bool is_annotated = each.is_list_item && each.means(meaning::descriptor);
    if (contains(value.text(), "\n")) {
        scan_lines(scanner_, tree.text_of(each), context);
    } else if (is_annotated) {
        if (scanner_.scan_single(line, context)) return;
    } else if (scanner_.scan_value(line, context)) {
        return;
    }
    if (!is_required) return;
    scanner_.flush();
    if (out_.count() != count_before) return;
    const error failure = text_error(value.text(), 0, "expected a descriptor in this field");
    out_.send_failure(value.locate(failure), context);
}

void row_reader::search(const field_tree& tree, const field& each,
                        function_ref<value_context()> context) {
    const text_line text = tree.text_of(each);
    const std::string_view value = trim(tree.value_of(each).text());
    if (each.is_list_item)
        return scan_lines(scanner_, text, may_hold_descriptor(value) ? context() : value_context{});
    scanner_.flush();
    if (!may_hold_descriptor(value)) return;
    if (section_at(value, 0) != npos) return scan_lines(scanner_, text.part(value), context());
    // The scanner takes bytes on trust if they are all that a line holds, but any value could be
    // here.
    located_text labelled;
    labelled.append("value ", text.place_of(0));
    labelled.append(text);
    scan_lines(scanner_, labelled.line(), context());
}

}  // namespace secdesc
