// Evaluates the condition of an ACE for a token. Malformed bytes make it unknown, and all work is
// charged to the budget in the context.
#include "descriptor/access/conditions.hpp"

#include "descriptor/access/values.hpp"

#include <bit>

namespace secdesc {
namespace {

using shape = condition_term::shape;

/// A truth, or nothing for an error, which makes the whole condition unknown.
using outcome = std::optional<truth>;

constexpr truth truth_of(bool holds) noexcept { return holds ? truth::yes : truth::no; }
constexpr truth negation(truth of) noexcept {
    return of == truth::unknown ? of : truth_of(of == truth::no);
}

constexpr unsigned bit_of(value_kind kind) noexcept { return 1U << static_cast<unsigned>(kind); }

/// The kinds among some values, and whether each number is 0 or 1.
struct value_summary {
    unsigned kinds = 0;
    bool are_numbers_bits = true;

    void add(value_list list) noexcept {
        for (value each{}; list.next(each);) {
            kinds |= bit_of(each.kind);
            are_numbers_bits = are_numbers_bits && each.number <= 1;
        }
    }

    /// Whether the operator can compare these values. If it cannot, that is a type error.
    [[nodiscard]] bool suits(const operator_facts& op) const noexcept {
        if ((kinds & bit_of(value_kind::boolean)) != 0) {
            const bool are_all_numbers =
                kinds <= (bit_of(value_kind::boolean) | bit_of(value_kind::integer));
            return op.asks == relation::equal && are_all_numbers && are_numbers_bits;
        }
        const bool orders_sids = op.is_ordering() && kinds == bit_of(value_kind::sid);
        return std::has_single_bit(kinds) && !orders_sids;
    }
};

class predicate_evaluator {
public:
    predicate_evaluator(unsigned members, condition_context& context) noexcept
        : members_(members), context_(context) {}

    outcome evaluate(const condition_term& term) noexcept {
        if (term.form == shape::bare_operand) return truth_of_attribute(term.left);
        outcome found;
        if (term.op->is_binary()) {
            found = compare(*term.op, term.left, term.right);
        } else {
            found = term.op->asks == relation::exists ? exists(term.left)
                                                      : is_member(*term.op, term.left);
        }
        return found && term.op->is_negated ? negation(*found) : found;
    }

private:
    std::optional<claim_view> find_token_claim(const std::vector<byte_vector>& claims,
                                               byte_span name) noexcept {
        for (const byte_vector& bytes : claims) {
            const claim_view each(detail::trusted, bytes);
            context_.budget -= static_cast<std::int64_t>(each.name().size());
            if (std::is_neq(compare_text(each.name(), name, false))) continue;
            context_.budget -= static_cast<std::int64_t>(bytes.size());
            return each;
        }
        return std::nullopt;
    }

    std::optional<claim_view> find_resource_attribute(byte_span name) noexcept {
        const acl_view sacl = context_.view.sacl();
        if (is_lost(sacl.state())) context_.obstacle = access_reason::damaged_sacl;
        context_.budget -= static_cast<std::int64_t>(sacl.bytes().size());
        for (const ace_view ace : sacl) {
            if (ace.role() != ace_role::attribute || ace.has(ace_flags::inherit_only)) continue;
            const auto each = claim_view::read(ace.data());
            if (!each) context_.obstacle = access_reason::damaged_sacl;
            if (!each || std::is_neq(compare_text(each->name(), name, false))) continue;
            const value_list values(*each);
            const value_comparer comparer(values.is_case_sensitive(), context_.budget);
            return comparer.has_duplicates(values) ? std::nullopt : each;
        }
        return std::nullopt;
    }

    /// The values of a literal or an attribute. An attribute that is missing, disabled or without
    /// values gives nothing.
    std::optional<value_list> values_of(const operand& token) noexcept {
        std::optional<claim_view> found;
        switch (token.code) {
        case token_code::local_attribute:
            found = find_token_claim(context_.who.local_claims, token.payload);
            break;
        case token_code::user_attribute:
            found = find_token_claim(context_.who.user_claims, token.payload);
            break;
        case token_code::device_attribute:
            found = find_token_claim(context_.who.device_claims, token.payload);
            break;
        case token_code::resource_attribute: found = find_resource_attribute(token.payload); break;
        default: return value_list(token);
        }
        const std::uint32_t hidden =
            claim_flags::disabled | (members_ == sid_role::for_deny ? 0 : claim_flags::deny_only);
        if (!found || found->size() == 0 || (found->flags() & hidden) != 0) return std::nullopt;
        context_.budget -= static_cast<std::int64_t>(found->size());
        return value_list(*found);
    }

