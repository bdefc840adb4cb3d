// The seventh field of an ACE: a condition or a resource attribute.
#include "descriptor/core/claim_view.hpp"
#include "descriptor/core/unicode.hpp"
#include "descriptor/sddl/printer.hpp"

namespace secdesc {
namespace {

using shape = condition_term::shape;

/// Whether the parser would take this local name for an operator.
bool is_keyword(byte_span name) noexcept {
    std::array<char, 32> word{};
    if (unit_count(name) > word.size()) return false;
    for (std::size_t index = 0; index < unit_count(name); ++index) {
        const char16_t unit = unit_at(name, index);
        if (unit >= 0x80 || unit == ':') return false;
        word[index] = static_cast<char>(unit);
    }
    const operator_facts* const op = find_operator_named({word.data(), unit_count(name)});
    return op != nullptr && !op->is_binary();
}

}  // namespace

bool sddl_printer::print_data(ace_view ace) {
    const ace_data kind = ace.traits().data;
    if (kind == ace_data::none || ace.data().empty()) return true;
    const bool is_printed =
        kind == ace_data::condition ? print_condition(ace.data()) : print_attribute(ace.data());
    if (!is_printed) faulty_ace_ = ace;
    return is_printed;
}

/// Every result is printed in parentheses of its own. An operator comes after its operands, so it
/// goes back to where they start and inserts its text.
bool sddl_printer::print_condition(byte_span data) {
    std::array<std::size_t, max_condition_depth> starts;  // Set before use.
    std::size_t height = 0;
    condition_reader reader(data);
    for (condition_term term; reader.next(term);) {
        if (term.form == shape::bare_operand || term.form == shape::relation) {
            starts[height++] = out_.size();
            if (!print_predicate(term)) return false;
            continue;
        }
        std::string& text = out_.flush();
        if (term.form != shape::logical_not)
            text.insert(starts[--height], term.form == shape::logical_and ? " && " : " || ");
        text.insert(starts[height - 1], term.form == shape::logical_not ? "(!" : "(");
        out_.put(')');
    }
    return reader.fault().empty() || fail(reader.fault());
}

bool sddl_printer::print_predicate(const condition_term& term) {
    const bool is_prefix = term.op != nullptr && !term.op->is_binary();
    const bool is_infix = term.op != nullptr && term.op->is_binary();
    const bool is_left_legal =
        is_prefix ? takes_last_operand(*term.op, term.left.code) : term.left.is_attribute();
    if (!is_left_legal || (is_infix && !takes_last_operand(*term.op, term.right.code)))
        caveats_.one_way = true;
    out_.put('(');
    if (is_prefix) {
        out_.put(term.op->text);
        out_.put(' ');
    }
    if (!print_operand(term.left)) return false;
    if (is_infix) {
        out_.put(' ');
        out_.put(term.op->text);
        out_.put(' ');
        if (!print_operand(term.right)) return false;
    }
    out_.put(')');
    return true;
}

bool sddl_printer::print_operand(const operand& token) {
    switch (token.code) {
    case token_code::string: return print_string(token.payload);
    case token_code::int64: print_integer(token); break;
    case token_code::local_attribute: print_local_name(token.payload); break;
    case token_code::octets:
        out_.put('#');
        print_octets(token.payload);
        break;
    case token_code::sid:
        out_.put("SID(");
        put_trustee(exact_sid(token.payload));
        out_.put(')');
        break;
    case token_code::list:
        if (token.payload.empty()) caveats_.one_way = true;
        out_.put('{');
        for (byte_reader members(token.payload); !members.at_end();) {
            if (!print_operand(read_list_member(members))) return false;
            if (!members.at_end()) out_.put(", ");
        }
        out_.put('}');
        break;
    default:
        out_.put(attribute_prefixes[static_cast<std::size_t>(token.code) -
                                    static_cast<std::size_t>(token_code::local_attribute)]);
        print_escaped_name(token.payload);
    }
    return true;
}

void sddl_printer::print_integer(const operand& token) {
    const bool is_negated = token.sign() == integer_sign::minus;
    const std::uint64_t magnitude = is_negated ? 0 - token.number() : token.number();
    if (is_negated && magnitude > INT64_MAX) caveats_.one_way = true;
    if (is_negated || token.sign() == integer_sign::plus) out_.put(is_negated ? '-' : '+');
    if (token.base() == integer_base::hexadecimal) {
        out_.put("0x");
        out_.put_number(magnitude, 16);
    } else if (token.base() == integer_base::octal && magnitude != 0) {
        out_.put('0');
        out_.put_number(magnitude, 8);
    } else {
        out_.put_number(magnitude);
    }
}

void sddl_printer::print_local_name(byte_span name) {
    if (is_keyword(name)) caveats_.one_way = true;
    for (std::size_t index = 0; index < unit_count(name); ++index) {
        const char16_t unit = unit_at(name, index);
        if (!is_local_name_char(unit, index == 0)) {
            // Such names have no escapes, but raw characters could forge the rest of the ACE.
            caveats_.one_way = true;
            out_.put(concat("%", from(hex_number(unit, 4), 2)));
        } else if (unit < 0x80) {
            out_.put(static_cast<char>(unit));
        } else {
            append_utf8(out_.flush(), unit);
        }
    }
}

void sddl_printer::print_escaped_name(byte_span name) {
    for (std::size_t index = 0; index < unit_count(name); ++index) {
        const char16_t unit = unit_at(name, index);
        if (is_plain_name_char(unit)) {
            out_.put(static_cast<char>(unit));
            continue;
        }
        if (unit == 0) caveats_.one_way = true;
        out_.put('%');
        for (const std::uint8_t byte : {name[2 * index + 1], name[2 * index]})
            out_.put({hex_pairs[byte].data(), 2});
    }
}

bool sddl_printer::print_string(byte_span text) {
    out_.put('"');
    for (std::size_t index = 0; index < unit_count(text); ++index) {
        const char16_t unit = unit_at(text, index);
        if (unit == '"') return fail("a string holds a double quote");
        if (unit == 0) caveats_.one_way = true;
        if (is_unsafe_to_show(unit)) caveats_.control_chars = true;
        if (unit < 0x80) {
            out_.put(static_cast<char>(unit));
            continue;
        }
        const bool is_pair = is_high_surrogate(unit) && index + 1 < unit_count(text) &&
                             is_low_surrogate(unit_at(text, index + 1));
        if (!append_from_utf16(out_.flush(), text.subspan(2 * index, is_pair ? 4 : 2)))
            caveats_.ill_formed_text = true;
        if (is_pair) ++index;
    }
    out_.put('"');
    return true;
}

void sddl_printer::print_octets(byte_span octets) {
    if (octets.empty()) caveats_.one_way = true;
    for (const std::uint8_t byte : octets) out_.put({hex_pairs[byte].data(), 2});
}

bool sddl_printer::print_attribute(byte_span data) {
    const auto attribute = claim_view::read(data);
    if (!attribute) return fail("its resource attribute is malformed");
    if (attribute->size() == 0 || !are_valid_claim_flags(attribute->flags()))
        caveats_.one_way = true;
    out_.put("(\"");
    print_escaped_name(attribute->name());
    out_.put("\",");
    out_.put(find_claim_type(static_cast<unsigned>(attribute->type()))->sddl);
    out_.put(",0x");
    out_.put_number(attribute->flags(), 16);
    for (std::size_t index = 0; index < attribute->size(); ++index) {
        out_.put(',');
        if (!print_claim_value(attribute->type(), attribute->value(index))) return false;
    }
    out_.put(')');
    return true;
}

bool sddl_printer::print_claim_value(claim_type type, byte_span value) {
    if (type == claim_type::string) return print_string(value);
    if (type == claim_type::octets) {
        print_octets(value);
    } else if (type == claim_type::sid) {
        const sid id = claim_sid(value);
        put_trustee(id);
    } else {
        const auto number = detail::load<std::uint64_t>(value.data());
        const bool is_negative = type == claim_type::int64 && number > INT64_MAX;
        if (type == claim_type::boolean && number > 1) caveats_.one_way = true;
        if (is_negative) out_.put('-');
        out_.put_number(is_negative ? 0 - number : number);
    }
    return true;
}

}  // namespace secdesc
