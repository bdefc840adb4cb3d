// Turns the options of `check` into a question. A mistake in them stops the command before any
// record is read.
#include "front/cli/check_question.hpp"

#include "front/cli/judging.hpp"

#include <secdesc/rights.hpp>
#include <secdesc/sddl.hpp>

namespace secdesc::cli {

void add_question_options(command& check, question_options& chosen) {
    check.on("--want", "RIGHTS",
             "A number, names such as WRITE_DAC joined by commas, read, write, execute, all, or "
             "max (the default)",
             [&chosen](const std::string& text) { chosen.want = text; });
    check.add("--object-type", "LEVEL:GUID", chosen.object_types,
              "The next entry of the object type list, such as 0:user or 1:member");
    check
        .add("--attribute", "NAME", chosen.attribute,
             "Ask about one attribute, property set or extended right of a directory object")
        .excludes = "--object-type";
    check.add("--self", "SID", chosen.self,
              "What PRINCIPAL_SELF stands for (default: a directory object's own SID)");
    check.add("--policy", "SID=[(IF)]SDDL", chosen.policies,
              "A rule of a central access policy: its DACL, after any condition");
    check.add("--server-token", "FILE", chosen.server_token,
              "The server's token, for compound ACEs");
    check.flag("--backup-intent", chosen.backup_intent,
               "Let the backup and restore privileges grant file rights");
    check.flag("--kernel-callbacks", chosen.kernel_callbacks,
               "Ignore conditional deny and conditional object ACEs, as the kernel may");
    check.choice<rule_set>("--rules", "RULES", chosen.rules,
                           {{"windows", rule_set::windows}, {"classic", rule_set::classic}},
                           "What Windows does (the default), or the Windows 2000 procedure");
}

question::question(const session& run, const question_options& chosen) {
    if (chosen.attribute)
        must(object_types_for({}, *chosen.attribute, run.book().schema(), run.names()),
             "--attribute");
    for (const std::string& text : chosen.object_types) add_object_type(run.names(), text);
    must(validate_object_types(types_), "--object-type");
    for (const std::string& text : chosen.policies) add_policy_rule(run.names(), text);
    for (const auto& [id, rules] : rules_) policies_.push_back({id, rules});
    if (chosen.server_token) {
        token_file file = session::read_token("--server-token", *chosen.server_token, run.names());
        server_ = must(token::make(std::move(file.spec)), "--server-token");
    }
    asked_ = {.want = must(wanted_rights::parse(chosen.want), "--want"),
              .attribute = chosen.attribute.value_or(""),
              .object_types = types_,
              .self = chosen.self ? must(run.names().find_sid(*chosen.self), "--self") : sid{},
              .policies = policies_,
              .server = server_ ? &*server_ : nullptr,
              .rules = chosen.rules,
              .backup_intent = chosen.backup_intent,
              .all_callback_types = !chosen.kernel_callbacks,
              .judging = judge_options_of(run)};
    const access_mask desired = must(parse_rights(chosen.want), "--want");
    if (chosen.rules == rule_set::classic && (desired & rights::maximum_allowed) != 0) {
        throw failure(
            "the classic rules do not define MAXIMUM_ALLOWED, so --want must name rights");
    }
}

void question::add_object_type(const naming& names, const std::string& text) {
    if (text.size() < 2 || text[0] < '0' || text[0] > '4' || text[1] != ':') {
        throw failure(
            "--object-type: expected a level from 0 to 4, a colon, and a GUID or a name, not '" +
            text + "'");
    }
    types_.push_back({static_cast<unsigned>(text[0] - '0'),
                      must(names.find_guid(text.substr(2)), "--object-type")});
}

void question::add_policy_rule(const naming& names, const std::string& text) {
    const std::size_t equals = text.find('=');
    if (equals == std::string::npos)
        throw failure(
            "--policy: expected the policy's SID, '=' and SDDL, as in S-1-17-1=D:(A;;FR;;;AU)");
    std::string rule = text.substr(equals + 1);
    policy_rule made;
    if (rule.starts_with('(')) {
        const std::size_t end = rule.find(")D:") + 1;
        const std::string condition = end == 0 ? rule : rule.substr(0, end);
        byte_vector bytes = must(parse_condition(condition, names.bases()), "--policy");
        made.applies_to = buffers_.emplace_back(std::move(bytes));
        rule.erase(0, end);
    }
    made.dacl = must(compile_sddl(rule, buffers_.emplace_back(), names.bases()), "--policy").dacl();
    rules_[must(names.find_sid(text.substr(0, equals)), "--policy")].push_back(made);
}

}  // namespace secdesc::cli
