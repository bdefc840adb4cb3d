// GUIDs as text, in the 8-4-4-4-12 form.
#include "descriptor/core/guid_inline.hpp"
#include "descriptor/core/text_error.hpp"

namespace secdesc {

bool read_guid(const char* text, std::uint8_t* out, instruction_set set) noexcept {
    if (set == instruction_set::avx2) return read_guid_with<instruction_set::avx2>(text, out);
    return read_guid_with<instruction_set::portable>(text, out);
}

char* write_guid(char* out, const std::uint8_t* bytes, instruction_set set) noexcept {
    if (set == instruction_set::avx2) {
        write_guid_with<instruction_set::avx2>(out, bytes);
    } else {
        write_guid_with<instruction_set::portable>(out, bytes);
    }
    return out + guid_text_size;
}

result<guid> parse_guid(std::string_view text) {
    const bool has_braces = text.starts_with('{') && text.ends_with('}');
    const std::string_view digits = has_braces ? text.substr(1, text.size() - 2) : text;
    guid id;
    if (digits.size() != guid_text_size || !read_guid_portable(digits.data(), id.bytes.data())) {
        return text_error(text, 0, "expected a GUID such as bf967aba-0de6-11d0-a285-00aa003049e2");
    }
    return id;
}

std::string to_string(const guid& id) {
    std::string text(guid_text_size, '\0');
    write_guid(text.data(), id.bytes.data(), best_instruction_set());
    return text;
}

}  // namespace secdesc
