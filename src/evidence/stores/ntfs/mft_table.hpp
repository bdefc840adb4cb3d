// An $MFT as a table of files. It hides the reading in blocks, and joins extension records to their
// base.
#pragma once

#include "evidence/stores/ntfs/mft_record.hpp"

#include <secdesc/byte_source.hpp>
#include <secdesc/function_ref.hpp>

#include <deque>
#include <map>

namespace secdesc::ntfs {

struct mft_file {
    std::uint64_t number = 0;
    record_header header{};
    record_state state = record_state::unused;
    file_attributes attributes{};

    /// Replaces all of it with the file in a base record. The attributes point into `bytes`.
    void read(std::uint64_t record_number, const record_header& base_header,
              std::span<std::uint8_t> bytes);
};

class mft_table {
public:
    /// The bytes are those of one record, or empty if it cannot be read. They last only for the
    /// call.
    using slot_sink = function_ref<void(std::uint64_t number, std::span<std::uint8_t> bytes)>;

    mft_table(const byte_source& source, std::size_t record_size) noexcept
        : source_(source), record_size_(record_size) {}

    [[nodiscard]] std::uint64_t size() const { return source_.size(); }
    [[nodiscard]] std::size_t record_size() const noexcept { return record_size_; }

    void for_each_slot(slot_sink on_slot) const;

    /// Empty if it cannot be read.
    [[nodiscard]] byte_vector read_slot(std::uint64_t number) const;

    /// Remembers an extension record for read_extensions().
    void note_extension(std::uint64_t number, const record_header& header);

    /// Adds the attributes of the file's extension records. They are valid until the next call.
    void read_extensions(mft_file& file);

    /// The sorted numbers of the extension records that are in use and that no file has taken.
    [[nodiscard]] std::vector<std::uint64_t> stray_extensions() const;

private:
    struct extension {
        std::uint64_t number;
        std::uint16_t base_sequence;
        bool is_in_use;
        bool has_file = false;
    };

    const byte_source& source_;
    std::size_t record_size_;

    /// By the number of their base. Crafted numbers could flood a hash table.
    std::map<std::uint64_t, std::vector<extension>> extensions_;
    std::deque<byte_vector> extension_bytes_;
};

}  // namespace secdesc::ntfs
