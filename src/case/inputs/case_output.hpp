// Where all goes that one step of a plan finds. It passes that on, and keeps a summary of each
// file.
#pragma once

#include <secdesc/case_input.hpp>

#include <map>
#include <set>

namespace secdesc {

/// What one step found out besides its records.
struct step_result {
    std::vector<input_summary> summaries{};
    std::map<std::string, std::string, std::less<>> locations{};  ///< See file_locations::found.
    std::set<std::string, std::less<>> whole_files{};             ///< See book_state::whole_files.
    bool has_named_records = false;  ///< Some record had a name or an account.
};

class case_output {
public:
    /// The events must outlive it.
    explicit case_output(const case_events& events) noexcept : events_(events) {}

    /// What follows comes from this file. It is listed only once it has given something, or
    /// list_input() is called.
    void begin_input(std::string file, std::string_view format);
    void list_input();
    void locate(std::string file, std::string location);

    void send(const record& found);
    void notify(const notice& remark);
    void fail(const record_origin& origin, const error& problem);
    void fail(const record_origin& origin, std::string message);
    void progress(std::uint64_t bytes_read, std::uint64_t total) const;

    /// Whether the current input has given a record or a message.
    [[nodiscard]] bool has_given_anything() const noexcept { return !unlisted_.has_value(); }

    [[nodiscard]] step_result finish() &&;

private:
    void keep_message(const record_origin& origin, const std::string& message);

    const case_events& events_;
    std::optional<input_summary> unlisted_ = input_summary{};
    std::set<std::string> files_with_warnings_;
    step_result result_;
};

}  // namespace secdesc
