// Computes the descriptor of a new file in a folder.
#include <secdesc/secdesc.hpp>

#include <iostream>

using namespace secdesc;

int main() {
    const result<descriptor> folder = parse_sddl("O:BAD:AI(A;OICI;FA;;;SY)(A;OICIIO;GA;;;CO)(A;CI;FR;;;BU)");
    if (!folder) return 2;

    const result<descriptor> child =
        inherit({.parent = folder->view(), .mapping = mapping_of(object_kind::file), .owner = sids::administrators});
    if (!child) return 2;
    std::cout << *child << '\n';
}
