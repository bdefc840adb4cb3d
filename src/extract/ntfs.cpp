// NTFS volumes, through The Sleuth Kit.
#include "extract/extraction.hpp"

#include <secdesc/evidence.hpp>

#include <tsk/libtsk.h>

#include <unordered_map>
#include <unordered_set>

namespace secdesc::extract {
namespace {

template <class T>
using handle = std::unique_ptr<T, void (*)(T*)>;

constexpr TSK_INUM_T secure_file = 9;
constexpr std::size_t security_id_at = 52;  // In $STANDARD_INFORMATION.

std::string last_error(const std::string& what) {
    const char* const text = tsk_error_get();
    return text != nullptr ? what + " (" + text + ")" : what;
}

/// `name` is null for the unnamed one.
const TSK_FS_ATTR* find_attribute(TSK_FS_FILE* file, TSK_FS_ATTR_TYPE_ENUM type, const char* name = nullptr) {
    for (int index = 0, count = tsk_fs_file_attr_getsize(file); index < count; ++index) {
        const TSK_FS_ATTR* const each = tsk_fs_file_attr_get_idx(file, index);
        if (each != nullptr && each->type == type &&
            (name == nullptr || (each->name != nullptr && std::string_view(each->name) == name)))
            return each;
    }
    return nullptr;
}

byte_vector read_attribute(const TSK_FS_ATTR* attribute, TSK_OFF_T offset, std::size_t most) {
    if (attribute == nullptr || offset >= attribute->size) return {};
    byte_vector bytes(std::min(most, static_cast<std::size_t>(attribute->size - offset)));
    const ssize_t count = tsk_fs_attr_read(attribute, offset, reinterpret_cast<char*>(bytes.data()), bytes.size(),
                                           TSK_FS_FILE_READ_FLAG_NONE);
    bytes.resize(static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
    return bytes;
}

/// 0 if it has none.
std::uint32_t security_id_of(TSK_FS_FILE* file) {
    return u32_or_zero(read_attribute(find_attribute(file, TSK_FS_ATTR_TYPE_NTFS_SI), security_id_at, 4));
}

bool has_descriptor(TSK_FS_FILE* file) {
    return security_id_of(file) != 0 || find_attribute(file, TSK_FS_ATTR_TYPE_NTFS_SEC) != nullptr;
}

class volume_walker {
public:
    volume_walker(TSK_FS_INFO* volume, record_origin origin, extraction& out) noexcept
        : volume_(volume), origin_(std::move(origin)), out_(out) {}

    void walk() {
        read_shared_descriptors();
        const handle<TSK_FS_FILE> root(tsk_fs_file_open_meta(volume_, nullptr, volume_->root_inum), tsk_fs_file_close);
        add_entry(root.get(), origin_of("\\", volume_->root_inum, false));
        enter({volume_->root_inum, "", false});
        while (!pending_.empty()) {
            const directory next = std::move(pending_.back());
            pending_.pop_back();
            list(next);
        }
        if (reused_ != 0)
            out_.warn(origin_,
                      std::to_string(reused_) +
                          " deleted names are left out, since their MFT records have been wiped or used again");
    }

private:
    struct directory {
        TSK_INUM_T record;
        std::string path;
        bool is_deleted;
    };

    struct shared_descriptor {
        byte_vector bytes;
        std::vector<error> problems;
    };

    [[nodiscard]] record_origin origin_of(std::string path, TSK_INUM_T number, bool is_deleted) const {
        record_origin origin = origin_;
        origin.name = std::move(path);
        origin.mft_record = number;
        origin.deleted = is_deleted;
        return origin;
    }

    void read_shared_descriptors() {
        const handle<TSK_FS_FILE> secure(tsk_fs_file_open_meta(volume_, nullptr, secure_file), tsk_fs_file_close);
        const TSK_FS_ATTR* const stream =
            secure ? find_attribute(secure.get(), TSK_FS_ATTR_TYPE_NTFS_DATA, "$SDS") : nullptr;
        if (stream == nullptr) return;  // Old volumes have none. A file that needs it says so.
        const auto keep = [this](const record& entry) {
            for (const std::string& warning : entry.warnings) out_.warn(entry.origin, warning);
            if (!entry.origin.security_id) return;
            shared_.emplace(*entry.origin.security_id,
                            shared_descriptor{{entry.view.bytes().begin(), entry.view.bytes().end()}, entry.problems});
        };
        evidence_reader reader({input_format::sds, origin_.file + ", $Secure:$SDS"});
        constexpr TSK_OFF_T step = 1 << 18;
        // A damaged size must not keep us reading zeros: the stream cannot be larger than its image.
        for (TSK_OFF_T offset = 0; offset < std::min(stream->size, volume_->img_info->size); offset += step) {
            byte_vector piece = read_attribute(stream, offset, step);
            if (piece.empty()) out_.complain(origin_, last_error("a block of $Secure:$SDS cannot be read"));
            piece.resize(static_cast<std::size_t>(std::min(step, stream->size - offset)));
            reader.feed(piece, keep);
        }
        if (!reader.finish(keep)) out_.complain(origin_, "$Secure:$SDS holds no descriptor");
    }

    void add_entry(TSK_FS_FILE* file, record_origin origin) {
        if (file == nullptr || file->meta == nullptr)
            return out_.add_failure(origin, last_error("its MFT record cannot be read"));
        record found({}, is_directory(file) ? object_kind::directory : object_kind::file);
        found.origin = std::move(origin);
        const std::uint32_t id = security_id_of(file);
        const auto shared = shared_.find(id);
        const byte_vector own =
            shared != shared_.end()
                ? byte_vector{}
                : read_attribute(find_attribute(file, TSK_FS_ATTR_TYPE_NTFS_SEC), 0, limits::record_size);
        if (id != 0) found.origin.security_id = id;
        if (shared != shared_.end()) {
            found.assign({salvage(shared->second.bytes).view, shared->second.problems});
        } else if (!own.empty()) {
            found.assign(salvage(own), own);
        } else if (id == 0 || found.origin.deleted) {
            return out_.warn(found.origin,
                             id == 0 ? "it has no descriptor" : "its descriptor is no longer in $Secure:$SDS");
        } else {
            return out_.add_failure(found.origin, "its security id " + std::to_string(id) + " is not in $Secure:$SDS");
        }
        out_.add(found);
    }

    static bool is_directory(const TSK_FS_FILE* file) noexcept { return TSK_FS_IS_DIR_META(file->meta->type); }

    void enter(directory next) {
        if (visited_.insert(next.record).second) {
            pending_.push_back(std::move(next));
        } else if (!next.is_deleted) {
            out_.complain(origin_of(next.path, next.record, false),
                          "this directory was met before, so it is a loop and is not entered again");
        }
    }

    void list(const directory& parent) {
        const handle<TSK_FS_DIR> names(tsk_fs_dir_open_meta(volume_, parent.record), tsk_fs_dir_close);
        if (!names) {
            const record_origin origin = origin_of(parent.path + "\\", parent.record, parent.is_deleted);
            if (parent.is_deleted) return out_.warn(origin, "this deleted directory can no longer be listed");
            return out_.complain(origin, last_error("the directory cannot be listed"));
        }
        for (std::size_t index = 0; index < tsk_fs_dir_getsize(names.get()); ++index) {
            const TSK_FS_NAME* const name = tsk_fs_dir_get_name(names.get(), index);
            if (name != nullptr && !TSK_FS_ISDOT(name->name)) visit(*name, parent);
        }
    }

    void visit(const TSK_FS_NAME& name, const directory& parent) {
        const std::string path = parent.path + "\\" + name.name;
        // That is The Sleuth Kit's own folder for deleted files without a parent.
        if (name.meta_addr == TSK_FS_ORPHANDIR_INUM(volume_)) return enter({name.meta_addr, path, true});
        // Opened by name, most deleted files would come without their record.
        const handle<TSK_FS_FILE> file(tsk_fs_file_open_meta(volume_, nullptr, name.meta_addr), tsk_fs_file_close);
        const TSK_FS_META* const meta = file ? file->meta : nullptr;
        const bool is_free = meta != nullptr && (meta->flags & TSK_FS_META_FLAG_ALLOC) == 0;
        const bool is_deleted = is_free || parent.is_deleted || (name.flags & TSK_FS_NAME_FLAG_UNALLOC) != 0;
        const record_origin origin = origin_of(path, name.meta_addr, is_deleted);
        // Deleting a file raises its record's sequence number. Any further, and the record was another file's since.
        const bool is_its_record = meta != nullptr && meta->seq - name.meta_seq <= (is_free ? 1U : 0U);
        if (is_free && is_its_record && meta->name2 == nullptr && !has_descriptor(file.get())) return;  // Never used.
        if (is_deleted && !(is_free && is_its_record)) {
            ++reused_;
        } else if (meta != nullptr && !is_its_record) {
            out_.add_failure(origin, "its MFT record belongs to another file");
        } else {
            add_entry(file.get(), origin);
            if (meta != nullptr && is_directory(file.get())) enter({name.meta_addr, path, is_deleted});
        }
    }

    TSK_FS_INFO* volume_;
    record_origin origin_;
    extraction& out_;
    std::unordered_map<std::uint64_t, shared_descriptor> shared_;
    std::unordered_set<TSK_INUM_T> visited_;
    std::vector<directory> pending_;
    std::uint64_t reused_ = 0;
};

bool extract_volume(TSK_IMG_INFO* image, TSK_OFF_T offset, const record_origin& origin, extraction& out) {
    const handle<TSK_FS_INFO> volume(tsk_fs_open_img(image, offset, TSK_FS_TYPE_NTFS), tsk_fs_close);
    if (volume) {
        volume_walker(volume.get(), origin, out).walk();
        return true;
    }
    const std::string cause = last_error("this NTFS volume cannot be opened");
    std::array<char, 11> boot{};
    tsk_img_read(image, offset, boot.data(), boot.size());
    const std::string_view maker(&boot[3], 8);
    if (maker == "NTFS    ") out.complain(origin, cause);
    if (maker == "-FVE-FS-") out.complain(origin, "this volume is encrypted with BitLocker");
    return maker == "NTFS    " || maker == "-FVE-FS-";
}

}  // namespace

bool extract_image(const std::vector<std::string>& segments, extraction& out) {
    std::vector<const char*> paths;
    paths.reserve(segments.size());
    for (const std::string& segment : segments) paths.push_back(segment.c_str());
    const handle<TSK_IMG_INFO> image(
        tsk_img_open_utf8(static_cast<int>(paths.size()), paths.data(), TSK_IMG_TYPE_DETECT, 0), tsk_img_close);
    if (!image) throw cli::failure(segments.front() + ": " + last_error("the image cannot be opened"));
    record_origin origin{segments.front()};
    if (extract_volume(image.get(), 0, origin, out)) return true;
    const handle<TSK_VS_INFO> table(tsk_vs_open(image.get(), 0, TSK_VS_TYPE_DETECT), tsk_vs_close);
    bool has_volume = false;
    std::uint64_t number = 0;
    for (const TSK_VS_PART_INFO* part = table ? table->part_list : nullptr; part != nullptr; part = part->next) {
        if ((part->flags & TSK_VS_PART_FLAG_ALLOC) == 0) continue;
        origin.volume = ++number;
        if (extract_volume(image.get(), static_cast<TSK_OFF_T>(part->start * table->block_size), origin, out))
            has_volume = true;
    }
    return has_volume;
}

}  // namespace secdesc::extract
