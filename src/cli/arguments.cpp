// The options and their help. This is the only file that knows CLI11.
#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "console/console.hpp"

#include <secdesc/text.hpp>

#include <CLI/CLI.hpp>

namespace secdesc::cli {
namespace {

template <class Value>
using choices = std::vector<std::pair<std::string, Value>>;

/// CLI11 would split "[1, 0, 4]" into three inputs, so a NUL, which no argument can have, shields the bracket.
void shield(std::string& argument) { argument.append(argument.ends_with(']') ? 1 : 0, '\0'); }
std::string unshielded(const std::string& argument) { return argument.substr(0, argument.find('\0')); }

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

/// One command's options, in a few words each.
class command_builder {
public:
    command_builder(CLI::App& program, options& chosen, const std::string& name, void (*run)(session&),
                    const std::string& summary, const std::string& examples)
        : command_(*program.add_subcommand(name, summary)), chosen_(chosen) {
        command_.footer("Examples:\n" + examples)->callback([&command = command_, &chosen, run] {
            chosen.command = run;
            chosen.inputs = inputs_of(command);
        });
    }

    CLI::Option* on(const std::string& name, const std::string& kind, const std::string& help,
                    const std::function<void(const std::string&)>& take) {
        const auto take_unshielded = [take](const std::string& text) { take(unshielded(text)); };
        return command_.add_option_function<std::string>(name, take_unshielded, help)->type_name(kind)->group(group_);
    }

    CLI::Option* add(const std::string& name, const std::string& kind, maybe_text& target, const std::string& help) {
        return on(name, kind, help, [&target](const std::string& text) { target = text; });
    }

    CLI::Option* add(const std::string& name, const std::string& kind, texts& target, const std::string& help) {
        return on(name, kind, help + " (repeatable)", [&target](const std::string& text) { target.push_back(text); })
            ->trigger_on_parse();
    }

    CLI::Option* flag(const std::string& name, bool& target, const std::string& help) {
        return command_.add_flag(name, target, help)->group(group_);
    }

    template <class Value, class Target>
    CLI::Option* choice(const std::string& name, const std::string& kind, Target& target, const choices<Value>& among,
                        const std::string& help) {
        std::string words;
        for (const auto& each : among) words += (words.empty() ? "" : ", ") + each.first;
        return on(name, kind, help + ": " + words, [name, among, words, &target](const std::string& text) {
            const auto found =
                std::find_if(among.begin(), among.end(), [&text](const auto& each) { return each.first == text; });
            if (found == among.end()) throw CLI::ValidationError(name + ": '" + text + "' is not one of " + words);
            if constexpr (std::is_assignable_v<Target&, Value>) {
                target = found->second;
            } else {
                std::tie(target.from, target.from_memory) = found->second;
            }
        });
    }

    void add_files(const std::string& name, const std::string& help) {
        command_.add_option(name)
            ->description(help)
            ->expected(0, CLI::detail::expected_max_vector_size)
            ->allow_extra_args()
            ->take_all();
    }

    void add_inputs() {
        add_files("INPUT", "A file, a descriptor as text, or - for standard input (the default)");
        command_.add_option("-e")->description("Read this text (repeatable)")->type_name("TEXT")->take_all();
    }

    CLI::Option* add_output(const std::string& help) {
        using format = output_format;
        CLI::Option* const to = choice<format>("--to", "FORMAT", chosen_.to,
                                               {{"sddl", format::sddl},
                                                {"json", format::json},
                                                {"csv", format::csv},
                                                {"hex", format::hex},
                                                {"base64", format::base64},
                                                {"raw", format::raw},
                                                {"absolute32", format::absolute32},
                                                {"absolute64", format::absolute64}},
                                               help);
        choice<layout>("--layout", "LAYOUT", chosen_.arrangement, {{"keep", layout::keep}, {"packed", layout::packed}},
                       "Leave the parts where they lay (the default), or write Windows' order without gaps and slack");
        flag("--with-origin", chosen_.with_origin, "Put the origin and a tab before each line of sddl, hex or base64");
        add("--to-base", "ADDRESS", chosen_.to_base, "Where an absolute image will be loaded (default: --base)");
        return to;
    }

    void add_mapping() {
        add("--mapping", "R,W,X,A", chosen_.mapping, "A generic mapping of your own, which overrides the type's");
    }
    void add_json() { flag("--json", chosen_.json, "Print a line of JSON for each"); }

