// Every member ends with a comma, and each writer keeps json_ace_room after the end that it
// returns.
#include "output/json_aces.hpp"

#include "descriptor/core/guid_inline.hpp"
#include "descriptor/core/sid_text.hpp"
#include "descriptor/sddl/spelling.hpp"

#include <secdesc/sddl.hpp>

namespace secdesc {
namespace {

/// Enough for an ACE with every flag and right, apart from its data and from the names that are no
/// pieces, and for the wide copies after it.
constexpr std::size_t json_ace_room = 2048;

/// Whether it has a piece in ace_heads, and ends with its only SID.
inline bool is_usual_for_json(ace_view ace) noexcept {
    constexpr unsigned beyond_ace_heads = 0xE0F8;  // Bits of the flags and the type.
    const std::uint8_t* const bytes = ace.bytes().data();
    if ((detail::load<std::uint16_t>(bytes) & beyond_ace_heads) != 0) return false;
    const std::size_t sid_at = detail::usual_sid_at(bytes);
    return sid_at != 0 && sid_at + detail::sid_wire::size(bytes + sid_at) == ace.bytes().size();
}

/// `other` may be empty.
inline bool has_same_domain(sid_view account, sid_view other) noexcept {
    const auto domain_at = [](sid_view id, std::size_t offset) {
        return detail::load<std::uint64_t>(id.bytes().data() + offset);
    };
    return other && domain_at(account, 8) == domain_at(other, 8) &&
           domain_at(account, 16) == domain_at(other, 16);
}

class claim_value_writer {
public:
    claim_value_writer(json_writer& json, bool symbolic) noexcept
        : json_(json), symbolic_(symbolic) {}

