// Where everything goes that is found in a case. It also keeps a summary of what each input gave.
#pragma once

#include <secdesc/read_options.hpp>

namespace secdesc::files {

/// Each may be empty. An exception from one ends the reading, and reaches the caller.
struct case_events {
    std::function<void(const record&)> on_record{};
    std::function<void(const notice&)> on_notice{};

    /// An input, or a part of it that no record stands for, could not be read. The other inputs
    /// still are.
    std::function<void(const record_origin&, const error&)> on_failure{};

    /// Comes before the first record or message of each file.
    std::function<void(const std::string& file, std::string_view format)> on_input{};

    /// Comes for each piece that is read. `total` is 0 if it is not known.
    std::function<void(std::uint64_t bytes_read, std::uint64_t total)> on_progress{};
};

class case_output {
public:
    explicit case_output(case_events events) noexcept : events_(std::move(events)) {}

    /// What follows comes from this file. It is listed only once it has given something, or
    /// list_input() is called.
    void begin_input(std::string file, std::string_view format);
    void list_input();

    void send(const record& found);
    void notify(const notice& remark);
    void fail(const record_origin& origin, const error& problem);
    void fail(const record_origin& origin, std::string message);
    void progress(std::uint64_t bytes_read, std::uint64_t total) const;

    /// Whether the current input has given a record or a message.
    [[nodiscard]] bool has_given_anything() const noexcept { return !unlisted_.has_value(); }

    [[nodiscard]] const std::vector<input_summary>& summaries() const noexcept {
        return summaries_;
    }

private:
    void keep_message(const record_origin& origin, const std::string& message);

    case_events events_;
    std::optional<input_summary> unlisted_ = input_summary{};
    std::vector<input_summary> summaries_;
};

}  // namespace secdesc::files
