// A record in any output format.
#include "descriptor/core/digits.hpp"
#include "descriptor/decode/parts.hpp"
#include "descriptor/names/known_sids.hpp"
#include "evidence/record/origin_text.hpp"
#include "evidence/record/placeholders.hpp"

#include <secdesc/report.hpp>
#include <secdesc/sddl.hpp>
#include <secdesc/text.hpp>

namespace secdesc {
namespace {

using warnings = std::vector<std::string_view>;

result<warnings> append_safe_sddl(std::string& out, const record& subject, const naming& names) {
    const std::size_t start = out.size();
    const auto caveats = subject.symbolic ? append_sddl(out, subject.view, bases_for(names, true))
                                          : append_sddl(out, subject.view, names.bases());
    if (!caveats) return caveats.error();
    if (!caveats->any()) return warnings{};
    warnings messages = caveats->messages();
    if (caveats->control_chars) {
        out.replace(start, std::string::npos, printable(std::string_view(out).substr(start)));
        messages.emplace_back(
            "they are shown as \\xNN or \\uNNNN, which is not the same string; JSON and hex are "
            "exact");
    }
    return messages;
}

result<warnings> append_bytes(std::string& out, const record& subject, const conversion& how) {
    if (subject.symbolic) {
        if (const auto real = require_real_sids(subject.view); !real) return real.error();
    }
    const descriptor parts(subject.view);
    const pointer_width width =
        how.format == output_format::absolute32 ? pointer_width::bits32 : pointer_width::bits64;
    const auto bytes = how.format >= output_format::absolute32
                           ? encode_absolute(parts, width, how.base, how.arrangement)
                           : encode(parts, how.arrangement);
    if (!bytes) return bytes.error();
    if (how.format == output_format::hex) append_hex(out, *bytes);
    if (how.format == output_format::base64) append_base64(out, *bytes);
    if (is_binary(how.format)) out += as_text(*bytes);
    return warnings{};
}

}  // namespace

result<warnings> append_converted(std::string& out, const record& subject, const conversion& how,
                                  const naming& names) {
    if (how.format == output_format::json || how.format == output_format::csv) {
        if (how.format == output_format::json) append_json(out, subject, names);
        if (how.format == output_format::csv) append_csv(out, subject, names);
        return warnings{};
    }
    if (!subject.is_sound())
        return subject.problems.empty() ? damage_error(subject.view) : subject.problems.front();
    const std::size_t start = out.size();
    if (how.with_origin && !is_binary(how.format)) {
        append_origin(out, subject.origin);
        if (subject.occurrences != 0)
            out += concat(", found ", counted(subject.occurrences, "time"));
        out += '\t';
    }
    auto written = how.format == output_format::sddl ? append_safe_sddl(out, subject, names)
                                                     : append_bytes(out, subject, how);
    if (!written) out.resize(start);
    if (written && !is_binary(how.format)) out += '\n';
    return written;
}

}  // namespace secdesc
