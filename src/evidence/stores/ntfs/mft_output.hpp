// Where the records and notices of one volume go. Each of them names the file and the volume.
#pragma once

#include <secdesc/mft.hpp>

namespace secdesc::ntfs {

class mft_output {
public:
    /// `options` must outlive it.
    mft_output(const ntfs_volume& volume, const read_options& options, record_sink on_record)
        : origin_{.file = options.file, .volume = volume.number},
          options_(options),
          on_record_(on_record) {}

    /// The origin of the volume as a whole.
    [[nodiscard]] const record_origin& origin() const noexcept { return origin_; }
    [[nodiscard]] const read_options& options() const noexcept { return options_; }

    void send(const record& found) const { on_record_(found); }

    /// For damage at an MFT record that no file stands for.
    void send_damage(std::uint64_t mft_record, std::string detail) const {
        record damage;
        damage.origin = origin_;
        damage.origin.mft_record = mft_record;
        damage.problems.push_back({.code = errc::damaged, .detail = std::move(detail)});
        send(damage);
    }

    void warn(const record_origin& place, std::string message) const {
        if (options_.on_notice)
            options_.on_notice({notice_level::warning, place, std::move(message)});
    }

    void warn(std::string message) const { warn(origin_, std::move(message)); }

private:
    record_origin origin_;
    const read_options& options_;
    record_sink on_record_;
};

}  // namespace secdesc::ntfs
