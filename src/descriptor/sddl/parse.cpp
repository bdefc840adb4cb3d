// The grammar of a descriptor, with every error. usual_reader takes the common spellings first, and
// what it leaves is read here and in parse_ace.cpp, so the grammar alone defines what is valid.
#include "descriptor/core/sid_text.hpp"
#include "descriptor/encode/revision.hpp"
#include "descriptor/names/known_sids.hpp"
#include "descriptor/sddl/code_index.hpp"
#include "descriptor/sddl/cursor.hpp"
#include "descriptor/sddl/pack.hpp"
#include "descriptor/sddl/usual_reader.hpp"

namespace secdesc {
namespace {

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
            const auto code = std::find_if(codes.begin(), codes.end(), eat_code);
            if (code != codes.end()) {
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
        std::uint8_t revision = 2;
        for (; in_.peek() == '('; in_.skip_blanks()) {
            const usual_reader::ace_run run =
                usual_.read_aces(acl.kind, start + acl_wire::max_size);
            count += run.count;
            if (run.has_object_ace)
                revision = std::max(revision, revision_needed(ace_body::object));
            if (in_.peek() != '(') continue;
            const std::size_t place = in_.place();
            if (!read_ace(in_, out_, &acl, revision)) return false;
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
        acl_wire::revision.set(out_.at(start), revision);
        acl_wire::size.set(out_.at(start), out_.size() - start);
        acl_wire::count.set(out_.at(start), count);
        return true;
    }

    sddl_cursor& in_;
    byte_writer& out_;
    usual_reader usual_;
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
    if (is_read && !in.at_end()) is_read = in.fail("expected the end");
    if (is_read && in.check_placeholders(bytes)) return {};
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
        std::uint8_t revision = 2;
        if (!read_ace(in, out, nullptr, revision)) return false;
        const bool fits = out.size() <= UINT16_MAX;
        return fits || in.fail_at(0, "the ACE would pass 65,532 bytes", errc::too_large);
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
