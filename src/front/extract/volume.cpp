#include "front/extract/volume.hpp"

#include "front/extract/checked_mft.hpp"
#include "front/extract/event_log.hpp"

#include <secdesc/text.hpp>

#include <deque>
#include <map>

namespace secdesc::extract {
namespace {

constexpr std::uint64_t secure_file_record = 9;

/// Where Windows keeps its live stores. A "*" stands for one folder, which leaves out Windows.old
/// and WinSxS.
constexpr auto store_paths = std::to_array<std::string_view>({
    R"(\*\System32\config\SAM)",
    R"(\*\System32\config\SECURITY)",
    R"(\*\System32\config\SYSTEM)",
    R"(\*\System32\config\SOFTWARE)",
    R"(\*\System32\config\DEFAULT)",
    R"(\*\*\NTUSER.DAT)",
    R"(\*\ServiceProfiles\*\NTUSER.DAT)",
    R"(\*\*\AppData\Local\Microsoft\Windows\UsrClass.dat)",
    R"(\*\System32\winevt\Logs\Security.evtx)",
    R"(\*\NTDS\ntds.dit)",
    R"(\NTDS\ntds.dit)",
});

constexpr auto log_endings = std::to_array<std::string_view>({".LOG1", ".LOG2", ".LOG"});

/// A hive has three logs at most. The margin is for names that differ only in case.
constexpr std::size_t most_logs = 16;

bool is_store_path(std::string_view path) {
    const auto depth = std::count(path.begin(), path.end(), '\\');
    return std::any_of(store_paths.begin(), store_paths.end(), [&](std::string_view pattern) {
        const auto pattern_depth = std::count(pattern.begin(), pattern.end(), '\\');
        return pattern_depth == depth && matches_glob(pattern, path);
    });
}

/// The path of the hive that a file with this path would be a log of. Empty if it is none.
std::string_view hive_of_log(std::string_view path) {
    const std::size_t dot = std::min(path.rfind('.'), path.size());
    const auto is_ending = [&](std::string_view ending) {
        return matches_glob(ending, path.substr(dot));
    };
    const bool is_log = std::any_of(log_endings.begin(), log_endings.end(), is_ending);
    return is_log ? path.substr(0, dot) : "";
}

/// The same for a hive and its logs: they lie in one folder, and their names may differ in case.
std::string pairing_key(std::string_view hive_path) {
    std::string key(hive_path);
    for (std::size_t at = key.rfind('\\') + 1; at < key.size(); ++at) {
        if (key[at] >= 'a' && key[at] <= 'z') key[at] = static_cast<char>(key[at] - 'a' + 'A');
    }
    return key;
}

struct inner_file {
    std::string path;
    std::uint64_t mft_record;
};

class volume_reader {
public:
    volume_reader(const opened_volume& volume, const volume_place& place) noexcept
        : volume_(volume), place_(place) {}

    void read() {
        read_files();
        for (const inner_file& store : stores_) read_store(store);
    }

private:
    [[nodiscard]] read_options options_for(std::string name) const {
        const auto notify = [this](notice remark) {
            remark.origin.volume = place_.number;
            place_.out.on_notice(remark);
        };
        return {input_format::automatic, std::move(name), place_.options.bases,
                place_.options.all_objects, notify};
    }

    void read_files() {
        const checked_mft mft(volume_);
        if (mft.size() == 0) return place_.fail(with_tsk_error("its $MFT cannot be read"));
        const ntfs_stream sds(volume_, secure_file_record, TSK_FS_ATTR_TYPE_NTFS_DATA, "$SDS");
        const auto read_own_descriptor = [this](std::uint64_t number) {
            const ntfs_stream descriptor(volume_, number, TSK_FS_ATTR_TYPE_NTFS_SEC);
            return read_bytes(descriptor, 0, limits::record_size);
        };
        const ntfs_volume whole{.sds = sds.size() != 0 ? &sds : nullptr,
                                .sds_name = place_.options.path + ", $Secure:$SDS",
                                .number = place_.number,
                                .read_own_descriptor = read_own_descriptor};
        const auto send = [this](const record& found) {
            if (place_.options.wants_stores) note_if_store(found);
            if (place_.options.wants_files) place_.out.on_record(found);
        };
        const result<void> outcome = read_mft(mft, whole, options_for(place_.options.path), send);
        if (!outcome) place_.fail(outcome.error().message());
    }

    void note_if_store(const record& found) {
        if (found.kind != object_kind::file || found.origin.deleted || !found.origin.name) return;
        const std::string& path = *found.origin.name;
        if (is_store_path(path)) stores_.push_back({path, *found.origin.mft_record});
        const std::string_view hive = hive_of_log(path);
        if (!place_.options.replays_logs || !is_store_path(hive)) return;
        std::vector<std::uint64_t>& logs = logs_[pairing_key(hive)];
        if (logs.size() < most_logs) logs.push_back(*found.origin.mft_record);
    }

    result<void> read_with_logs(const inner_file& store, const byte_source& source,
                                const read_options& options, record_sink on_record) const {
        std::deque<ntfs_stream> streams;
        std::vector<const byte_source*> logs;
        if (const auto found = logs_.find(pairing_key(store.path)); found != logs_.end()) {
            for (const std::uint64_t number : found->second)
                logs.push_back(&streams.emplace_back(volume_, number));
        }
        return read_source(source, options, on_record, {.logs = logs});
    }

    void read_store(const inner_file& store) const {
        const ntfs_stream source(volume_, store.mft_record);
        const read_options options = options_for(place_.options.path + ":" + store.path);
        const record_origin origin{.file = options.file, .volume = place_.number};
        const store_format format = identify_store(read_bytes(source, 0, store_sample_size));
        place_.out.on_input(options.file, name_of(format));
        if (format == store_format::none)
            return place_.out.on_failure(
                origin,
                {errc::damaged, {}, "it cannot be read, or does not start as a store does"});
        const auto send = [this](record found) {
            found.origin.volume = place_.number;
            place_.out.on_record(found);
        };
        const result<void> outcome = format == store_format::event_log
                                         ? read_event_log(source, options, send)
                                         : read_with_logs(store, source, options, send);
        if (outcome) return;
        // A Security log without a change of permissions is ordinary.
        if (outcome.error().code == errc::no_descriptor)
            return options.on_notice({notice_level::note, origin, outcome.error().message()});
        place_.out.on_failure(origin, outcome.error());
    }

    const opened_volume& volume_;
    const volume_place& place_;
    std::vector<inner_file> stores_;

    /// The MFT records of each hive's logs, by pairing_key().
    std::map<std::string, std::vector<std::uint64_t>> logs_;
};

}  // namespace

void read_volume(const opened_volume& volume, const volume_place& place) {
    volume_reader(volume, place).read();
}

}  // namespace secdesc::extract
