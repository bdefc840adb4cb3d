// Reads one object of this library's own JSON into a record. Only the origin, the context and the
// bytes are read, since the rest follows from them.
#include "evidence/text/formats/container.hpp"
#include "evidence/text/formats/saved_context.hpp"

#include <secdesc/rights.hpp>

namespace secdesc {
namespace {

struct stored_record {
    record_origin origin{};
    record context{};
    object_kind kind = object_kind::unknown;
    std::optional<std::string> hex{};
    std::optional<std::string> sddl{};
    std::size_t value_at = 0;
    std::uint64_t trailing = 0;
    std::uint64_t occurrences = 0;
    std::vector<error> problems{};
    std::vector<std::string> warnings{};
};

errc code_named(std::string_view name) noexcept {
    for (auto code = errc::truncated; code <= errc::binary_input;) {
        if (name == name_of(code)) return code;
        code = static_cast<errc>(static_cast<int>(code) + 1);
    }
    return errc::damaged;
}

bool read_size(json_reader& json, std::size_t& size) {
    std::uint64_t number = 0;
    const bool is_read = json.read_unsigned(number);
    size = static_cast<std::size_t>(number);
    return is_read;
}

bool read_problem(json_reader& json, error& problem) {
    return json.read_object([&](const std::string& key) {
        if (key == "line") return json.read_unsigned(problem.line);
        if (key == "column") return read_size(json, problem.column);
        if (key == "offset") return read_size(json, problem.offset);
        std::string text;
        if (key != "code" && key != "message") return json.skip_value();
        if (!json.read_string(key == "code" ? text : problem.detail)) return false;
        if (key == "code") problem.code = code_named(text);
        return true;
    });
}

/// Two ACLs have fewer ACEs than this, and so a record has fewer problems or warnings.
constexpr std::size_t most_remarks = 65536;

bool read_problems(json_reader& json, std::vector<error>& problems) {
    problems.clear();
    return read_saved_list(json, most_remarks, [&] {
        return read_problem(json, problems.emplace_back(error{errc::damaged}));
    });
}

bool read_warnings(json_reader& json, std::vector<std::string>& warnings) {
    warnings.clear();
    return read_saved_list(json, most_remarks,
                           [&] { return json.read_string(warnings.emplace_back()); });
}

bool read_member(json_reader& json, const std::string& key, stored_record& stored) {
    if (json.take_null()) return true;
    const std::size_t place = json.place();
    if (key == "hex" || key == "sddl") {
        if (key == "hex" || !stored.hex) stored.value_at = place + 1;
        return json.read_string((key == "hex" ? stored.hex : stored.sddl).emplace());
    }
    if (key == "type") {
        std::string name;
        if (!json.read_string(name)) return false;
        const auto kind = parse_object_kind(name);
        stored.kind = kind.value_or(object_kind::unknown);
        return kind || json.fail_at(place, {}, kind.error().detail);
    }
    if (key == "origin") return read_origin(json, stored.origin);
    if (key == "trailing") return json.read_unsigned(stored.trailing);
    if (key == "count") return json.read_unsigned(stored.occurrences);
    if (key == "problems") return read_problems(json, stored.problems);
    if (key == "warnings") return read_warnings(json, stored.warnings);
    if (is_context_key(key)) return read_context(json, key, stored.context);
    return key == "version" ? json.read_version() : json.skip_value();
}

/// The spacing is this library's own, or that of Python's json module.
bool starts_as_ours(std::string_view text) noexcept {
    return text.starts_with(R"({"origin":{")") || text.starts_with(R"({"origin": {"file")");
}

bool has_our_content(const stored_record& stored, bool has_origin) noexcept {
    if (stored.hex) return has_origin || stored.hex->starts_with("01");
    const bool explains_absence = !stored.problems.empty() || stored.context.lacks_descriptor;
    return has_origin && (stored.sddl || explains_absence);
}

/// Releases 1.0 and 1.1 saved this fact only as a warning.
bool is_old_mark_of_partial_members(const std::string& warning) noexcept {
    return warning.starts_with("the list of members ");
}

void send_stored(emitter& out, const text_line& line, stored_record& stored) {
    record& found = out.begin(line.place_of(0).line, {.kind = stored.kind});
    if (const auto& text = stored.hex ? stored.hex : stored.sddl) {
        located_text value;
        value.append(*text, line.place_of(stored.value_at));
        out.set_text(value.line(), stored.hex ? input_format::hex : input_format::sddl);
    } else if (stored.problems.empty() && !stored.context.lacks_descriptor) {
        out.set_failure({.code = errc::syntax,
                         .field = "JSON",
                         .cause = R"(expected a "hex" or "sddl" key)",
                         .line = line.place_of(0).line});
    }
    // Problems that the bytes cannot show again stay with the record.
    const bool shows_problems = (stored.hex || stored.sddl) && !found.problems.empty();
    for (error& problem : stored.problems) {
        if (problem.code == errc::bad_checksum || !shows_problems)
            out.set_failure(std::move(problem));
    }
    if (stored.origin.file.empty()) {
        stored.origin.file = std::move(found.origin.file);
        if (!stored.origin.line) stored.origin.line = found.origin.line;
    }
    found.origin = std::move(stored.origin);
    move_context(stored.context, found);
    found.warnings = std::move(stored.warnings);
    if (found.account && std::ranges::any_of(found.warnings, is_old_mark_of_partial_members))
        found.account->has_partial_members = true;
    found.occurrences = stored.occurrences;
    if (found.trailing == 0) found.trailing = static_cast<std::size_t>(stored.trailing);
    if (out.options().listener != nullptr) out.options().listener->on_saved_record();
    out.send();
}

void send_case_line(emitter& out, const text_line& line) {
    json_reader json(line.text());
    saved_case_line saved;
    if (!read_case_line(json, saved) || !json.expect_end())
        return out.send_failure(line.locate(json.failure()));
    const read_options& options = out.options();
    if (options.listener != nullptr) return options.listener->on_case_line(saved);
    if (const auto remark = saved.as_notice(); remark && options.on_notice)
        options.on_notice(*remark);
    if (auto failure = saved.as_failure()) {
        out.begin().origin = saved.origin;
        out.set_failure(std::move(*failure));
        out.send();
    }
}

/// A program such as jq may have sorted the keys. Records are not searched, as they are long.
bool is_case_line(std::string_view text) {
    if (!text.starts_with('{') || starts_as_ours(text)) return false;
    const std::string key = concat('"', saved_case_key, '"');
    const std::size_t at = text.find(key);
    return at != npos && trim_left(from(text, at + key.size())).starts_with(':');
}

}  // namespace

std::optional<notice> saved_case_line::as_notice() const {
    if (entry != "note" && entry != "warning") return std::nullopt;
    return notice{entry == "note" ? notice_level::note : notice_level::warning, origin, message,
                  code};
}

std::optional<error> saved_case_line::as_failure() const {
    if (entry != "failure") return std::nullopt;
    return error{.code = code_named(code), .detail = message};
}

bool read_saved_record(const text_readers& readers, const text_line& line, bool is_named) {
    const std::string_view text = trim(line.text());
    if (is_case_line(text)) {
        readers.scanner.flush();
        send_case_line(readers.out, line);
        return true;
    }
    if (!is_named && !text.starts_with('{')) return false;
    if (!is_named && !contains(text, "\"origin\"") && !contains(text, "\"hex\"")) return false;
    json_reader json(line.text());
    stored_record stored;
    bool has_origin = false;
    const auto on_member = [&](const std::string& key) {
        if (key == "origin" && char_at(line.text(), json.place()) == '{') has_origin = true;
        return read_member(json, key, stored);
    };
    const bool is_read = json.read_object(on_member) && json.expect_end();
    // Other programs write JSON with such keys too. That is left to the scanner.
    const bool is_ours =
        is_read ? has_our_content(stored, has_origin) : has_origin && starts_as_ours(text);
    if (!is_named && !is_ours) return false;
    readers.scanner.flush();
    if (is_read) {
        send_stored(readers.out, line, stored);
    } else {
        readers.out.send_failure(line.locate(json.failure()));
    }
    return true;
}

}  // namespace secdesc
