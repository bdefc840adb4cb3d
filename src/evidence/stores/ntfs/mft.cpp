// Reads a volume in two passes over its $MFT. The first finds the folders and the extension
// records, and the second gives the files, so a parent may follow its child.
#include "descriptor/core/digits.hpp"
#include "evidence/stores/ntfs/file_records.hpp"
#include "evidence/stores/ntfs/mft_gaps.hpp"
#include "evidence/stores/ntfs/sds.hpp"
#include "evidence/stores/ntfs/sds_match.hpp"

namespace secdesc {
namespace ntfs {
namespace {

/// The first pass. It also tells the table its extension records.
folder_tree find_folders(mft_table& table) {
    folder_tree folders;
    mft_file file;
    const auto add_folder = [&] {
        file.attributes.drop_short_names();
        if (!file.attributes.names.empty())
            folders.add(file.number, file.header, file.attributes.names.front());
    };
    // The long name of these may lie in an extension record, and not all of those are known yet.
    std::vector<std::pair<std::uint64_t, record_header>> postponed;
    table.for_each_slot([&](std::uint64_t number, std::span<std::uint8_t> bytes) {
        const std::optional<record_header> header = read_header(bytes);
        if (header && header->base) return table.note_extension(number, *header);
        if (!header || !header->is_folder) return;
        file.read(number, *header, bytes);
        if (file.attributes.has_long_name()) return add_folder();
        postponed.emplace_back(number, *header);
    });
    for (const auto& [number, header] : postponed) {
        byte_vector bytes = table.read_slot(number);
        file.read(number, header, bytes);
        table.read_extensions(file);
        add_folder();
    }
    folders.link();
    return folders;
}

/// The second pass.
void send_files(mft_table& table, file_records& records, const mft_output& out) {
    mft_gaps gaps(out);
    mft_file file;
    table.for_each_slot([&](std::uint64_t number, std::span<std::uint8_t> bytes) {
        if (bytes.empty()) return gaps.note_lost(number, record_loss::unreadable);
        const record_header header = read_header(bytes).value_or(record_header{});
        if (header.base) return;
        file.read(number, header, bytes);
        if (file.state == record_state::garbage)
            return gaps.note_lost(number, record_loss::bad_header);
        if (file.state == record_state::unused) return gaps.note_blank(number);
        table.read_extensions(file);
        gaps.note_used(number, file.attributes.data_size);
        file.attributes.drop_short_names();
        records.send(file);
    });
    gaps.finish(table.size(), table.record_size());
    records.finish();
}

/// One damaged field turns a file's record into an extension record, and so hides the file.
void warn_of_stray_extensions(const mft_table& table, const mft_output& out) {
    const std::vector<std::uint64_t> strays = table.stray_extensions();
    if (strays.empty()) return;
    out.warn(concat("no file was found for ", counted(strays.size(), "extension record"),
                    " in use, first for record ", std::to_string(strays.front()),
                    ", so files or some of their names may be missing"));
}

/// Returns the contradicted security id if the $SDS must not be used, as it would give files the
/// descriptors of others.
std::optional<std::uint32_t> check_sds(mft_table& table, const ntfs_volume& volume,
                                       const shared_descriptors& shared, const mft_output& out) {
    const sds_match match = match_sds(table, *volume.sds, shared);
    if (match.contradicted_id) {
        // A caller that reads from the volume itself cannot have mixed up two volumes.
        if (!volume.read_own_descriptor) return match.contradicted_id;
        out.send_damage(
            secure_record,
            concat("its index and $SDS have different hashes for security id ",
                   std::to_string(*match.contradicted_id), ", so one of them was altered"));
    } else if (match.other_size) {
        out.warn(concat("it states that its $SDS has ", std::to_string(*match.other_size),
                        " bytes, but ", volume.sds_name, " has ",
                        std::to_string(volume.sds->size()),
                        ". That is cut, was copied at another time, or is from another volume. In "
                        "the last case the descriptors given here are wrong"));
    }
    return std::nullopt;
}

error wrong_sds_error(const ntfs_volume& volume, std::uint32_t id, std::uint64_t files) {
    return {
        .code = errc::damaged,
        .detail = concat(
            volume.sds_name,
            " is from another volume or was altered, as the $MFT has another hash for security id ",
            std::to_string(id), ". It is not used, so no descriptor is known for ",
            counted(files, "file"))};
}

error missing_sds_error(std::uint64_t files) {
    return {.code = errc::no_descriptor,
            .detail = concat(
                "there is no $Secure:$SDS of this volume at hand, so no descriptor is known for ",
                counted(files, "file"), "; collect that stream too")};
}

result<void> read_volume(mft_table& table, const ntfs_volume& volume, const mft_output& out) {
    shared_descriptors shared;
    if (volume.sds != nullptr) shared.read(volume, out);
    folder_tree folders = find_folders(table);
    std::optional<std::uint32_t> contradicted_id;
    if (volume.sds != nullptr) contradicted_id = check_sds(table, volume, shared, out);

    const bool has_usable_sds = volume.sds != nullptr && !contradicted_id;
    file_records records(volume, has_usable_sds ? &shared : nullptr, folders, out);
    send_files(table, records, out);
    warn_of_stray_extensions(table, out);

    const std::uint64_t left_out = records.count_needing_sds();
    if (contradicted_id) return wrong_sds_error(volume, *contradicted_id, left_out);
    if (left_out != 0) return missing_sds_error(left_out);
    return {};
}

}  // namespace
}  // namespace ntfs

bool looks_like_mft(byte_span start) noexcept { return ntfs::find_record_size(start) != 0; }
bool looks_like_sds(byte_span start) noexcept { return sds_reader::recognises(start); }

result<void> read_mft(const byte_source& mft, const ntfs_volume& volume,
                      const read_options& options, record_sink on_record) {
    constexpr std::size_t sample_size = 8192;
    const std::size_t record_size = ntfs::find_record_size(read_bytes(mft, 0, sample_size));
    if (record_size == 0)
        return error{errc::binary_input, {}, "this does not start as an $MFT does"};
    ntfs::mft_table table(mft, record_size);
    return ntfs::read_volume(table, volume, {volume, options, on_record});
}

}  // namespace secdesc
