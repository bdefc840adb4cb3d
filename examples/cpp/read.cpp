// Lists the descriptors in a file of evidence, such as a registry export or a hive.
#include <secdesc/secdesc.hpp>

#include <fstream>
#include <iostream>

using namespace secdesc;

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    std::ifstream file(argv[1], std::ios::binary);
    const std::string bytes(std::istreambuf_iterator<char>(file), {});

    const result<void> outcome = read_source(memory_source(bytes), {.file = argv[1]}, [](const record& found) {
        std::cout << "line " << found.origin.line.value_or(0) << ", " << found.kind << ": " << found.view << '\n';
        for (const error& problem : found.problems) std::cerr << problem << '\n';
    });
    if (!outcome) std::cerr << outcome.error() << '\n';
    return outcome ? 0 : 2;
}
