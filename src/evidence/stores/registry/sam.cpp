// A SAM value has a fixed part, a table of slots, and the fields that the slots point to. A field
// is read only if it overlaps no other, so that a damaged slot cannot pass another field off as a
// name or a descriptor.
#include "evidence/stores/registry/sam.hpp"

#include "descriptor/core/digits.hpp"
#include "descriptor/core/unicode.hpp"
#include "descriptor/names/registry_keys.hpp"
#include "evidence/stores/registry/secrets.hpp"

#include <secdesc/registry_location.hpp>

namespace secdesc::regf {
namespace {

constexpr std::size_t slot_size = 12;

// The slots that are read. A domain has its SID where the others have their name.
constexpr std::size_t descriptor_slot = 0;
constexpr std::size_t name_slot = 1;
constexpr std::size_t members_slot = 3;
constexpr std::size_t first_password_slot = 13;

struct sam_layout {
    object_kind kind;
    std::size_t table_offset;
    std::size_t slot_count;
};

constexpr auto sam_layouts = std::to_array<sam_layout>({
    {object_kind::sam_server, 4, 1},
    {object_kind::sam_domain, 0, 4},
    {object_kind::sam_user, 0, 17},
    {object_kind::sam_alias, 4, 4},
    {object_kind::sam_group, 20, 4},
});

const sam_layout* layout_of(object_kind kind) noexcept {
    const auto is_wanted = [kind](const sam_layout& layout) { return layout.kind == kind; };
    const auto found = std::find_if(sam_layouts.begin(), sam_layouts.end(), is_wanted);
    return found == sam_layouts.end() ? nullptr : &*found;
}

class slot_table {
public:
    /// `kind` is that of a SAM object.
    slot_table(byte_span value, object_kind kind) noexcept {
        const sam_layout& layout = *layout_of(kind);
        table_ = slice(value, layout.table_offset, layout.slot_count * slot_size);
        fields_ = slice(value, layout.table_offset + layout.slot_count * slot_size);
    }

    /// The bytes that a slot claims, as far as the value has them.
    [[nodiscard]] byte_span claimed(std::size_t slot) const noexcept {
        return slice(fields_, start(slot), size(slot));
    }

    /// Nothing if it lies outside the value, or overlaps another field.
    [[nodiscard]] std::optional<byte_span> field(std::size_t slot) const noexcept {
        if (fields_.empty() || claimed(slot).size() != size(slot)) return std::nullopt;
        for (std::size_t other = 0; other < table_.size() / slot_size; ++other) {
            const bool overlaps =
                std::max(start(slot), start(other)) < std::min(end(slot), end(other));
            if (other != slot && overlaps) return std::nullopt;
        }
        return claimed(slot);
    }

    [[nodiscard]] std::uint32_t item_count(std::size_t slot) const noexcept {
        return u32_at(table_, slot * slot_size + 8);
    }

private:
    [[nodiscard]] std::uint64_t start(std::size_t slot) const noexcept {
        return u32_at(table_, slot * slot_size);
    }
    [[nodiscard]] std::uint64_t size(std::size_t slot) const noexcept {
        return u32_at(table_, slot * slot_size + 4);
    }
    [[nodiscard]] std::uint64_t end(std::size_t slot) const noexcept {
        return start(slot) + size(slot);
    }

