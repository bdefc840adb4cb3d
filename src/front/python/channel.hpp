// The readers push records, and Python pulls them. So a reader runs on a thread of its own, and
// this channel joins the two. That thread never touches Python: it asks for a file object's bytes
// by a message, and the thread that iterates answers. Nothing here uses Python either.
#pragma once

#include <secdesc/case_model.hpp>
#include <secdesc/owned_record.hpp>
#include <secdesc/read_options.hpp>

#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <variant>
#include <vector>

namespace secdesc::python {

/// An input, or a part of it, could not be read.
struct input_failure {
    record_origin origin;
    error problem;
};

/// The reader waits for a reply from this input: bytes from `offset` on, the next bytes, or the
/// next records.
struct input_request {
    std::size_t input;
    std::uint64_t offset;
    std::size_t size;
};

struct end_of_reading {
    std::exception_ptr thrown;
    std::optional<case_model> model;
};

using channel_message =
    std::variant<owned_record, notice, input_failure, input_request, end_of_reading>;

struct reply {
    byte_vector bytes{};
    std::vector<owned_record> records{};
};

/// Thrown on the reader's thread once no one is listening.
struct reading_stopped {};

class channel {
public:
    // For the reader's thread.

    /// Waits while the queue is full, so that reading stays only a little ahead of its user.
    void send(channel_message sent);
    reply ask(const input_request& request);
    void throw_if_stopped() const;
    void finish(end_of_reading end);

    // For Python's threads.

    /// All that has been sent. It returns within a moment even if that is nothing, so that signals
    /// are handled.
    std::vector<channel_message> receive();
    void answer(reply given);
    /// It takes no lock, so it is safe in a forked child, where the reader's thread is gone.
    void stop() noexcept { is_stopped_ = true; }
    /// Stops, and gives the reader a short while to close its files. Returns whether it did.
    bool stop_and_wait();

private:
    template <class Condition>
    void wait_as_reader(std::unique_lock<std::mutex>& lock, Condition is_met);

    std::mutex mutex_;
    std::condition_variable changed_;
    std::vector<channel_message> queue_;
    std::optional<reply> reply_;
    bool is_urgent_ = false;  // The reader cannot go on until the queue is taken.
    bool is_finished_ = false;
    std::atomic<bool> is_stopped_ = false;
};

}  // namespace secdesc::python
