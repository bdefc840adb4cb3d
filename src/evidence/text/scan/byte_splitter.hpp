// Cuts the bytes of consecutive lines into records, each with the line that it starts on.
#pragma once

#include "evidence/text/scan/sddl_run.hpp"
#include "evidence/text/signature.hpp"

namespace secdesc {

/// Lines may be too short to show by themselves where one descriptor ends and the next begins.
class byte_splitter {
public:
    enum class starts : bool { with_lines, anywhere };

    /// `earlier` gives what it holds before a record is sent, so that records stay in order.
    byte_splitter(emitter& out, sddl_run& earlier, starts where) noexcept
        : out_(out), earlier_(earlier), starts_(where) {}

    /// `first` is the setting of the first byte.
    void begin(const value_context& context, setting first);

    /// Says that the bytes appended from now on come from this line.
    void mark_line(std::uint64_t line) { marks_.push_back({bytes_.size(), line}); }
    byte_vector& bytes() noexcept { return bytes_; }

    /// Gives the records that later bytes cannot change, once there are many.
    void send_finished();

    /// Gives the rest. `fault` is a problem of the last record.
    void finish(const std::optional<error>& fault = std::nullopt);

private:
    struct mark {
        std::size_t offset;
        std::uint64_t line;
    };

    [[nodiscard]] std::size_t next_start(std::size_t after) const noexcept;
    [[nodiscard]] std::size_t end_of_record(std::size_t start) const noexcept;
    [[nodiscard]] std::vector<mark>::const_iterator first_mark_after(
        std::size_t offset) const noexcept;
    void send_until(std::size_t last_start, const std::optional<error>& fault);

    emitter& out_;
    sddl_run& earlier_;
    starts starts_;
    value_context context_;
    setting first_ = setting::among_bytes;
    byte_vector bytes_;
    std::vector<mark> marks_;
};

}  // namespace secdesc
