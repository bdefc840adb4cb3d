// Reads the bytes of a condition one term at a time, in place. A term is validated before it is
// given out.
#include "descriptor/decode/condition.hpp"

#include "descriptor/core/sid_text.hpp"

namespace secdesc {
namespace {

constexpr std::size_t integer_size = 10;
constexpr std::string_view too_deep = "the condition nests more than 1024 levels deep";

token_code peek(const byte_reader& reader) noexcept {
    return reader.at_end() ? token_code::padding : token_code{reader.rest().front()};
}

const operator_facts* find_operator(token_code code) noexcept {
    const auto index = static_cast<std::uint8_t>(static_cast<unsigned>(code) - first_operator_code);
    return index < operators.size() ? &operators[index] : nullptr;
}

bool is_sound_scalar(const operand& token) noexcept {
    switch (token.code) {
    case token_code::int64:
    case token_code::octets: return true;
    case token_code::string: return token.payload.size() % 2 == 0;
    case token_code::sid: return !exact_sid(token.payload).empty();
    default: return false;
    }
}

bool is_sound(const operand& token) noexcept {
    if (token.is_attribute()) {
        return token.code <= token_code::device_attribute && !token.payload.empty() &&
               token.payload.size() % 2 == 0;
    }
    if (token.code != token_code::list) return is_sound_scalar(token);
    for (byte_reader members(token.payload); !members.at_end();) {
        if (!is_sound_scalar(read_list_member(members))) return false;
    }
    return true;
}

}  // namespace

operand read_list_member(byte_reader& list) noexcept {
    const token_code code{list.read<std::uint8_t>()};
    const bool is_integer = code >= token_code::int8 && code <= token_code::int64;
    const byte_span payload = is_integer ? list.take(integer_size) : list.take_counted();
    if (!list.ok()) return {};
    return {is_integer ? token_code::int64 : code, payload};
}

condition_reader::condition_reader(byte_span data) noexcept
    : reader_(slice(data, condition_signature.size())) {
    if (!has_condition_signature(data))
        fail("its data is private to an application, and is no condition");
}

bool condition_reader::next(condition_term& term) noexcept {
    if (!fault_.empty()) return false;
    const token_code code = peek(reader_);
    if (code == token_code::padding) {
        if (!all_zero(reader_.rest())) return fail("the condition goes on after its padding");
        return height_ == 1 ? false : fail("the condition does not come to exactly one result");
    }
    if (code >= token_code::logical_and && code <= token_code::logical_not)
        return read_logical(code, term);
    if (!read_predicate(term)) return fail("the condition has a malformed or misplaced token");
    if (height_ == depths_.size()) return fail(too_deep);
    depths_[height_++] = 1;
    return true;
}

bool condition_reader::read_logical(token_code code, condition_term& term) noexcept {
    using shape = condition_term::shape;
    reader_.take(1);
    term.form = code == token_code::logical_and ? shape::logical_and : shape::logical_or;
    if (code == token_code::logical_not) term.form = shape::logical_not;
    const std::size_t operands = term.form == shape::logical_not ? 1 : 2;
    if (height_ < operands) return fail("an operator of the condition lacks an operand");
    const std::size_t depth = 1U + std::max(depths_[height_ - 1], depths_[height_ - operands]);
    if (depth > max_condition_depth) return fail(too_deep);
    height_ -= operands - 1;
    depths_[height_ - 1] = static_cast<std::uint16_t>(depth);
    return true;
}

bool condition_reader::read_predicate(condition_term& term) noexcept {
    term = {.left = read_list_member(reader_)};
    if (!is_sound(term.left)) return false;
    byte_reader ahead = reader_;
    const operator_facts* op = find_operator(peek(ahead));
    const bool has_second = op == nullptr;
    if (has_second) {
        term.right = read_list_member(ahead);
        op = find_operator(peek(ahead));
    }
    if (op == nullptr || op->is_binary() != has_second || (has_second && !is_sound(term.right)))
        return true;
    ahead.take(1);
    reader_ = ahead;
    term.form = condition_term::shape::relation;
    term.op = op;
    return true;
}

bool condition_reader::is_too_deep() const noexcept { return fault_ == too_deep; }

bool condition_reader::fail(std::string_view cause) noexcept {
    fault_ = cause;
    return false;
}

}  // namespace secdesc
