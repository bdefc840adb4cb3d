// Commands in a transcript or a script that say what their descriptor protects: `sc sdset`,
// `wevtutil sl` and `netsh http add urlacl` have it on their line, and the output of `sc sdshow`
// follows on the next.
#include "descriptor/core/ascii.hpp"
#include "evidence/text/formats/container.hpp"
#include "evidence/text/rows/objects.hpp"
#include "evidence/text/sddl_start.hpp"

namespace secdesc {
namespace {

struct command_rule {
    std::string_view program;
    std::string_view verb;  ///< The object's name is the next word.
    object_kind kind;
    bool prints_descriptor = false;
};

constexpr auto command_rules = std::to_array<command_rule>({
    {"sc", "sdshow", object_kind::service, true},
    {"sc", "sdset", object_kind::service},
    {"wevtutil", "sl", object_kind::eventlog},
    {"wevtutil", "set-log", object_kind::eventlog},
    {"add", "urlacl", object_kind::url},
});

/// Removes and returns the next word, or the next string without its quotes.
std::string_view take_command_word(std::string_view& text) noexcept {
    text = trim_left(text);
    const std::size_t close = is_one_of(char_at(text, 0), "\"'") ? text.find(text[0], 1) : npos;
    const auto is_word_char = [](char c) { return !is_space(c); };
    const bool is_quoted = close != npos;
    const std::size_t end = is_quoted ? close + 1 : skip_while(text, 0, is_word_char);
    const std::string_view word = is_quoted ? text.substr(1, close - 1) : text.substr(0, end);
    text = from(text, end);
    return word;
}

/// "sc" from "C:\>sc.exe" or "`sc".
std::string_view program_in(std::string_view word) noexcept {
    if (word.ends_with('"')) word.remove_suffix(1);
    if (iends_with(word, ".exe")) word.remove_suffix(4);
    std::size_t start = word.size();
    while (start > 0 && is_alnum(word[start - 1])) --start;
    return from(word, start);
}

struct found_command {
    const command_rule* rule;
    std::string_view arguments;
    std::size_t start;  ///< Of the program's name.
};

std::optional<found_command> find_command(std::string_view line,
                                          std::size_t latest_start = 300) noexcept {
    std::string_view program;
    for (std::size_t start = 0; start < std::min(line.size(), latest_start);) {
        const std::size_t end = skip_while(line, start, [](char c) { return !is_space(c); });
        const std::string_view word = line.substr(start, end - start);
        for (const command_rule& rule : command_rules) {
            if (!iequals(word, rule.verb)) continue;
            const std::string_view name = program_in(program);
            if (!iequals(name, rule.program)) continue;
            const auto name_start = static_cast<std::size_t>(name.data() - line.data());
            return found_command{&rule, from(line, end), name_start};
        }
        if (!word.starts_with("\\\\")) program = word;  // sc takes a server before its verb.
        start = skip_while(line, end, is_space);
    }
    return std::nullopt;
}

value_context context_of_command(object_kind kind, std::string_view name) {
    value_context context{.kind = iequals(name, "scmanager") ? object_kind::scm : kind};
    if (kind == object_kind::url)
        name = istarts_with(name, "url=") ? from(name, 4) : name.substr(0, 0);
    if (name.size() > 2 && name.starts_with('"') && name.ends_with('"'))
        name = name.substr(1, name.size() - 2);
    const bool is_variable = is_one_of(char_at(name, 0), "%$<[{!(+\"'\\") || contains(name, "(");
    if (!name.empty() && !is_variable) context.name = name;
    if (kind != object_kind::service) context.details = template_details();
    return context;
}

class commands final : public container {
public:
    using container::container;

    bool continues(const text_line& line) override {
        const std::string_view text = trim(line.text());
        // sc prints one descriptor, and people often paste its SACL on a line of its own.
        const bool is_sacl = text.starts_with("S:") && classify_sddl(text) == sddl_start::clear;
        if (std::exchange(follows_output_, false) && is_sacl) {
            scanner_.scan_continuation(line, {});
            return true;
        }
        if (!expected_) return false;
        const bool is_code_fence =
            text.starts_with("```") && skip_while(text, 3, is_letter) == text.size();
        if (text.empty() || is_code_fence) return true;
        const bool is_output =
            classify_sddl(text) == sddl_start::clear || text == "D:" || istarts_with(text, "SDDL");
        if (is_output) scanner_.scan_single(line, *expected_);
        // After several commands in a row it is not known whose output comes first.
        const auto next = is_output ? std::nullopt : find_command(text);
        follows_command_ = next && next->rule->prints_descriptor;
        follows_output_ = is_output;
        expected_.reset();
        return is_output;
    }

    bool takes(const text_line& line) override {
        const std::string_view text = trim(line.text());
        constexpr std::string_view service_label = "SERVICE_NAME:";
        if (text.starts_with(service_label) && !contains(text, "(")) {
            const std::string_view name = trim(from(text, service_label.size()));
            expected_ = context_of_command(object_kind::service, name);
            return true;
        }
        auto command = find_command(text);
        if (!command) return false;
        // A line may chain several commands, each with its own object.
        std::string_view rest = line.text();
        while (!command->rule->prints_descriptor) {
            const auto next = find_command(command->arguments, npos);
            if (!next) break;
            const std::string_view arguments = command->arguments.substr(0, next->start);
            const auto size =
                static_cast<std::size_t>(arguments.data() - rest.data()) + arguments.size();
            read_command(line.part(rest.substr(0, size)), *command->rule, arguments);
            rest.remove_prefix(size);
            command = next;
        }
        read_command(line.part(rest), *command->rule, command->arguments);
        return true;
    }

private:
    void read_command(const text_line& text, const command_rule& rule, std::string_view arguments) {
        std::string_view name = take_command_word(arguments);
        const bool ends_code_span = name.ends_with('`');
        while (name.ends_with('`')) name.remove_suffix(1);
        const value_context context = context_of_command(rule.kind, name);
        // Prose may follow the verb too, but then no descriptor follows the next word.
        const bool sets_descriptor =
            !rule.prints_descriptor && starts_with_descriptor(arguments, rule);
        scanner_.scan_single(text, sets_descriptor ? context : value_context{});
        if (!rule.prints_descriptor) return;
        const std::string_view rest = trim(arguments);
        const bool ends_command = rest.empty() || ends_code_span || is_one_of(rest[0], "`|>#");
        if (!ends_command && !istarts_with(rest, "showrights")) return;
        expected_ = context;
        if (std::exchange(follows_command_, false)) expected_->name.reset();
    }

    static bool starts_with_descriptor(std::string_view arguments,
                                       const command_rule& rule) noexcept {
        const auto is_opener = [](char c) { return is_space(c) || is_one_of(c, "\"'\\`"); };
        const std::size_t start = skip_while(arguments, 0, is_opener);
        return rule.kind != object_kind::service || char_at(arguments, start + 1) == ':';
    }

    std::optional<value_context> expected_;  // Of the next line, if that is SDDL.
    bool follows_command_ = false;
    bool follows_output_ = false;
};

}  // namespace

std::unique_ptr<container> make_commands(const text_readers& readers, bool /*is_named*/) {
    return std::make_unique<commands>(readers);
}

}  // namespace secdesc
