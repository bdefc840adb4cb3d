// The queue between a reader's thread and Python. Records cross in batches, since waking a thread
// for each would cost more than reading it.
#include "front/python/channel.hpp"

#include <chrono>
#include <utility>

namespace secdesc::python {
namespace {

constexpr std::size_t batch_size = 256;
constexpr std::chrono::milliseconds receive_timeout(20);
constexpr std::chrono::milliseconds stop_check_interval(250);
constexpr std::chrono::seconds stop_timeout(1);

}  // namespace

template <class Condition>
void channel::wait_as_reader(std::unique_lock<std::mutex>& lock, Condition is_met) {
    // stop() wakes no one, so the flag is looked at now and then.
    while (!is_met() && !is_stopped_) changed_.wait_for(lock, stop_check_interval);
    throw_if_stopped();
}

void channel::throw_if_stopped() const {
    if (is_stopped_) throw reading_stopped{};
}

void channel::send(channel_message sent) {
    std::unique_lock lock(mutex_);
    wait_as_reader(lock, [this] { return queue_.size() < batch_size; });
    queue_.push_back(std::move(sent));
    if (queue_.size() < batch_size) return;
    is_urgent_ = true;
    changed_.notify_all();
}

reply channel::ask(const input_request& request) {
    std::unique_lock lock(mutex_);
    reply_.reset();
    queue_.emplace_back(request);
    is_urgent_ = true;
    changed_.notify_all();
    wait_as_reader(lock, [this] { return reply_.has_value(); });
    return *std::exchange(reply_, std::nullopt);
}

void channel::finish(end_of_reading end) {
    const std::lock_guard lock(mutex_);
    queue_.emplace_back(std::move(end));
    is_urgent_ = is_finished_ = true;
    changed_.notify_all();
}

std::vector<channel_message> channel::receive() {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, receive_timeout, [this] { return is_urgent_; });
    is_urgent_ = false;
    changed_.notify_all();
    return std::exchange(queue_, {});
}

void channel::answer(reply given) {
    const std::lock_guard lock(mutex_);
    reply_ = std::move(given);
    changed_.notify_all();
}

bool channel::stop_and_wait() {
    std::unique_lock lock(mutex_);
    stop();
    changed_.notify_all();
    return changed_.wait_for(lock, stop_timeout, [this] { return is_finished_; });
}

}  // namespace secdesc::python
