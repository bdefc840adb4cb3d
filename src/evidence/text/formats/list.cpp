#include "evidence/text/formats/list.hpp"

#include "descriptor/core/ascii.hpp"
#include "evidence/text/formats/container.hpp"
#include "evidence/text/formats/nested.hpp"
#include "evidence/text/formats/pairs.hpp"

namespace secdesc {
namespace {

/// Only an event's header or message has such a label, so blank lines and prose may follow it.
bool shows_event(const field_rule* rule) noexcept {
    if (rule == nullptr) return false;
    constexpr std::array meanings{meaning::event_id, meaning::log_marker, meaning::object_type};
    constexpr auto keys =
        std::to_array<std::string_view>({"timecreated", "objectname", "instanceid", "message"});
    const bool is_event_value = has_meaning_between(rule, meaning::old_value, meaning::quoted_part);
    const bool has_event_meaning = std::ranges::count(meanings, rule->means) != 0;
    return is_event_value || has_event_meaning || std::ranges::count(keys, rule->key) != 0;
}

/// These headings start the parts of a message.
bool is_event_heading(std::string_view label) noexcept {
    return label == "Subject" || label == "Object" || label == "Attribute";
}

/// Whether the line is for one of the other readers.
bool starts_other_format(std::string_view text) noexcept {
    constexpr auto starts =
        std::to_array<std::string_view>({"<", "{", "[", "HKEY_", "dn:", "# file:"});
    return std::ranges::any_of(starts, [text](auto each) { return text.starts_with(each); });
}

/// netsh prints this at the margin, in the middle of a reservation whose account is gone.
bool is_lookup_error(std::string_view line) noexcept {
    const bool may_hold_more = line.size() >= 64 || contains(line, "(");
    return !may_hold_more && trim_left(line).starts_with("Can't lookup sid");
}

/// One line of an event's reasons, pasted alone: "READ_CONTROL: Granted by D:(A;;FA;;;BA)".
bool is_access_reason(std::string_view line) noexcept {
    const std::size_t at = line.substr(0, 256).find("D:(");
    const std::string_view before = trim_right(line.substr(0, at == npos ? 0 : at));
    constexpr auto reasons = std::to_array<std::string_view>({"Granted by", "Denied by",
                                                              "Granted by ACE on parent folder",
                                                              "%%1801", "%%1802", "%%1811"});
    return std::any_of(reasons.begin(), reasons.end(),
                       [before](auto each) { return before.ends_with(each); });
}

class list_container final : public container {
public:
    explicit list_container(const text_readers& readers) noexcept
        : container(readers), parser_(readers.tree, false) {}

    bool continues(const text_line& line) override {
        if (is_open_ && parser_.feed(line)) return true;
        finish();
        return false;
    }

    bool takes(const text_line& line) override {
        if (is_flattened_message(line.text()) && line.text().size() <= limits::escaped_size) {
            read_message(tree_, line);
            return true;
        }
        if (has_change_in_pairs(line.text()) && line.text().size() <= limits::escaped_size) {
            read_pairs(tree_, line);
            return true;
        }
        if (is_access_reason(line.text())) {
            tree_.open({}, scope_kind::row);
            tree_.add_list_item({}, find_field_rule("AccessReason", {}), line, 0);
            tree_.close();
            return true;
        }
        return is_open_ = list_parser::starts_block(line.text()) && parser_.feed(line);
    }

