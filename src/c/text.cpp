// Views to text and bytes, and SDDL to bytes.
#include "c/boundary.hpp"

#include <secdesc/report.hpp>
#include <secdesc/sddl.hpp>

using namespace secdesc;
using namespace secdesc::c;

namespace {

result<std::string> print(const descriptor_view& view, int format, const secdesc_options* options) {
    const auto bases = bases_of(options);
    const auto kind = kind_named(options != nullptr ? options->type : nullptr);
    if (!bases || !kind) return bases ? kind.error() : bases.error();
    if (format == SECDESC_FORMAT_SDDL) return to_sddl(view, *bases);
    if (format != SECDESC_FORMAT_TEXT && format != SECDESC_FORMAT_JSON)
        return error{errc::invalid_argument, "format", "it is unknown"};
    record subject(view, *kind);
    if (!view.is_sound() && !view.bytes().empty()) subject.problems = salvage(view.bytes()).problems;
    std::string text;
    if (format == SECDESC_FORMAT_TEXT) append_text(text, subject, naming(*bases));
    if (format == SECDESC_FORMAT_JSON) append_json(text, subject, naming(*bases));
    return text;
}

}  // namespace

secdesc_status secdesc_print(const secdesc_view* view, int format, const secdesc_options* options, char* buffer,
                             size_t capacity, size_t* needed, secdesc_error* error) {
    if (view == nullptr) return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        const auto text = print(unwrap<descriptor_view>(view), format, options);
        return text ? deliver(*text, buffer, capacity, needed) : report(text.error(), error);
    });
}

secdesc_status secdesc_print_sid(secdesc_bytes sid, char* buffer, size_t capacity, size_t* needed) {
    const auto id = decode_sid(span_of(sid.data, sid.size));
    return id ? guarded([&] { return deliver(to_string(*id), buffer, capacity, needed); }) : SECDESC_DAMAGED;
}

secdesc_status secdesc_parse_sddl(const char* text, size_t size, const secdesc_options* options, void* buffer,
                                  size_t capacity, size_t* needed, secdesc_error* error) {
    if (text == nullptr) return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        const auto bases = bases_of(options);
        if (!bases) return report(bases.error(), error);
        byte_vector bytes;
        const auto view = compile_sddl({text, size}, bytes, *bases);
        return view ? deliver(bytes, buffer, capacity, needed) : report(view.error(), error);
    });
}

secdesc_status secdesc_encode(const secdesc_view* view, void* buffer, size_t capacity, size_t* needed,
                              secdesc_error* error) {
    if (view == nullptr) return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        const auto bytes = encode(descriptor(unwrap<descriptor_view>(view)));
        return bytes ? deliver(*bytes, buffer, capacity, needed) : report(bytes.error(), error);
    });
}
