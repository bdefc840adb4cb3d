// Infix text to postfix tokens, by recursive descent. From loosest to tightest: ||, &&, !,
// relations.
#include "descriptor/core/unicode.hpp"
#include "descriptor/sddl/cursor.hpp"

namespace secdesc {
namespace {

class condition_parser {
public:
    condition_parser(sddl_cursor& in, byte_writer& out) noexcept
        : in_(in), out_(out), start_(out.size()) {}

    bool read() {
        out_.write_bytes(as_bytes(condition_signature));
        if (in_.peek() != '(') return in_.fail("expected '(' and a condition");
        if (read_group() == 0) return false;
        out_.pad_from(start_);
        return true;
    }

private:
    /// The depth of the expression that was read, or 0 on failure.
    using depth = std::size_t;

    void write_code(token_code code) { out_.write(static_cast<std::uint8_t>(code)); }

    depth write_logical(token_code code, depth deepest_operand) {
        write_code(code);
        return deepest_operand < max_condition_depth ? deepest_operand + 1 : fail_too_deep();
    }

    depth fail_too_deep() {
        constexpr std::string_view cause =
            "expected a condition that nests at most 1024 levels deep";
        in_.fail_at(in_.place(), cause, errc::too_large);
        return 0;
    }

    bool has_room() {
        return out_.size() - start_ <= UINT16_MAX ||
               in_.fail_at(in_.place(), "the condition would not fit in an ACE", errc::too_large);
    }

    bool eat_sign(std::string_view sign) {
        in_.skip_space();
        return in_.eat(sign);
    }

    depth read_group() {
        if (++open_groups_ > max_condition_depth) return fail_too_deep();
        in_.advance();
        const depth inner = read_chain(token_code::logical_or);
        if (inner == 0 || !in_.expect(')', "expected an operator or ')'")) return 0;
        --open_groups_;
        return inner;
    }

    depth read_chain(token_code joint) {
        const bool is_or = joint == token_code::logical_or;
        const auto read_link = [this, is_or] {
            return is_or ? read_chain(token_code::logical_and) : read_negation();
        };
        depth chain = read_link();
        while (chain != 0 && eat_sign(is_or ? "||" : "&&")) {
            const depth next = read_link();
            chain = next == 0 ? 0 : write_logical(joint, std::max(chain, next));
        }
        return chain;
    }

    depth read_negation() {
        const bool is_negated = eat_sign("!");
        in_.skip_space();
        depth inner = 0;
        if (in_.peek() == '(' && !starts_bracketed_operand()) {
            inner = read_group();
        } else if (read_predicate() && has_room()) {
            inner = 1;
        }
        return is_negated && inner != 0 ? write_logical(token_code::logical_not, inner) : inner;
    }

    /// The word or sign at the cursor, which stays where it is.
    [[nodiscard]] std::string_view next_word() const noexcept {
        const std::string_view text = in_.rest();
        if (is_one_of(in_.peek(), "=!<>")) return text.substr(0, in_.peek(1) == '=' ? 2 : 1);
        std::size_t end = 0;
        while (end < text.size()) {
            const decoded_char next = first_char(from(text, end));
            if (!is_local_name_char(next.value, end == 0)) break;
            end += next.size;
        }
        return text.substr(0, end);
    }

    /// AppLocker writes the first operand in parentheses too: (APPID://FQBN) >= ({"O=X\*\*", 0}).
    [[nodiscard]] bool starts_bracketed_operand() const noexcept {
        const std::string_view text = in_.rest();
        const std::size_t end =
            skip_while(text, 1, [](char c) { return !is_one_of(c, "()\"=<>"); });
        if (char_at(text, end) != ')') return false;
        const char next = char_at(text, skip_while(text, end + 1, is_space));
        return is_letter(next) || is_one_of(next, "=!<>");
    }

    bool read_predicate() {
        const bool is_bracketed = in_.eat('(');
        in_.skip_space();
        const operator_facts* op = find_operator_named(next_word());
        if (is_bracketed || op == nullptr || op->is_binary()) {
            if (!read_attribute_token()) return false;
            if (is_bracketed && !eat_sign(")")) return in_.fail("expected ')'");
            in_.skip_space();
            op = find_operator_named(next_word());
            if (op == nullptr || !op->is_binary()) return true;
        }
        in_.advance(op->text.size());
        if (!read_last_operand(*op)) return false;
        out_.write(static_cast<std::uint8_t>(first_operator_code + (op - operators.data())));
        return true;
    }

