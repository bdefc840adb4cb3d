// What a reader's thread does: it reads each input in turn, as the command would. Nothing here uses
// Python.
#pragma once

#include "front/os/case_reader.hpp"
#include "front/python/channel.hpp"

#include <secdesc/accounts.hpp>

#include <memory>

namespace secdesc::python {

enum class input_kind : std::uint8_t {
    path,      ///< A file or a folder, which the thread opens itself.
    seekable,  ///< Python gives its bytes at any offset.
    stream,    ///< Python gives its bytes in order.
    records,   ///< Python gives records that were read before.
};

struct job_input {
    input_kind kind;
    std::string name;
    std::uint64_t size;  ///< Of a seekable one.
};

/// All the records of a case, and the accounts in them. It never changes once the reader has
/// finished.
struct case_contents {
    record_list records;
    account_book book;
    std::optional<account_index> index;
    naming names;
    std::vector<input_summary> inputs;
};

struct reading_job {
    std::vector<job_input> inputs;
    files::case_options options;

    /// If it is set, records go here and not through the channel.
    std::shared_ptr<case_contents> collected;
};

/// Reads all inputs and then finishes the channel, whatever is thrown.
void run_job(const reading_job& job, channel& out) noexcept;

}  // namespace secdesc::python
