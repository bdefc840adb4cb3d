// Descriptors and SIDs to and from text and bytes.
#include "front/c/handles.hpp"

#include <secdesc/report.hpp>
#include <secdesc/sddl.hpp>

using namespace secdesc;
using namespace secdesc::c;

namespace {

result<std::string> sddl_of(const record& subject, const sid_bases& bases) {
    if (subject.lacks_descriptor)
        return error{errc::no_descriptor, {}, "the object has no descriptor"};
    if (subject.view.is_sound() && !subject.problems.empty())
        return error{.code = errc::damaged, .detail = subject.problems.front().message()};
    if (!subject.symbolic) return to_sddl(subject.view, bases);
    return to_sddl(subject.view, bases.with_placeholders());
}

result<std::string> print(const record& source, int format, const secdesc_options* options) {
    const auto bases = bases_of(options);
    const auto kind = kind_in(options);
    if (!bases || !kind) return bases ? kind.error() : bases.error();
    if (format == SECDESC_FORMAT_SDDL) return sddl_of(source, *bases);
    if (format != SECDESC_FORMAT_TEXT && format != SECDESC_FORMAT_JSON)
        return error{errc::invalid_argument, "format", "it is unknown"};
    const record subject = with_kind(source, *kind);
    std::string text;
    if (format == SECDESC_FORMAT_TEXT) append_text(text, subject, naming(*bases));
    if (format == SECDESC_FORMAT_JSON) append_json(text, subject, naming(*bases));
    return text;
}

}  // namespace

secdesc_status secdesc_print(const secdesc_view* view, int format, const secdesc_options* options,
                             char* buffer, size_t capacity, size_t* needed, secdesc_error* error) {
    if (!is_filled(view)) return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        const record subject = record_of(unwrap<descriptor_view>(view), object_kind::unknown);
        const secdesc_record borrowed(&subject);
        return secdesc_record_print(&borrowed, format, options, buffer, capacity, needed, error);
    });
}

secdesc_status secdesc_record_print(const secdesc_record* record, int format,
                                    const secdesc_options* options, char* buffer, size_t capacity,
                                    size_t* needed, secdesc_error* error) {
    if (record == nullptr) return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        const auto text = print(record->held, format, options);
        return text ? deliver(*text, buffer, capacity, needed) : report(text.error(), error);
    });
}

secdesc_status secdesc_parse_sid(const char* text, const secdesc_options* options, void* buffer,
                                 size_t capacity, size_t* needed, secdesc_error* error) {
    if (text == nullptr) return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        const auto bases = bases_of(options);
        if (!bases) return report(bases.error(), error);
        const auto id = naming(*bases).find_sid(text);
        return id ? deliver(id->view().bytes(), buffer, capacity, needed)
                  : report(id.error(), error);
    });
}

secdesc_status secdesc_name_sid(secdesc_bytes sid, const secdesc_options* options, char* buffer,
                                size_t capacity, size_t* needed) {
    const auto id = decode_sid(span_of(sid.data, sid.size));
    if (!id) return SECDESC_DAMAGED;
    return guarded([&] {
        const auto bases = bases_of(options);
        if (!bases) return SECDESC_INVALID_ARGUMENT;
        return deliver(std::string(naming(*bases).name_of(*id)), buffer, capacity, needed);
    });
}

secdesc_status secdesc_print_sid(secdesc_bytes sid, char* buffer, size_t capacity, size_t* needed) {
    const auto id = decode_sid(span_of(sid.data, sid.size));
    return id ? guarded([&] { return deliver(to_string(*id), buffer, capacity, needed); })
              : SECDESC_DAMAGED;
}

secdesc_status secdesc_parse_sddl(const char* text, size_t size, const secdesc_options* options,
                                  void* buffer, size_t capacity, size_t* needed,
                                  secdesc_error* error) {
    if (text == nullptr) return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        const auto bases = bases_of(options);
        if (!bases) return report(bases.error(), error);
        byte_vector bytes;
        const auto view = compile_sddl({text, size}, bytes, *bases);
        return view ? deliver(bytes, buffer, capacity, needed) : report(view.error(), error);
    });
}

secdesc_status secdesc_encode(const secdesc_view* view, void* buffer, size_t capacity,
                              size_t* needed, secdesc_error* error) {
    if (!is_filled(view)) return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        const auto bytes = encode(descriptor(unwrap<descriptor_view>(view)));
        return bytes ? deliver(*bytes, buffer, capacity, needed) : report(bytes.error(), error);
    });
}
