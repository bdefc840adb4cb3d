// Readers for evidence as examiners hold it. They take bytes in pieces and give records.
#pragma once

#include <secdesc/read_options.hpp>
#include <secdesc/registry_location.hpp>

#include <memory>

namespace secdesc {

/// Reads one input, in time linear in its size and with memory for one line or record. What starts
/// like a descriptor but is none still gives a record, with problems.
class SECDESC_API evidence_reader {
public:
    explicit evidence_reader(read_options options);
    evidence_reader(evidence_reader&& other) noexcept;
    evidence_reader& operator=(evidence_reader&& other) noexcept;
    ~evidence_reader();

    /// Where the pieces are cut makes no difference. Returns false once the input has been refused,
    /// so that the rest need not be fetched.
    bool feed(byte_span piece, record_sink on_record);

    /// Gives the last records. It fails if the input was refused or held no descriptor.
    result<void> finish(record_sink on_record);

private:
    class state;
    std::unique_ptr<state> state_;
};

/// Reads an input that is all in memory.
SECDESC_API result<void> read_evidence(byte_span input, const read_options& options,
                                       record_sink on_record);

/// Reads text that someone typed as one value. Under hex, base64 and sddl all of it is one
/// descriptor, even if it is empty or has line breaks. Under `automatic` a bare "D:" counts too.
SECDESC_API result<void> read_argument(std::string_view text, const read_options& options,
                                       record_sink on_record);

/// Whether the bytes start as a self-relative descriptor does, though it may be damaged further on.
SECDESC_API bool starts_like_descriptor(byte_span bytes) noexcept;

}  // namespace secdesc
