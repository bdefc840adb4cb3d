// This library's own JSON Lines, also after jq or the like has spread them over lines or put them
// in a list. Only origin, type and the bytes are read: the rest follows from them.
#include "text/formats/container.hpp"
#include "text/formats/saved_context.hpp"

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

errc code_of_stored_problem(std::string_view name) noexcept {
    for (const errc code :
         {errc::truncated, errc::bad_offset, errc::bad_checksum, errc::syntax, errc::too_large}) {
        if (name == name_of(code)) return code;
    }
    return errc::damaged;
}

bool read_problem(json_reader& json, error& problem) {
    return json.read_object([&](const std::string& key) {
        std::string text;
        if (key != "code" && key != "message") return json.skip_value();
        if (!json.read_string(key == "code" ? text : problem.detail)) return false;
        if (key == "code") problem.code = code_of_stored_problem(text);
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
    if (key == "trailing" || key == "count")
        return json.read_unsigned(key == "count" ? stored.occurrences : stored.trailing);
    if (key == "problems") return read_problems(json, stored.problems);
    if (key == "warnings") return read_warnings(json, stored.warnings);
    if (is_context_key(key)) return read_context(json, key, stored.context);
    return key == "version" ? json.read_version() : json.skip_value();
}

/// Follows the braces of one line. Returns the size of the text up to the one that closes the
/// object, or npos.
std::size_t follow_braces(std::string_view text, std::size_t& depth) noexcept {
    bool in_string = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '"') in_string = !in_string;
        if (text[at] == '\\') {
            ++at;
        } else if (!in_string && text[at] == '{') {
            ++depth;
        } else if (!in_string && text[at] == '}' && --depth == 0) {
            return at + 1;
        }
    }
    return npos;
}

bool opens_origin(std::string_view text) noexcept {
    constexpr std::string_view key = R"("origin":)";
    return text.starts_with(key) && trim_left(from(text, key.size())).starts_with('{');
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
    found.occurrences = stored.occurrences;
    if (found.trailing == 0) found.trailing = static_cast<std::size_t>(stored.trailing);
    out.send();
}

class json_lines final : public container {
public:
    json_lines(const text_readers& readers, bool is_named) noexcept
        : container(readers), readers_(readers), is_named_(is_named) {}

    bool continues(const text_line& line) override {
        if (held_.empty()) return false;
        const std::string_view text = trim(line.text());
        // The start of another record shows that this one was cut short.
        follows_brace_ =
            held_.text().size() > 1 && held_.text().ends_with('{') && opens_origin(text);
        const bool starts_record = follows_brace_ || text.starts_with(R"({"origin")");
        if (starts_record || held_.text().size() + text.size() > limits::escaped_size) {
            finish();
            return false;
        }
        hold(line.part(text));
        return true;
    }

    bool takes(const text_line& line) override {
        // Among other text, the reader for any JSON finds the records that are not one on a line.
        if (!is_named_) return read_saved_record(readers_, line, false);
        const std::string_view text = trim(line.text());
        if (text.empty()) return false;
        const bool is_second_line =
            std::exchange(follows_brace_, text == "{") && opens_origin(text);
        if (is_second_line || text == "{") {
            if (is_second_line) held_.append("{", line.place_of(0));
            depth_ = held_.text().size();
            hold(line.part(text));
            return true;
        }
        if (text.starts_with("[{") && opens_origin(from(text, 2))) {
            read_objects(line.part(text));
            return true;
        }
        return text == "[" || text == "]" || read_saved_record(readers_, line, true);
    }

    void finish() override {
        if (!held_.empty()) read_objects(held_.line());
        held_.clear();
    }

private:
    void hold(const text_line& line) {
        held_.append(line);
        if (follow_braces(line.text(), depth_) != npos) finish();
    }

    void read_objects(const text_line& line) {
        const auto is_between = [](char c) { return is_space(c) || is_one_of(c, "[,]"); };
        for (std::string_view rest = line.text();;) {
            rest = from(rest, skip_while(rest, 0, is_between));
            if (rest.empty()) return;
            std::size_t depth = 0;
            const text_line object = line.part(rest.substr(0, follow_braces(rest, depth)));
            read_saved_record(readers_, object, true);
            rest.remove_prefix(object.text().size());
        }
    }

    text_readers readers_;
    bool is_named_;
    bool follows_brace_ = false;
    located_text held_;  // An object that is spread over lines.
    std::size_t depth_ = 0;
};

}  // namespace

bool read_saved_record(const text_readers& readers, const text_line& line, bool is_named) {
    const std::string_view text = trim(line.text());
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

std::unique_ptr<container> make_json_lines(const text_readers& readers, bool is_named) {
    return std::make_unique<json_lines>(readers, is_named);
}

}  // namespace secdesc
