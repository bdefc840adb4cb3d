// Joins each file of an $MFT to its path and its descriptor. A first pass finds the folders, and a
// second gives the records, so a parent may follow its child.
#include "core/ascii.hpp"
#include "core/digits.hpp"
#include "core/unicode.hpp"
#include "stores/ntfs/folder_tree.hpp"
#include "stores/ntfs/mft_table.hpp"
#include "stores/ntfs/sds.hpp"
#include "stores/ntfs/sds_match.hpp"

namespace secdesc {
namespace ntfs {
namespace {

constexpr std::uint64_t first_ordinary_record =
    24;  // Those before it are reserved, and some have no name.

/// Formatting may leave records blank up to here. Later ones are taken into use in order.
constexpr std::uint64_t first_record_without_gaps = 64;

/// Leaves only the long names, unless the short one is all that there is.
void drop_short_names(std::vector<file_name>& names) {
    const auto is_short = [](const file_name& name) { return name.is_short; };
    if (!std::all_of(names.begin(), names.end(), is_short)) std::erase_if(names, is_short);
}

class mft_reader {
public:
    mft_reader(mft_table table, const ntfs_volume& volume, const read_options& options,
               record_sink on_record)
        : table_(std::move(table)), volume_(volume), options_(options), on_record_(on_record) {
        found_.origin.file = options.file;
        found_.origin.volume = volume.number;
    }

    result<void> read(std::uint64_t source_size) {
        if (volume_.sds != nullptr) shared_.read(volume_, options_, on_record_);
        find_folders();
        if (volume_.sds != nullptr) check_sds();
        table_.for_each_slot([this](std::uint64_t number, std::span<std::uint8_t> bytes) {
            read_slot(number, bytes);
        });
        report_lost_records();
        report_cut(source_size);
        report_files_left_out();
        if (contradicted_id_) return wrong_sds_error();
        if (needing_sds_ == 0) return {};
        return error{
            .code = errc::no_descriptor,
            .detail = concat(
                "there is no $Secure:$SDS of this volume at hand, so no descriptor is known for ",
                counted(needing_sds_, "file"), "; collect that stream too")};
    }

private:
    /// A collected $SDS that the $MFT contradicts is not used, as it would give files the
    /// descriptors of others.
    void check_sds() {
        const sds_match match = match_sds(table_, *volume_.sds, shared_);
        const bool is_from_same_volume = static_cast<bool>(volume_.read_own_descriptor);
        if (match.contradicted_id && is_from_same_volume) {
            send_damage(
                secure_record,
                concat("its index and $SDS have different hashes for security id ",
                       std::to_string(*match.contradicted_id), ", so one of them was altered"));
        } else if (match.contradicted_id) {
            contradicted_id_ = match.contradicted_id;
            shared_ = {};
        } else if (match.other_size) {
            notify(whole_volume(),
                   concat("it states that its $SDS has ", std::to_string(*match.other_size),
                          " bytes, but ", volume_.sds_name, " has ",
                          std::to_string(volume_.sds->size()),
                          ". That is cut, was copied at another time, or is from another volume. "
                          "In the last case "
                          "the descriptors given here are wrong"));
        }
    }

    [[nodiscard]] error wrong_sds_error() const {
        return {.code = errc::damaged,
                .detail = concat(volume_.sds_name,
                                 " is from another volume or was altered, as the $MFT has another "
                                 "hash for security id ",
                                 std::to_string(*contradicted_id_),
                                 ". It is not used, so no descriptor is known for ",
                                 counted(needing_sds_, "file"))};
    }

    [[nodiscard]] record_origin whole_volume() const {
        return {.file = options_.file, .volume = volume_.number};
    }

    void read_file(std::uint64_t number, const record_header& header,
                   std::span<std::uint8_t> bytes) {
        file_.number = number;
        file_.header = header;
        file_.attributes.clear();
        file_.state = read_attributes(bytes, file_.attributes);
    }

    void add_folder() {
        drop_short_names(file_.attributes.names);
        if (!file_.attributes.names.empty())
            folders_.add(file_.number, file_.header, file_.attributes.names.front());
    }

    void find_folders() {
        std::vector<mft_file> named_elsewhere;
        table_.for_each_slot([&](std::uint64_t number, std::span<std::uint8_t> bytes) {
            const auto header = read_header(bytes);
            if (header && header->base) return table_.note_extension(number, *header);
            if (!header || !header->is_folder) return;
            read_file(number, *header, bytes);
            const auto& names = file_.attributes.names;
            const auto is_long = [](const file_name& name) { return !name.is_short; };
            if (std::any_of(names.begin(), names.end(), is_long)) return add_folder();
            named_elsewhere.push_back({number, *header});
        });
        for (const mft_file& each : named_elsewhere) {
            byte_vector bytes = table_.read_slot(each.number);
            read_file(each.number, each.header, bytes);
            table_.read_extensions(file_);
            add_folder();
        }
        folders_.link();
    }

