// Changes a descriptor, and encodes it.
#include <secdesc/secdesc.hpp>

#include <iostream>

using namespace secdesc;

int main() {
    result<descriptor> edited = parse_sddl("O:SYD:(A;;FA;;;SY)(A;;FR;;;BU)");
    if (!edited) return 2;
    edited->set_owner(sids::administrators);
    if (!add_canonically(edited->dacl(), ace::deny(sids::anonymous, rights::delete_object))) return 2;

    const result<byte_vector> bytes = encode(*edited);
    if (!bytes) return 2;
    std::cout << *edited << '\n' << bytes->size() << " bytes\n";
}