    void operator()(std::int64_t number) const { json_.signed_number(number); }
    void operator()(std::uint64_t number) const { json_.number(number); }
    void operator()(bool truth) const { json_.boolean(truth); }
    void operator()(const std::string& text) const { json_.string(text); }
    void operator()(const sid& id) const { json_.sid_text(id, symbolic_); }
    void operator()(const byte_vector& octets) const { json_.hex(octets); }

private:
    json_writer& json_;
    bool symbolic_;
};

}  // namespace

ace_json::ace_json(json_writer& json, const record& subject, const naming& names,
                   const sid_bases& bases)
    : json_(json),
      subject_(subject),
      names_(names),
      bases_(bases),
      rights_(pieces_.rights_of(subject.kind)),
      has_named_sids_(names.has_named_sids()),
      has_indexes_(!subject.view.is_sound()) {}

template <instruction_set Set>
inline char* ace_json::write_rights(char* out, access_mask mask) const noexcept {
    const std::size_t slot = slot_of_mask(mask);
    if (usual_masks[slot].mask != mask) return rights_.any.write(out, mask);
    return rights_.usual.write<text_pieces::overrun, Set>(out, slot);
}

template <instruction_set Set>
inline char* ace_json::write_account_sid(char* out, sid_view id) noexcept {
    const bool is_in_last_domain = has_same_domain(id, last_account_);
    out = write_text(out, "\"");
    if (!is_in_last_domain) {
        char* const end = write_sid(last_domain_.data(), id, id.size() - 1);
        last_domain_size_ = static_cast<std::size_t>(end - last_domain_.data());
        last_account_ = id;
    }
    copy_steps<Set>(out, last_domain_.data(), std::make_index_sequence<2>());
    out += last_domain_size_;
    return write_text(write_decimal(write_text(out, "-"), id.rid()), "\",");
}

template <instruction_set Set>
inline char* ace_json::write_known_sid(char* out, std::size_t index,
                                       std::string_view name_key) const noexcept {
    out = write_key(pieces_.known_sids.write<32, Set>(out, index), name_key);
    return pieces_.known_names.write<64, Set>(out, index);
}

[[gnu::flatten, gnu::noinline]] char* ace_json::write_other_sid(char* out, sid_view id,
                                                                std::string_view name_key) {
    const known_sid* const known = find_known_sid(id);
    if (known != nullptr && (!has_named_sids_ || names_.name_of(id) == known->name)) {
        const auto index = static_cast<std::size_t>(known - known_sids().data());
        return write_known_sid<instruction_set::portable>(out, index, name_key);
    }
    out = write_text(out, "\"");
    out = subject_.symbolic ? write_text(out, spell_sid(id, true)) : write_sid(out, id, id.size());
    return write_name(write_text(out, "\","), name_key, names_.name_of(id));
}

[[gnu::flatten, gnu::noinline]] char* ace_json::write_name(char* out, std::string_view key,
                                                           std::string_view name) {
    if (name.empty()) return out;
    json_.commit(out);
    json_.key(key).string(name);
    return json_.room_after_value(json_ace_room);
}

template <instruction_set Set>
inline char* ace_json::write_sid_and_name(char* out, sid_view id, std::string_view name_key) {
    if (id.size() <= alias_table::max_sub_authorities && !has_named_sids_) {
        const std::size_t index = aliases_.index_of(id);
        if (index != npos) [[likely]] {
            return write_known_sid<Set>(out, index, name_key);
        }
    }
    // The few fixed SIDs that look like accounts are in the domain S-1-5-21-0-0-0.
    const bool is_account = is_account_sid(id) && id[1] != 0 && !subject_.symbolic;
    if (!is_account) return write_other_sid(out, id, name_key);
    out = write_account_sid<Set>(out, id);
    const bool may_have_name = has_named_sids_ || id.rid() <= pieces_.last_known_rid;
    return may_have_name ? write_name(out, name_key, names_.name_of(id)) : out;
}

template <instruction_set Set>
inline char* ace_json::write_guid_and_name(char* out, const guid& id, std::string_view name_key) {
    out = write_text(out, "\"");
    write_guid_with<Set>(out, id.bytes.data());
    out = write_text(out + guid_text_size, "\",");
    const std::string_view name = names_.name_of(id);
    return name.empty() ? out : write_name(out, name_key, name);
}

template <instruction_set Set>
inline char* ace_json::write_guids(char* out, ace_view ace) {
    if (const auto type = ace.object_type())
        out = write_guid_and_name<Set>(write_key(out, "object_type"), *type, "object_type_name");
    if (const auto type = ace.inherited_object_type()) {
        out = write_key(out, "inherited_object_type");
        out = write_guid_and_name<Set>(out, *type, "inherited_object_type_name");
    }
    return out;
}

template <instruction_set Set>
inline void ace_json::write_usual_aces(ace_iterator& place, const acl_view& acl) {
    const ace_iterator end = acl.end();
    ace_iterator next = place;
    for (; next != end && is_usual_for_json(*next); ++next) {
        const ace_view ace = *next;
        const std::uint8_t* const bytes = ace.bytes().data();
        const std::size_t head = 32 * static_cast<std::size_t>(ace.type()) + ace.flags();
        const sid_view trustee(detail::trusted, bytes + detail::usual_sid_at(bytes));
        char* out = pieces_.ace_heads.write<160, Set>(json_.room(json_ace_room), head);
        out = write_rights<Set>(out, detail::ace_wire::mask(bytes));
        out = write_sid_and_name<Set>(write_key(out, "sid"), trustee, "name");
        if (ace.type() > ace_type::allowed_compound) out = write_guids<Set>(out, ace);
        // The brace takes the place of the last member's comma.
        json_.commit(write_text(out - 1, "},"));
    }
    place = next;
}

[[gnu::flatten, gnu::noinline]] void ace_json::write_usual_portable(ace_iterator& place,
                                                                    const acl_view& acl) {
    write_usual_aces<instruction_set::portable>(place, acl);
}

[[gnu::flatten]] SECDESC_AVX2_IF_ANY void ace_json::write_usual_avx2(ace_iterator& place,
                                                                     const acl_view& acl) {
    write_usual_aces<instruction_set::avx2>(place, acl);
}

[[gnu::flatten, gnu::noinline]] void ace_json::write_any_ace(ace_view ace) {
    constexpr instruction_set portable = instruction_set::portable;
    json_.open('{');
    if (has_indexes_) json_.key("index").number(ace.index());
    json_.key("type").number(static_cast<unsigned>(ace.type()));
    json_.key("type_name").word(ace.traits().name);
    const bit_members& flags =
        ace.type() == ace_type::access_filter ? pieces_.filter_flags : pieces_.flags;
    char* out = flags.write(json_.room(json_ace_room), ace.flags());
    if (ace.role() != ace_role::unknown) {
        const bool is_label = ace.role() == ace_role::label;
        out = is_label ? pieces_.label_rights.write(out, ace.mask())
                       : write_rights<portable>(out, ace.mask());
        out = write_key(out, "sid");
        out = write_guids<portable>(write_sid_and_name<portable>(out, ace.sid(), "name"), ace);
    }
    json_.commit(out);
    if (ace.server_sid()) write_sid_member("server_sid", "server_name", ace.server_sid());
    if (ace.traits().data != ace_data::none || !ace.data().empty()) write_data(ace);
    json_.close('}');
}

[[gnu::noinline]] void ace_json::write_data(ace_view ace) {
    const ace_data kind = ace.traits().data;
    const bool is_padding = kind == ace_data::none && ace.role() != ace_role::unknown;
    has_written_data_ = true;
    if (!subject_.symbolic) json_.key(is_padding ? "padding" : "data").hex(ace.data());
    if (kind == ace_data::condition) {
        std::string text;
        if (append_sddl_data(text, ace, bases_) && !text.empty())
            json_.key("condition").string(text);
    } else if (kind == ace_data::attribute) {
        if (const auto attribute = decode_claim(ace.data())) write_attribute(*attribute);
    }
}

void ace_json::write_attribute(const claim& attribute) {
    const claim_value_writer write_value(json_, subject_.symbolic);
    json_.key("attribute").open('{');
    json_.key("name").string(attribute.name);
    json_.key("type").word(name_of(attribute.type));
    json_.key("flags").number(attribute.flags);
    json_.key("values").list(attribute.values,
                             [&](const claim_value& value) { std::visit(write_value, value); });
    json_.close('}');
}

inline void ace_json::write_sid_member(std::string_view key, std::string_view name_key,
                                       sid_view id) {
    char* const out = write_key(json_.room(json_ace_room), key);
    json_.commit(id.empty() ? write_text(out, "null,")
                            : write_sid_and_name<instruction_set::portable>(out, id, name_key));
}

[[gnu::flatten, gnu::noinline]] void ace_json::write_owner() {
    write_sid_member("owner", "owner_name", subject_.view.owner());
}

[[gnu::flatten, gnu::noinline]] void ace_json::write_group() {
    write_sid_member("group", "group_name", subject_.view.group());
}

void ace_json::write_aces(const acl_view& acl) {
    const auto write_usual = best_instruction_set() == instruction_set::avx2
                                 ? &ace_json::write_usual_avx2
                                 : &ace_json::write_usual_portable;
    const ace_iterator end = acl.end();
    for (ace_iterator next = acl.begin(); next != end; ++next) {
        if (!has_indexes_) (this->*write_usual)(next, acl);
        if (next == end) return;
        write_any_ace(*next);
    }
}

}  // namespace secdesc
