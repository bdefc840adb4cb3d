// The answers of `who` as text. Two records have the same answer if its text and the hash of its
// accounts agree.
#include "descriptor/core/ascii.hpp"
#include "descriptor/names/known_sids.hpp"
#include "output/table.hpp"

#include <secdesc/who_report.hpp>

namespace secdesc {
namespace {

constexpr std::size_t most_objects_shown = 3;
constexpr std::size_t most_accounts_in_full = 30;
constexpr std::size_t most_accounts_of_route = 5;
constexpr std::size_t most_groups_in_chain = 6;

/// What SELF gives the object's own account, where the trustees do not show it. Nothing otherwise.
std::optional<access_mask> unexpected_self_rights(const who_answer& answer) noexcept {
    if (!answer.self()) return std::nullopt;
    access_mask expected = answer.self()->granted_without;
    for (const who_trustee& trustee : answer.trustees())
        expected |= trustee.id == sids::principal_self ? trustee.granted : 0;
    const access_mask granted = answer.self()->account.granted;
    return granted == expected ? std::nullopt : std::optional(granted);
}

class answer_text {
public:
    answer_text(const record& subject, const who_answer& answer, const naming& names,
                const who_text_options& options)
        : subject_(subject), answer_(answer), names_(names), options_(options) {}

    std::string write() && {
        if (answer_.obstacle() != access_reason::none && !answer_.lists_anyone()) {
            write_heading("Cannot tell", tint::yellow);
        } else {
            write_trustees();
            write_accounts();
        }
        table notes({table::unlimited, 100}, 2);
        for (const std::string& note : answer_.notes())
            notes.add_row({{"Note", tint::yellow}, {note}});
        notes.append_to(out_, options_.style);
        return std::move(out_);
    }

private:
    void write_heading(std::string_view title, tint colour = tint::cyan) {
        out_ += concat("  ", painted(title, colour, options_.style), "\n");
    }

    [[nodiscard]] std::string name_or_sid(sid_view id) const {
        const std::string_view name = names_.name_of(id);
        return name.empty() ? spell_sid(id, subject_.symbolic) : std::string(name);
    }

    /// On a group SELF stands for its members, who are listed as any others are.
    [[nodiscard]] bool is_group() const noexcept { return iequals(subject_.object_class, "group"); }

    static std::string with_state(const std::string& name, account_state state) {
        const bool is_marked = state == account_state::disabled || state == account_state::deleted;
        return is_marked ? concat(name, " (", name_of(state), ")") : name;
    }

    void add_row(table& rows, table::cell who, std::string detail, access_mask granted) const {
        std::vector<table::cell> cells{std::move(who), {std::move(detail), tint::dim}};
        if (options_.shows_rights) cells.push_back({describe_rights(granted, subject_.kind)});
        rows.add_row(std::move(cells));
    }

    void write_trustees() {
        // Sorted, so that the order of the ACEs does not separate objects that have the same
        // answer.
        std::vector<who_trustee> trustees(answer_.trustees().begin(), answer_.trustees().end());
        std::sort(trustees.begin(), trustees.end(),
                  [](const auto& left, const auto& right) { return left.id < right.id; });
        write_heading(trustees.empty() ? "Trustees: none gets it alone" : "Trustees");
        const auto everyone =
            std::find_if(trustees.begin(), trustees.end(),
                         [](const who_trustee& each) { return each.id == sids::everyone; });
        table rows({table::unlimited, table::unlimited, 60}, 4);
        for (const who_trustee& trustee : trustees) {
            const bool adds_nothing = everyone != trustees.end() && trustee.id != sids::everyone &&
                                      trustee.granted == everyone->granted;
            if (adds_nothing && !options_.lists_all) continue;
            std::string detail =
                names_.name_of(trustee.id).empty() ? "" : spell_sid(trustee.id, subject_.symbolic);
            if (trustee.id == sids::principal_self)
                detail += is_group() ? ", the group's members" : ", the object's own account";
            add_row(rows, {with_state(name_or_sid(trustee.id), trustee.state)}, std::move(detail),
                    trustee.granted);
        }
        rows.append_to(out_, options_.style);
    }

    [[nodiscard]] std::string chain_in_words(const who_account& account,
                                             const who_route& route) const {
        const std::vector<sid>& via = account.via;
        const bool is_cut = !options_.lists_all && via.size() > most_groups_in_chain;
        std::string chain;
        for (std::size_t at = 0; at < via.size(); ++at) {
            if (is_cut && at == most_groups_in_chain / 2) {
                const std::size_t left_out = via.size() - (most_groups_in_chain - 1);
                append_item(chain, concat("(", std::to_string(left_out), " more groups)"), " > ");
                at += left_out;
            }
            append_item(chain, name_or_sid(via[at]), " > ");
        }
        if (!chain.empty()) chain.insert(0, "via ");
        if (!account.privilege.empty()) append_item(chain, concat("by ", account.privilege));
        if (chain.empty()) chain = route.through ? "directly" : "as there is no DACL";
        for (const sid& further : account.together_with) {
            const bool is_own = further == account.who->id;
            chain += is_own ? ", and directly" : ", and via " + name_or_sid(further);
        }
        return chain;
    }

