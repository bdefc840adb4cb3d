// Answers for many records. The work is done once for each distinct descriptor in each scope, and
// once more for each cell that an object's own account falls in. The whole cache is dropped
// when it passes its limit, which never changes an answer.
#include "case/accounts/book/realm_names.hpp"
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/text_error.hpp"
#include "questions/who/findings.hpp"

#include <secdesc/owned_record.hpp>

#include <map>

namespace secdesc {
namespace detail {

/// Records that differ only in their names and in the account that they stand for.
struct alike_records {
    owned_record first;  // The checker borrows its bytes.
    who::population& accounts;
    who::checker checks;
    std::shared_ptr<const detail::who_findings> findings{};  // With no SID for SELF.
    std::map<std::uint32_t, who::decision> with_self_by_cell{};
};

}  // namespace detail

namespace {

constexpr std::size_t least_cache_limit = std::size_t{64} << 20U;
constexpr std::size_t file_cache_limit = std::size_t{1} << 20U;

/// Writes everything about a record that bears on its answer, except the SID of SELF.
void write_cache_key(std::string& key, const record& subject) {
    const record_origin& origin = subject.origin;
    const bool is_directory = is_in_directory(subject);
    const bool is_root = is_directory && who::heads_domain(subject);
    key.assign(as_text(subject.view.bytes()));
    const auto add = [&key](std::string_view field) {
        key.append(field).append(std::to_string(field.size())) += '|';
    };
    add(origin.file);
    add(origin.host);
    add(origin.event ? std::string_view(origin.event->computer) : "");
    add(domain_dn_of(subject));
    add(subject.object_class);
    add(is_directory && origin.value ? std::string_view(*origin.value) : "");
    key += static_cast<char>(subject.kind);
    for (const bool flag :
         {subject.is_template, subject.is_fragment, subject.lacks_descriptor, subject.symbolic,
          origin.deleted, origin.name.has_value(), origin.value.has_value(), is_directory, is_root})
        key += flag ? '1' : '0';
}

}  // namespace

class detail::who_state {
public:
    who_state(who_question question, const account_book& book, const account_index& index,
              const naming& names)
        : question_(std::move(question)), book_(book), index_(index), names_(names) {}

    std::optional<who_answer> answer(const record& subject) {
        if (cache_size() > cache_limit_) clear_cache();
        // Findings hold for one file. Freeing them while they are still in the processor's cache
        // is far quicker than freeing those of many files at the limit.
        if (size_in_bytes_ > file_cache_limit && subject.origin.file != last_file_)
            clear_findings();
        last_file_ = subject.origin.file;
        const std::size_t size_before = cache_size();
        std::optional<who_answer> found = find_answer(subject);
        // A cache that cannot hold what one record needs would be built anew for every record.
        cache_limit_ = std::max(cache_limit_, 2 * (cache_size() - size_before));
        return found;
    }

private:
    std::optional<who_answer> find_answer(const record& subject) {
        std::unique_ptr<alike_records> uncached;
        alike_records* const alike = find_alike(subject, uncached);
        if (alike == nullptr) return std::nullopt;
        const bool has_own_account = subject.account && is_in_directory(subject);
        if (has_own_account && alike->findings->depends_on_self)
            return answer_with_self(*alike, subject.account->id);
        return who_answer(alike->findings, std::nullopt);
    }

    /// Null if the question does not apply. A damaged record is not cached, and is kept in
    /// `uncached`.
    alike_records* find_alike(const record& subject, std::unique_ptr<alike_records>& uncached) {
        if (!subject.is_sound() || subject.view.bytes().empty()) {
            uncached = examine(subject);
            return uncached.get();
        }
        write_cache_key(key_, subject);
        const auto [entry, is_new] = alike_.try_emplace(key_);
        if (is_new) {
            entry->second = examine(subject);
            // The key and the kept record each have the bytes, and the checker up to two copies.
            size_in_bytes_ += 4 * key_.size() + 4 * sizeof(record);
            if (entry->second) size_in_bytes_ += entry->second->findings->size_in_bytes();
        }
        return entry->second.get();
    }

    std::unique_ptr<alike_records> examine(const record& given) {
        record subject = given;
        subject.account.reset();
        if (who::is_directory_question(given, question_)) subject.kind = object_kind::ad;
        std::vector<who::way> ways =
            who::ways_for(subject, question_, book_.schema_for(subject), names_);
        if (ways.empty()) return nullptr;
        who::population& accounts = population_in(index_.scope_of(subject, question_.place));
        const owned_record kept(subject);
        who::checker checks(*kept, std::move(ways), question_.judging,
                            index_.privileges_in(accounts.scope()));
        auto alike =
            std::make_unique<alike_records>(alike_records{kept, accounts, std::move(checks)});
        alike->findings = find(*alike, {});
        return alike;
    }

