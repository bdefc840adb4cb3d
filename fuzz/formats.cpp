// The readers of text formats. The input is also put between two ACEs, and inside the fields of
// each format: where it is cut into pieces makes no difference, and no format gives the first ACE
// as a whole descriptor without a word.
#include "support.hpp"

using namespace secdesc;
using namespace secdesc::fuzzing;

const bool fuzzing::takes_descriptors = false;

namespace {

struct frame {
    std::string_view before;
    std::string_view after;
};

constexpr auto frames = std::to_array<frame>({
    {"", ""},
    {"<Event><EventData><Data Name='NewSd'>", "</Data></EventData></Event>"},
    {R"({"Path":"a","Sddl":")", R"("})"},
    {R"({"EventId":4670,"Payload":)", "}"},
    {"Name,Sddl\na,\"", "\"\n"},
    {"Name : a\nSddl : ", "\n"},
    {"Subject:\n\tOriginal Security Descriptor:\t", "\n"},
    {"[File Security]\n\"a\",0,\"", "\"\n"},
    {"[HKEY_USERS\\a]\n\"b\"=\"", "\"\n"},
    {"dn: CN=a\ndefaultSecurityDescriptor: ", "\n"},
    {"sc sdshow a\n", "\n"},
    {{"PReg\1\0\0\0", 8}, ""},
});

/// The records as JSON, and then a line for each notice.
std::string read_in_pieces(std::string_view text, std::size_t piece_size) {
    std::string lines;
    std::string notices;
    const auto write = [&lines](const record& found) {
        REQUIRE(found.view.is_sound() || !found.problems.empty() || found.lacks_descriptor);
        append_brief_json(lines, found);
    };
    const auto note = [&notices](const notice& remark) { notices += remark.message + '\n'; };
    evidence_reader reader({.all_objects = true, .on_notice = note});
    for (std::size_t at = 0; at < text.size(); at += piece_size)
        reader.feed(as_bytes(text.substr(at, piece_size)), write);
    static_cast<void>(reader.finish(write));
    return lines + notices;
}

/// Whether the ACE for S-1-5-77 is in a record, or something was refused or remarked on.
bool accounts_for_last_ace(std::string_view text) {
    bool is_accounted_for = false;
    const auto look = [&is_accounted_for](const record& found) {
        const bool has_ace =
            to_sddl(found.view).value_or("S-1-5-77").find("S-1-5-77") != std::string::npos;
        is_accounted_for = is_accounted_for || has_ace || !found.problems.empty();
    };
    const auto note = [&is_accounted_for](const notice&) { is_accounted_for = true; };
    return !read_evidence(as_bytes(text), {.on_notice = note}, look) || is_accounted_for;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const byte_span input(data, size);
    const std::uint32_t seed = seed_of(input);
    const frame& around = frames[seed % frames.size()];
    const auto framed = [&around](const std::string& text) {
        return std::string(around.before) + text + std::string(around.after);
    };
    const std::string text(as_text(input));
    REQUIRE(read_in_pieces(framed(text), 1 + seed % 61) ==
            read_in_pieces(framed(text), size + 100));

    // Other bytes may change the encoding, and some values of the registry are never searched.
    const bool is_plain = std::all_of(text.begin(), text.end(),
                                      [](char c) { return c == '\n' || (c >= ' ' && c <= '~'); });
    if (is_plain && !around.before.starts_with("PReg") && text.find("HK") == std::string::npos)
        REQUIRE(accounts_for_last_ace(framed("D:(D;;FA;;;AN)" + text + "(A;;FA;;;S-1-5-77)")));
    return 0;
}
