// Each record starts afresh, so nothing of one can leak into the next.
#include "evidence/text/emitter.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/hex.hpp"
#include "evidence/record/object_name.hpp"
#include "evidence/text/signature.hpp"

#include <secdesc/sddl.hpp>

namespace secdesc {

namespace {

/// `found = {}`, which would write and copy the room of every optional member: more than a kilobyte
/// for each line.
void clear_record(record& found) noexcept {
    // A new member of either structure stops this from compiling.
    auto& [view, kind, origin, problems, warnings, trailing, trailing_bytes, occurrences, symbolic,
           is_fragment, is_template, lacks_descriptor, object_class, principal, directory, task] =
        found;
    auto& [file, line, offset, security_id, name, value, volume, mft_record, deleted, event, host,
           hive] = origin;
    const auto reset = [](auto&... optionals) { (optionals.reset(), ...); };
    const auto clear = [](auto&... containers) { (containers.clear(), ...); };
    reset(line, offset, security_id, name, value, volume, mft_record, event, principal, directory,
          task);
    clear(file, host, hive, problems, warnings, object_class);
    view = {};
    kind = object_kind::unknown;
    trailing_bytes = {};
    occurrences = trailing = 0;
    deleted = symbolic = is_fragment = is_template = lacks_descriptor = false;
}

/// A reader of single values would not give a descriptor that follows the first.
void warn_of_further_descriptor(record& found, byte_span bytes) {
    for (std::size_t offset = bytes.size() - found.trailing; offset < bytes.size(); ++offset) {
        if (bytes[offset] != 1 || !starts_descriptor(bytes.subspan(offset), setting::among_bytes))
            continue;
        found.warnings.push_back(concat("another descriptor seems to follow it, at byte ",
                                        std::to_string(offset),
                                        "; carving the bytes would find it"));
        return;
    }
}

}  // namespace

emitter::emitter(read_options options) : options_(std::move(options)) {}

record& emitter::begin(std::uint64_t line, const value_context& context) {
    if (context.details) {
        record_ = *context.details;
    } else {
        clear_record(record_);
    }
    record_.origin.file = options_.file;
    if (line != 0) record_.origin.line = line;
    record_.origin.name = context.name;
    record_.origin.value = context.value;
    record_.kind = context.kind;
    is_misplaced_ = context.is_misplaced;
    return record_;
}

void emitter::set_bytes(byte_span bytes) {
    if (bytes.size() > limits::record_size)
        return set_failure(too_large("record", limits::record_size));
    // Decoding is the quicker way to the same view, where nothing is wrong.
    const result<descriptor_view> sound = decode(bytes);
    if (!sound) return record_.assign(salvage(bytes), bytes);
    record_.view = *sound;
    record_.problems.clear();
    record_.trailing_bytes = bytes.subspan(sound->bytes().size());
    record_.trailing = record_.trailing_bytes.size();
    if (record_.trailing != 0) warn_of_further_descriptor(record_, bytes);
}

result<void> emitter::set_sddl(std::string_view text) {
    if (text.size() > limits::sddl_size) return too_large("SDDL", limits::sddl_size);
    auto view = compile_sddl(text, buffer_, options_.bases);
    const bool lacks_base = !view && (view.error().code == errc::missing_domain_sid ||
                                      view.error().code == errc::missing_machine_sid);
    if (lacks_base) view = compile_sddl(text, buffer_, options_.bases.with_placeholders());
    if (!view) return view.error();
    record_.view = *view;
    record_.symbolic = lacks_base;
    return {};
}

void emitter::set_text(const text_line& text, input_format format) {
    const auto succeeded = [&](const auto& outcome) {
        if (!outcome) set_failure(text.locate(outcome.error()));
        return outcome.has_value();
    };
    if (format == input_format::sddl) {
        succeeded(set_sddl(text.text()));
    } else if (format == input_format::hex) {
        if (const auto bytes = parse_hex(text.text(), buffer_); succeeded(bytes)) set_bytes(*bytes);
    } else if (auto bytes = parse_base64(text.text()); succeeded(bytes)) {
        buffer_ = std::move(*bytes);
        set_bytes(buffer_);
    }
}

void emitter::notify(notice_level level, std::string message) const {
    if (options_.on_notice) options_.on_notice({level, {options_.file}, std::move(message)});
}

void emitter::send() {
    if (record_.lacks_descriptor && !options_.all_objects) return;
    if (is_misplaced_) {
        record_.assign(
            {.problems = {error{
                 errc::syntax, {}, "a descriptor stands outside the format that was named"}}});
        record_.symbolic = false;
    }
    record_origin& origin = record_.origin;
    // A table may give a directory's objects without a type. Their names show what they are.
    if (origin.name && is_in_directory(record_)) record_.kind = object_kind::ad;
    if (origin.event && origin.host.empty()) origin.host = short_host_name(origin.event->computer);
    ++count_;
    if (sink_) (*sink_)(record_);
}

void emitter::send_failure(error failure, const value_context& context) {
    begin(failure.line, context);
    set_failure(std::move(failure));
    send();
}

error too_large(std::string_view what, std::size_t limit, place where) {
    return {.code = errc::too_large,
            .field = what,
            .cause = "it is longer than the limit of",
            .detail = concat(std::to_string(limit >> 20U), " MiB"),
            .line = where.line,
            .column = where.column};
}

}  // namespace secdesc
