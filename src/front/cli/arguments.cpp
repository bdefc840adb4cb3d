// Parses the command line and prints the help. This is the only file that knows CLI11.
#include "front/cli/command.hpp"

#include <secdesc/export.h>

#include <CLI/CLI.hpp>

namespace secdesc::cli {
namespace {

/// CLI11 would split "[1, 0, 4]" into three inputs, so a NUL, which no argument can have, shields
/// the bracket.
void shield(std::string& argument) { argument.append(argument.ends_with(']') ? 1 : 0, '\0'); }
std::string unshielded(const std::string& argument) {
    return argument.substr(0, argument.find('\0'));
}

/// Files and -e texts, in the order in which they were given.
std::vector<input> inputs_of(const CLI::App& command) {
    std::vector<input> inputs;
    std::map<const CLI::Option*, std::size_t> taken;
    for (const CLI::Option* const option : command.parse_order()) {
        const bool is_literal = option->check_sname("e");
        if (is_literal || option->get_positional())
            inputs.push_back({unshielded(option->results().at(taken[option]++)), is_literal});
    }
    return inputs;
}

void add_inputs(CLI::App& parser, input_kind kind) {
    if (kind == input_kind::none) return;
    const bool takes_text = kind == input_kind::files_and_text;
    parser.add_option(takes_text ? "INPUT" : "FILE")
        ->description(
            takes_text
                ? "A file, a folder, a descriptor as text, or - for standard input (the default)"
                : "A file of any size, or - for standard input (the default)")
        ->expected(0, CLI::detail::expected_max_vector_size)
        ->allow_extra_args()
        ->take_all();
    if (takes_text)
        parser.add_option("-e")
            ->description("Read this text (repeatable)")
            ->type_name("TEXT")
            ->take_all();
}

void add_option(CLI::App& parser, const option& wanted) {
    const auto take = [&wanted](const std::string& text) {
        try {
            wanted.take(unshielded(text));
        } catch (const usage_error& mistake) {
            throw CLI::ValidationError(mistake.what());
        }
    };
    CLI::Option* const added =
        wanted.value_name.empty()
            ? parser.add_flag_callback(wanted.name, std::bind_front(take, ""), wanted.help)
            : parser.add_option_function<std::string>(wanted.name, take, wanted.help)
                  ->type_name(wanted.value_name);
    added->group(wanted.group)->required(wanted.is_required);
    if (wanted.is_repeatable) added->trigger_on_parse();
    if (!wanted.excludes.empty()) added->excludes(wanted.excludes);
    if (!wanted.needs.empty()) added->needs(wanted.needs);
}

void add_command(CLI::App& program, const command& wanted, parsed_arguments& parsed) {
    CLI::App& parser = *program.add_subcommand(wanted.name, wanted.summary);
    parser.footer("Examples:\n" + wanted.examples)->callback([&parser, &wanted, &parsed] {
        parsed.chosen = &wanted;
        parsed.inputs = inputs_of(parser);
    });
    add_inputs(parser, wanted.inputs);
    for (const option& each : wanted.options) add_option(parser, each);
}

/// Wraps the descriptions, which CLI11 leaves on one line however long they are.
class wrapping_formatter : public CLI::Formatter {
public:
    std::string make_option_desc(const CLI::Option* option) const override {
        constexpr std::size_t width = 70;
        std::string text = option->get_description();
        for (std::size_t start = 0; text.size() - start > width;) {
            start = text.rfind(' ', start + width);
            text[start++] = '\n';
        }
        return text;
    }

    std::string make_option_opts(const CLI::Option* option) const override {
        const bool is_flag = option->get_type_size() == 0 || option->get_items_expected_max() == 0;
        return is_flag || option->get_type_name().empty() ? "" : " " + option->get_type_name();
    }
};

}  // namespace

parsed_arguments parse_arguments(const std::vector<command>& commands, const std::string& footer,
                                 texts arguments) {
    parsed_arguments parsed;
    CLI::App program("Read, explain and evaluate Windows security descriptors.", "secdesc");
    program.formatter(std::make_shared<wrapping_formatter>());
    program.allow_windows_style_options(false)->require_subcommand(0, 1);
    program.set_version_flag("--version", "secdesc " SECDESC_VERSION);
    const std::string first = arguments.empty() ? "" : arguments.front();
    // Describing every command to CLI11 takes longer than many a run.
    const auto is_first = [&first](const command& each) { return each.name == first; };
    const bool starts_with_command = std::any_of(commands.begin(), commands.end(), is_first);
    for (const command& each : commands) {
        if (!starts_with_command || is_first(each)) add_command(program, each, parsed);
    }
    program.footer(footer);
    std::for_each(arguments.begin(), arguments.end(), shield);
    std::reverse(arguments.begin(), arguments.end());
    try {
        program.parse(arguments);
    } catch (const CLI::Success& request) {
        std::ostringstream text;
        program.exit(request, text, text);
        return {.help = text.str()};
    } catch (const CLI::ParseError& mistake) {
        if (program.get_subcommands().empty())
            throw usage_error(
                "'" + first +
                "' is no command; try 'secdesc show FILE', or 'secdesc --help' for the others");
        const std::string name = program.get_subcommands().front()->get_name();
        throw usage_error(std::string(mistake.what()) + "; see 'secdesc " + name + " --help'");
    }
    if (parsed.chosen == nullptr)
        throw usage_error(
            "a command is needed, such as 'secdesc show FILE'; 'secdesc --help' lists them");
    return parsed;
}

}  // namespace secdesc::cli
