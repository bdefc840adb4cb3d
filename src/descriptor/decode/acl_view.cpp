// The full rules for one ACE, and the members of acl_view that are not inline. An ACE that passes
// these rules can be read without any further bounds check.
#include "descriptor/decode/validate.hpp"

namespace secdesc {

namespace ace_wire = detail::ace_wire;

std::string_view name_of(part_state state) noexcept {
    constexpr std::array<std::string_view, 5> names{"absent", "null", "present", "damaged",
                                                    "unreadable"};
    return names[static_cast<std::size_t>(state)];
}

std::string_view ace_frame_fault(byte_span bytes) noexcept {
    if (bytes.size() < ace_wire::header_size) return "the ACL ends before it";
    const std::size_t size = ace_wire::size(bytes.data());
    if (size < ace_wire::header_size) return "its size is less than its header";
    if (size % 2 != 0) return "its size is odd";
    if (size > bytes.size()) return "it does not fit in what is left of the ACL";
    return {};
}

std::string_view ace_body_fault(byte_span ace) noexcept {
    const ace_type type{ace_wire::type(ace.data())};
    const ace_body body = traits_of(type).body;
    if (body == ace_body::unknown) return {};
    if (type <= ace_type::alarm && ace.size() % 4 != 0) return "its size is not a multiple of 4";
    if (ace.size() < ace_wire::plain_sid_at + detail::sid_wire::header_size)
        return "its size leaves no room for a SID";
    std::size_t sid_at = ace_wire::plain_sid_at;
    if (body == ace_body::object)
        sid_at = ace_wire::object_sid_at(ace_wire::object_flags(ace.data()));
    if (body == ace_body::compound) {
        const byte_span server = ace.subspan(ace_wire::extended_at);
        if (const std::string_view cause = sid_fault(server); !cause.empty()) return cause;
        sid_at = ace_wire::extended_at + detail::sid_wire::size(server.data());
    }
    return sid_fault(slice(ace, sid_at));
}

// After damage the walk may have lost step, and any four bytes would pass for an ACE of unknown
// type.
bool detail::is_credible_ace(const std::uint8_t* ace) noexcept {
    return ace_wire::type(ace) < known_ace_types &&
           ace_body_fault({ace, ace_wire::size(ace)}).empty();
}

result<ace_view> decode_ace(borrowed_bytes bytes) noexcept {
    std::string_view cause = ace_frame_fault(bytes);
    if (cause.empty()) cause = ace_body_fault(bytes.first(ace_wire::size(bytes.data())));
    if (!cause.empty()) return error{errc::bad_ace, "ACE", cause};
    return ace_view{detail::trusted, bytes.data()};
}

std::optional<ace_view> acl_view::find(std::size_t index) const noexcept {
    for (const ace_view ace : *this) {
        if (ace.index() == index) return ace;
    }
    return std::nullopt;
}

std::vector<ace_view> acl_view::residue() const {
    std::vector<ace_view> found;
    // Removing an ACE shifts the rest down, so the slack may start in the middle of an old copy.
    for (byte_span rest = slack(); !rest.empty();) {
        std::size_t step = 4;
        if (ace_frame_fault(rest).empty() && detail::is_credible_ace(rest.data())) {
            const ace_view ace(detail::trusted, rest.data(),
                               static_cast<std::uint16_t>(found.size()));
            if (ace.traits().data != ace_data::none || all_zero(ace.data())) {
                found.push_back(ace);
                step = ace.bytes().size();
            }
        }
        rest = slice(rest, step);
    }
    return found;
}

}  // namespace secdesc
