// Brings the copy of a dirty hive up to date from its transaction logs.
#pragma once

#include <secdesc/byte_source.hpp>

#include <string>

namespace secdesc::regf {

struct replay_outcome {
    std::uint32_t entries = 0;  ///< How many were applied. Their sequence numbers have no gap.
    std::uint32_t first_sequence = 0;
    std::uint32_t bins_size = 0;  ///< After the last of them.
    bool saw_old_format = false;
    bool saw_foreign_log = false;  ///< It is another hive's, and was not applied.
    std::string left_out{};        ///< Why newer entries were not applied. Empty if there are none.
};

/// `image` is the whole hive file. An entry is applied whole or not at all.
replay_outcome replay_logs(byte_vector& image, std::span<const byte_source* const> logs);

}  // namespace secdesc::regf
