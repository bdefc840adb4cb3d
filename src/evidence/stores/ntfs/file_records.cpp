#include "evidence/stores/ntfs/file_records.hpp"

#include "descriptor/core/digits.hpp"
#include "descriptor/core/unicode.hpp"

namespace secdesc::ntfs {
namespace {

/// Windows often gives this file no descriptor.
constexpr std::string_view repair_log_path = R"(\$Extend\$RmMetadata\$Repair)";

/// Whether a record without a name is a file all the same, and not a spare record.
bool is_nameless_file(const mft_file& file) noexcept {
    constexpr std::uint64_t first_unreserved_record = 24;
    const file_attributes& attributes = file.attributes;
    const bool has_descriptor = attributes.security_id != 0 || !attributes.own_descriptor.empty() ||
                                attributes.has_nonresident_descriptor;
    const bool is_damaged = file.header.is_in_use && file.state != record_state::whole;
    return is_damaged || (file.number >= first_unreserved_record && has_descriptor);
}

}  // namespace

file_records::file_records(const ntfs_volume& volume, const shared_descriptors* shared,
                           folder_tree& folders, const mft_output& out)
    : volume_(volume), shared_(shared), folders_(folders), out_(out) {
    found_.origin = out.origin();
}

void file_records::send(const mft_file& file) {
    fetched_.reset();
    if (file.attributes.names.empty()) {
        if (is_nameless_file(file)) send_name(file, nullptr);
    } else if (file.number == root_record) {
        send_name(file, nullptr);
    } else {
        for (const file_name& name : file.attributes.names) send_name(file, &name);
    }
}

void file_records::send_name(const mft_file& file, const file_name* name) {
    set_path(file, name);
    found_.kind = file.header.is_folder ? object_kind::directory : object_kind::file;
    found_.origin.mft_record = file.number;
    found_.origin.deleted = !file.header.is_in_use;
    found_.origin.security_id.reset();
    if (file.attributes.security_id != 0) found_.origin.security_id = file.attributes.security_id;
    found_.assign({});
    found_.warnings.clear();
    found_.lacks_descriptor = false;
    const bool has_record = set_descriptor(file);
    add_record_faults(file);
    if (has_record || !found_.problems.empty()) out_.send(found_);
}

void file_records::set_path(const mft_file& file, const file_name* name) {
    // The string of the last record is used again, which saves an allocation for each file.
    std::string& path = found_.origin.name ? *found_.origin.name : found_.origin.name.emplace();
    if (file.number == root_record) {
        path = "\\";
    } else if (name == nullptr) {
        path = concat(orphan_folder, "\\OrphanFile-", std::to_string(file.number));
    } else if (file.header.is_folder && folders_.fault_of(file.number) != folder_fault::none) {
        path = folders_.path_of({file.number, file.header.sequence});
    } else {
        path = folders_.path_of(name->parent);
        path += '\\';
        append_name_from_utf16(path, name->utf16);
    }
}

byte_span file_records::own_descriptor_of(const mft_file& file) {
    if (!file.attributes.has_nonresident_descriptor) return file.attributes.own_descriptor;
    if (!volume_.read_own_descriptor) return {};
    if (!fetched_) fetched_ = volume_.read_own_descriptor(file.number);
    return *fetched_;
}

bool file_records::set_descriptor(const mft_file& file) {
    const std::uint32_t id = file.attributes.security_id;
    if (const record* const entry = shared_ != nullptr ? shared_->find(id) : nullptr) {
        found_.view = entry->view;
        found_.problems = entry->problems;
        return true;
    }
    const byte_span own = own_descriptor_of(file);
    if (own.empty()) return note_missing_descriptor(file);
    found_.assign(salvage(own), own);
    return true;
}

bool file_records::note_missing_descriptor(const mft_file& file) {
    const std::uint32_t id = file.attributes.security_id;
    const bool is_whole = file.state == record_state::whole;
    if (id != 0 && shared_ == nullptr) {
        ++needing_sds_;
    } else if (found_.origin.deleted) {
        ++deleted_without_descriptor_;
    } else if (id != 0) {
        add_problem(concat("its security id ", std::to_string(id), " is not in $Secure:$SDS"));
        ++with_unknown_id_;
        return true;
    } else if (file.attributes.has_nonresident_descriptor) {
        add_problem(
            volume_.read_own_descriptor
                ? "its descriptor cannot be read from the volume"
                : "its descriptor is not resident, so only an image of the volume holds it");
        return true;
    } else if (found_.origin.name == repair_log_path) {
        return false;
    } else if (is_whole) {
        out_.warn(found_.origin, "it has no descriptor");
    }
    found_.lacks_descriptor = out_.options().all_objects && !found_.origin.deleted && is_whole;
    return found_.lacks_descriptor;
}

void file_records::add_record_faults(const mft_file& file) {
    if (file.state == record_state::torn) {
        add_problem("its MFT record fails the fix-up check, so it was written only in part",
                    errc::bad_checksum);
    }
    if (file.state == record_state::broken)
        add_problem("an attribute of its MFT record is malformed");
    if (!file.header.is_folder) return;

    const folder_fault fault = folders_.fault_of(file.number);
    if (fault == folder_fault::too_deep) add_problem("its path is longer than Windows allows");
    if (fault != folder_fault::loop) return;
    constexpr const char* loop = "its parents form a loop, so its path is not known";
    if (found_.origin.deleted) {
        // Deleted folders keep stale parents, so a loop among them is not damage.
        found_.warnings.emplace_back(loop);
    } else {
        add_problem(loop);
    }
}

void file_records::add_problem(std::string detail, errc code) {
    found_.problems.push_back({.code = code, .detail = std::move(detail)});
}

void file_records::finish() const {
    if (deleted_without_descriptor_ != 0) {
        const std::string files = counted(deleted_without_descriptor_, "deleted file");
        out_.warn(concat("no descriptor is left for ", files));
    }
    if (with_unknown_id_ != 0) {
        const std::string files = counted(with_unknown_id_, "file");
        out_.warn(
            concat(volume_.sds_name, " lacks the descriptor of ", files,
                   ". If it is from another volume, the descriptors of the other files are wrong"));
    }
}

}  // namespace secdesc::ntfs
