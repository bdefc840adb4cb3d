// The grammar of one ACE, with every error. The ACE's bytes are written as its fields are read.
#include "descriptor/core/guid_text.hpp"
#include "descriptor/encode/revision.hpp"
#include "descriptor/sddl/code_index.hpp"
#include "descriptor/sddl/cursor.hpp"

namespace secdesc {
namespace {

namespace wire = detail::ace_wire;

class ace_parser {
public:
    ace_parser(sddl_cursor& in, byte_writer& out, std::uint8_t& revision) noexcept
        : in_(in), out_(out), revision_(revision) {}

    bool read(const acl_facts* acl) {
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
        const code_index& index = role == ace_role::filter ? filter_flag_index : flag_index;
        for (;;) {
            flags |= static_cast<std::uint8_t>(read_codes(index, flags_with_codes(role)));
            if (in_.eat(';')) return true;
            if (in_.peek() != ' ')
                return in_.fail("expected ';' or an ACE flag that this type can have");
            in_.skip_blanks();
        }
    }

    bool read_rights(ace_role role, access_mask& mask) {
        in_.skip_blanks();
        const std::size_t start = in_.place();
        const code_index& index = role == ace_role::label ? label_right_index : right_index;
        for (;;) {
            mask |= read_codes(index, UINT32_MAX);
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
        const bool takes_guids = traits.body == ace_body::object;
        for (const std::uint32_t which : {wire::has_object_type, wire::has_inherited_type}) {
            if (in_.eat(';')) continue;
            const std::string_view text = in_.rest();
            const bool may_be_guid = takes_guids && text.size() >= guid_text_size;
            std::uint8_t* const field = ace + wire::object_sid_at(present);
            if (may_be_guid && read_guid(text.data(), field, best_instruction_set())) {
                present |= which;
                in_.advance(guid_text_size);
            } else {
                in_.skip_blanks();
            }
            if (in_.eat(';')) continue;
            return in_.fail(takes_guids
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
        const std::string_view expected =
            is_condition ? "expected ';' and a condition" : "expected ';' and a resource attribute";
        if (!in_.expect(';', expected)) return false;
        in_.skip_space();
        if (!(is_condition ? read_condition(in_, out_) : read_attribute(in_, out_))) return false;
        in_.skip_space();
        // Windows sizes a ZA for its object flags before it finds that no GUID needs them.
        if (written.body != traits_of(stored).body) out_.write_zeros(sizeof(std::uint32_t));
        return true;
    }

    sddl_cursor& in_;
    byte_writer& out_;
    std::uint8_t& revision_;
};

}  // namespace

[[gnu::noinline]] bool read_ace(sddl_cursor& in, byte_writer& out, const acl_facts* acl,
                                std::uint8_t& revision) {
    return ace_parser(in, out, revision).read(acl);
}

}  // namespace secdesc
