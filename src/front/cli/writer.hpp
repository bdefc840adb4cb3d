#pragma once

#include "front/cli/session.hpp"

namespace secdesc::cli {

/// Writes records in the format of --to, or else for people.
class record_writer {
public:
    record_writer(session& run, std::optional<output_format> format);

    void operator()(const record& subject) const;

    /// Writes a descriptor that a command has made. `model` gives its origin and kind.
    void write_made(const descriptor& made, const record& model, bool may_be_symbolic) const;

private:
    session& run_;
    std::optional<conversion> how_;
    mutable report_cache cache_;
    mutable std::uint64_t count_ = 0;
};

}  // namespace secdesc::cli