    void add_reading() {
        using format = input_format;
        using source = std::pair<format, std::optional<pointer_width>>;
        group_ = "Reading";
        choice<source>("--from", "FORMAT", chosen_,
                       {{"auto", {format::automatic, {}}},
                        {"raw", {format::raw, {}}},
                        {"hex", {format::hex, {}}},
                        {"base64", {format::base64, {}}},
                        {"sddl", {format::sddl, {}}},
                        {"absolute32", {format::raw, pointer_width::bits32}},
                        {"absolute64", {format::raw, pointer_width::bits64}},
                        {"sds", {format::sds, {}}},
                        {"ldif", {format::ldif, {}}},
                        {"reg", {format::reg, {}}},
                        {"icacls", {format::icacls, {}}},
                        {"getfattr", {format::getfattr, {}}},
                        {"json", {format::json, {}}},
                        {"text", {format::text, {}}}},
                       "What the input is, if its content should not decide");
        add("--base", "ADDRESS", chosen_.base, "The address of the first byte of a memory dump");
        add("--at", "ADDRESS", chosen_.at, "The address of a header in it; by default the base");
    }

    void add_naming() {
        group_ = "Naming";
        add("--type", "TYPE", chosen_.type,
            "What the descriptor protects, which names its rights: file, directory, key, ad, service, scm, share, "
            "pipe, task, printer, process, "
            "thread, token, wmi, com, eventlog");
        add("--domain-sid", "SID", chosen_.domain_sid, "The domain that aliases such as DA belong to");
        add("--machine-sid", "SID", chosen_.machine_sid, "The machine that LA and LG belong to");
        add("--root-sid", "SID", chosen_.root_sid, "The forest root domain, for EA and SA (default: the domain)");
        add("--names", "FILE", chosen_.names, "A CSV file of SIDs or GUIDs and their names");
        choice<std::optional<bool>>("--color", "WHEN", chosen_.colour,
                                    {{"auto", std::nullopt}, {"always", true}, {"never", false}}, "When to use colour");
    }

