// A resource attribute: ("name",type,flags,value,...).
#include "descriptor/core/claim_view.hpp"
#include "descriptor/sddl/cursor.hpp"

namespace secdesc {
namespace {

/// Each value takes at least six bytes of an ACE, with its offset.
constexpr std::size_t max_values = UINT16_MAX / 6;

bool read_comma(sddl_cursor& in, std::string_view cause) {
    in.skip_space();
    if (!in.expect(',', cause)) return false;
    in.skip_space();
    return true;
}

bool read_name(sddl_cursor& in, byte_vector& name) {
    byte_writer out(name);
    in.skip_space();
    if (!in.expect('"', "expected the attribute's name in double quotes")) return false;
    while (!in.at_end() && in.peek() != '"') {
        if (!in.read_name_char(out, true)) return false;
    }
    if (out.size() == 0) return in.fail("expected the attribute's name");
    return in.expect('"', "expected the name's closing double quote");
}

bool read_number(sddl_cursor& in, claim_type type, byte_writer& out) {
    const std::size_t place = in.place();
    integer_literal number;
    if (!in.read_integer(number)) return false;
    if (type == claim_type::boolean && number.twos_complement() > 1)
        return in.fail_at(place, "expected 0 or 1");
    const std::uint64_t largest_signed = std::uint64_t{INT64_MAX} + (number.is_negated() ? 1 : 0);
    if (type == claim_type::int64 && number.magnitude > largest_signed)
        return in.fail_at(place, "expected a signed 64-bit number");
    out.write(number.twos_complement());
    return true;
}

bool read_value(sddl_cursor& in, claim_type type, byte_vector& value) {
    byte_writer out(value);
    switch (type) {
    case claim_type::string: return in.read_string(out);
    case claim_type::octets:
        if (is_hex(in.peek(1))) in.eat('#');
        return in.read_octets(out);
    case claim_type::sid:
        if (!in.eat("SID(")) return in.read_trustee(out);
        return in.read_trustee(out) && in.expect(')', "expected ')' after the SID");
    default: return read_number(in, type, out);
    }
}

}  // namespace

bool read_attribute(sddl_cursor& in, byte_writer& out) {
    byte_vector name;
    if (!in.expect('(', "expected '(' and a resource attribute") || !read_name(in, name))
        return false;
    if (!read_comma(in, "expected ',' and the attribute's type")) return false;
    const auto eat_type = [&in](const claim_type_facts& each) { return in.eat(each.sddl); };
    const auto facts = std::find_if(claim_types.begin(), claim_types.end(), eat_type);
    if (facts == claim_types.end()) return in.fail("expected TI, TU, TS, TD, TX or TB");
    if (!read_comma(in, "expected ',' and the attribute's flags")) return false;
    const std::size_t flags_at = in.place();
    integer_literal flags;
    if (!in.read_integer(flags)) return false;
    if (!are_valid_claim_flags(flags.twos_complement()))
        return in.fail_at(flags_at, "expected flags within 0xffff003f");
    std::vector<byte_vector> values;
    do {
        if (values.size() == max_values)
            return in.fail_at(in.place(), "the attribute would not fit in an ACE", errc::too_large);
        if (!read_comma(in, values.empty() ? "expected ',' and a value" : "expected ',' or ')'"))
            return false;
        if (!read_value(in, facts->type, values.emplace_back())) return false;
        in.skip_space();
    } while (!in.eat(')'));
    write_claim(out, name, facts->type, static_cast<std::uint32_t>(flags.magnitude), values);
    return true;
}

}  // namespace secdesc
