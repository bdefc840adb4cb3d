// Readers for evidence as examiners hold it. They take bytes in pieces and give records.
#pragma once

#include <secdesc/read_options.hpp>
#include <secdesc/registry_location.hpp>

#include <memory>

namespace secdesc {

/// Reads one input, in time linear in its size and with memory for one line or record. Data that
/// starts like a descriptor but is none still gives a record, with problems. A reader that was
/// moved from may only be assigned to or destroyed.
class SECDESC_API evidence_reader {
public:
    explicit evidence_reader(read_options options);
    evidence_reader(evidence_reader&& other) noexcept;
    evidence_reader& operator=(evidence_reader&& other) noexcept;
    ~evidence_reader();

    /// Reads the next piece, and passes each complete record to `on_record`. The input may be cut
    /// into pieces anywhere, and `piece` need not outlive the call. Returns false once the input
    /// has been refused, so that the rest need not be fetched: finish() then says why.
    bool feed(byte_span piece, record_sink on_record);

    /// Passes on the last records. Call it once, at the end. Fails with `no_descriptor` if the
    /// input held none, and with a code such as `compressed_input`, `image_input` or `binary_input`
    /// if it was refused.
    result<void> finish(record_sink on_record);

private:
    class state;
    std::unique_ptr<state> state_;
};

/// Reads an input that is all in memory, and fails as evidence_reader::finish does.
SECDESC_API result<void> read_evidence(byte_span input, const read_options& options,
                                       record_sink on_record);

/// Reads text that someone typed as one value, and fails as read_evidence does. In the formats hex,
/// base64 and sddl all of the text is one descriptor, even if it is empty or has line breaks. In
/// the format `automatic` a bare "D:" counts as a descriptor too.
SECDESC_API result<void> read_argument(std::string_view text, const read_options& options,
                                       record_sink on_record);

/// Returns whether the bytes start as a self-relative descriptor does, though it may be damaged
/// further on.
SECDESC_API bool starts_like_descriptor(byte_span bytes) noexcept;

}  // namespace secdesc
