#include <secdesc/secdesc.hpp>

#include <iostream>

int main() {
    using namespace secdesc;
    byte_vector bytes;  // In a real tool they come from the evidence.
    if (!compile_sddl("O:BAD:(A;;FA;;;SY)(A;;FR;;;BU)", bytes)) return 2;

    const auto sd = decode(bytes);  // No copy and no allocation.
    if (!sd) return 2;
    for (const ace_view ace : sd->dacl()) {
        std::cout << to_string(ace.sid()) << ": " << describe_rights(ace.mask(), object_kind::file) << '\n';
    }

    const auto who = token::make({.user = sid::of(5, 21, 1, 2, 3, 1001), .groups = {sids::users}});
    const verdict answer = check_access(*sd, *who, {rights::generic_write, mapping_of(object_kind::file)});
    std::cout << "write: " << name_of(answer.status) << '\n';

    descriptor edited{*sd};
    if (!edited.dacl().insert(0, ace::deny(sids::anonymous, rights::delete_object))) return 2;
    std::cout << *to_sddl(edited.view()) << '\n';
}
