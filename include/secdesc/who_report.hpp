// The answers of who.hpp as text for people and as JSON Lines. Nothing from the evidence can act on
// a terminal. docs/who.md has the keys.
#pragma once

#include <secdesc/report.hpp>
#include <secdesc/who.hpp>

namespace secdesc {

/// One line, with every trustee and account.
SECDESC_API void append_json(std::string& out, const record& subject, const who_answer& answer,
                             const naming& names);

/// The same for a line that may be too long to keep. `drain` is called before each account, and may
/// remove from `out` what has been written so far.
SECDESC_API void append_json(std::string& out, const record& subject, const who_answer& answer,
                             const naming& names, function_ref<void()> drain);

struct who_text_options {
    text_style style{};
    bool shows_rights = true;  ///< False suits a question that names the rights.

    /// Otherwise long lists of objects, accounts and groups end in a count.
    bool lists_all = false;
};

/// The text for many records, in which those with the same answer are shown once. It keeps only
/// that text.
class SECDESC_API who_summary {
public:
    /// The names must outlive it.
    who_summary(const naming& names, who_text_options options);
    who_summary(who_summary&& other) noexcept;
    who_summary& operator=(who_summary&& other) noexcept;
    ~who_summary();

    /// All answers must come from one who_finder.
    void add(const record& subject, const who_answer& answer);

    /// The same for a result of a who_cursor. One without an answer is left out.
    void add_result(const who_result& found);

    /// Each distinct answer under its objects, in the order in which they first came.
    void append_to(std::string& out) const;

private:
    class state;
    std::unique_ptr<state> state_;
};

}  // namespace secdesc
