// What every reader of text hands its descriptors to.
#pragma once

#include "evidence/text/place.hpp"

#include <secdesc/read_options.hpp>

#include <memory>

namespace secdesc {

/// What a container says about the value that is being read.
struct value_context {
    std::optional<std::string> name{};
    std::optional<std::string> value{};
    object_kind kind = object_kind::unknown;
    bool is_misplaced = false;  ///< The format that was asked for allows no descriptor here.

    /// The rest of the context, if there is any: each record starts as a copy of this one, which
    /// has no view. It is shared, so that a context stays cheap to keep while a value is held back.
    std::shared_ptr<const record> details{};
};

/// Builds the records of one input, in one record that is used again and again: begin, set, then
/// send.
class emitter {
public:
    explicit emitter(read_options options);

    [[nodiscard]] const read_options& options() const noexcept { return options_; }
    [[nodiscard]] std::uint64_t count() const noexcept { return count_; }
    void send_to(record_sink sink) noexcept { sink_ = sink; }

    /// What send_to() was last given, for a reader that filters its own records.
    [[nodiscard]] std::optional<record_sink> sink() const noexcept { return sink_; }

    /// A line of 0 is none.
    record& begin(std::uint64_t line = 0, const value_context& context = {});

    /// `bytes` must stay valid until send(). It warns if they seem to hold a second descriptor.
    void set_bytes(byte_span bytes);

    /// It sets nothing if it fails.
    result<void> set_sddl(std::string_view text);

    /// Decodes all of `text`, which is in the format hex, base64 or sddl.
    void set_text(const text_line& text, input_format format);

    void set_failure(error failure) { record_.problems.push_back(std::move(failure)); }
    void send();

    void send_failure(error failure, const value_context& context = {});

    /// Tells the caller something about the input as a whole.
    void notify(notice_level level, std::string message) const;

private:
    read_options options_;
    std::optional<record_sink> sink_;
    record record_;
    byte_vector buffer_;
    std::uint64_t count_ = 0;
    bool is_misplaced_ = false;
};

/// The error for a record, line or string that passes one of the limits.
error too_large(std::string_view what, std::size_t limit, place where = {0, 0});

}  // namespace secdesc
