// What `check` is asked.
#pragma once

#include "front/cli/session.hpp"

#include <secdesc/check.hpp>

#include <list>

namespace secdesc::cli {

struct question_options {
    std::string want = "max";
    std::optional<std::string> server_token, self, attribute;
    texts object_types, policies;
    rule_set rules = rule_set::windows;
    bool backup_intent = false;
    bool kernel_callbacks = false;
};

void add_question_options(command& check, question_options& chosen);

/// The question of the options, and all that it points to.
class question {
public:
    question(const session& run, const question_options& chosen);
    question(const question&) = delete;
    question& operator=(const question&) = delete;
    ~question() = default;

    [[nodiscard]] const check_question& get() const noexcept { return asked_; }

private:
    void add_object_type(const naming& names, const std::string& text);
    void add_policy_rule(const naming& names, const std::string& text);

    std::vector<object_type> types_;
    std::list<byte_vector> buffers_;
    std::map<sid, std::vector<policy_rule>> rules_;
    std::vector<central_policy> policies_;
    std::optional<token> server_;
    check_question asked_;
};

}  // namespace secdesc::cli
