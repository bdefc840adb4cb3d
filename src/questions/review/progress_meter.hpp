// Tells the caller of survey::finish how far it has come. Every loop whose length grows with the
// case advances the meter.
#pragma once

#include <secdesc/survey.hpp>

namespace secdesc::surveying {

class progress_meter {
public:
    /// What `on_progress` refers to must outlive the meter.
    explicit progress_meter(function_ref<void(const survey_progress&)> on_progress) noexcept
        : on_progress_(on_progress) {}

    /// `step` must be static text. `total` is 0 if the number of items is not known.
    void begin(std::string_view step, std::uint64_t total = 0) {
        current_ = {step, 0, total};
        on_progress_(current_);
    }

    /// Call it before each item.
    void advance() {
        ++current_.done;
        on_progress_(current_);
    }

private:
    function_ref<void(const survey_progress&)> on_progress_;
    survey_progress current_;
};

}  // namespace secdesc::surveying
