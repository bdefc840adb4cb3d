#include "core/guid_text.hpp"
#include "names/known_sids.hpp"
#include "sddl/printer.hpp"
#include "sddl/spelling.hpp"

namespace secdesc {
namespace {

namespace wire = detail::ace_wire;

/// Room for an ACE up to the end of its SID, and for the wide copies below.
constexpr std::size_t ace_room = 160 + sid_text_room;

/// "(A;" and so on. Empty for a type without a code.
constexpr auto ace_openings = [] {
    std::array<short_text<4>, 256> openings{};
    for (std::size_t type = 0; type < known_ace_types; ++type) {
        const std::string_view code = traits_of(static_cast<ace_type>(type)).sddl;
        if (!code.empty()) ((openings[type] += "(") += code) += ";";
    }
    return openings;
}();

char* write_flags(char* out, std::uint8_t flags, ace_role role) noexcept {
    if (role != ace_role::filter) return flag_strings[flags].write(out);
    return write_codes(flag_strings[flags & ~unsigned{ace_flags::trust_protected}].write(out), filter_flag_codes,
                       flags);
}

char* write_rights(char* out, access_mask mask, ace_role role) noexcept {
    const spelled_mask& usual = usual_masks[slot_of_mask(mask)];
    return usual.mask == mask && role != ace_role::label ? usual.text.write(out) : spell_rights(out, mask, role);
}

char* write_guid_fields(char* out, ace_view ace, instruction_set instructions) noexcept {
    *out++ = ';';
    if (ace.traits().body != ace_body::object) return write_text(out, ";;");
    const std::uint32_t present = wire::object_flags(ace.bytes().data());
    if ((present & (wire::has_object_type | wire::has_inherited_type)) == 0) return write_text(out, ";;");
    // Which GUIDs there are cannot be predicted. Writing the first and the last, and stepping over only those that
    // count, is cheaper than a branch.
    const std::uint8_t* const guids = &ace.bytes()[wire::extended_at];
    write_guid(out, guids, instructions);
    out += guid_text_size * (present & wire::has_object_type);
    *out++ = ';';
    write_guid(out, guids + wire::guid_size * (present & present >> 1U & 1U), instructions);
    out += guid_text_size * (present >> 1U & 1U);
    *out++ = ';';
    return out;
}

bool in_one_domain(sid_view account, sid_view other) noexcept {
    constexpr std::size_t domain_size = 24;
    return !other.empty() && std::memcmp(account.bytes().data(), other.bytes().data(), domain_size) == 0;
}

}  // namespace

char* sddl_printer::write_trustee(char* out, sid_view id) noexcept {
    if (has_bases_) {
        const known_rid* const account = find_known_rid(id.rid());
        if (account != nullptr && !account->alias.empty() && id.is_child_of(base_for(*account, bases_))) {
            return copy_fixed(out, account->alias.data(), 2);
        }
    }
    if (!is_account_sid(id)) {
        const known_sid* const known = find_known_sid(id);
        return known != nullptr && !known->alias.empty() ? copy_fixed(out, known->alias.data(), 2)
                                                         : write_sid(out, id, id.size());
    }
    if (in_one_domain(id, last_account_)) {
        out = last_domain_.write(out);
    } else {
        char* const start = std::exchange(out, write_sid(out, id, id.size() - 1));
        std::memcpy(last_domain_.chars.data(), start, last_domain_.chars.size());
        last_domain_.size = static_cast<std::uint8_t>(out - start);
        last_account_ = id;
    }
    *out++ = '-';
    return write_decimal(out, id.rid());
}

void sddl_printer::put_trustee(sid_view id) { out_.commit(write_trustee(out_.room(sid_text_room), id)); }

/// An allow or deny, plain or object, that draws no caveat: nearly every ACE. Prints nothing for any other.
bool sddl_printer::print_usual_ace(ace_view ace) {
    const std::uint8_t* const bytes = ace.bytes().data();
    const bool is_plain = ace.type() <= ace_type::denied;
    if (!is_plain && ace.type() != ace_type::allowed_object && ace.type() != ace_type::denied_object) return false;
    const std::size_t sid_at = is_plain ? wire::plain_sid_at : wire::object_sid_at(wire::object_flags(bytes));
    if (ace.flags() > flags_with_codes(ace_role::allow) ||
        sid_at + detail::sid_wire::size(bytes + sid_at) != wire::size(bytes))
        return false;
    char* out = ace_openings[static_cast<std::size_t>(ace.type())].write(out_.room(ace_room));
    out = write_text(flag_strings[ace.flags()].write(out), ";");
    out = write_rights(out, wire::mask(bytes), ace_role::allow);
    out = is_plain ? write_text(out, ";;;") : write_guid_fields(out, ace, instructions_);
    out_.commit(write_text(write_trustee(out, {detail::trusted, bytes + sid_at}), ")"));
    return true;
}

[[gnu::noinline]] bool sddl_printer::print_ace(ace_view ace) {
    const short_text<4>& opening = ace_openings[static_cast<std::size_t>(ace.type())];
    if (opening.size == 0) [[unlikely]] {
        faulty_ace_ = ace;
        return fail("its type has no code");
    }
    const ace_role role = ace.role();
    const sid_view trustee = ace.sid();
    const bool has_surplus = trustee.bytes().data() + trustee.bytes().size() != ace.bytes().data() + ace.bytes().size();
    const bool has_tail = has_surplus || ace.traits().data != ace_data::none || role == ace_role::alarm;
    const std::uint8_t flags = ace.flags() & flags_with_codes(role);
    if (flags != ace.flags()) caveats_.dropped_flags = true;

    char* out = write_flags(opening.write(out_.room(ace_room)), flags, role);
    *out++ = ';';
    out = write_rights(out, ace.mask(), role);
    out = write_trustee(write_guid_fields(out, ace, instructions_), trustee);
    *out = ')';
    out_.commit(out + (has_tail ? 0 : 1));
    return !has_tail || print_ace_tail(ace);
}

/// All that is rare: data, surplus bytes, and what the parser would refuse.
[[gnu::noinline]] bool sddl_printer::print_ace_tail(ace_view ace) {
    const ace_role role = ace.role();
    const bool takes_data = ace.traits().data != ace_data::none;
    if (role == ace_role::alarm || (takes_data && ace.data().empty()) || !refusal_of_mask(role, ace.mask()).empty() ||
        !refusal_of_trustee(role, ace.flags(), ace.sid()).empty()) {
        caveats_.one_way = true;
    }
    if (!ace.data().empty()) {
        caveats_.surplus_bytes = caveats_.surplus_bytes || !takes_data;
        if (takes_data) out_.put(';');
        if (!print_data(ace)) return false;
    }
    out_.put(')');
    return true;
}

[[gnu::flatten]] bool sddl_printer::print_acl(const descriptor_view& view, const acl_facts& facts) {
    const acl_view acl = view.acl(facts.kind);
    char* out = out_.room(32);
    *out++ = facts.letter;
    *out++ = ':';
    out = write_codes(out, acl_flag_codes(facts), view.control());
    out_.commit(acl.state() == part_state::null ? write_text(out, null_acl_code) : out);
    for (const ace_view ace : acl) {
        if (facts.kind == acl_kind::dacl && print_usual_ace(ace)) continue;
        if (ace.traits().belongs_in_dacl() != (facts.kind == acl_kind::dacl)) caveats_.misplaced_ace = true;
        if (print_ace(ace)) continue;
        faulty_acl_ = facts.name;
        return false;
    }
    return true;
}

bool sddl_printer::print_descriptor(const descriptor_view& view) {
    for (const auto& [label, id] : {std::pair("O:", view.owner()), std::pair("G:", view.group())}) {
        if (id) out_.commit(write_trustee(copy_fixed(out_.room(ace_room), label, 2), id));
    }
    return std::all_of(both_acls.begin(), both_acls.end(), [&](const acl_facts& facts) {
        return view.acl(facts.kind).state() == part_state::absent || print_acl(view, facts);
    });
}

result<sddl_caveats> sddl_printer::finish(bool is_printed) {
    std::string& text = out_.flush();
    if (is_printed || !faulty_ace_) return caveats_;
    text.resize(start_);
    const ace_type type = faulty_ace_->type();
    return error{.code = errc::no_sddl_form,
                 .field = faulty_acl_,
                 .cause = "it has no SDDL form:",
                 .ace = faulty_ace_->index(),
                 .detail = concat(fault_, " (type ", hex_number(static_cast<unsigned>(type), 2), ", ",
                                  traits_of(type).name, ")")};
}

std::vector<std::string_view> sddl_caveats::messages() const {
    std::vector<std::string_view> sentences;
    if (surplus_bytes) sentences.emplace_back("an ACE has bytes after its SID, which SDDL leaves out");
    if (dropped_flags) sentences.emplace_back("an ACE that does not audit has audit flags, which SDDL leaves out");
    if (misplaced_ace)
        sentences.emplace_back("an ACE stands in the wrong kind of ACL, so Windows would not read this SDDL");
    if (ill_formed_text) sentences.emplace_back("a string is not valid UTF-16, and is shown with U+FFFD");
    if (control_chars) sentences.emplace_back("a string holds control characters, which SDDL has no escape for");
    if (one_way) sentences.emplace_back("this SDDL does not read back as the same descriptor");
    return sentences;
}

result<sddl_caveats> append_sddl(std::string& out, const descriptor_view& view) {
    return append_sddl(out, view, no_bases);
}

result<sddl_caveats> append_sddl(std::string& out, const descriptor_view& view, const sid_bases& bases) {
    if (!view.is_sound()) return damage_error(view);
    sddl_printer printer(out, bases);
    return printer.finish(printer.print_descriptor(view));
}

result<sddl_caveats> append_sddl(std::string& out, ace_view ace, const sid_bases& bases) {
    sddl_printer printer(out, bases);
    return printer.finish(printer.print_ace(ace));
}

result<sddl_caveats> append_sddl_data(std::string& out, ace_view ace, const sid_bases& bases) {
    sddl_printer printer(out, bases);
    return printer.finish(printer.print_data(ace));
}

result<std::string> to_sddl(const descriptor_view& view, const sid_bases& bases) {
    std::string text;
    if (const auto printed = append_sddl(text, view, bases); !printed) return printed.error();
    return text;
}

}  // namespace secdesc
