// The grammar of a descriptor and of an ACE, with every error. usual_reader takes the common
// spellings first, and what it leaves is read here, so this file alone defines what is valid.
#include "core/guid_text.hpp"
#include "core/sid_text.hpp"
#include "encode/revision.hpp"
#include "names/known_sids.hpp"
#include "sddl/code_index.hpp"
#include "sddl/cursor.hpp"
#include "sddl/pack.hpp"
#include "sddl/usual_reader.hpp"

namespace secdesc {
namespace {

namespace wire = detail::ace_wire;

/// Turns text into bytes in one pass, with no model in between.
class sddl_parser {
public:
    sddl_parser(sddl_cursor& in, byte_writer& out) noexcept : in_(in), out_(out), usual_(in, out) {}

    /// Leaves in `written` where the parts lie.
    bool read_descriptor(written_descriptor& written) {
        // The writer grows to twice what is asked, and the bytes are rarely more than the text.
        out_.room(std::min<std::size_t>(in_.rest().size(), UINT16_MAX) / 2 + 2 * sid_bytes_room);
        out_.write_zeros(detail::header_wire::size);
        for (in_.skip_blanks(); !in_.at_end(); in_.skip_blanks()) {
            if (!read_section(written)) return false;
        }
        pack_parts(out_, written);
        return true;
    }

    /// `acl` is null where either kind will do.
    [[gnu::noinline]] bool read_ace(const acl_facts* acl) {
        const std::size_t start = out_.size();
        ace_type type{};
        std::uint8_t flags = 0;
        access_mask mask = 0;
        if (!in_.expect('(', "expected '(' and an ACE") || !read_type(acl, type)) return false;
        const ace_traits& traits = traits_of(type);
        if (!read_flags(traits.role, flags) || !read_rights(traits.role, mask)) return false;
        if (!read_guids(type) || !read_trustee(traits.role, flags)) return false;
        if (traits.data != ace_data::none && !read_data(traits, type)) return false;
        return end_ace(start, type, flags, mask);
    }

private:
    bool read_section(written_descriptor& written) {
        const std::size_t part = part_of_letter(in_.peek());
        if (part == written.parts.size() || in_.peek(1) != ':') return in_.fail(expected_next_);
        written_part& section = written.parts[part];
        if (section.is_seen) return in_.fail("expected each of O:, G:, D: and S: only once");
        in_.advance(2);
        in_.skip_blanks();
        const std::size_t start = out_.size();
        const acl_facts& acl = facts_of(part == dacl_part ? acl_kind::dacl : acl_kind::sacl);
        const bool is_read = is_acl(static_cast<part_index>(part)) ? read_acl(acl, written.control)
                                                                   : read_owner_or_group();
        section = {start, out_.size() - start, true};
        return is_read;
    }

    /// Nothing separates the sections, so the SID ends at the letter before the next colon, even if
    /// that is a hex digit.
    bool read_owner_or_group() {
        expected_next_ = "expected O:, G:, D:, S: or the end";
        if (usual_.read_owner_or_group()) return true;
        const std::size_t colon = in_.rest().find(':');
        const bool is_followed =
            colon != npos && colon > 0 && is_one_of(in_.peek(colon - 1), "OGDS");
        return in_.read_trustee(out_, is_followed ? in_.place() + colon - 1 : SIZE_MAX);
    }

    /// Returns whether the ACL is null.
    bool read_acl_flags(const acl_facts& acl, unsigned& control) {
        const auto codes = acl_flag_codes(acl);
        const auto eat_code = [this](const sddl_code& each) { return in_.eat(each.text); };
        bool is_null = false;
        for (control |= usual_.read_acl_flags(acl); in_.peek() != '('; in_.skip_blanks()) {
            if (const auto code = std::find_if(codes.begin(), codes.end(), eat_code);
                code != codes.end()) {
                control |= code->bits;
            } else if (in_.eat(null_acl_code)) {
                is_null = true;
            } else if (in_.peek() != ' ') {
                break;
            }
        }
        return is_null;
    }

