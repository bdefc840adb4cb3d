#include "accounts/whoami.hpp"

#include "core/sid_text.hpp"
#include "core/text_error.hpp"
#include "text/lines.hpp"

namespace secdesc {
namespace {

constexpr bool is_padding(char c) noexcept { return is_space(c) || is_one_of(c, "\",;"); }

std::string_view without_padding(std::string_view text) noexcept {
    text = from(text, skip_while(text, 0, is_padding));
    while (!text.empty() && is_padding(text.back())) text.remove_suffix(1);
    return text;
}

class whoami_reader {
public:
    result<token_file> read(std::string_view rest) && {
        for (std::uint64_t number = 1; !rest.empty(); ++number) {
            const std::string_view line = with_plain_spaces(take_until(rest, '\n'), spaced_);
            const std::size_t start = line.rfind("S-1-");
            if (start == npos) {
                read_privilege(line);
                continue;
            }
            const std::size_t end = skip_while(line, start, [](char c) { return is_alnum(c) || c == '-'; });
            const auto id = parse_sid(line.substr(start, end - start));
            if (!id) {
                error failure = text_error(line, start + id.error().offset, id.error().cause);
                failure.line = number;
                return failure;
            }
            // In the list format each field has a line of its own, behind a label.
            const std::string_view next = rest.substr(0, rest.find('\n'));
            const bool is_list = trim_right(line.substr(0, start)).ends_with(':');
            add(*id,
                without_padding(is_list ? from(next, std::min(next.find(':'), next.size()) + 1) : from(line, end)));
        }
        if (file_.spec.user.empty())
            return error{errc::syntax, "token", "expected JSON, or the output of whoami /all with the user's SID"};
        // Every real token has enabled groups.
        if (file_.spec.groups.empty() && (is_localised_ || !disabled_.empty()))
            return error{errc::syntax, "token",
                         "expected JSON, or the output of whoami /all, but no group here is shown as enabled"};
        add_notes();
        return std::move(file_);
    }

private:
    void add(const sid& id, std::string_view attributes) {
        token_spec& spec = file_.spec;
        const bool is_first = std::exchange(is_first_sid_, false);
        if (id.view().authority() == 16) {
            spec.integrity = id;
        } else if (is_first && attributes.empty()) {
            spec.user = id;
        } else if (contains(attributes, "deny only")) {
            spec.deny_only.push_back(id);
        } else if (contains(attributes, "Enabled group")) {
            spec.groups.push_back(id);
        } else if (attributes.empty() || contains(attributes, "Enabled by default") ||
                   contains(attributes, "Mandatory group")) {
            append_item(disabled_, to_string(id));
        } else {
            // In every language an enabled group has several attributes, and a deny-only one has a single one.
            const bool is_enabled =
                contains(attributes, ",") || contains(attributes, "，") || contains(attributes, "、");
            (is_enabled ? spec.groups : spec.deny_only).push_back(id);
            if (!is_enabled) append_item(taken_as_deny_only_, to_string(id));
            is_localised_ = true;
        }
    }

    void read_privilege(std::string_view line) {
        has_claims_ = has_claims_ || contains(line, "ad://");
        for (std::size_t start = 0; (start = line.find("Se", start)) != npos;) {
            const std::size_t end = skip_while(line, start, is_letter);
            const std::string_view word = line.substr(start, end - start);
            start = end;
            if (word.ends_with("Privilege") && find_privilege(word)) file_.spec.privileges.emplace_back(word);
        }
    }

    void add_notes() {
        std::vector<std::string>& notes = file_.notes;
        if (!file_.spec.privileges.empty())
            notes.emplace_back("disabled privileges count too, since their holder can enable them");
        if (is_localised_)
            notes.emplace_back(
                "the group attributes are localised and cannot be read; groups with several attributes are taken as "
                "enabled");
        if (!taken_as_deny_only_.empty())
            notes.push_back(concat("taken as deny-only, for their single attribute: ", taken_as_deny_only_));
        if (!disabled_.empty()) notes.push_back(concat("left out, since they are not shown as enabled: ", disabled_));
        if (has_claims_) notes.emplace_back("claims are not read from whoami; give them in a JSON token");
    }

    token_file file_;
    std::string spaced_;
    std::string disabled_;
    std::string taken_as_deny_only_;
    bool is_first_sid_ = true;
    bool is_localised_ = false;
    bool has_claims_ = false;
};

}  // namespace

result<token_file> read_whoami(std::string_view text) { return whoami_reader().read(text); }

}  // namespace secdesc
