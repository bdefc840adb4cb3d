// What a case is read from, how it is read, and where the findings of the reading go.
#pragma once

#include <secdesc/byte_source.hpp>
#include <secdesc/read_options.hpp>

#include <functional>
#include <memory>

namespace secdesc {

/// One input of a case. With only a `name`, it is a file or a folder of the file_tree. Otherwise
/// one further member gives its content, and is used only on the thread that reads the case.
struct case_input {
    std::string name{};
    std::shared_ptr<const byte_source> bytes{};
    /// A stream that can be read only once. It fills a buffer and returns the part that it filled,
    /// which is empty at the end. Text is streamed, and a store is held in memory.
    std::function<result<byte_span>(std::span<std::uint8_t> buffer)> next_piece{};
    std::optional<std::string> typed_text{};  ///< See read_argument().
    /// Gives records that were read before. It is called once.
    std::function<result<void>(record_sink on_record)> records{};
    /// Its accounts count, but its objects are no part of the case.
    bool is_only_for_accounts = false;
};

struct case_options {
    input_format format = input_format::automatic;
    naming
        names{};  ///< The caller's own names and bases, to which those of the evidence are added.
    /// What every descriptor protects, whatever the evidence says.
    std::optional<object_kind> kind{};
    bool replays_logs = true;  ///< Those of dirty hives, on a copy in memory.
    /// The most threads that read at once, or 0 for one on each core. No result depends on it.
    unsigned jobs = 0;
    /// A case_stream also gives the records without a descriptor. A case_model also keeps those
    /// that only mention an account, and the lists of members in each record.
    bool all_objects = false;
    /// A case_stream also reads the hives, the Security log and ntds.dit inside a disk image. A
    /// case_model always does.
    bool is_deep = false;
};

/// Each may be empty. They are called in the order of the inputs, on the thread that reads the
/// case. Whatever they throw ends the reading, and passes through.
struct case_events {
    std::function<void(const record&)> on_record{};
    std::function<void(const notice&)> on_notice{};
    /// An input, or a part of it that no record stands for, could not be read. The other inputs
    /// still are.
    std::function<void(const record_origin&, const error&)> on_failure{};
    /// Comes before the first record or message of each file. See input_summary::format.
    std::function<void(const std::string& file, std::string_view format)> on_input{};
    /// Comes often, so it should be cheap. `total` is 0 if it is not known.
    std::function<void(std::uint64_t bytes_read, std::uint64_t total)> on_progress{};
};

/// Chooses the records that a question is about.
struct SECDESC_API record_filter {
    std::vector<object_kind> kinds{};     ///< Any of these. With none, any type.
    std::vector<std::string> patterns{};  ///< Any of these, for the whole name: see matches_glob().

    [[nodiscard]] bool selects(const record& subject) const noexcept {
        return selects(subject.kind, subject.origin.name);
    }
    [[nodiscard]] bool selects(object_kind kind,
                               const std::optional<std::string>& name) const noexcept;
};

}  // namespace secdesc