    byte_span table_;
    byte_span fields_;
};

sid member_of_domain(const sid& domain, std::uint32_t rid) {
    return domain.child(rid).value_or(sid{});
}

/// An alias lists whole SIDs, and a group the RIDs of its own domain.
std::optional<std::vector<sid>> read_members(const slot_table& slots, object_kind kind,
                                             const sid& domain) {
    const std::optional<byte_span> field = slots.field(members_slot);
    if (!field) return std::nullopt;
    byte_reader rest(*field);
    std::vector<sid> members;
    while (members.size() < slots.item_count(members_slot)) {
        if (kind == object_kind::sam_group) {
            members.push_back(member_of_domain(domain, rest.read<std::uint32_t>()));
        } else {
            members.emplace_back(decode_sid(rest.rest()).value_or(sid_view{}));
            rest.take(members.back().view().bytes().size());
        }
        if (!rest.ok() || members.back().empty()) return std::nullopt;
    }
    return members;
}

/// What was read of an account, and what was not.
struct account_reading {
    std::optional<account> principal{};
    std::string lost{};
    std::string warning{};
};

void read_user_state(const named_data& fixed, const sid& domain, account& user,
                     account_reading& reading) {
    constexpr std::size_t rid_offset = 0x30;
    constexpr std::size_t group_offset = 0x34;
    constexpr std::size_t flags_offset = 0x38;
    constexpr std::uint32_t disabled_flag = 1;
    if (fixed.bytes.size() < flags_offset + 4) return append_item(reading.lost, "F value");
    user.disabled = (u32_at(fixed.bytes, flags_offset) & disabled_flag) != 0;
    user.primary_group = member_of_domain(domain, u32_at(fixed.bytes, group_offset));
    if (const std::uint32_t rid = u32_at(fixed.bytes, rid_offset); rid != user.id.view().rid()) {
        reading.warning =
            concat("the F value of this user has the RID ", std::to_string(rid), " instead of ",
                   std::to_string(user.id.view().rid()), ", as after RID hijacking");
    }
}

account_reading read_account(key_tree& tree, const key_cell& key, const value_in_key& value,
                             object_kind kind, const sid& machine) {
    const bool is_builtin = key_ends_with(value.path, R"(Builtin\*\*)");
    const sid domain = is_builtin ? sid::of(5, 32) : machine;
    const std::optional<std::uint64_t> rid = parse_digits(key.name.text(), 16);
    if (!rid || *rid > UINT32_MAX) return {.lost = "RID"};
    if (domain.empty()) return {.lost = "domain's SID"};

    const slot_table slots(value.data, kind);
    account_reading reading;
    account found{.id = member_of_domain(domain, static_cast<std::uint32_t>(*rid)),
                  .domain = is_builtin ? "BUILTIN" : "",
                  .kind = kind == object_kind::sam_user ? account_kind::user : account_kind::group,
                  .authority = machine};
    const byte_span name = slots.field(name_slot).value_or(byte_span{});
    const bool has_nul = first_string(name).size() != name.size();
    if (!name.empty() && !has_nul) {
        append_name_from_utf16(found.name, name);
    } else {
        append_item(reading.lost, "name");
    }
    if (kind == object_kind::sam_user) {
        read_user_state(tree.read_value(key, "", "F"), domain, found, reading);
    } else {
        const std::uint32_t stated_rid = u32_at(value.data, kind == object_kind::sam_alias ? 0 : 4);
        if (stated_rid != *rid) return {.lost = "own data, which has another RID,"};
        found.members = read_members(slots, kind, domain);
        if (!found.members) append_item(reading.lost, "members");
    }
    reading.principal = std::move(found);
    return reading;
}

}  // namespace

object_kind sam_kind_of(std::string_view path, const value_cell& value) {
    if (!value.name.is("C") && !value.name.is("V")) return object_kind::unknown;
    const object_kind kind = locate_registry_value(path, value.name.text()).kind;
    return layout_of(kind) != nullptr ? kind : object_kind::unknown;
}

std::array<byte_span, 4> password_fields(byte_span user) noexcept {
    const slot_table slots(user, object_kind::sam_user);
    std::array<byte_span, 4> fields;
    for (std::size_t index = 0; index < fields.size(); ++index)
        fields[index] = slots.claimed(first_password_slot + index);
    return fields;
}

sam_reader::sam_reader(key_tree& tree, const key_cell& root, hive_output& out)
    : tree_(tree), out_(out) {
    const named_data domain = tree.read_value(root, R"(SAM\Domains\Account)", "V");
    const byte_span field =
        slot_table(domain.bytes, object_kind::sam_domain).field(name_slot).value_or(byte_span{});
    machine_ = decode_sid(field).value_or(sid_view{});
}

std::optional<account> sam_reader::authority_at(std::string_view path) const {
    if (machine_.empty() || !iequals(path, R"(\SAM\Domains\Account)")) return std::nullopt;
    return account{.id = machine_, .authority = machine_};
}

void sam_reader::read(const key_cell& key, const value_in_key& value, object_kind kind) {
    // Reading the user's other value may reuse the buffer that holds this one.
    const byte_vector data(value.data.begin(), value.data.end());
    const bool is_account = kind != object_kind::sam_server && kind != object_kind::sam_domain;
    account_reading reading;
    if (is_account)
        reading = read_account(tree_, key, {value.path, value.cell, data}, kind, machine_);

    const std::string name = value.cell.name.text();
    const registry_place place{value.path, name};
    record& found = out_.begin(place, kind);
    if (const std::optional<byte_span> bytes = slot_table(data, kind).field(descriptor_slot)) {
        found.assign(sound_part_only(*bytes));
    } else {
        hive_output::set_damage(found, value.cell.offset,
                                "its descriptor lies outside the value or in another field");
    }
    found.account = std::move(reading.principal);
    if (!reading.warning.empty()) found.warnings.push_back(std::move(reading.warning));
    out_.send();
    if (!reading.lost.empty()) {
        out_.send_damage(place, value.cell.offset,
                         concat("the account's ", reading.lost, " cannot be read"));
    }
}

}  // namespace secdesc::regf