    void read_slot(std::uint64_t number, std::span<std::uint8_t> bytes) {
        const record_header header = read_header(bytes).value_or(record_header{});
        if (header.base) return;
        read_file(number, header, bytes);
        if (bytes.empty() || file_.state == record_state::garbage)
            return note_lost_record(number, bytes.empty());
        if (file_.state == record_state::unused) return note_blank_record(number);
        report_lost_records();
        blank_before_last_used_ = blank_count_;
        table_.read_extensions(file_);
        if (number == 0) stated_size_ = file_.attributes.data_size;
        drop_short_names(file_.attributes.names);
        if (file_.attributes.names.empty()) return send_nameless_file();
        if (number == root_record) return send_file(nullptr);
        for (const file_name& name : file_.attributes.names) send_file(&name);
    }

    void send_nameless_file() {
        const bool has_descriptor =
            file_.attributes.security_id != 0 || !file_.attributes.own_descriptor.empty();
        const bool is_real_file = file_.number >= first_ordinary_record && has_descriptor;
        const bool is_lost = file_.header.is_in_use && file_.state != record_state::whole;
        if (is_real_file || is_lost) send_file(nullptr);
    }

    void set_path(const file_name* name) {
        std::string& path = found_.origin.name ? *found_.origin.name : found_.origin.name.emplace();
        if (file_.number == root_record) {
            path = "\\";
        } else if (name == nullptr) {
            path = concat("\\$OrphanFiles\\OrphanFile-", std::to_string(file_.number));
        } else if (file_.header.is_folder &&
                   folders_.fault_of(file_.number) != folder_fault::none) {
            path = folders_.path_of({file_.number, file_.header.sequence});
        } else {
            path = folders_.path_of(name->parent);
            path += '\\';
            append_name_from_utf16(path, name->utf16);
        }
    }

    void send_file(const file_name* name) {
        set_path(name);
        found_.kind = file_.header.is_folder ? object_kind::directory : object_kind::file;
        found_.origin.mft_record = file_.number;
        found_.origin.deleted = !file_.header.is_in_use;
        found_.origin.security_id.reset();
        if (file_.attributes.security_id != 0)
            found_.origin.security_id = file_.attributes.security_id;
        found_.assign({});
        found_.warnings.clear();
        found_.lacks_descriptor = false;
        const bool is_given = set_descriptor();
        add_record_faults();
        if (is_given || !found_.problems.empty()) on_record_(found_);
    }

    /// Returns whether there is a record to give.
    bool set_descriptor() {
        const file_attributes& attributes = file_.attributes;
        if (const record* const shared = shared_.find(attributes.security_id)) {
            found_.view = shared->view;
            found_.problems = shared->problems;
            return true;
        }
        if (attributes.has_nonresident_descriptor && volume_.read_own_descriptor)
            fetched_ = volume_.read_own_descriptor(file_.number);
        const byte_span own =
            attributes.has_nonresident_descriptor ? fetched_ : attributes.own_descriptor;
        if (own.empty()) return note_missing_descriptor();
        found_.assign(salvage(own), own);
        return true;
    }

    bool note_missing_descriptor() {
        const std::uint32_t id = file_.attributes.security_id;
        if (id != 0 && (volume_.sds == nullptr || contradicted_id_)) {
            ++needing_sds_;
        } else if (found_.origin.deleted) {
            ++deleted_without_descriptor_;
        } else if (id != 0) {
            add_problem(concat("its security id ", std::to_string(id), " is not in $Secure:$SDS"));
            ++with_unknown_id_;
            return true;
        } else if (file_.attributes.has_nonresident_descriptor) {
            add_problem(
                volume_.read_own_descriptor
                    ? "its descriptor cannot be read from the volume"
                    : "its descriptor is not resident, so only an image of the volume holds it");
            return true;
        } else if (found_.origin.name == "\\$Extend\\$RmMetadata\\$Repair") {
            return false;  // Windows often gives it none.
        } else if (file_.state == record_state::whole) {
            notify(found_.origin, "it has no descriptor");
        }
        found_.lacks_descriptor =
            options_.all_objects && !found_.origin.deleted && file_.state == record_state::whole;
        return found_.lacks_descriptor;
    }

    void add_record_faults() {
        if (file_.state == record_state::torn)
            add_problem("its MFT record fails the fix-up check, so it was written only in part",
                        errc::bad_checksum);
        if (file_.state == record_state::broken)
            add_problem("an attribute of its MFT record is malformed");
        const folder_fault fault =
            file_.header.is_folder ? folders_.fault_of(file_.number) : folder_fault::none;
        if (fault == folder_fault::too_deep) add_problem("its path is longer than Windows allows");
        if (fault != folder_fault::loop) return;
        constexpr const char* loop = "its parents form a loop, so its path is not known";
        if (!found_.origin.deleted) return add_problem(loop);
        found_.warnings.emplace_back(
            loop);  // Deleted folders keep stale parents, so that is no damage.
    }

