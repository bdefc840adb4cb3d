// Readers for evidence as examiners hold it. They take bytes in pieces and give records.
#pragma once

#include <secdesc/naming.hpp>
#include <secdesc/record.hpp>

#include <memory>

namespace secdesc {

enum class input_format : std::uint8_t {
    automatic,  ///< Any of the others, going by content.
    raw,        ///< One self-relative descriptor.
    hex,        ///< One descriptor on each line that is not empty. So too base64 and sddl.
    base64,
    sddl,
    sds,  ///< NTFS's $Secure:$SDS.
    ldif,
    reg,  ///< regedit exports, and the output of `reg query`.
    icacls,
    getfattr,
    json,  ///< This library's JSON Lines.
    text,  ///< SDDL, hex, base64 or any of the text containers, inside other text.
};

/// Past these a record has a `too_large` problem, and reading goes on after it.
namespace limits {
inline constexpr std::size_t record_size = std::size_t{1} << 20U;  ///< A descriptor with its trailing bytes.
inline constexpr std::size_t sddl_size = std::size_t{4} << 20U;
inline constexpr std::size_t line_size = std::size_t{64} << 20U;
inline constexpr std::size_t escaped_size = std::size_t{8} << 20U;  ///< A JSON, XML or CSV string that has escapes.
inline constexpr std::size_t json_depth = 64;
}  // namespace limits

struct read_options {
    input_format format = input_format::automatic;
    std::string file{};  ///< For the origin of records.
    sid_bases bases{};   ///< SDDL that needs one of these and lacks it gives a symbolic record.
};

/// Reads one input, in time linear in its size and with memory for one line or record. What starts like a descriptor
/// but is none still gives a record, with problems.
class SECDESC_API evidence_reader {
public:
    explicit evidence_reader(read_options options);
    evidence_reader(evidence_reader&& other) noexcept;
    evidence_reader& operator=(evidence_reader&& other) noexcept;
    ~evidence_reader();

    /// Where the pieces are cut makes no difference. Returns false once the input has been refused, so that the rest
    /// need not be fetched.
    bool feed(byte_span piece, record_sink on_record);

    /// Gives the last records. It fails if the input was refused or held no descriptor.
    result<void> finish(record_sink on_record);

private:
    class state;
    std::unique_ptr<state> state_;
};

/// Reads an input that is all in memory.
SECDESC_API result<void> read_evidence(byte_span input, const read_options& options, record_sink on_record);

/// Reads text that someone typed as one value. Under hex, base64 and sddl all of it is one descriptor, even if it is
/// empty or has line breaks. Under `automatic` a bare "D:" counts too.
SECDESC_API result<void> read_argument(std::string_view text, const read_options& options, record_sink on_record);

/// Whether the bytes start as a self-relative descriptor does, though it may be damaged further on.
SECDESC_API bool starts_like_descriptor(byte_span bytes) noexcept;

/// What the descriptor in a registry value protects, as far as its key and name tell.
SECDESC_API object_kind kind_of_registry_value(std::string_view key, std::string_view value) noexcept;

}  // namespace secdesc