    std::shared_ptr<const who_findings> find(alike_records& alike, sid_view self) {
        auto findings = std::make_shared<who_findings>(who_findings{index_, ++findings_count_});
        const record& subject = *alike.first;
        who::find_trustees(subject.view, alike.checks, *findings);
        std::vector<sid> gaps;
        if (!subject.symbolic)
            gaps = who::find_accounts(alike.accounts, alike.checks, self, *findings);
        findings->depends_on_self =
            findings->population != nullptr && alike.checks.is_self_relevant();
        who::add_notes(subject, alike.accounts, alike.checks.caveats_so_far(), gaps, names_,
                       *findings);
        return findings;
    }

    who_answer answer_with_self(alike_records& alike, const sid& self) {
        const who::shared_holders holders = alike.accounts.find_holders(self);
        const bool is_one_account = holders->tree.nodes.size() == 1 && holders->nodes.size() == 1;
        const bool has_no_holder =
            holders->nodes.empty() && !holders->is_common() && holders->tree.gaps.empty();
        if (has_no_holder) return {alike.findings, std::nullopt};
        // On a group, SELF stands for its members.
        if (!is_one_account) return {find(alike, self), std::nullopt};

        const who_findings& findings = *alike.findings;
        const who::account_number account = holders->nodes.front().first;
        const access_mask without = findings.rights_on(findings.route_of(account));
        const who::decision with = decide_with_self(alike, account, self);
        // An obstacle that only this check met needs findings of its own, to say so.
        if (alike.checks.caveats_so_far().obstacle != findings.obstacle)
            return {find(alike, self), std::nullopt};
        if (with.granted == without) return {alike.findings, std::nullopt};
        who_account own{
            &index_.principals()[account], with.granted, {}, with.privilege, with.together_with};
        if (with.through) own.via = alike.accounts.holders_of(with.through)->chain_of(account);
        return {alike.findings, who_self{std::move(own), without}};
    }

    /// The decision never names the account's own SID, so that it holds for the account's whole
    /// cell.
    static who::decision decide_with_self(alike_records& alike, who::account_number account,
                                          const sid& self) {
        const auto decide = [&] {
            std::vector<sid> held = alike.findings->sids_of(account);
            held.push_back(self);
            who::decision decided = alike.checks.decide(std::move(held), self);
            if (decided.through == self) decided.through = {};
            std::replace(decided.together_with.begin(), decided.together_with.end(), self,
                         sids::principal_self);
            return decided;
        };
        if (alike.findings->named.contains(account)) return decide();
        const auto [entry, is_new] =
            alike.with_self_by_cell.try_emplace(alike.findings->cell_of(account));
        if (is_new) entry->second = decide();
        return entry->second;
    }

    who::population& population_in(const token_scope& scope) {
        const logon_type logon = question_.logon.value_or(usual_logon(scope));
        const scope_key key{scope.host,         scope.domain,     scope.is_directory,
                            scope.is_ambiguous, scope.is_assumed, scope.trusted};
        return populations_.try_emplace(key, index_, scope, logon, shared_).first->second;
    }

    [[nodiscard]] std::size_t cache_size() const noexcept {
        return size_in_bytes_ + shared_.size_in_bytes;
    }

    void clear_findings() {
        alike_.clear();
        size_in_bytes_ = 0;
    }

    void clear_cache() {
        clear_findings();
        populations_.clear();
        shared_.size_in_bytes = 0;
    }

    who_question question_;
    const account_book& book_;
    account_index index_;
    const naming& names_;
    using scope_key =
        std::tuple<const realm*, const realm*, bool, bool, bool, std::vector<const realm*>>;
    who::population_memory shared_;
    std::map<scope_key, who::population> populations_;
    std::unordered_map<std::string, std::unique_ptr<alike_records>> alike_;
    std::string key_;
    std::string last_file_;
    std::size_t size_in_bytes_ = 0;  // Of alike_, roughly.
    std::size_t cache_limit_ = least_cache_limit;
    std::uint64_t findings_count_ = 0;
};

result<who_finder> who_finder::make(who_question question, const account_book& book,
                                    const account_index& accounts, const naming& names) {
    const std::vector<std::string_view> actions = who_actions();
    const bool is_known_action =
        std::binary_search(actions.begin(), actions.end(), question.action);
    if (!question.action.empty() && !is_known_action)
        return error{.code = errc::invalid_argument,
                     .cause = "unknown action",
                     .detail = in_quotes(question.action)};
    if (!question.attribute.empty()) {
        const auto types = object_types_for({}, question.attribute, book.schema(), names);
        if (!types) return types.error();
    }
    return who_finder(
        std::make_unique<detail::who_state>(std::move(question), book, accounts, names));
}

who_finder::who_finder(std::unique_ptr<detail::who_state> state) noexcept
    : state_(std::move(state)) {}
who_finder::who_finder(who_finder&& other) noexcept = default;
who_finder& who_finder::operator=(who_finder&& other) noexcept = default;
who_finder::~who_finder() = default;

std::optional<who_answer> who_finder::answer(const record& subject) {
    return state_->answer(subject);
}

}  // namespace secdesc