    bool read_acl(const acl_facts& acl, unsigned& control) {
        namespace acl_wire = detail::acl_wire;
        control |= acl.present;
        if (read_acl_flags(acl, control))
            return in_.peek() != '(' || in_.fail("expected no ACE in a null ACL");
        const std::size_t start = out_.write_zeros(acl_wire::header_size);
        std::size_t count = 0;
        revision_ = 2;
        for (; in_.peek() == '('; in_.skip_blanks()) {
            const usual_reader::ace_run run =
                usual_.read_aces(acl.kind, start + acl_wire::max_size);
            count += run.count;
            if (run.has_object_ace)
                revision_ = std::max(revision_, revision_needed(ace_body::object));
            if (in_.peek() != '(') continue;
            const std::size_t place = in_.place();
            if (!read_ace(&acl)) return false;
            ++count;
            if (out_.size() - start > acl_wire::max_size) {
                return in_.fail_at(place, "with this ACE the ACL would pass 65,535 bytes",
                                   errc::too_large);
            }
        }
        constexpr std::string_view after_flags =
            "expected an ACL flag (P, AR, AI, NO_ACCESS_CONTROL), an ACE, another section or the "
            "end";
        expected_next_ = count == 0 ? after_flags : "expected an ACE, another section or the end";
        acl_wire::revision.set(out_.at(start), revision_);
        acl_wire::size.set(out_.at(start), out_.size() - start);
        acl_wire::count.set(out_.at(start), count);
        return true;
    }

    bool end_ace(std::size_t start, ace_type type, std::uint32_t flags, access_mask mask) {
        std::uint8_t* const ace = out_.at(start);
        wire::type.set(ace, static_cast<unsigned>(type));
        wire::flags.set(ace, flags);
        wire::size.set(ace, out_.size() - start);
        wire::mask.set(ace, mask);
        return in_.expect(')', "expected ')' to end the ACE");
    }

    bool read_type(const acl_facts* acl, ace_type& type) {
        in_.skip_blanks();
        const std::size_t start = in_.place();
        const std::size_t length = is_letter(in_.peek(1)) ? 2 : 1;
        type = type_index[letter_pair(in_.peek(), in_.peek(1))];
        const ace_traits& traits = traits_of(type);
        if (traits.role == ace_role::unknown || is_letter(in_.peek(length)))
            return in_.fail("expected an ACE type such as A, D, OA or AU");
        if (traits.role == ace_role::alarm)
            return in_.fail("expected another ACE type: Windows does not read alarm ACEs");
        if (acl != nullptr && traits.belongs_in_dacl() != (acl->kind == acl_kind::dacl)) {
            return in_.fail_at(start,
                               traits.belongs_in_dacl()
                                   ? "expected a type for the SACL: this one belongs under D:"
                                   : "expected a type for the DACL: this one belongs under S:");
        }
        in_.advance(length);
        return in_.expect(';', "expected ';' after the ACE type");
    }

    /// Gathers codes for as long as `index` has them and they lie within `allowed`.
    std::uint32_t read_codes(const code_index& index, std::uint32_t allowed) noexcept {
        const std::string_view text = in_.rest();
        std::uint32_t bits = 0;
        std::size_t at = 0;
        for (; at + 1 < text.size(); at += 2) {
            const std::uint32_t more = index[letter_pair(text[at], text[at + 1])] & allowed;
            if (more == 0) break;
            bits |= more;
        }
        in_.advance(at);
        return bits;
    }

    bool read_flags(ace_role role, std::uint8_t& flags) {
        for (;;) {
            flags |= static_cast<std::uint8_t>(read_codes(
                role == ace_role::filter ? filter_flag_index : flag_index, flags_with_codes(role)));
            if (in_.eat(';')) return true;
            if (in_.peek() != ' ')
                return in_.fail("expected ';' or an ACE flag that this type can have");
            in_.skip_blanks();
        }
    }

    bool read_rights(ace_role role, access_mask& mask) {
        in_.skip_blanks();
        const std::size_t start = in_.place();
        for (;;) {
            mask |=
                read_codes(role == ace_role::label ? label_right_index : right_index, UINT32_MAX);
            if (in_.eat(';')) break;
            if (!read_number_or_gap(mask)) return false;
        }
        const std::string_view refusal = refusal_of_mask(role, mask);
        return refusal.empty() || in_.fail_at(start, refusal);
    }

    /// What else may stand among the codes of rights.
    bool read_number_or_gap(access_mask& mask) {
        const std::size_t start = in_.place();
        if (in_.peek() == ' ') {
            in_.skip_blanks();
            return in_.peek() != ';' || in_.fail_at(start, "expected ';' right after the rights");
        }
        if (!is_digit(in_.peek()))
            return in_.fail("expected ';', a right such as FA or GR, or a number such as 0x1200a9");
        integer_literal number;
        if (!in_.read_integer(number)) return false;
        mask |= static_cast<access_mask>(number.magnitude);
        return number.magnitude <= UINT32_MAX ||
               in_.fail_at(start, "expected a mask of at most 32 bits");
    }

