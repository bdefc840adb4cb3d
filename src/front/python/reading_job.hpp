// What a reader's thread does: it reads each input in turn, as the command would. Nothing here uses
// Python.
#pragma once

#include "front/python/channel.hpp"

#include <secdesc/case_model.hpp>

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

struct reading_job {
    std::vector<job_input> inputs;
    case_options options;
    std::string extractor_folder;
    bool makes_model = false;  ///< Otherwise the records go through the channel.
};

/// Reads all inputs and then finishes the channel, whatever is thrown.
void run_job(const reading_job& job, channel& out) noexcept;

}  // namespace secdesc::python