    void finish() {
        add_reading();
        add_naming();
    }

private:
    CLI::App& command_;
    options& chosen_;
    std::string group_ = "Options";
};

void define_readers(CLI::App& program, options& chosen) {
    command_builder show(program, chosen, "show", run_show, "Explain descriptors in a table",
                         "  secdesc show blob.bin --type file\n  secdesc show 'O:BAD:(A;;FA;;;SY)(A;;0x1200a9;;;BU)'\n "
                         " secdesc show --bytes blob.bin");
    show.add_inputs();
    show.flag("--bytes", chosen.bytes, "Show every byte range beside its field and value");
    show.finish();

    command_builder convert(program, chosen, "convert", run_convert, "Write descriptors in another format",
                            "  secdesc convert --to sddl blob.bin\n  secdesc convert --to csv '$SDS' > aces.csv\n"
                            "  secdesc convert --to hex --domain-sid S-1-5-21-1-2-3 'O:DAD:(A;;GA;;;DU)'");
    convert.add_inputs();
    convert.add_output("The format to write")->required();
    convert.finish();

    command_builder carve(program, chosen, "carve", run_carve, "Find descriptors anywhere in raw bytes",
                          "  secdesc carve pagefile.sys --unique --to sddl --with-origin\n  zcat memory.raw.gz | "
                          "secdesc carve --to json");
    carve.add_files("FILE", "A file of any size, or - for standard input (the default)");
    carve.flag("--unique", chosen.unique, "Fold duplicates and count them; they come out at the end");
    carve.add_output("The format to write, in place of text for people");
    carve.add("--base", "ADDRESS", chosen.base, "Where an absolute image will be loaded");
    carve.add_naming();
}

void define_check(CLI::App& program, options& chosen) {
    command_builder check(program, chosen, "check", run_check,
                          "Say whether a token gets some rights, why, and what is audited",
                          "  secdesc check blob.bin --type file --user S-1-5-21-1-2-3-1001 --want write\n"
                          "  secdesc check '$SDS' --token whoami.txt --want WRITE_DAC --only granted\n"
                          "Exit code: 0 granted, 1 denied for any record, 2 trouble or no answer");
    check.add_inputs();
    CLI::Option* const token =
        check.add("--token", "FILE", chosen.token, "An exact token: JSON, or saved output of whoami /all");
    check
        .add("--user", "SID", chosen.user,
             "A quick token, which also gets Everyone, Authenticated Users, Users and medium integrity")
        ->excludes(token);
    check.add("--group", "SID", chosen.groups, "A further group; aliases and well-known names serve as SIDs")
        ->excludes(token);
    check.add("--privilege", "NAME", chosen.privileges, "An enabled privilege")->excludes(token);
    check.add("--integrity", "LEVEL", chosen.integrity, "untrusted, low, medium, high, system, or a SID")
        ->excludes(token);
    check.on("--want", "RIGHTS",
             "A number, names such as WRITE_DAC joined by commas, read, write, execute, all, or max (the default)",
             [&chosen](const std::string& text) { chosen.want = text; });
    check.add_mapping();
    check.add("--object-type", "LEVEL:GUID", chosen.object_types,
              "The next entry of the object type list, such as 0:user or 1:member");
    check.add("--self", "SID", chosen.self, "What PRINCIPAL_SELF stands for");
    check.add("--policy", "SID=[(IF)]SDDL", chosen.policies,
              "A rule of a central access policy: its DACL, after any condition");
    check.add("--server-token", "FILE", chosen.server_token, "The server's token, for compound ACEs");
    check.flag("--backup-intent", chosen.backup_intent, "Let the backup and restore privileges grant file rights");
    check.flag("--kernel-callbacks", chosen.kernel_callbacks,
               "Ignore conditional deny and conditional object ACEs, as the kernel may");
    check.choice<rule_set>("--rules", "RULES", chosen.rules,
                           {{"windows", rule_set::windows}, {"classic", rule_set::classic}},
                           "What Windows does (the default), or the Windows 2000 procedure");
    check.choice<bool>("--only", "VERDICT", chosen.only_granted, {{"granted", true}, {"denied", false}},
                       "Print only these, and undetermined ones");
    check.flag("--explain", chosen.explain, "Print the steps for every record, also when there are many");
    check.add_json();
    check.finish();
}

void define_inherit(CLI::App& program, options& chosen) {
    command_builder inherit(
        program, chosen, "inherit", run_inherit, "Compute the descriptor of a new object, or propagate to an old one",
        "  secdesc inherit --type file --parent 'D:AI(A;OICI;GA;;;CO)' --owner BA --group BU\n"
        "  secdesc inherit --type file --parent folder.bin --existing file.bin | secdesc diff - file.bin");
    inherit.add("--parent", "INPUT", chosen.parent, "The container that the object is made in");
    CLI::Option* const creator =
        inherit.add("--creator", "INPUT", chosen.creator, "What the creator asks for, or an AD class's schema default");
    inherit
        .flag("--creator-defaulted", chosen.creator_defaulted,
              "That is only a default: anything inherited wins over it")
        ->needs(creator);
    inherit.flag("--class-default", chosen.class_default, "That gives way if ACEs for the child's class are inherited")
        ->needs(creator);
    inherit.add("--owner", "SID", chosen.owner, "The token's default owner");
    inherit.add("--group", "SID", chosen.group, "The token's primary group");
    inherit.add("--default-dacl", "INPUT", chosen.default_dacl, "The token's default DACL");
    inherit.add("--token", "FILE", chosen.token, "A token that has those three");
    inherit.flag("--owner-from-parent", chosen.owner_from_parent, "Prefer the parent's owner to the token's");
    inherit.flag("--group-from-parent", chosen.group_from_parent, "Prefer the parent's group to the token's");
    inherit.flag("--container", chosen.container, "The child is a container; the types directory, key and ad imply it");
    inherit.add("--class", "GUID", chosen.classes, "A class of the child, such as user");
    inherit.add("--auto-inherit", "ACLS", chosen.auto_inherit,
                "none, dacl, sacl or dacl,sacl (default: as the parent; both for ad)");
    CLI::Option* const existing =
        inherit.add("--existing", "INPUT", chosen.existing, "Propagate to this child, which keeps its explicit ACEs")
            ->excludes(creator);
    inherit.flag("--reset", chosen.reset, "Drop the child's explicit ACEs and its protection")->needs(existing);
    inherit.add_mapping();
    inherit.add_output("The format to write (default: sddl)");
    inherit.finish();
}

void define_reviews(CLI::App& program, options& chosen) {
    command_builder edit(program, chosen, "edit", run_edit, "Print a changed copy; the input is never touched",
                         "  secdesc edit blob.bin --remove Everyone --add '(A;;FR;;;BU)'\n"
                         "  secdesc edit blob.bin --add '(D;;FW;;;BU)' | secdesc check --type file --user "
                         "S-1-5-21-1-2-3-1001 --want write\n"
                         "Edits apply in the order in which they are listed above.");
    edit.add_inputs();
    edit.add("--owner", "SID", chosen.owner, "Set the owner");
    edit.add("--group", "SID", chosen.group, "Set the group");
    edit.choice<bool>("--block-inheritance", "ACES", chosen.block_keeping, {{"keep", true}, {"drop", false}},
                      "Protect the DACL, and say what becomes of inherited ACEs");
    edit.add("--remove", "SID", chosen.removed, "Remove a trustee's ACEs");
    edit.add("--add", "ACE", chosen.added, "Add an ACE, written as SDDL, in its canonical place");
    edit.flag("--sort", chosen.sort, "Sort the DACL into canonical order");
    edit.add_output("The format to write (default: sddl)");
    edit.finish();

    command_builder diff(program, chosen, "diff", run_diff, "Say what changed, and whether anyone's access did",
                         "  secdesc diff before.icacls after.icacls\n  secdesc diff event-4670.xml\n"
                         "Records are paired by name. One input must hold exactly two descriptors.\nExit code: 0 the "
                         "same, 1 different, 2 trouble");
    diff.add_inputs();
    diff.add_json();
    diff.finish();

    command_builder lint(
        program, chosen, "lint", run_lint, "Report what deserves an examiner's attention",
        "  secdesc lint domain.ldif --min-severity high\n  secdesc-extract SYSTEM | secdesc lint --ignore residue-ace\n"
        "Exit code: 0 no findings, 1 findings, 2 trouble");
    lint.add_inputs();
    lint.choice<severity>("--min-severity", "LEVEL", chosen.least,
                          {{"low", severity::low}, {"medium", severity::medium}, {"high", severity::high}},
                          "Leave out findings below this");
    lint.add("--ignore", "CODE", chosen.ignored, "Leave out findings with this code");
    lint.add_json();
    lint.finish();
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
        return option->get_type_name().empty() || option->get_type_size() == 0 || option->get_items_expected_max() == 0
                   ? ""
                   : " " + option->get_type_name();
    }
};

}  // namespace

