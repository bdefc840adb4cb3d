// This library's own JSON Lines, also after jq or the like has spread them over lines or put them
// in a list. This file finds where each object ends, and saved_record.cpp reads it.
#include "descriptor/core/ascii.hpp"
#include "evidence/text/formats/container.hpp"

namespace secdesc {
namespace {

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

class json_lines final : public container {
public:
    json_lines(const text_readers& readers, bool is_named) noexcept
        : container(readers), readers_(readers), is_named_(is_named) {}

    bool continues(const text_line& line) override {
        if (held_.empty()) return false;
        const std::string_view text = trim(line.text());
        // The start of another record shows that this one was cut short.
        const bool has_new_brace = held_.text().size() > 1 && held_.text().ends_with('{');
        follows_brace_ = has_new_brace && opens_origin(text);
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
        const bool is_second_line = follows_brace_ && opens_origin(text);
        follows_brace_ = text == "{";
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

std::unique_ptr<container> make_json_lines(const text_readers& readers, bool is_named) {
    return std::make_unique<json_lines>(readers, is_named);
}

}  // namespace secdesc
