// Prints descriptors and ACEs as Windows does. Runs of common ACEs go through print_usual_aces,
// which must write exactly what print_ace would.
#include "descriptor/core/guid_inline.hpp"
#include "descriptor/names/known_sids.hpp"
#include "descriptor/sddl/openings.hpp"
#include "descriptor/sddl/printer.hpp"

namespace secdesc {
namespace {

namespace wire = detail::ace_wire;

/// Room for an ACE up to the end of its SID, and for the wide copies below.
constexpr std::size_t ace_room = 160 + sid_text_room;

char* write_flags(char* out, std::uint8_t flags, ace_role role) noexcept {
    if (role != ace_role::filter) return flag_strings[flags].write(out);
    return write_codes(flag_strings[flags & ~unsigned{ace_flags::trust_protected}].write(out),
                       filter_flag_codes, flags);
}

[[gnu::noinline]] char* write_other_rights(char* out, access_mask mask, ace_role role) noexcept {
    return spell_rights(out, mask, role);
}

char* write_rights(char* out, access_mask mask, ace_role role) noexcept {
    const spelled_mask& usual = usual_masks[slot_of_mask(mask)];
    if (usual.mask != mask || role == ace_role::label) [[unlikely]] {
        return write_other_rights(out, mask, role);
    }
    return usual.text.write(out);
}

/// Writes the two GUID fields of an object ACE, each with its semicolon.
template <instruction_set Set>
char* write_guid_fields(char* out, const std::uint8_t* ace) noexcept {
    const std::uint32_t present = wire::object_flags(ace);
    if ((present & (wire::has_object_type | wire::has_inherited_type)) == 0)
        return write_text(out, ";;");
    // Which GUIDs there are cannot be predicted. Writing the first and the last, and stepping over
    // only those that count, is cheaper than a branch.
    const std::uint8_t* const guids = ace + wire::extended_at;
    write_guid_with<Set>(out, guids);
    out += guid_text_size * (present & wire::has_object_type);
    *out++ = ';';
    write_guid_with<Set>(out, guids + wire::guid_size * (present & present >> 1U & 1U));
    out += guid_text_size * (present >> 1U & 1U);
    *out++ = ';';
    return out;
}

char* write_guid_fields(char* out, ace_view ace) noexcept {
    const std::uint8_t* const bytes = ace.bytes().data();
    if (best_instruction_set() == instruction_set::avx2)
        return write_guid_fields<instruction_set::avx2>(out, bytes);
    return write_guid_fields<instruction_set::portable>(out, bytes);
}

}  // namespace

inline bool sddl_printer::has_last_domain(sid_view id) const noexcept {
    return id.size() == 5 &&
           std::memcmp(id.bytes().data(), last_domain_.data(), last_domain_.size()) == 0;
}

inline char* sddl_printer::write_trustee(char* out, sid_view id) noexcept {
    if (id.size() <= alias_table::max_sub_authorities) {
        if (const char* const alias = aliases_.alias_of(id)) return copy_fixed(out, alias, 2);
    } else if (has_last_domain(id) && id.rid() > last_aliased_rid_) {
        return write_decimal(last_domain_text_.write(out), id.rid());
    }
    return write_other_trustee(out, id);
}

[[gnu::flatten, gnu::noinline]] char* sddl_printer::write_other_trustee(char* out,
                                                                        sid_view id) noexcept {
    if (last_aliased_rid_ != 0) {
        const known_rid* const account = find_known_rid(id.rid());
        const bool has_alias = account != nullptr && !account->alias.empty();
        if (has_alias && id.is_child_of(base_for(*account, bases_))) {
            return copy_fixed(out, account->alias.data(), 2);
        }
    }
    if (!is_account_sid(id)) {
        const known_sid* const known = aliases_.may_have_alias(id) ? find_known_sid(id) : nullptr;
        if (known != nullptr && !known->alias.empty())
            return copy_fixed(out, known->alias.data(), 2);
        return write_sid(out, id, id.size());
    }
    char* const start = out;
    out = write_text(out, "S-1-5-21-");
    for (std::size_t index = 1; index < 4; ++index)
        out = write_text(write_decimal(out, id[index]), "-");
    std::memcpy(last_domain_.data(), id.bytes().data(), last_domain_.size());
    std::memcpy(last_domain_text_.chars.data(), start, last_domain_text_.chars.size());
    last_domain_text_.size = static_cast<std::uint8_t>(out - start);
    return write_decimal(out, id.rid());
}

void sddl_printer::put_trustee(sid_view id) {
    out_.commit(write_trustee(out_.room(sid_text_room), id));
}

/// Prints ACEs of a DACL for as long as they have no data and draw no caveat, which is true of
/// nearly all.
template <instruction_set Set>
inline sddl_printer::ace_range sddl_printer::print_usual_aces(ace_range aces) {
    constexpr std::size_t batch_room = text_writer::capacity / 2;
    char* out = out_.room(batch_room);
    const char* const last_start = out + batch_room - ace_room;
    for (; aces.count > 0 && out <= last_start; --aces.count) {
        const std::uint8_t* const ace = aces.first;
        const std::size_t type = wire::type(ace);
        const std::size_t size = wire::size(ace);
        constexpr unsigned beyond_usual_heads = 0xE0F8;  // Bits of the flags and the type.
        if ((detail::load<std::uint16_t>(ace) & beyond_usual_heads) != 0) break;
        const short_text<15>& head = usual_heads[type][wire::flags(ace)];
        const auto ends_with_sid = [&](std::size_t at) {
            return at + detail::sid_wire::size(ace + at) == size;
        };
        const auto write_head = [&] {
            return write_rights(write_whole(out, head), wire::mask(ace), ace_role::allow);
        };
        std::size_t sid_at = wire::plain_sid_at;
        if (static_cast<ace_type>(type) <= ace_type::denied) {
            if (!ends_with_sid(sid_at)) break;
            out = copy_fixed(write_head(), ";;;", 4) - 1;  // With its NUL it is a single move.
        } else {
            sid_at = wire::object_sid_at(wire::object_flags(ace));
            if (head.size == 0 || !ends_with_sid(sid_at)) break;
            out = write_guid_fields<Set>(write_text(write_head(), ";"), ace);
        }
        out = write_text(write_trustee(out, {detail::trusted, ace + sid_at}), ")");
        aces.first += size;
    }
    out_.commit(out);
    return aces;
}

[[gnu::flatten, gnu::noinline]] sddl_printer::ace_range sddl_printer::print_usual_portable(
    ace_range aces) {
    return print_usual_aces<instruction_set::portable>(aces);
}

[[gnu::flatten]] SECDESC_AVX2_IF_ANY sddl_printer::ace_range sddl_printer::print_usual_avx2(
    ace_range aces) {
    return print_usual_aces<instruction_set::avx2>(aces);
}

[[gnu::flatten, gnu::noinline]] bool sddl_printer::print_ace(ace_view ace) {
    const short_text<4>& opening = ace_openings[static_cast<std::size_t>(ace.type())];
    if (opening.size == 0) [[unlikely]] {
        faulty_ace_ = ace;
        return fail("its type has no code");
    }
    const ace_role role = ace.role();
    const sid_view trustee = ace.sid();
    const bool has_surplus =
        trustee.bytes().data() + trustee.bytes().size() != ace.bytes().data() + ace.bytes().size();
    const bool has_tail =
        has_surplus || ace.traits().data != ace_data::none || role == ace_role::alarm;
    const std::uint8_t flags = ace.flags() & flags_with_codes(role);
    if (flags != ace.flags()) caveats_.dropped_flags = true;

    char* out = write_flags(opening.write(out_.room(ace_room)), flags, role);
    *out++ = ';';
    out = write_text(write_rights(out, ace.mask(), role), ";");
    out =
        ace.traits().body == ace_body::object ? write_guid_fields(out, ace) : write_text(out, ";;");
    out = write_trustee(out, trustee);
    *out = ')';
    out_.commit(out + (has_tail ? 0 : 1));
    return !has_tail || print_ace_tail(ace);
}

/// All that is rare: data, surplus bytes, and what the parser would refuse.
[[gnu::noinline]] bool sddl_printer::print_ace_tail(ace_view ace) {
    const ace_role role = ace.role();
    const bool takes_data = ace.traits().data != ace_data::none;
    const bool lacks_data = takes_data && ace.data().empty();
    const bool has_refused_mask = !refusal_of_mask(role, ace.mask()).empty();
    const bool has_refused_trustee = !refusal_of_trustee(role, ace.flags(), ace.sid()).empty();
    if (role == ace_role::alarm || lacks_data || has_refused_mask || has_refused_trustee)
        caveats_.one_way = true;
    if (!ace.data().empty()) {
        caveats_.surplus_bytes = caveats_.surplus_bytes || !takes_data;
        if (takes_data) out_.put(';');
        if (!print_data(ace)) return false;
    }
    out_.put(')');
    return true;
}

/// The ACL must be sound.
inline bool sddl_printer::print_acl(const descriptor_view& view, const acl_facts& facts) {
    const acl_view acl = view.acl(facts.kind);
    if (acl.state() == part_state::absent) return true;
    const auto& openings = acl_openings[static_cast<std::size_t>(facts.kind)];
    const unsigned flags = unsigned{view.has(facts.is_protected)} +
                           2 * unsigned{view.has(facts.auto_inherit_req)} +
                           4 * unsigned{view.has(facts.auto_inherited)};
    char* const out = write_whole(out_.room(32), openings[flags]);
    out_.commit(acl.state() == part_state::null ? write_text(out, null_acl_code) : out);
    if (acl.empty()) return true;
    const bool has_avx2 = best_instruction_set() == instruction_set::avx2;
    for (ace_range rest{&acl.bytes()[detail::acl_wire::header_size], acl.size()};;) {
        if (facts.kind == acl_kind::dacl)
            rest = has_avx2 ? print_usual_avx2(rest) : print_usual_portable(rest);
        if (rest.count == 0) return true;
        const ace_view ace(detail::trusted, rest.first,
                           static_cast<std::uint16_t>(acl.size() - rest.count));
        if (ace.traits().belongs_in_dacl() != (facts.kind == acl_kind::dacl))
            caveats_.misplaced_ace = true;
        if (!print_ace(ace)) break;
        rest = {rest.first + ace.bytes().size(), rest.count - 1};
    }
    faulty_acl_ = facts.name;
    return false;
}

[[gnu::flatten]] bool sddl_printer::print_descriptor(const descriptor_view& view) {
    char* out = out_.room(2 * ace_room);
    if (view.owner()) out = write_trustee(write_text(out, "O:"), view.owner());
    if (view.group()) out = write_trustee(write_text(out, "G:"), view.group());
    out_.commit(out);
    return print_acl(view, facts_of(acl_kind::dacl)) && print_acl(view, facts_of(acl_kind::sacl));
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
                 .detail = concat(fault_, " (type ", hex_number(static_cast<unsigned>(type), 2),
                                  ", ", traits_of(type).name, ")")};
}

