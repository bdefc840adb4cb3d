#include "cli/commands.hpp"
#include "cli/session.hpp"

#include <secdesc/rights.hpp>
#include <secdesc/sddl.hpp>

#include <list>

namespace secdesc::cli {
namespace {

sid integrity_level(const naming& names, const std::string& text) {
    if (const auto level = names.find_sid(text + " Mandatory Level")) return *level;
    const auto id = names.find_sid(text);
    if (id && id->view().authority() == 16) return *id;
    throw failure("--integrity: expected untrusted, low, medium, high, system or a SID such as S-1-16-8192, not '" +
                  text + "'");
}

token_file token_of(const session& run) {
    const options& chosen = run.chosen;
    if (chosen.token) return session::read_token("--token", *chosen.token, run.names());
    if (!chosen.user)
        throw failure("whose access? Give --user SID for an ordinary logon, or --token FILE for an exact token");
    token_file quick{
        {.user = must(run.names().find_sid(*chosen.user), "--user"),
         .groups = {sids::everyone, sids::authenticated_users, sids::users},
         .privileges = chosen.privileges,
         .integrity = chosen.integrity ? integrity_level(run.names(), *chosen.integrity) : sids::medium_integrity}};
    for (const std::string& group : chosen.groups)
        quick.spec.groups.push_back(must(run.names().find_sid(group), "--group"));
    for (const std::string& name : chosen.privileges) must(find_privilege(name), "--privilege");
    quick.notes.push_back(std::string("assumed for an ordinary logon: Everyone, Authenticated Users, Users") +
                          (chosen.integrity ? "" : ", medium integrity"));
    return quick;
}

/// The request, and all that it points to.
class question {
public:
    explicit question(const session& run) {
        const options& chosen = run.chosen;
        for (const std::string& text : chosen.object_types) add_object_type(run.names(), text);
        must(validate_object_types(types_), "--object-type");
        for (const std::string& text : chosen.policies) add_policy_rule(run.names(), text);
        for (const auto& [id, rules] : rules_) policies_.push_back({id, rules});
        if (chosen.self) self_ = must(run.names().find_sid(*chosen.self), "--self");
        if (chosen.server_token)
            server_ = must(token::make(session::read_token("--server-token", *chosen.server_token, run.names()).spec),
                           "--server-token");
        request_ = {must(parse_rights(chosen.want), "--want"),
                    run.own_mapping(),
                    types_,
                    self_,
                    policies_,
                    server_ ? &*server_ : nullptr,
                    chosen.rules,
                    chosen.backup_intent,
                    !chosen.kernel_callbacks};
        if (chosen.rules == rule_set::classic && (request_.desired & rights::maximum_allowed) != 0) {
            throw failure("the classic rules do not define MAXIMUM_ALLOWED, so --want must name rights");
        }
    }

    question(const question&) = delete;
    question& operator=(const question&) = delete;
    ~question() = default;

    [[nodiscard]] const access_request& request() const noexcept { return request_; }

private:
    void add_object_type(const naming& names, const std::string& text) {
        if (text.size() < 2 || text[0] < '0' || text[0] > '4' || text[1] != ':') {
            throw failure("--object-type: expected a level from 0 to 4, a colon, and a GUID or a name, not '" + text +
                          "'");
        }
        types_.push_back(
            {static_cast<unsigned>(text[0] - '0'), must(names.find_guid(text.substr(2)), "--object-type")});
    }

    void add_policy_rule(const naming& names, const std::string& text) {
        const std::size_t equals = text.find('=');
        if (equals == std::string::npos)
            throw failure("--policy: expected the policy's SID, '=' and SDDL, as in S-1-17-1=D:(A;;FR;;;AU)");
        std::string rule = text.substr(equals + 1);
        policy_rule made;
        if (rule.starts_with('(')) {
            const std::size_t end = rule.find(")D:") + 1;
            made.applies_to = buffers_.emplace_back(
                must(parse_condition(rule.substr(0, end == 0 ? rule.size() : end), names.bases()), "--policy"));
            rule.erase(0, end);
        }
        made.dacl = must(compile_sddl(rule, buffers_.emplace_back(), names.bases()), "--policy").dacl();
        rules_[must(names.find_sid(text.substr(0, equals)), "--policy")].push_back(made);
    }

    std::vector<object_type> types_;
    std::list<byte_vector> buffers_;
    std::map<sid, std::vector<policy_rule>> rules_;
    std::vector<central_policy> policies_;
    sid self_;
    std::optional<token> server_;
    access_request request_;
};

/// One record gets its steps, and many get a line each. Which it is shows only when a second one comes.
class answer_writer {
public:
    answer_writer(session& run, std::span<const std::string> notes) noexcept : run_(run), notes_(notes) {}

    void write(const check_report& check, bool is_shown) {
        std::string& out = run_.io.out();
        if (run_.chosen.json) {
            if (is_shown) append_json(out, check);
        } else if (run_.chosen.explain) {
            if (is_shown && count_++ > 0) out += '\n';
            if (is_shown) append_text(out, check, run_.names(), run_.style());
        } else {
            if (++count_ == 2) release(first_line_, true);
            if (is_shown) append_line(count_ == 1 ? first_line_ : out, check, run_.style());
            if (is_shown && count_ == 1) append_text(first_text_, check, run_.names(), run_.style());
        }
    }

    void finish() {
        if (count_ == 1) release(first_text_, false);
    }

private:
    void release(const std::string& first, bool needs_notes) {
        for (const std::string& note : notes_.first(needs_notes ? notes_.size() : 0)) run_.io.note("note: " + note);
        run_.io.out() += first;
    }

    session& run_;
    std::span<const std::string> notes_;
    std::uint64_t count_ = 0;
    std::string first_line_;
    std::string first_text_;
};

}  // namespace

void run_check(session& run) {
    const token_file file = token_of(run);
    const token who = must(token::make(file.spec), run.chosen.token ? "--token" : "--user");
    const question asked(run);
    answer_writer answers(run, file.notes);
    run.read_all([&](const record& subject) {
        auto told = explain_record(subject, who, asked.request());
        if (!told) return run.complain(subject.origin, told.error());
        const verdict& outcome = told->outcome;
        const bool is_open = outcome.status == access_status::undetermined;
        if (is_open && subject.problems.empty()) {
            run.complain(subject.origin,
                         {outcome.obstacle == access_reason::missing_mapping ? errc::missing_mapping : errc::damaged,
                          {},
                          describe(outcome.obstacle)});
        }
        if (!outcome.allowed()) run.io.raise(exit_code::no);
        answers.write({subject, who, asked.request(), *told, file.notes},
                      is_open || run.chosen.only_granted.value_or(outcome.allowed()) == outcome.allowed());
    });
    answers.finish();
}

}  // namespace secdesc::cli
