// SDDL that parses prints, and parses again to the same meaning.
#include "support.hpp"

using namespace secdesc;
using namespace secdesc::fuzzing;

const bool fuzzing::takes_descriptors = false;

namespace {

/// The data is left out, since one condition can be encoded in several ways.
bool have_same_fields(ace_view left, ace_view right) {
    const bool has_same_header = left.type() == right.type() && left.flags() == right.flags();
    const bool has_same_guids = left.object_type() == right.object_type() &&
                                left.inherited_object_type() == right.inherited_object_type();
    return has_same_header && has_same_guids && left.mask() == right.mask() &&
           left.sid() == right.sid();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view text = as_text({data, size});
    const sid_bases bases = size % 2 == 0 ? sid_bases{}.with_placeholders()
                                          : sid_bases{.domain = sid::of(5, 21, 1, 2, 3)};
    static_cast<void>(parse_ace(text, bases));
    static_cast<void>(parse_condition(text, bases));
    const auto first = parse_sddl(text, bases);
    if (!first) {
        REQUIRE(first.error().column >= 1);
        REQUIRE(first.error().offset <= size);
        REQUIRE(first.error().caret <= first.error().excerpt.size());
        return 0;
    }
    std::string printed;
    const auto caveats = append_sddl(printed, first->view(), bases);
    REQUIRE(caveats);
    REQUIRE(!caveats->one_way);
    REQUIRE(!caveats->misplaced_ace);
    REQUIRE(!caveats->dropped_flags);
    REQUIRE(!caveats->surplus_bytes);
    const auto second = parse_sddl(printed, bases);
    // Text that spells out a stand-in SID prints it as an alias, which is refused beside another
    // that is spelled out.
    if (!second && second.error().code == errc::missing_domain_sid) return 0;
    REQUIRE(second);
    REQUIRE(*to_sddl(second->view(), bases) == printed);
    REQUIRE(first->owner() == second->owner());
    REQUIRE(first->group() == second->group());
    REQUIRE(first->control() == second->control());
    for (const acl_kind kind : {acl_kind::dacl, acl_kind::sacl}) {
        const acl_view one = first->view().acl(kind);
        const acl_view other = second->view().acl(kind);
        REQUIRE(std::equal(one.begin(), one.end(), other.begin(), other.end(), have_same_fields));
    }
    return 0;
}
