// What `check` is asked.
#pragma once

#include "front/cli/session.hpp"

#include <list>

namespace secdesc::cli {

struct question_options {
    std::string want = "max";
    maybe_text server_token, self, attribute;
    texts object_types, policies;
    rule_set rules = rule_set::windows;
    bool backup_intent = false;
    bool kernel_callbacks = false;
};

void add_question_options(command& check, question_options& chosen);

/// The request, and all that it points to.
class question {
public:
    question(const session& run, const question_options& chosen);
    question(const question&) = delete;
    question& operator=(const question&) = delete;
    ~question() = default;

    /// The request with the record's own SID for SELF, and with the object type list of --attribute
    /// for its class. It is valid until the next call, and while the record lives.
    [[nodiscard]] result<access_request> request_for(const record& subject);

    /// The rights of --want as they apply to --attribute, if that was given.
    [[nodiscard]] access_mask desired(access_mask wanted) const noexcept;

private:
    void add_object_type(const naming& names, const std::string& text);
    void add_policy_rule(const naming& names, const std::string& text);

    const session& run_;
    maybe_text attribute_;
    std::vector<object_type> types_;
    std::list<byte_vector> buffers_;
    std::map<sid, std::vector<policy_rule>> rules_;
    std::vector<central_policy> policies_;
    sid self_;
    std::optional<token> server_;
    access_request request_;
};

}  // namespace secdesc::cli
