// Builds an ACE from its fields. Fields that do not suit the type are refused, never dropped.
#include "descriptor/core/byte_io.hpp"

#include <secdesc/ace.hpp>

namespace secdesc {
namespace {

namespace ace_wire = detail::ace_wire;

constexpr std::uint16_t impersonation = 1;  // The only type of compound ACE.

/// Why the fields cannot make an ACE. Empty if they can.
std::string_view fields_fault(const detail::ace_arguments& fields) noexcept {
    const ace_body body = traits_of(fields.type).body;
    if (body == ace_body::unknown) return "its type is unknown";
    if (fields.sid.empty()) return "it needs a SID";
    if (body != ace_body::object && (fields.object_type || fields.inherited_object_type))
        return "its type has no GUIDs";
    if ((body == ace_body::compound) == fields.server_sid.empty())
        return "a compound ACE, and no other, has a server SID";
    return {};
}

void write_ace(byte_writer& out, const detail::ace_arguments& fields) {
    const ace_body body = traits_of(fields.type).body;
    out.write_zeros(body == ace_body::plain ? ace_wire::plain_sid_at : ace_wire::extended_at);
    if (body == ace_body::compound) ace_wire::compound_type.set(out.at(0), impersonation);
    if (body == ace_body::object) {
        const std::uint32_t own = fields.object_type ? ace_wire::has_object_type : 0;
        const std::uint32_t inherited =
            fields.inherited_object_type ? ace_wire::has_inherited_type : 0;
        ace_wire::object_flags.set(out.at(0), own | inherited);
    }
    if (fields.object_type) out.write_bytes(fields.object_type->bytes);
    if (fields.inherited_object_type) out.write_bytes(fields.inherited_object_type->bytes);
    out.write_bytes(fields.server_sid.bytes());
    out.write_bytes(fields.sid.bytes());
    out.write_bytes(fields.data);
    out.pad_from(0);
    ace_wire::type.set(out.at(0), static_cast<unsigned>(fields.type));
    ace_wire::flags.set(out.at(0), fields.flags);
    ace_wire::size.set(out.at(0), out.size());
    ace_wire::mask.set(out.at(0), fields.mask);
}

}  // namespace

ace_fields fields_of(ace_view ace) noexcept {
    return {ace.type(),       ace.flags(),       ace.mask(),
            ace.sid(),        ace.object_type(), ace.inherited_object_type(),
            ace.server_sid(), ace.data()};
}

ace::ace(ace_view other) : bytes_(other.bytes().begin(), other.bytes().end()) {}

result<ace> ace::make(const detail::ace_arguments& fields) {
    if (const std::string_view cause = fields_fault(fields); !cause.empty())
        return error{errc::invalid_argument, "ACE", cause};
    byte_vector bytes;
    {
        byte_writer out(bytes);
        write_ace(out, fields);
    }
    if (bytes.size() > UINT16_MAX)
        return error{errc::too_large, "ACE", "it would pass 65,532 bytes"};
    return ace(std::move(bytes));
}

result<ace> ace::attribute(const claim& attribute, std::uint8_t flags) {
    const auto data = encode_claim(attribute);
    if (!data) return data.error();
    return make({.type = ace_type::resource_attribute,
                 .flags = flags,
                 .sid = sids::everyone,
                 .data = *data});
}

ace ace::allow(sid_view trustee, access_mask mask, std::uint8_t flags) {
    return *make({ace_type::allowed, flags, mask, trustee});
}
ace ace::deny(sid_view trustee, access_mask mask, std::uint8_t flags) {
    return *make({ace_type::denied, flags, mask, trustee});
}
ace ace::audit(sid_view trustee, access_mask mask, std::uint8_t flags) {
    return *make({ace_type::audit, flags, mask, trustee});
}

void ace::set_flags(std::uint8_t flags) noexcept { ace_wire::flags.set(bytes_.data(), flags); }

void ace::set_mask(access_mask mask) noexcept {
    if (view().role() != ace_role::unknown) ace_wire::mask.set(bytes_.data(), mask);
}

}  // namespace secdesc