std::optional<options> parse_arguments(console& io, std::vector<std::string> arguments) {
    options chosen;
    CLI::App program("Read, explain and evaluate Windows security descriptors.", "secdesc");
    program.formatter(std::make_shared<wrapping_formatter>());
    program.allow_windows_style_options(false)->require_subcommand(0, 1)->set_version_flag("--version",
                                                                                           "secdesc " SECDESC_VERSION);
    define_readers(program, chosen);
    define_check(program, chosen);
    define_inherit(program, chosen);
    define_reviews(program, chosen);
    program.footer(
        "Input is recognised by its content: raw bytes, hex, base64, SDDL, $SDS, LDIF, registry exports, icacls "
        "saves,\n"
        "getfattr output, JSON Lines, or any text with descriptors in it. For disk images and hives, use "
        "secdesc-extract.\n\n"
        "Examples:\n  secdesc show blob.bin --type file\n  secdesc convert --to sddl export.reg\n"
        "  secdesc check blob.bin --type file --user S-1-5-21-1-2-3-1001 --want write\n  secdesc check --help");
    const std::string first = arguments.empty() ? "" : arguments.front();
    std::for_each(arguments.begin(), arguments.end(), shield);
    std::reverse(arguments.begin(), arguments.end());
    try {
        program.parse(arguments);
        if (chosen.command != nullptr) return chosen;
        io.complain("a command is needed, such as 'secdesc show FILE'; 'secdesc --help' lists them");
    } catch (const CLI::Success& request) {
        std::ostringstream text;
        program.exit(request, text, text);
        io.out() = text.str();
    } catch (const CLI::ParseError& mistake) {
        const bool has_command = !program.get_subcommands().empty();
        io.complain(has_command
                        ? std::string(mistake.what()) + "; see 'secdesc " +
                              program.get_subcommands().front()->get_name() + " --help'"
                        : "'" + first + "' is no command; try 'secdesc show FILE', or 'secdesc --help' for the others");
    }
    return std::nullopt;
}

}  // namespace secdesc::cli
