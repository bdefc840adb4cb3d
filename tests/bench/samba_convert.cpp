// `secdesc convert --from hex --to sddl` as a plain loop over Samba, from standard input to
// standard output. With --usable it prints the input lines that Samba can print instead.
#include "peers.hpp"

#include <secdesc/decode.hpp>
#include <secdesc/text.hpp>

#include <iostream>

int main(int argc, char** /*argv*/) {
    const bool only_filters = argc > 1;
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);
    peers::samba samba;
    std::string text;
    for (std::string line; std::getline(std::cin, line);) {
        const auto bytes = secdesc::parse_hex(line).value_or({});
        if (only_filters && !peers::samba_can_print(secdesc::salvage(bytes).view)) continue;
        if (samba.print(bytes, &text)) std::cout << (only_filters ? line : text) << '\n';
    }
}