    void add_problem(std::string detail, errc code = errc::damaged) {
        found_.problems.push_back({.code = code, .detail = std::move(detail)});
    }

    /// Zeros are what a record has before its first use, but also what wiping or a failed read
    /// leaves.
    void note_blank_record(std::uint64_t number) {
        if (number == 0 || number == root_record) return note_lost_record(number, false);
        if (number >= first_record_without_gaps && blank_count_++ == 0) first_blank_ = number;
    }

    /// A run of lost records gets one message.
    void note_lost_record(std::uint64_t number, bool is_unreadable) {
        if (lost_count_ != 0 && is_unreadable != lost_are_unreadable_) report_lost_records();
        if (lost_count_++ == 0) first_lost_ = number;
        last_lost_ = number;
        lost_are_unreadable_ = is_unreadable;
    }

    void report_lost_records() {
        if (lost_count_ == 0) return;
        const std::string which =
            lost_count_ == 1 ? "it"
                             : concat(std::to_string(lost_count_), " records from here to ",
                                      std::to_string(last_lost_));
        const std::string_view fault =
            lost_count_ == 1 ? " has no valid header" : " have no valid header";
        lost_count_ = 0;
        send_damage(first_lost_, concat(which, lost_are_unreadable_ ? " cannot be read" : fault));
    }

    void report_cut(std::uint64_t source_size) {
        const std::uint64_t whole_size = source_size - source_size % table_.record_size();
        if (whole_size == source_size && stated_size_ <= source_size) return;
        const std::string stated =
            stated_size_ > source_size ? concat(" of ", std::to_string(stated_size_)) : "";
        send_damage(whole_size / table_.record_size(),
                    concat("the $MFT is cut short here, after ", std::to_string(source_size),
                           stated, " bytes"));
    }

    void send_damage(std::uint64_t number, std::string detail) const {
        record lost;
        lost.origin = {.file = options_.file, .volume = volume_.number, .mft_record = number};
        lost.problems.push_back({.code = errc::damaged, .detail = std::move(detail)});
        on_record_(lost);
    }

    void report_files_left_out() const {
        const record_origin whole = whole_volume();
        if (blank_before_last_used_ != 0) {
            notify(whole,
                   concat("the $MFT has only zeros in ", std::to_string(blank_before_last_used_),
                          " of its records, first in record ", std::to_string(first_blank_),
                          ", although later ones were used. If they were wiped, their files are "
                          "missing"));
        }
        if (deleted_without_descriptor_ != 0) {
            notify(whole, concat("no descriptor is left for ",
                                 counted(deleted_without_descriptor_, "deleted file")));
        }
        if (with_unknown_id_ != 0) {
            notify(whole, concat(volume_.sds_name, " lacks the descriptor of ",
                                 counted(with_unknown_id_, "file"),
                                 ". If it is from another volume, the descriptors of the other "
                                 "files are wrong"));
        }
    }

    void notify(const record_origin& origin, std::string message) const {
        if (options_.on_notice)
            options_.on_notice({notice_level::warning, origin, std::move(message)});
    }

    mft_table table_;
    const ntfs_volume& volume_;
    const read_options& options_;
    record_sink on_record_;
    shared_descriptors shared_;
    folder_tree folders_;
    mft_file file_;
    record found_;
    byte_vector fetched_;
    std::optional<std::uint32_t> contradicted_id_;
    std::uint64_t stated_size_ = 0;
    std::uint64_t first_blank_ = 0;
    std::uint64_t blank_count_ = 0;
    std::uint64_t blank_before_last_used_ = 0;
    std::uint64_t needing_sds_ = 0;
    std::uint64_t with_unknown_id_ = 0;
    std::uint64_t deleted_without_descriptor_ = 0;
    std::uint64_t first_lost_ = 0;
    std::uint64_t last_lost_ = 0;
    std::uint64_t lost_count_ = 0;
    bool lost_are_unreadable_ = false;
};

}  // namespace
}  // namespace ntfs

bool looks_like_mft(byte_span start) noexcept { return ntfs::find_record_size(start) != 0; }
bool looks_like_sds(byte_span start) noexcept { return sds_reader::recognises(start); }

result<void> read_mft(const byte_source& mft, const ntfs_volume& volume,
                      const read_options& options, record_sink on_record) {
    const std::size_t record_size = ntfs::find_record_size(read_bytes(mft, 0, 8192));
    if (record_size == 0)
        return error{errc::binary_input, {}, "this does not start as an $MFT does"};
    return ntfs::mft_reader({mft, record_size}, volume, options, on_record).read(mft.size());
}

}  // namespace secdesc