    void finish() override {
        is_open_ = false;
        parser_.finish();
    }

private:
    list_parser parser_;
    bool is_open_ = false;
};

}  // namespace

bool list_parser::starts_block(std::string_view line) noexcept {
    const list_label found = label_of(line);
    if (found.text.empty() || line.size() > limits::escaped_size) return false;
    const bool is_heading = found.value_start == line.size() && is_event_heading(found.text);
    return is_heading || find_field_rule(found.text, {}) != nullptr;
}

bool list_parser::feed(const text_line& line) {
    const std::string_view text = line.text();
    const bool is_too_long = lines_.footprint() + text.size() > limits::escaped_size;
    if (is_too_long && !is_one_message_) return false;
    if (is_too_long) end_item();
    if (in_xml_) {
        if (lines_.text().size() == value_start_ && !starts_other_format(trim_left(text)))
            return false;
        lines_.push_back('\n');
        lines_.append(line);
        in_xml_ = !contains(text, "</Event>");
        return true;
    }
    if (after_list_margin(text) == text.size()) {
        follows_blank_ = true;
        return is_event_ || is_one_message_;
    }
    if (is_open_ && is_lookup_error(text)) return true;
    const list_label found = label_of(text);
    if (found.text.empty() || continues_item(text, found)) return feed_plain_line(line);
    const bool is_heading = found.value_start == text.size() && is_event_heading(found.text);
    const field_rule* const rule = is_heading ? nullptr : find_field_rule(found.text, heading_);
    const bool may_end = is_open_ && !is_one_message_;
    if (may_end && (starts_next_block(found, rule) || starts_other_format(text))) return false;
    begin_item(line, found, rule);
    return true;
}

/// A piece of a wrapped value may look like a label.
bool list_parser::continues_item(std::string_view line, const list_label& found) const noexcept {
    if (name_.empty() || lines_.empty() || follows_blank_) return false;
    const bool is_known = find_field_rule(found.text, heading_) != nullptr;
    if (rule_ != nullptr && rule_->means == meaning::quoted_part)
        return !is_known && contains(line, "(");
    const bool holds_fields = rule_ != nullptr && rule_->means == meaning::message;
    const bool has_value = lines_.text().size() > value_start_;
    const bool is_under_value = has_value && !holds_fields && found.indent >= value_start_;
    const bool is_in_descriptor = rule_ != nullptr && is_descriptor_field(rule_->means);
    const bool is_one_word = !contains(trim(line), " ");
    const bool ends_in_section = trim(line).ends_with(':') && is_one_of(found.text.back(), "GDS");
    return is_under_value || (is_in_descriptor && !is_known && is_one_word && ends_in_section);
}

bool list_parser::starts_next_block(const list_label& found,
                                    const field_rule* rule) const noexcept {
    if (iequals(found.text, first_label_)) return true;
    if (found.text == "Subject") return part_ != event_part::header;
    if (rule == nullptr) return false;
    const bool is_name = has_meaning_between(rule, meaning::path, meaning::name);
    const bool is_of_object = is_name || rule->means == meaning::descriptor;
    if (follows_blank_ && found.indent == 0 && is_of_object) return true;
    // Get-WinEvent puts the message first if it shows all properties.
    const bool is_header = has_meaning_between(rule, meaning::event_id, meaning::time);
    if (is_header && part_ != event_part::header && !iequals(first_label_, "Message")) return true;
    const bool is_change = has_meaning_between(rule, meaning::old_value, meaning::attribute_value);
    const bool is_key = rule->means == meaning::object_name || rule->means == meaning::event_id;
    const bool occurs_once = is_event_ ? is_change || is_key : is_name;
    return occurs_once && has_seen(rule);
}

bool list_parser::has_seen(const field_rule* rule) const noexcept {
    return std::find(rules_seen_.begin(), rules_seen_.end(), rule) != rules_seen_.end();
}

bool list_parser::feed_plain_line(const text_line& line) {
    const std::string_view text = from(line.text(), after_list_margin(line.text()));
    const std::size_t indent = line.text().size() - text.size();
    const bool is_indented = indent > indent_;
    if (!is_one_message_) {
        const bool is_prose_after_event = follows_blank_ && !is_indented;
        const bool ends_block =
            is_event_ ? is_prose_after_event && !text.starts_with('(') : !is_indented;
        const bool is_other_format = starts_other_format(text) && indent < value_start_;
        if (ends_block || is_other_format || text.starts_with("- ")) return false;
    }
    // Only a console's own wrapping makes a name longer.
    const bool is_name = has_meaning_between(rule_, meaning::path, meaning::correlation);
    const bool is_wrapped =
        is_event_ ? is_indented || part_ == event_part::object : indent >= value_start_;
    const bool is_more =
        !lines_.empty() && (follows_blank_ ? text.starts_with('(') : !is_name || is_wrapped);
    if (!is_more) {
        begin_item(line, {.indent = indent_}, nullptr);
        return true;
    }
    lines_.push_back('\n');
    lines_.append(line);
    follows_blank_ = false;
    return true;
}

void list_parser::begin_item(const text_line& line, const list_label& found,
                             const field_rule* rule) {
    end_item();
    if (!std::exchange(is_open_, true)) {
        tree_.open({}, scope_kind::row);
        first_label_ = found.text;
    }
    const bool has_value = found.value_start < line.text().size();
    if (!has_value && rule == nullptr) heading_ = found.text;
    is_event_ = is_event_ || is_one_message_ || shows_event(rule) || is_event_heading(heading_);
    if (found.text == "Subject" && !has_value) part_ = event_part::subject;
    const bool is_event_value = has_meaning_between(rule, meaning::old_value, meaning::quoted_part);
    const bool is_of_object = has_meaning_between(rule, meaning::object_name, meaning::correlation);
    if (is_event_value || is_of_object) part_ = event_part::object;
    if (rule != nullptr && !has_seen(rule)) rules_seen_.push_back(rule);
    lines_.append(line);
    name_ = found.text;
    rule_ = rule;
    indent_ = found.indent;
    value_start_ = found.value_start;
    in_xml_ = rule != nullptr && rule->key == "eventxml" && !has_value && !is_one_message_;
    follows_blank_ = false;
}

void list_parser::end_item() {
    if (lines_.empty()) return;
    const text_line value = lines_.line().part(from(lines_.text(), value_start_));
    const bool is_message = rule_ != nullptr && rule_->means == meaning::message;
    if (is_message && reader_of_nested(value.text()) != nullptr) {
        tree_.add(name_, value);
    } else {
        tree_.add_list_item(name_, rule_, lines_.line(), value_start_);
    }
    lines_.clear();
}

void list_parser::finish() {
    end_item();
    if (std::exchange(is_open_, false)) tree_.close();
    is_event_ = follows_blank_ = in_xml_ = false;
    part_ = event_part::header;
    heading_.clear();
    rules_seen_.clear();
    rule_ = nullptr;
}

std::unique_ptr<container> make_list(const text_readers& readers, bool /*is_named*/) {
    return std::make_unique<list_container>(readers);
}

}  // namespace secdesc
