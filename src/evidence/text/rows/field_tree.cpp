#include "evidence/text/rows/field_tree.hpp"

#include "descriptor/core/ascii.hpp"
#include "evidence/text/formats/nested.hpp"

#include <secdesc/read_options.hpp>

#include <utility>

namespace secdesc {
namespace {

constexpr std::size_t deepest_document_in_value = 3;
constexpr std::size_t longest_field_name = 256;

}  // namespace

field_tree::field_tree(std::function<void(const field_tree&)> on_rows)
    : on_rows_(std::move(on_rows)), scopes_{{{}, 0, 0}} {}

text_line field_tree::part(std::size_t start, std::size_t end) const noexcept {
    return text_.line().part(std::string_view(text_.text()).substr(start, end - start));
}

void field_tree::open(std::string_view name, scope_kind kind) {
    const bool is_row = kind == scope_kind::row && !std::exchange(joins_next_row_, false);
    name = name.substr(0, longest_field_name);
    const std::size_t row = is_row ? scopes_.size() : scopes_[current_].row;
    scopes_.push_back({std::string(name), current_, row});
    names_size_ += name.size();
    current_ = scopes_.size() - 1;
}

void field_tree::close() {
    fold_named_value();
    fold_bare_value();
    const bool is_row = scopes_[current_].row == current_;
    current_ = scopes_[current_].parent;
    if (is_row && scopes_[current_].row == 0) return flush();
    flush_if_full();
}

/// XML that was turned into JSON has {"@Name": "OldSd", "#text": "..."} for each field.
void field_tree::fold_named_value() {
    const std::size_t count = fields_.size();
    const auto is_own = [&](std::size_t back) {
        return count >= back && fields_[count - back].scope == current_;
    };
    const bool has_inner_scopes = current_ + 1 != scopes_.size();
    const bool has_two_fields = is_own(1) && is_own(2) && !is_own(3);
    if (has_inner_scopes || !has_two_fields) return;
    const bool has_name_first = fields_[count - 2].means(meaning::name);
    const field& label = fields_[count - (has_name_first ? 2 : 1)];
    field value = fields_[count - (has_name_first ? 1 : 2)];
    const bool is_value = iends_with(value.name, "text") || iequals(value.name, "value");
    if (!label.means(meaning::name) || !is_value) return;
    const std::string_view name = value_of(label).text();
    const field_rule* const rule = find_field_rule(name, {});
    const bool is_plain_name = rule == nullptr && label.name != "@Name";
    if (is_plain_name || name.size() > longest_field_name || contains(name, ":")) return;
    value.rule = rule;
    value.name = name;
    value.scope = scopes_[current_].parent;
    fields_.pop_back();
    fields_.back() = std::move(value);
}

/// Get-WinEvent repeats an event's data as a list of {"Value": "..."}, which are no rows of their
/// own.
void field_tree::fold_bare_value() {
    const std::size_t count = fields_.size();
    if (count == 0 || fields_.back().scope != current_) return;
    const bool is_only_field = count == 1 || fields_[count - 2].scope < current_;
    const bool is_row = scopes_[current_].row == current_;
    if (!is_only_field || !is_row || fields_.back().name != "Value") return;
    fields_.back().scope = scopes_[current_].parent;
    fields_.back().name.clear();
}

void field_tree::add(std::string_view name, const text_line& value) {
    const field_scope& scope = scopes_[current_];
    const bool is_scope_text = name == "#text" && scope.row != current_;
    const field_rule* const rule = find_field_rule(is_scope_text ? scope.name : name, scope.name);
    // Whoever causes an event chooses some of its data, so that must not be able to pose as further
    // fields.
    const bool is_event_data =
        iequals(scope.name, "EventData") || scope.name == "event_data" || name == "#text";
    const bool may_hold_fields = rule == nullptr ? !is_event_data : rule->means == meaning::message;
    if (may_hold_fields && expand(name, value)) return;
    add_field(name, rule, value);
}

void field_tree::add_field(std::string_view name, const field_rule* rule, const text_line& value) {
    add_list_item(name, rule, value, 0);
    fields_.back().is_list_item = false;
}

void field_tree::add_list_item(std::string_view name, const field_rule* rule,
                               const text_line& lines, std::size_t value_start) {
    flush_if_full();
    name = name.substr(0, longest_field_name);
    const std::size_t start = text_.text().size();
    text_.append(lines);
    fields_.push_back(
        {rule, std::string(name), current_, start, start + value_start, text_.text().size(), true});
    names_size_ += name.size();
}

bool field_tree::expand(std::string_view name, const text_line& value) {
    const auto read =
        nesting_ < deepest_document_in_value ? reader_of_nested(value.text()) : nullptr;
    if (read == nullptr) return false;
    ++nesting_;
    open(name, scope_kind::group);
    joins_next_row_ = true;
    read(*this, value);
    joins_next_row_ = false;
    current_ = scopes_[current_].parent;
    --nesting_;
    return true;
}

void field_tree::flush_if_full() {
    const std::size_t size = text_.footprint() + names_size_ + fields_.size() * sizeof(field) +
                             scopes_.size() * sizeof(field_scope);
    // Between two rows nothing is torn apart, so that is the place to prefer.
    const bool is_between_rows = !fields_.empty() && scopes_[fields_.back().scope].row > current_;
    if (size > (is_between_rows ? 1 : 2) * limits::escaped_size) flush();
}

void field_tree::flush() {
    if (!fields_.empty()) on_rows_(*this);
    fields_.clear();
    text_.clear();
    names_size_ = 0;
    drop_closed_scopes();
}

/// Moves the open scopes to the front. Those that were already there are not touched, so that many
/// rows deep in a document stay cheap.
void field_tree::drop_closed_scopes() {
    std::vector<std::size_t> opened_since;
    for (; current_ > last_kept_scope_; current_ = scopes_[current_].parent)
        opened_since.push_back(current_);
    for (; !opened_since.empty(); opened_since.pop_back()) {
        field_scope moved = std::move(scopes_[opened_since.back()]);
        const bool is_row = moved.row == opened_since.back();
        moved.parent = current_++;
        moved.row = is_row ? current_ : scopes_[moved.parent].row;
        scopes_[current_] = std::move(moved);
    }
    scopes_.resize(current_ + 1);
    last_kept_scope_ = current_;
}

}  // namespace secdesc
