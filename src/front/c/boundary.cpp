// Errors, buffers and arguments on their way between C and C++.
#include "front/c/boundary.hpp"

#include "descriptor/core/unicode.hpp"

#include <secdesc/rights.hpp>
#include <secdesc/text.hpp>

namespace secdesc::c {
namespace {

secdesc_status status_of(errc code) noexcept {
    switch (code) {
    case errc::too_large: return SECDESC_TOO_LARGE;
    case errc::syntax: return SECDESC_SYNTAX;
    case errc::no_sddl_form: return SECDESC_NO_SDDL_FORM;
    case errc::missing_domain_sid:
    case errc::missing_machine_sid: return SECDESC_MISSING_BASE;
    case errc::missing_mapping:
    case errc::missing_owner:
    case errc::missing_group: return SECDESC_MISSING_DEFAULT;
    case errc::no_descriptor: return SECDESC_NO_DESCRIPTOR;
    case errc::compressed_input:
    case errc::image_input:
    case errc::binary_input: return SECDESC_UNSUPPORTED_INPUT;
    default: return code <= errc::damaged ? SECDESC_DAMAGED : SECDESC_INVALID_ARGUMENT;
    }
}

}  // namespace

secdesc_status report(const error& failure, secdesc_error* out) {
    if (out != nullptr) {
        *out = {failure.offset, failure.line, failure.column, {}, {}};
        copy_message(failure.message(), out->message);
    }
    return status_of(failure.code);
}

void copy_message(std::string_view text, std::span<char> out) {
    std::string message = printable(text).substr(0, out.size() - 1);
    while (!is_valid_utf8(message)) message.pop_back();
    out[message.copy(out.data(), message.size())] = '\0';
}

secdesc_status deliver(byte_span bytes, void* buffer, std::size_t capacity,
                       std::size_t* needed) noexcept {
    if (needed != nullptr) *needed = bytes.size();
    if (buffer == nullptr || capacity < bytes.size()) return SECDESC_BUFFER_TOO_SMALL;
    std::memcpy(buffer, bytes.data(), bytes.size());
    return SECDESC_OK;
}

secdesc_status deliver(const std::string& text, char* buffer, std::size_t capacity,
                       std::size_t* needed) noexcept {
    return deliver(span_of(text.c_str(), text.size() + 1), buffer, capacity, needed);
}

result<object_kind> kind_named(const char* type) {
    if (type == nullptr) return object_kind::unknown;
    if (type == name_of(object_kind::unknown)) return object_kind::unknown;
    if (const auto kind = parse_object_kind(type)) return kind;
    return error{errc::invalid_argument, "type", "it names no type of object"};
}

result<object_kind> kind_in(const secdesc_options* options) {
    return kind_named(options != nullptr ? options->type : nullptr);
}

result<sid_view> sid_in(secdesc_bytes bytes) noexcept {
    if (bytes.data == nullptr) return sid_view{};
    if (auto id = decode_sid(span_of(bytes.data, bytes.size))) return id;
    return error{errc::invalid_argument, "SID", "the bytes are no SID"};
}

result<sid_bases> bases_of(const secdesc_options* options) {
    sid_bases bases;
    if (options == nullptr) return bases;
    for (const auto& [text, base] : {std::pair(options->domain_sid, &bases.domain),
                                     std::pair(options->machine_sid, &bases.machine),
                                     std::pair(options->root_sid, &bases.root)}) {
        if (text == nullptr) continue;
        const auto id = parse_sid(text);
        if (!id) return error{errc::invalid_argument, "options", id.error().cause};
        *base = *id;
    }
    return bases;
}

}  // namespace secdesc::c

const char* secdesc_version() { return SECDESC_VERSION; }

const char* secdesc_status_name(secdesc_status status) {
    constexpr std::array names{"ok",
                               "end",
                               "invalid argument",
                               "buffer too small",
                               "out of memory",
                               "damaged",
                               "syntax",
                               "no SDDL form",
                               "missing base",
                               "too large",
                               "callback failed",
                               "no descriptor",
                               "unsupported input",
                               "missing default"};
    const auto index = static_cast<std::size_t>(status);
    return index < names.size() ? names[index] : "unknown";
}
