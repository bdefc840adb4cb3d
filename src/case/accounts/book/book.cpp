// Learning from records. Memory follows the distinct accounts of each file, however often they are
// repeated.
#include "case/accounts/book/book_state.hpp"
#include "case/accounts/book/realm_names.hpp"
#include "descriptor/core/ascii.hpp"

#include <secdesc/directory_store.hpp>

namespace secdesc {
namespace {

/// Duplicates are removed only when the list is full, so that many small additions stay cheap.
template <class Item>
void merge_list(std::vector<Item>& list, const std::vector<Item>& more) {
    if (list.size() + more.size() > list.capacity()) {
        std::sort(list.begin(), list.end());
        list.erase(std::unique(list.begin(), list.end()), list.end());
        list.reserve(2 * (list.size() + more.size()));
    }
    list.insert(list.end(), more.begin(), more.end());
}

template <class Item>
void merge_list(std::optional<std::vector<Item>>& list,
                const std::optional<std::vector<Item>>& more) {
    if (more) merge_list(list ? *list : list.emplace(), *more);
}

template <class Value>
void fill_if_unset(Value& kept, const Value& other) {
    if (kept == Value{}) kept = other;
}

void merge_account(account& kept, const account& more) {
    fill_if_unset(kept.name, more.name);
    fill_if_unset(kept.domain, more.domain);
    fill_if_unset(kept.kind, more.kind);
    fill_if_unset(kept.disabled, more.disabled);
    fill_if_unset(kept.primary_group, more.primary_group);
    fill_if_unset(kept.authority, more.authority);
    fill_if_unset(kept.group_type, more.group_type);
    fill_if_unset(kept.control, more.control);
    fill_if_unset(kept.logon_rights, more.logon_rights);
    fill_if_unset(kept.has_partial_members, more.has_partial_members);
    merge_list(kept.members, more.members);
    merge_list(kept.privileges, more.privileges);
    merge_list(kept.sid_history, more.sid_history);
    merge_list(kept.groups, more.groups);
    merge_list(kept.member_names, more.member_names);
    merge_list(kept.group_names, more.group_names);
}

bool is_profile(const record& subject) noexcept {
    if (!subject.origin.name) return false;
    const std::string_view key = *subject.origin.name;
    return iends_with(key.substr(0, key.rfind('\\')), "\\ProfileList");
}

account_source source_of(const record& subject, const account& facts) {
    const record_origin& origin = subject.origin;
    const host_source from = host_source_of(origin);
    if (origin.event) return {source_kind::mention, from, origin.event->computer};
    if (is_profile(subject)) return {source_kind::mention, from};
    if (std::string domain = domain_dn_of(subject); !domain.empty())
        return {source_kind::directory, from, std::move(domain)};
    const bool is_directory = is_in_directory(subject) || facts.group_type || facts.control;
    account_source source{is_directory ? source_kind::directory : source_kind::machine, from};
    // A machine's policy also names the domain that it has joined, but does not speak for that
    // domain.
    if (facts.id == facts.authority && origin.name && iends_with(*origin.name, "\\PolPrDmS"))
        return source;
    source.authority = facts.authority;
    if (!source.authority && facts.kind != account_kind::unknown)
        source.authority = issuer_sid(facts.id);
    if (!source.authority && !is_directory && !iequals(facts.domain, "BUILTIN"))
        source.place = facts.domain;
    return source;
}

/// The service that a key under a control set's Services belongs to, or that a service's record
/// names.
std::string_view service_name_of(const record& subject) noexcept {
    const std::string_view name = *subject.origin.name;
    if (subject.kind == object_kind::service && !contains(name, "\\")) return name;
    std::string_view below = below_services(name);
    return take_until(below, '\\');
}

std::uint32_t number_of(detail::book_state& book, account_source source) {
    const auto next = static_cast<std::uint32_t>(book.sources.size());
    const auto [entry, is_new] = book.source_numbers.try_emplace(std::move(source), next);
    if (is_new) book.sources.push_back(entry->first);
    return entry->second;
}

void add_definition(detail::book_state& book, std::string forest, schema_definition definition) {
    book.schema.add(entry_of(definition));
    book.forest_schemas[forest].add(entry_of(definition));
    book.guid_names.try_emplace(definition.id, definition.name);
    book.definitions.emplace_back(std::move(forest), std::move(definition));
}

/// Learns from one record. `names` may be null.
class record_learner {
public:
    record_learner(detail::book_state& book, const record& subject, naming* names) noexcept
        : book_(book), subject_(subject), names_(names) {}

    void learn() {
        note_file();
        if (subject_.account && subject_.account->id) learn_account(*subject_.account);
        if (subject_.origin.event) learn_actor(*subject_.origin.event);
        if (subject_.directory && subject_.directory->defines)
            learn_definition(*subject_.directory->defines);
        const object_kind kind = subject_.kind;
        const bool is_file = kind == object_kind::file || kind == object_kind::directory;
        const bool may_be_service = !is_file && kind != object_kind::ad;
        if (may_be_service && subject_.origin.name) learn_service(service_name_of(subject_));
    }

private:
    void note_file() {
        const record_origin& origin = subject_.origin;
        if (!origin.event && is_in_directory(subject_)) return;
        source_table::value_type*& last = book_.last_file;
        const bool is_last =
            last != nullptr && last->first.file == origin.file && last->first.host == origin.host;
        if (!is_last || origin.event)
            last = &*book_.files.try_emplace(host_source_of(origin)).first;

        source_traits& traits = last->second;
        (origin.event ? traits.has_events : traits.has_objects) = true;
        if (origin.event || traits.is_system_hive) return;
        // Release 1.1 and earlier saved no `hive`, so the keys must show it too.
        const bool is_key_of_hive =
            subject_.kind == object_kind::key && origin.name && origin.name->starts_with('\\');
        traits.is_store = traits.is_store || is_key_of_hive || origin.mft_record;
        traits.is_system_hive = origin.hive.empty()
                                    ? is_key_of_hive && !below_services(*origin.name).empty()
                                    : origin.hive == "SYSTEM";
    }