    void add_route(table& rows, std::size_t number, std::size_t most) const {
        const who_route& route = answer_.routes()[number];
        // "and 1 more" would take as much room as the account itself.
        const std::vector<who_account> accounts =
            answer_.accounts_of(number, route.account_count - 1 <= most ? SIZE_MAX : most);
        for (const who_account& account : accounts) {
            const principal& who = *account.who;
            const tint colour = who.state == account_state::disabled ? tint::dim : tint::none;
            const std::string name = who.name.empty() ? name_or_sid(who.id) : who.name;
            add_row(rows, {with_state(name, who.state), colour}, chain_in_words(account, route),
                    account.granted);
        }
        if (accounts.size() == route.account_count) return;
        add_row(rows,
                {concat("and ", std::to_string(route.account_count - accounts.size()), " more")},
                route.through ? "via " + name_or_sid(route.through) : "", route.granted);
    }

    void write_accounts() {
        if (!answer_.knows_accounts()) return write_heading("Accounts: not known");
        std::size_t total = 0;
        for (const who_route& route : answer_.routes()) total += route.account_count;
        const std::span<const who_trustee> trustees = answer_.trustees();
        const std::optional<access_mask> own_rights = unexpected_self_rights(answer_);
        const auto is_self = [](const who_trustee& each) {
            return each.id == sids::principal_self;
        };
        const bool has_self =
            own_rights.value_or(0) != 0 || std::any_of(trustees.begin(), trustees.end(), is_self);
        write_heading(
            concat("Accounts: ", total == 0 ? "none in the evidence" : std::to_string(total),
                   has_self && !is_group() ? ", besides SELF" : ""));
        const bool is_in_full = options_.lists_all || total <= most_accounts_in_full;
        table rows({table::unlimited, 100, 60}, 4);
        for (std::size_t number = 0; number < answer_.routes().size(); ++number)
            add_route(rows, number, is_in_full ? SIZE_MAX : most_accounts_of_route);
        if (own_rights)
            add_row(rows, {"the object's own account"},
                    *own_rights == 0 ? "denied as SELF" : "as SELF", *own_rights);
        rows.append_to(out_, options_.style);
    }

    const record& subject_;
    const who_answer& answer_;
    const naming& names_;
    const who_text_options& options_;
    std::string out_;
};

}  // namespace

class who_summary::state {
public:
    state(const naming& names, who_text_options options) noexcept
        : names_(names), options_(options) {}

    void add(const record& subject, const who_answer& answer, std::uint64_t count) {
        alike_objects*& known = by_number_[{answer.number(), unexpected_self_rights(answer)}];
        if (known == nullptr) {
            std::pair key{answer.accounts_hash(),
                          answer_text(subject, answer, names_, options_).write()};
            const auto [entry, is_new] = by_text_.try_emplace(std::move(key));
            if (is_new) in_order_.push_back(&*entry);
            known = &entry->second;
        }
        known->count += count;
        if (known->count <= most_objects_shown + 1 || options_.lists_all)
            known->origins.push_back(to_string(subject.origin));
    }

    void append_to(std::string& out) const {
        for (const auto* const entry : in_order_) {
            const alike_objects& objects = entry->second;
            if (entry != in_order_.front()) out += '\n';
            const std::size_t kept = objects.origins.size();
            const std::size_t shown =
                objects.count == kept ? kept : std::min(kept, most_objects_shown);
            for (const std::string& origin : std::span(objects.origins).first(shown)) {
                if (!origin.empty())
                    out += concat(painted(origin, tint::bold, options_.style), "\n");
            }
            if (shown < objects.count)
                out += concat("and ", std::to_string(objects.count - shown),
                              " more objects with the same answer\n");
            out += entry->first.second;
        }
    }

private:
    struct alike_objects {
        std::uint64_t count = 0;
        std::vector<std::string> origins;
    };
    using answers = std::map<std::pair<std::uint64_t, std::string>, alike_objects>;

    const naming& names_;
    who_text_options options_;
    answers by_text_;
    std::vector<const answers::value_type*> in_order_;
    std::map<std::pair<std::uint64_t, std::optional<access_mask>>, alike_objects*> by_number_;
};

who_summary::who_summary(const naming& names, who_text_options options)
    : state_(std::make_unique<state>(names, options)) {}
who_summary::who_summary(who_summary&& other) noexcept = default;
who_summary& who_summary::operator=(who_summary&& other) noexcept = default;
who_summary::~who_summary() = default;

void who_summary::add(const record& subject, const who_answer& answer) {
    state_->add(subject, answer, 1);
}
void who_summary::add_result(const who_result& found) {
    if (found.answer) state_->add(found.subject, *found.answer, found.count);
}
void who_summary::append_to(std::string& out) const { state_->append_to(out); }

}  // namespace secdesc