    /// It may stand in parentheses, which are not stored.
    bool read_last_operand(const operator_facts& op) {
        std::size_t parentheses = 0;
        while (eat_sign("(")) ++parentheses;
        const std::size_t place = in_.place();
        const std::size_t token = out_.size();
        const bool is_attribute = op.asks == relation::exists || in_.peek() == '@';
        if (!(is_attribute ? read_attribute_token() : read_literal_or_list())) return false;
        if (!takes_last_operand(op, token_code{*out_.at(token)})) {
            return in_.fail_at(place, "expected a local or @Resource attribute after Exists");
        }
        for (; parentheses > 0; --parentheses) {
            if (!eat_sign(")")) return in_.fail("expected ')'");
        }
        return true;
    }

    template <class Read>
    bool write_counted(token_code code, Read read_payload) {
        write_code(code);
        const std::size_t length_at = out_.begin_counted();
        if (!read_payload()) return false;
        out_.end_counted(length_at);
        return true;
    }

    bool read_attribute_token() {
        for (std::size_t kind = 1; kind < attribute_prefixes.size(); ++kind) {
            if (!in_.eat(attribute_prefixes[kind])) continue;
            const auto code = static_cast<token_code>(
                static_cast<std::size_t>(token_code::local_attribute) + kind);
            return write_counted(code, [this] { return read_prefixed_name(); });
        }
        const std::string_view name = next_word();
        if (name.empty() || is_one_of(name[0], "=!<>")) {
            return in_.fail(in_.peek() == '@' ? "expected @User., @Device. or @Resource."
                                              : "expected an attribute, Exists, Member_of or '('");
        }
        in_.advance(name.size());
        return write_counted(token_code::local_attribute, [&] { return write_utf16(out_, name); });
    }

    bool read_prefixed_name() {
        const auto is_in_name = [](char c) {
            return is_plain_name_char(byte_of(c)) || c == '%' || c == ',' || byte_of(c) >= 0x80;
        };
        if (!is_in_name(in_.peek())) return in_.fail("expected the attribute's name");
        while (is_in_name(in_.peek())) {
            if (!in_.read_name_char(out_, false)) return false;
        }
        return true;
    }

    bool read_literal_or_list() {
        if (!in_.eat('{')) return read_literal();
        return write_counted(token_code::list, [this] {
            do {
                in_.skip_space();
                if (!read_literal() || !has_room()) return false;
            } while (eat_sign(","));
            return in_.expect('}', "expected ',' or '}'");
        });
    }

    bool read_literal() {
        if (in_.peek() == '"')
            return write_counted(token_code::string, [this] { return in_.read_string(out_); });
        if (in_.eat('#'))
            return write_counted(token_code::octets, [this] { return in_.read_octets(out_); });
        if (in_.eat("SID(")) {
            in_.skip_space();
            return write_counted(token_code::sid, [this] {
                return in_.read_trustee(out_) && in_.expect(')', "expected ')' after the SID");
            });
        }
        if (!is_digit(in_.peek()) && !is_one_of(in_.peek(), "+-")) {
            return in_.fail(
                "expected a number, a \"string\", #octets, SID(...), a {list} or an @attribute");
        }
        const std::size_t place = in_.place();
        integer_literal number;
        if (!in_.read_integer(number)) return false;
        if (number.is_negated() && number.magnitude > INT64_MAX)
            return in_.fail_at(place, "expected a number above -2^63");
        write_code(token_code::int64);
        out_.write(number.twos_complement());
        out_.write(static_cast<std::uint8_t>(number.sign));
        out_.write(static_cast<std::uint8_t>(number.base));
        return true;
    }

    sddl_cursor& in_;
    byte_writer& out_;
    std::size_t start_;
    std::size_t open_groups_ = 0;
};

}  // namespace

bool read_condition(sddl_cursor& in, byte_writer& out) { return condition_parser(in, out).read(); }

}  // namespace secdesc
