// Reads evidence where it lies: files, folders and pipes. The programs and the Python package share
// it, as the library itself does no I/O. Trouble with an input goes to case_events::on_failure, and
// the other inputs are still read.
#pragma once

#include "front/os/case_files.hpp"
#include "front/os/case_output.hpp"

namespace secdesc::files {

struct case_options {
    input_format format = input_format::automatic;
    sid_bases bases{};
    bool all_objects = false;  ///< See read_options.
    bool replays_logs = true;

    /// Also read the hives, the Security log and ntds.dit inside a disk image.
    bool is_deep = false;

    /// Pass over what cannot name an account, such as an $MFT.
    bool wants_accounts_only = false;

    std::string extractor_folder{};  ///< Where to look for secdesc-extract first.
};

class case_reader {
public:
    /// Reads a disk image or an event log. The default is run_extractor().
    using extractor =
        std::function<result<void>(const evidence_file&, const case_options&, case_output&)>;

    /// `known` may be shared by several readers, and must outlive them.
    case_reader(case_files& known, case_options options, case_events events,
                extractor extract = {});

    /// A file, a folder, or "-" for standard input.
    void read(const std::string& path);

    /// Bytes that have no files beside them.
    void read(const byte_source& source, const std::string& name);

    /// A stream that can be read only once. `next` fills a buffer and returns what it filled, or
    /// nothing at the end. Text is streamed. A store is held in memory, since it is read out of
    /// order.
    void read_stream(function_ref<byte_span(std::span<std::uint8_t>)> next,
                     const std::string& name);

    [[nodiscard]] case_output& output() noexcept { return out_; }

private:
    void read_folder(const std::string& path);
    bool read_from_folder(const evidence_file& file);
    result<void> read_file(const evidence_file& file);
    result<void> read_hive_file(const byte_source& hive, const std::string& path);
    result<void> read_mft_file(const byte_source& mft, const std::string& path,
                               const std::vector<std::string>& nearest);
    result<void> read_without_place(const byte_source& source, const std::string& name);
    result<void> read_whole(const byte_source& source, const std::string& name,
                            const store_companions& companions = {});
    [[nodiscard]] store_format format_of(byte_span start) const noexcept;
    [[nodiscard]] read_options options_for(const std::string& name);
    void report(const std::string& name, function_ref<result<void>()> read_input);

    case_files& known_;
    case_options options_;
    case_output out_;
    extractor extract_;
};

}  // namespace secdesc::files