    outcome truth_of_attribute(const operand& token) noexcept {
        if (!token.is_attribute()) return std::nullopt;
        auto values = values_of(token);
        value first{};
        if (!values || !values->next(first)) return truth::unknown;
        return truth_of(values->size() > 1 || first.number != 0 || first.size != 0);
    }

    outcome exists(const operand& token) noexcept {
        const bool can_be_tested = token.code == token_code::local_attribute ||
                                   token.code == token_code::resource_attribute;
        if (!can_be_tested) return std::nullopt;
        return truth_of(values_of(token).has_value());
    }

    outcome is_member(const operator_facts& op, const operand& token) noexcept {
        auto values = values_of(token);
        if (!values) return truth::unknown;
        std::size_t held = 0;
        for (value each{}; values->next(each);) {
            if (each.kind != value_kind::sid) return std::nullopt;
            const unsigned roles = context_.who.sids.roles_of(claim_sid(each.bytes()));
            if ((roles & (op.on_device ? sid_role::device : members_)) != 0) ++held;
        }
        return truth_of(op.asks == relation::member_of_any ? held > 0 : held == values->size());
    }

    outcome compare(const operator_facts& op, const operand& left_token,
                    const operand& right_token) noexcept {
        if (!left_token.is_attribute()) return std::nullopt;
        auto left = values_of(left_token);
        auto right = values_of(right_token);
        if (!left || !right) return truth::unknown;
        value_summary both;
        both.add(*left);
        both.add(*right);
        if (!both.suits(op)) return std::nullopt;
        const value_comparer comparer(left->is_case_sensitive() || right->is_case_sensitive(),
                                      context_.budget);
        if (op.is_ordering()) {
            value one{};
            value other{};
            if (left->size() > 1 || right->size() > 1 || !left->next(one) || !right->next(other))
                return truth::unknown;
            const auto order = comparer.compare(one, other);
            return truth_of(op.asks == relation::less ? std::is_lt(order) : std::is_gt(order));
        }
        const auto shared = comparer.find_among(*right, *left);
        if (op.asks == relation::any_of) return truth_of(shared.any);
        if (!shared.all || op.asks == relation::contains) return truth_of(shared.all);
        return truth_of(comparer.find_among(*left, *right).all);
    }

    unsigned members_;
    condition_context& context_;
};

}  // namespace

[[gnu::noinline]] truth evaluate_condition(byte_span data, unsigned members,
                                           condition_context& context) noexcept {
    std::array<truth, max_condition_depth> stack;  // Set before use.
    std::size_t height = 0;
    condition_reader reader(data);
    predicate_evaluator predicates(members, context);
    for (condition_term term; reader.next(term);) {
        if (term.form == shape::logical_not) {
            stack[height - 1] = negation(stack[height - 1]);
        } else if (term.form == shape::logical_and || term.form == shape::logical_or) {
            const truth right = stack[--height];
            const truth left = stack[height - 1];
            stack[height - 1] =
                term.form == shape::logical_and ? std::min(left, right) : std::max(left, right);
        } else {
            const outcome found = context.budget > 0 ? predicates.evaluate(term) : std::nullopt;
            if (context.budget <= 0) context.obstacle = access_reason::too_costly;
            if (!found) return truth::unknown;
            stack[height++] = *found;
        }
    }
    // The depth limit is ours and not Windows', which would have an answer.
    if (reader.is_too_deep()) context.obstacle = access_reason::too_costly;
    return reader.fault().empty() && height == 1 ? stack[0] : truth::unknown;
}

bool has_disputed_callback(acl_view dacl) noexcept {
    return std::any_of(dacl.begin(), dacl.end(), [](ace_view ace) {
        return ace.traits().data == ace_data::condition && ace.type() != ace_type::allowed_callback;
    });
}

std::size_t affordable_checks(const descriptor_view& view) {
    // Only resource attributes can make a condition cost more than its size.
    if (view.sacl().empty()) return SIZE_MAX;
    const token nobody = *token::make({.user = sids::anonymous});
    condition_context context{nobody.index(detail::trusted), view};
    const std::int64_t budget = context.budget;
    for (const acl_view acl : {view.dacl(), view.sacl()}) {
        for (const ace_view ace : acl) {
            if (ace.traits().data != ace_data::condition) continue;
            for (const unsigned members : {sid_role::enabled, sid_role::for_deny})
                evaluate_condition(ace.data(), members, context);
        }
    }
    const auto cost = std::clamp<std::int64_t>(budget - context.budget, 1, budget);
    return static_cast<std::size_t>(4 * budget / cost);
}

}  // namespace secdesc