std::vector<std::string_view> sddl_caveats::messages() const {
    struct caveat {
        bool sddl_caveats::* applies;
        std::string_view sentence;
    };
    static constexpr auto caveats = std::to_array<caveat>({
        {&sddl_caveats::surplus_bytes, "an ACE has bytes after its SID, which SDDL leaves out"},
        {&sddl_caveats::dropped_flags,
         "an ACE that does not audit has audit flags, which SDDL leaves out"},
        {&sddl_caveats::misplaced_ace,
         "an ACE stands in the wrong kind of ACL, so Windows would not read this SDDL"},
        {&sddl_caveats::ill_formed_text, "a string is not valid UTF-16, and is shown with U+FFFD"},
        {&sddl_caveats::control_chars,
         "a string holds control characters, which SDDL has no escape for"},
        {&sddl_caveats::one_way, "this SDDL does not read back as the same descriptor"},
    });
    std::vector<std::string_view> sentences;
    for (const caveat& each : caveats) {
        if (this->*each.applies) sentences.push_back(each.sentence);
    }
    return sentences;
}

result<sddl_caveats> append_sddl(std::string& out, const descriptor_view& view) {
    return append_sddl(out, view, no_bases);
}

result<sddl_caveats> append_sddl(std::string& out, const descriptor_view& view,
                                 const sid_bases& bases) {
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