    void learn_account(const account& facts) {
        if (facts.domain.size() > longest_domain_name) {
            account without_domain = facts;
            without_domain.domain.clear();
            return learn_account(without_domain);
        }
        const std::uint32_t source = number_of(book_, source_of(subject_, facts));
        const bool is_deleted = subject_.origin.deleted;
        account_statement*& kept = book_.statement_of[{facts.id, source, is_deleted}];
        const bool was_named = kept != nullptr && !kept->facts.name.empty();
        if (kept != nullptr) {
            merge_account(kept->facts, facts);
        } else {
            kept = &book_.statements.emplace_back(account_statement{facts, source, is_deleted});
            if (book_.sources[source].kind == source_kind::directory)
                kept->dn = subject_.origin.name.value_or("");
        }
        if (facts.id == facts.authority && !facts.domain.empty())
            book_.realm_names.try_emplace(facts.id, facts.domain);
        if (names_ != nullptr && !was_named) give_name(facts, book_.sources[source]);
    }

    void give_name(const account& facts, const account_source& source) {
        std::string domain = facts.domain;
        const auto known = book_.realm_names.find(issuer_sid(facts.id));
        if (known != book_.realm_names.end()) domain = known->second;
        if (domain.empty() && source.kind == source_kind::directory)
            domain = dns_name_of(source.place);
        const bool is_certain = source.kind != source_kind::mention && !subject_.origin.deleted;
        names_->learn(facts.id, qualified_name(domain, facts.name), is_certain);
    }

    void learn_actor(const record_event& event) {
        const std::string_view full_name = event.actor_name;
        const std::size_t name_at = full_name.rfind('\\') + 1;
        const std::string_view name = from(full_name, name_at);
        if (!issuer_sid(event.actor) || name.empty() || name == "-") return;
        const std::string_view domain = full_name.substr(0, name_at == 0 ? 0 : name_at - 1);
        learn_account(
            {.id = event.actor, .name = std::string(name), .domain = std::string(domain)});
    }

    void learn_definition(const schema_definition& definition) {
        add_definition(book_, domain_dn_of(subject_), definition);
        if (names_ != nullptr) names_->learn(definition.id, definition.name);
    }

    void learn_service(std::string_view name) {
        if (name.empty()) return;
        if (book_.services.contains(name)) return;
        const sid& id = book_.services.emplace(name, service_sid(name)).first->second;
        if (names_ != nullptr) names_->learn(id, qualified_name("NT SERVICE", name), false);
    }

    detail::book_state& book_;
    const record& subject_;
    naming* names_;
};

}  // namespace

std::string qualified_name(std::string_view domain, std::string_view name) {
    const bool has_domain = !domain.empty() && domain.size() <= longest_domain_name;
    return has_domain && !name.empty() ? concat(domain, "\\", name) : std::string(name);
}

void append_book(detail::book_state& book, detail::book_state&& later) {
    std::vector<std::uint32_t> numbers;
    numbers.reserve(later.sources.size());
    for (account_source& each : later.sources) numbers.push_back(number_of(book, std::move(each)));
    later.statement_of = {};
    for (; !later.statements.empty(); later.statements.pop_front()) {
        account_statement& next = later.statements.front();
        next.source = numbers[next.source];
        account_statement*& kept = book.statement_of[{next.facts.id, next.source, next.is_deleted}];
        if (kept != nullptr) merge_account(kept->facts, next.facts);
        if (kept == nullptr) kept = &book.statements.emplace_back(std::move(next));
    }
    for (auto& [forest, definition] : later.definitions)
        add_definition(book, std::move(forest), std::move(definition));
    for (const auto& [source, traits] : later.files) {
        source_traits& kept = book.files[source];
        for (const auto trait : {&source_traits::has_objects, &source_traits::has_events,
                                 &source_traits::is_store, &source_traits::is_system_hive})
            fill_if_unset(kept.*trait, traits.*trait);
    }
    book.realm_names.merge(later.realm_names);
    book.services.merge(later.services);
}

account_book::account_book() : state_(std::make_unique<detail::book_state>()) {}
account_book::account_book(account_book&& other) noexcept = default;
account_book& account_book::operator=(account_book&& other) noexcept = default;
account_book::~account_book() = default;

void account_book::learn(const record& source) { record_learner(*state_, source, nullptr).learn(); }
void account_book::learn(const record& source, naming& names) {
    record_learner(*state_, source, &names).learn();
}

const directory_schema& account_book::schema() const noexcept { return state_->schema; }

const directory_schema& account_book::schema_for(const record& subject) const {
    if (state_->forest_schemas.empty()) return state_->schema;
    const std::string domain = domain_dn_of(subject);
    for (std::string_view root = domain; !root.empty(); root = parent_dn(root)) {
        if (const auto own = state_->forest_schemas.find(root); own != state_->forest_schemas.end())
            return own->second;
    }
    return state_->schema;
}

}  // namespace secdesc
