// Reads text that was given as one value, such as a command's argument. Unlike a file, it is one
// descriptor if it looks like SDDL at all, so that a mistake in it gets the parser's own message.
#include "descriptor/core/ascii.hpp"
#include "evidence/text/emitter.hpp"
#include "evidence/text/sddl_start.hpp"

#include <secdesc/evidence.hpp>

namespace secdesc {
namespace {

bool is_meant_as_sddl(std::string_view text, emitter& out) {
    if (section_at(text, 0) == npos) return false;
    const bool is_path = is_one_of(char_at(text, 2), "\\/");
    return (!is_path && !contains(text, "\n")) || out.set_sddl(text);
}

void send_whole_argument(std::string_view text, input_format format, emitter& out) {
    place_map places;
    places.add(0, {});
    out.begin();
    out.set_text({text, places}, format);
    out.send();
}

/// An argument has no lines worth numbering unless it has several.
result<void> search_argument(std::string_view text, const read_options& options,
                             record_sink on_record) {
    const bool has_lines = contains(trim(text), "\n");
    return read_evidence(as_bytes(text), options, [&](const record& found) {
        const bool has_saved_origin = found.origin.file != options.file;
        if (has_lines || has_saved_origin) return on_record(found);
        record unnumbered = found;
        unnumbered.origin.line.reset();
        for (error& problem : unnumbered.problems) problem.line = 0;
        on_record(unnumbered);
    });
}

}  // namespace

result<void> read_argument(std::string_view text, const read_options& options,
                           record_sink on_record) {
    emitter out(options);
    out.send_to(on_record);
    switch (options.format) {
    case input_format::hex:
    case input_format::base64:
    case input_format::sddl: send_whole_argument(text, options.format, out); return {};
    case input_format::automatic:
        if (!is_meant_as_sddl(trim(text), out)) break;
        send_whole_argument(trim_right(text), input_format::sddl, out);
        return {};
    default: break;
    }
    return search_argument(text, options, on_record);
}

}  // namespace secdesc
