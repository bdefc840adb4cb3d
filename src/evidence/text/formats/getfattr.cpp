// The output of getfattr, for ntfs-3g, the Linux SMB client and Samba. Only attributes that are
// known to hold a descriptor are taken, and each gives a record or an error.
#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/digits.hpp"
#include "descriptor/decode/parts.hpp"
#include "evidence/text/formats/container.hpp"

namespace secdesc {
namespace {

constexpr std::string_view file_label = "# file: ";

bool is_descriptor_xattr(std::string_view attribute) noexcept {
    constexpr auto names = std::to_array<std::string_view>(
        {"system.ntfs_acl", "system.ntfs_security", "system.cifs_acl", "system.smb3_acl",
         "system.cifs_ntsd", "system.smb3_ntsd", "system.cifs_ntsd_full", "system.smb3_ntsd_full"});
    return std::find(names.begin(), names.end(), attribute) != names.end() ||
           attribute.ends_with(".NTACL");
}

/// getfattr writes awkward bytes, in names and in text values, as three octal digits behind a
/// backslash.
std::string without_escapes(std::string_view text) {
    std::string plain;
    for (std::size_t index = 0; index < text.size(); ++index) {
        const bool is_escape = text[index] == '\\';
        const std::string_view digits = from(text, index + 1).substr(0, 3);
        const auto byte = is_escape && digits.size() == 3 ? parse_digits(digits, 8) : std::nullopt;
        if (byte) {
            plain += static_cast<char>(*byte);
            index += digits.size();
            continue;
        }
        if (is_escape && is_one_of(char_at(text, index + 1), "\\\"")) ++index;
        plain += text[index];
    }
    return plain;
}

/// Where the descriptor starts in Samba's xattr_NTACL, whose header grew with each version. 0 if
/// that is malformed.
std::size_t ntacl_header_size(byte_span bytes) noexcept {
    constexpr std::size_t hash_size = 64;
    byte_reader reader(bytes);
    const unsigned version = reader.read<std::uint16_t>();
    if (reader.read<std::uint16_t>() != version || version < 1 || version > 4) return 0;
    const auto align = [&] { reader.take((4 - (bytes.size() - reader.rest().size()) % 4) % 4); };
    reader.take(version == 1 ? 4 : 8);  // Pointer markers.
    if (version == 2) reader.take(16);
    if (version >= 3) reader.take(2 + hash_size);
    if (version == 4) {
        reader.take(as_text(reader.rest()).find('\0') + 1);  // A description.
        align();
        reader.take(8 + hash_size);  // A time, and the hash of the POSIX ACL.
    }
    align();
    return reader.ok() ? bytes.size() - reader.rest().size() : 0;
}

/// Its offsets count from the start of the attribute, so they are made the descriptor's own.
bool unwrap_ntacl(byte_vector& bytes) noexcept {
    namespace wire = detail::header_wire;
    const std::size_t start = ntacl_header_size(bytes);
    if (start == 0) return false;
    bytes.erase(bytes.begin(), bytes.begin() + static_cast<std::ptrdiff_t>(start));
    for (const part_index part : header_order) {
        const std::size_t offset = bytes.size() < wire::size ? 0 : wire::offset(part)(bytes.data());
        if (offset != 0)
            wire::offset(part).set(bytes.data(), offset > start ? offset - start : UINT32_MAX);
    }
    return true;
}

result<byte_vector> decode_value(std::string_view value) {
    if (value.starts_with("0s")) return parse_base64(from(value, 2));
    if (!value.starts_with('"')) return parse_hex(value);
    value.remove_prefix(1);
    if (value.ends_with('"')) value.remove_suffix(1);
    const std::string plain = without_escapes(value);
    return byte_vector(plain.begin(), plain.end());
}

class getfattr final : public container {
public:
    using container::container;

    bool takes(const text_line& line) override {
        const std::string_view text = trim_left(line.text());
        if (text.starts_with(file_label)) {
            scanner_.flush();
            name_ = without_escapes(from(text, file_label.size()));
            if (name_->size() > longest_object_name) name_.reset();
            return true;
        }
        const std::size_t equals = text.substr(0, 256).find('=');
        const std::string_view attribute = text.substr(0, equals);
        const auto is_name_char = [](char c) { return is_alnum(c) || is_one_of(c, "._-"); };
        const bool is_assignment = skip_while(attribute, 0, is_name_char) == equals;
        if (!is_assignment || !is_descriptor_xattr(attribute)) return false;
        read_value(line.part(trim_right(from(text, equals + 1))),
                   {name_, std::string(attribute), object_kind::file});
        return true;
    }

private:
    void read_value(const text_line& value, const value_context& context) {
        scanner_.flush();
        const std::size_t prefix = value.text().starts_with("0s") ? 2 : 0;
        const text_line digits = value.part(from(value.text(), prefix));
        auto bytes = decode_value(value.text());
        const bool is_samba = context.value->ends_with(".NTACL");
        // A value that was wrapped in pasting goes on in the next lines, which the scanner can
        // follow.
        const bool may_be_wrapped = !is_samba && !(bytes && is_complete(*bytes));
        if (may_be_wrapped && scanner_.scan_value(digits, context)) return;
        out_.begin(value.place_of(0).line, context);
        if (!bytes) {
            out_.set_failure(digits.locate(bytes.error()));
        } else if (is_samba && !unwrap_ntacl(*bytes)) {
            out_.set_failure({errc::bad_revision, "NTACL",
                              "its header is cut short, or is not of version 1 to 4"});
        } else {
            out_.set_bytes(*bytes);
        }
        out_.send();
    }

    std::optional<std::string> name_;
};

}  // namespace

std::unique_ptr<container> make_getfattr(const text_readers& readers, bool /*is_named*/) {
    return std::make_unique<getfattr>(readers);
}

}  // namespace secdesc
