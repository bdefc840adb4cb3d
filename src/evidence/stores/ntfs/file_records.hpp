// Makes the records of a file from its attributes: one for each name, with its path and its
// descriptor. A file whose descriptor is not known is reported or counted, and never just dropped.
#pragma once

#include "evidence/stores/ntfs/folder_tree.hpp"
#include "evidence/stores/ntfs/mft_output.hpp"
#include "evidence/stores/ntfs/mft_table.hpp"
#include "evidence/stores/ntfs/shared_descriptors.hpp"

namespace secdesc::ntfs {

class file_records {
public:
    /// All arguments must outlive it. `shared` is null if the volume has no usable $SDS.
    file_records(const ntfs_volume& volume, const shared_descriptors* shared, folder_tree& folders,
                 const mft_output& out);

    void send(const mft_file& file);

    /// Warns of the files whose descriptor the $SDS does not have.
    void finish() const;

    /// The files that were left out because there is no usable $SDS.
    [[nodiscard]] std::uint64_t count_needing_sds() const noexcept { return needing_sds_; }

private:
    /// `name` is null for the root, and for a file that has lost its names.
    void send_name(const mft_file& file, const file_name* name);
    void set_path(const mft_file& file, const file_name* name);

    /// These two return whether there is a record to give.
    bool set_descriptor(const mft_file& file);
    bool note_missing_descriptor(const mft_file& file);

    byte_span own_descriptor_of(const mft_file& file);
    void add_record_faults(const mft_file& file);
    void add_problem(std::string detail, errc code = errc::damaged);

    const ntfs_volume& volume_;
    const shared_descriptors* shared_;
    folder_tree& folders_;
    const mft_output& out_;
    record found_;

    /// The current file's descriptor if that is not resident. All its names share one reading.
    std::optional<byte_vector> fetched_;

    std::uint64_t needing_sds_ = 0;
    std::uint64_t with_unknown_id_ = 0;
    std::uint64_t deleted_without_descriptor_ = 0;
};

}  // namespace secdesc::ntfs