    /// Writes the ACE up to its SID. An object type without a GUID becomes its plain twin.
    bool read_guids(ace_type& type) {
        const ace_traits& traits = traits_of(type);
        revision_ = std::max(revision_, revision_needed(traits.body));
        std::uint8_t* const ace = out_.room(wire::object_sid_at(3));
        std::uint32_t present = 0;
        for (std::uint32_t which = wire::has_object_type; which <= wire::has_inherited_type;
             ++which) {
            if (in_.eat(';')) continue;
            const std::string_view text = in_.rest();
            if (traits.body == ace_body::object && text.size() >= guid_text_size &&
                read_guid(text.data(), ace + wire::object_sid_at(present), instructions_)) {
                present |= which;
                in_.advance(guid_text_size);
            } else {
                in_.skip_blanks();
            }
            if (in_.eat(';')) continue;
            return in_.fail(traits.body == ace_body::object
                                ? "expected a GUID without braces or spaces, then ';'"
                                : "expected ';': only an object ACE (OA, OD, OU, ZA) has GUIDs");
        }
        if (present == 0) type = traits.plain_twin;
        wire::object_flags.set(ace, present);
        out_.advance(present == 0 ? wire::plain_sid_at : wire::object_sid_at(present));
        return true;
    }

    bool read_trustee(ace_role role, std::uint8_t flags) {
        in_.skip_blanks();
        const std::size_t place = in_.place();
        const std::size_t start = out_.size();
        if (!in_.read_trustee(out_)) return false;
        const std::string_view refusal =
            refusal_of_trustee(role, flags, {detail::trusted, out_.at(start)});
        return refusal.empty() || in_.fail_at(place, refusal);
    }

    [[gnu::noinline]] bool read_data(const ace_traits& written, ace_type stored) {
        const bool is_condition = written.data == ace_data::condition;
        if (!in_.expect(';', is_condition ? "expected ';' and a condition"
                                          : "expected ';' and a resource attribute"))
            return false;
        in_.skip_space();
        if (!(is_condition ? read_condition(in_, out_) : read_attribute(in_, out_))) return false;
        in_.skip_space();
        // Windows sizes a ZA for its object flags before it finds that no GUID needs them.
        if (written.body != traits_of(stored).body) out_.write_zeros(sizeof(std::uint32_t));
        return true;
    }

    sddl_cursor& in_;
    byte_writer& out_;
    usual_reader usual_;
    instruction_set instructions_ = best_instruction_set();
    std::uint8_t revision_ = 2;
    std::string_view expected_next_ = "expected O:, G:, D: or S:";
};

/// Reads all of `text` into `bytes` with one rule of the grammar.
template <class Rule>
result<void> read_whole(std::string_view text, const sid_bases& bases, byte_vector& bytes,
                        Rule rule) {
    sddl_cursor in(text, bases);
    bool is_read = false;
    {
        byte_writer out(bytes);
        out.rewind(0);
        in.skip_blanks();
        is_read = rule(in, out);
        in.skip_blanks();
    }
    if (is_read && (in.at_end() || in.fail("expected the end")) && in.check_placeholders(bytes))
        return {};
    bytes.clear();
    return in.to_error();
}

}  // namespace

result<descriptor_view> compile_sddl(std::string_view text, byte_vector& out) {
    return compile_sddl(text, out, no_bases);
}

result<descriptor_view> compile_sddl(std::string_view text, byte_vector& out,
                                     const sid_bases& bases) {
    written_descriptor written;
    const auto read = read_whole(text, bases, out, [&written](sddl_cursor& in, byte_writer& to) {
        return sddl_parser(in, to).read_descriptor(written);
    });
    if (!read) return read.error();
    result<descriptor_view> compiled(std::in_place, detail::trusted);
    describe_packed(out, written, compiled->parts(detail::trusted));
    return compiled;
}

result<descriptor> parse_sddl(std::string_view text, const sid_bases& bases) {
    byte_vector bytes;
    const auto view = compile_sddl(text, bytes, bases);
    if (!view) return view.error();
    return descriptor(*view);
}

result<ace> parse_ace(std::string_view text, const sid_bases& bases) {
    byte_vector bytes;
    const auto read = read_whole(text, bases, bytes, [](sddl_cursor& in, byte_writer& out) {
        return sddl_parser(in, out).read_ace(nullptr) &&
               (out.size() <= UINT16_MAX ||
                in.fail_at(0, "the ACE would pass 65,532 bytes", errc::too_large));
    });
    if (!read) return read.error();
    return ace(ace_view{detail::trusted, bytes.data()});
}

result<byte_vector> parse_condition(std::string_view text, const sid_bases& bases) {
    byte_vector bytes;
    if (const auto read = read_whole(text, bases, bytes, read_condition); !read)
        return read.error();
    return bytes;
}

}  // namespace secdesc
