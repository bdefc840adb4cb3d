// Accounts from any text, the side files, and who held to check on any descriptor.
#include "support.hpp"
#include "who_agreement.hpp"

using namespace secdesc;
using namespace secdesc::fuzzing;

const bool fuzzing::takes_descriptors = false;

namespace {

void read_side_files(byte_span input) {
    naming names;
    static_cast<void>(read_names_file(input, names));
    const auto file = read_token_file(input, names);
    if (file) static_cast<void>(token::make(file->spec));
}

/// The input's accounts are added to a seeded case, so that even a bare descriptor has accounts to
/// be checked for.
void ask_who(byte_span input) {
    testing::generator random(seed_of(input));
    testing::random_case made(random);
    naming names;
    record_list records;
    static_cast<void>(read_evidence(input, {.all_objects = true}, [&](const record& found) {
        made.book.learn(found, names);
        if (records.size() < 4) records.add(found);
    }));
    made.book.add_names_to(names);
    const account_index index(made.book);
    static_cast<void>(index.find_named(as_text(input).substr(0, 12)));

    const who_question question = made.any_question();
    who_finder finder = *who_finder::make(question, made.book, index, names);
    who_summary summary(names, {});
    std::string text;
    for (std::size_t at = 0; at < records.size(); ++at) {
        record subject = records.at(at);
        made.place_record(subject);
        const auto answer = finder.answer(subject);
        if (!answer) continue;
        summary.add(subject, *answer);
        append_json(text, subject, *answer, names);
        // Where the record may be on several machines, check declines and who has a note.
        if (!subject.symbolic && !index.scope_of(subject).is_ambiguous)
            REQUIRE(
                testing::who_against_check(subject, question, *answer, made.book, index).empty());
    }
    summary.append_to(text);
    REQUIRE(is_safe(text));
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    read_side_files({data, size});
    ask_who({data, size});
    return 0;
}
