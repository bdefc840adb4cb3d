// Numbered tasks that several threads work on, and whose results one thread takes in order.
#pragma once

#include <secdesc/function_ref.hpp>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <functional>
#include <map>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

namespace secdesc {

/// Runs `work`, and returns what it threw.
template <class Work>
std::exception_ptr catch_all(const Work& work) noexcept {
#ifdef __cpp_exceptions
    try {
        work();
    } catch (...) {
        return std::current_exception();
    }
#else
    work();
#endif
    return nullptr;
}

template <class Result>
class ordered_work {
public:
    /// A long task should call `check_for_stop` often. That throws once no one wants its result.
    using task = std::function<Result(std::size_t index, function_ref<void()> check_for_stop)>;

    /// `jobs` counts the calling thread, and 0 is one for each core. If the system refuses a
    /// thread, the work goes on with fewer.
    ordered_work(std::size_t count, unsigned jobs, task run) : count_(count), run_(std::move(run)) {
        const std::size_t threads = std::min<std::size_t>(
            count, jobs != 0 ? jobs : std::max(std::thread::hardware_concurrency(), 1U));
        most_ahead_ = 8 * threads;
        const std::lock_guard lock(mutex_);
        while (helpers_.size() + 1 < threads) {
            if (catch_all([this] { helpers_.emplace_back([this] { help(); }); })) break;
        }
    }

    ordered_work(const ordered_work&) = delete;
    ordered_work& operator=(const ordered_work&) = delete;

    ~ordered_work() {
        {
            const std::lock_guard lock(mutex_);
            is_stopped_ = true;
        }
        changed_.notify_all();
        for (std::thread& each : helpers_) each.join();
    }

    /// Returns the result of the next task, or throws what that threw. It returns nothing if no
    /// thread has started the task, which the caller must then do in its own way. `on_wait` is
    /// called now and then, and may throw.
    std::optional<Result> take_next(function_ref<void()> on_wait) {
        std::unique_lock lock(mutex_);
        const std::size_t wanted = taken_++;
        changed_.notify_all();
        if (wanted == started_) {
            ++started_;
            return std::nullopt;
        }
        while (!finished_.contains(wanted)) {
            if (can_start()) {
                run_next(lock, on_wait);
            } else {
                changed_.wait_for(lock, std::chrono::milliseconds(100));
            }
            lock.unlock();
            on_wait();
            lock.lock();
        }
        outcome done = std::move(finished_.extract(wanted).mapped());
        if (done.thrown) std::rethrow_exception(done.thrown);
        return std::move(done.result);
    }

private:
    struct outcome {
        std::optional<Result> result;
        std::exception_ptr thrown;
    };
    struct stopped {};

    /// Results take memory until their turn, so the threads stay only a little ahead.
    [[nodiscard]] bool can_start() const noexcept {
        return started_ < count_ && started_ < taken_ + most_ahead_;
    }

    void run_next(std::unique_lock<std::mutex>& lock, function_ref<void()> check_for_stop) {
        const std::size_t index = started_++;
        outcome done;
        lock.unlock();
        done.thrown = catch_all([&] { done.result.emplace(run_(index, check_for_stop)); });
        lock.lock();
        finished_.emplace(index, std::move(done));
        changed_.notify_all();
    }

    void help() {
        const auto check_for_stop = [this] {
#ifdef __cpp_exceptions
            if (is_stopped_) throw stopped{};
#else
            static_cast<void>(this);  // Nothing can end the calling thread's work early.
#endif
        };
        std::unique_lock lock(mutex_);
        for (;;) {
            changed_.wait(lock,
                          [this] { return is_stopped_ || started_ == count_ || can_start(); });
            if (is_stopped_ || started_ == count_) return;
            run_next(lock, check_for_stop);
        }
    }

    std::size_t count_;
    task run_;
    std::size_t most_ahead_ = 0;
    std::vector<std::thread> helpers_;

    std::mutex mutex_;
    std::condition_variable changed_;
    std::size_t started_ = 0;
    std::size_t taken_ = 0;
    std::map<std::size_t, outcome> finished_;
    std::atomic<bool> is_stopped_ = false;
};

}  // namespace secdesc
