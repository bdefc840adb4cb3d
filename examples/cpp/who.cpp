// Lists the accounts that can replicate the secrets of a domain, from a directory export.
#include <secdesc/secdesc.hpp>

#include <fstream>
#include <iostream>

using namespace secdesc;

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    std::ifstream file(argv[1], std::ios::binary);
    const std::string bytes(std::istreambuf_iterator<char>(file), {});

    account_book book;
    who_objects objects;
    const auto keep = [&](const record& found) {
        book.learn(found);
        objects.add(found);
    };
    if (!read_source(memory_source(bytes), {.all_objects = true}, keep)) return 2;

    naming names;
    book.add_names_to(names);
    const account_index accounts(book);
    result<who_finder> finder = who_finder::make({.action = "dcsync"}, book, accounts, names);
    if (!finder) return 2;
    objects.for_each([&](const record& object) {
        const std::optional<who_answer> answer = finder->answer(object);
        if (!answer) return;  // The question does not apply to this object.
        answer->for_each_account([](const who_account& each) { std::cout << printable(each.who->name) << '\n'; });
        for (const std::string& note : answer->notes()) std::cerr << "note: " << printable(note) << '\n';
    });
}
