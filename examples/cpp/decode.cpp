// Decodes the descriptor in a file, and prints its ACEs and its SDDL.
#include <secdesc/secdesc.hpp>

#include <fstream>
#include <iostream>

using namespace secdesc;

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    std::ifstream file(argv[1], std::ios::binary);
    const std::string bytes(std::istreambuf_iterator<char>(file), {});

    const result<descriptor_view> view = decode(bytes);  // It copies and allocates nothing.
    if (!view) {
        std::cerr << view.error() << '\n';
        return 2;
    }
    const naming names;
    for (const ace_view entry : view->dacl()) {
        std::cout << entry.sid() << " (" << names.name_of(entry.sid()) << "): 0x" << std::hex << entry.mask() << '\n';
    }
    std::cout << *view << '\n';
}
