// Keeps the objects and descriptors of a case. Text lies in blocks that never move, so that views
// of it stay valid while the index lives.
#include "questions/review/case_index.hpp"

#include "descriptor/core/ascii.hpp"
#include "evidence/record/directory_entry.hpp"
#include "evidence/record/distinguished_name.hpp"
#include "questions/lint/lint_subject.hpp"
#include "questions/review/paths.hpp"

namespace secdesc::surveying {
namespace {

/// How many versions of one object are searched. It keeps a flood of one name from taking quadratic
/// time.
constexpr int versions_searched = 16;

std::uint32_t hash_of(std::uint32_t scope, std::string_view key, text_id value) noexcept {
    // The multiplication spreads the many values of one key, whose numbers are consecutive.
    const std::uint64_t sum =
        std::hash<std::string_view>{}(key) + (std::uint64_t{scope} << 24U) + value;
    return static_cast<std::uint32_t>(sum * 0x9E37'79B9'7F4A'7C15U >> 32U);
}

bool is_directory_record(const record& source) noexcept {
    const bool is_attribute =
        source.origin.value && !descriptor_attribute(*source.origin.value).empty();
    return source.kind == object_kind::ad || is_attribute;
}

/// What lint takes from a record besides its descriptor, type and class.
unsigned traits_of(const record& source) noexcept {
    const lint_subject seen_as = lint_subject_of(source);
    const auto& name = source.origin.name;
    const bool is_domain = name && source.kind == object_kind::ad && below_domain(*name).empty();
    unsigned traits =
        static_cast<unsigned>(seen_as.kind) << 8U | static_cast<unsigned>(seen_as.role);
    const bool is_value = source.origin.value.has_value();
    for (const bool trait :
         {source.symbolic, source.is_fragment, source.is_template, is_domain, is_value})
        traits = traits << 1U | (trait ? 1U : 0U);
    return traits;
}

}  // namespace

std::uint32_t depth_of(const case_object& object) noexcept {
    const auto is_separator = [&object](char c) {
        return object.is_in_directory ? c == ',' : c == '\\' || c == '/';
    };
    return static_cast<std::uint32_t>(
        std::count_if(object.key.begin(), object.key.end(), is_separator));
}

std::string_view case_index::keep(std::string_view text) {
    constexpr std::size_t block_size = std::size_t{256} << 10U;
    if (blocks_.empty() || blocks_.back().capacity() - blocks_.back().size() < text.size())
        blocks_.emplace_back().reserve(std::max(block_size, text.size()));
    std::string& block = blocks_.back();
    block += text;
    return from(block, block.size() - text.size());
}

text_id case_index::find_text(std::string_view text) const {
    if (text.empty()) return 0;
    const auto known = text_ids_.find(text);
    return known != text_ids_.end() ? known->second : none;
}

text_id case_index::intern_text(std::string_view text) {
    if (const text_id known = find_text(text); known != none) return known;
    const auto id = static_cast<text_id>(texts_.size());
    text_ids_.emplace(texts_.emplace_back(keep(text)), id);
    return id;
}

subject_id case_index::intern_subject(const record& source) {
    const text_id object_class = intern_text(source.object_class);
    const bool can_share = source.is_sound() && !source.view.bytes().empty();
    auto descriptor = static_cast<std::uint32_t>(descriptors_.size());
    if (can_share) {
        const auto known = descriptors_.find(as_text(source.view.bytes()));
        if (known != descriptors_.end()) descriptor = known->second;
        const subject_key key{descriptor, source.kind, object_class, traits_of(source)};
        const auto [entry, is_new] = subject_ids_.try_emplace(key, subject_count());
        if (!is_new) return entry->second;
    }
    record example = source;
    example.account.reset();
    example.origin.event.reset();
    const std::size_t kept = examples_.add(example);
    const descriptor_view view = examples_.at(kept).view;
    if (can_share) descriptors_.try_emplace(as_text(view.bytes()), descriptor);
    subjects_.push_back({view, source.kind, text_at(object_class), source.is_sound(),
                         source.symbolic, source.is_fragment, kept});
    return subject_count() - 1;
}

std::uint32_t case_index::scope_of(text_id file, const record_origin& origin) {
    const auto next = static_cast<std::uint32_t>(scopes_.size() + 1);
    return scopes_.try_emplace({file, origin.volume}, next).first->second;
}

std::uint32_t case_index::keep_facts(const record& source) {
    const bool has_directory_account = source.account && source.kind == object_kind::ad;
    if (!has_directory_account && !source.directory && !source.task) return none;
    object_facts& facts = facts_.emplace_back();
    if (has_directory_account) {
        facts.account = source.account->id;
        facts.kind = source.account->kind;
        facts.control = source.account->control.value_or(0);
        facts.account_name = intern_text(source.account->name);
    }
    if (const auto& directory = source.directory) {
        facts.has_admin_count = directory->admin_count;
        facts.heads_partition = (directory->instance_type.value_or(0) & 1U) != 0;
        if (directory->defines && directory->defines->kind == schema_kind::object_class)
            facts.defined_class = intern_text(directory->defines->name);
    }
    facts.is_task = source.task.has_value();
    facts.has_task_index_zero = source.task && source.task->index == 0U;
    return static_cast<std::uint32_t>(facts_.size() - 1);
}

case_object case_index::describe(const record& source) {
    const record_origin& origin = source.origin;
    case_object object{.file = intern_text(origin.file), .kind = source.kind};
    object.facts = keep_facts(source);
    object.is_in_directory = is_directory_record(source);
    if (origin.value) {
        const bool is_own_descriptor =
            object.is_in_directory &&
            descriptor_attribute(*origin.value) == own_descriptor_attribute;
        if (!is_own_descriptor) object.value = intern_text(*origin.value);
    }
    if (!origin.name) {
        object.name = keep(to_string(origin));
        return object;
    }
    object.has_name = true;
    object.name = keep(*origin.name);
    object.key = object.is_in_directory ? keep(dn_key(object.name)) : trim_path(object.name);
    object.scope = object.is_in_directory ? directory_scope : scope_of(object.file, origin);
    return object;
}

bool case_index::merge_with_earlier(object_id first, const case_object& later) {
    object_id id = first;
    for (int left = versions_searched; left > 0 && id != none; --left) {
        case_object& earlier = objects_[id];
        id = earlier.other_version;
        const bool both_have_descriptors = earlier.subject != none && later.subject != none;
        if (both_have_descriptors && earlier.subject != later.subject) continue;
        if (earlier.subject == none && later.subject != none) {
            earlier.subject = later.subject;
            earlier.file = later.file;
            earlier.kind = later.kind;
        }
        if (earlier.facts == none) earlier.facts = later.facts;
        earlier.is_selected = earlier.is_selected || later.is_selected;
        return true;
    }
    return false;
}

object_id case_index::add(const record& source, bool is_selected) {
    case_object object = describe(source);
    object.is_selected = is_selected;
    if (!source.lacks_descriptor) object.subject = intern_subject(source);
    const object_id id = size();
    if (object.scope != none) {
        const std::uint32_t hash = hash_of(object.scope, object.key, object.value);
        const object_id first = find_hashed(hash, object.scope, object.key, object.value);
        if (first == none) {
            by_name_.add(hash, id);
        } else if (merge_with_earlier(first, object)) {
            return none;
        } else {
            object.other_version = std::exchange(objects_[first].other_version, id);
        }
    }
    objects_.push_back(object);
    return id;
}

object_id case_index::add_apart(const record& source, subject_id security) {
    case_object& object = objects_.emplace_back(describe(source));
    object.scope = none;
    object.subject = security;
    return size() - 1;
}

object_id case_index::find(std::uint32_t scope, std::string_view key, text_id value) const {
    return find_hashed(hash_of(scope, key, value), scope, key, value);
}

object_id case_index::find_hashed(std::uint32_t hash, std::uint32_t scope, std::string_view key,
                                  text_id value) const {
    return by_name_.find(hash, [&](object_id id) {
        const case_object& object = objects_[id];
        return object.scope == scope && object.value == value && object.key == key;
    });
}

object_id case_index::choose_parent(const case_object& child) const {
    // Of the values in a registry, only the descriptors of tasks inherit from each other.
    if (child.scope == none || (child.value != none && child.kind != object_kind::task))
        return none;
    const auto key = child.is_in_directory ? parent_dn(child.key) : parent_path(child.key);
    object_id id = key ? find(child.scope, *key, child.value) : none;
    if (id == none || objects_[id].other_version == none) return id;
    object_id chosen = none;
    for (int left = versions_searched; id != none; --left, id = objects_[id].other_version) {
        const bool is_candidate = objects_[id].file == child.file;
        if (left == 0 || (is_candidate && chosen != none)) return none;
        if (is_candidate) chosen = id;
    }
    return chosen;
}

void case_index::link_parents(progress_meter& progress) {
    progress.begin("finding parents", size());
    for (case_object& child : objects_) {
        progress.advance();
        const object_id parent = choose_parent(child);
        if (parent != none && objects_[parent].subject != none) child.parent = parent;
    }
}

const object_facts& case_index::facts_of(object_id id) const noexcept {
    static constexpr object_facts no_facts{};
    return objects_[id].facts == none ? no_facts : facts_[objects_[id].facts];
}

record case_index::record_of(object_id id) const {
    const case_object& object = objects_[id];
    const bool lacks_descriptor = object.subject == none;
    record whole = lacks_descriptor ? record({}, object.kind) : example_of(object.subject);
    whole.lacks_descriptor = lacks_descriptor;
    whole.origin = {.file = std::string(text_at(object.file)), .name = std::string(object.name)};
    if (object.value != none) whole.origin.value = text_at(object.value);
    whole.directory.reset();
    whole.task.reset();
    return whole;
}

}  // namespace secdesc::surveying
