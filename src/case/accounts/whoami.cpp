// Reads saved output of `whoami /all` by its SIDs and privilege names, which are the same in every
// language.
#include "case/accounts/whoami.hpp"

#include "case/accounts/group_attributes.hpp"
#include "descriptor/core/sid_text.hpp"
#include "descriptor/core/text_error.hpp"
#include "evidence/text/lines.hpp"

#include <map>

namespace secdesc {
namespace {

constexpr bool is_padding(char c) noexcept { return is_space(c) || is_one_of(c, "\",;|"); }

std::string_view without_padding(std::string_view text) noexcept {
    text = from(text, skip_while(text, 0, is_padding));
    while (!text.empty() && is_padding(text.back())) text.remove_suffix(1);
    return text;
}

struct sid_row {
    sid id;
    std::string attributes;
    std::uint64_t line;
};

/// A line of 0 is none.
error whoami_error(std::string_view cause, std::uint64_t line = 0, std::string detail = {}) {
    return {.code = errc::syntax,
            .field = "token",
            .cause = cause,
            .detail = std::move(detail),
            .line = line,
            .column = line == 0 ? 0U : 1U};
}

class whoami_reader {
public:
    result<token_file> read(std::string_view text) && {
        if (const auto read = read_rows(text); !read) return read.error();
        if (const sid_row* const row = row_that_tokens_differ_in()) {
            constexpr std::string_view cause =
                "the text has more than one token, and they differ; keep the output of one whoami";
            return whoami_error(cause, row->line);
        }
        for (const sid_row& row : rows_) {
            if (row.id == sids::everyone) words_.learn_from_everyone(row.attributes);
        }
        for (const sid_row& row : rows_) {
            if (const auto added = add(row); !added) return added.error();
        }
        if (file_.spec.user.empty())
            return whoami_error("expected JSON, or the output of whoami /all with the user's SID");
        // Every real token has enabled groups.
        if (file_.spec.groups.empty() && !disabled_.empty()) {
            return whoami_error(
                "expected JSON, or the output of whoami /all, but no group here is shown as "
                "enabled");
        }
        add_notes();
        return std::move(file_);
    }

private:
    result<void> read_rows(std::string_view rest) {
        std::string buffer;
        for (std::uint64_t number = 1; !rest.empty(); ++number) {
            const std::string_view line = with_plain_spaces(take_until(rest, '\n'), buffer);
            const std::size_t start = line.rfind("S-1-");
            if (start == npos) {
                read_privileges(line);
                continue;
            }
            const std::size_t end =
                skip_while(line, start, [](char c) { return is_alnum(c) || c == '-'; });
            const auto id = parse_sid(line.substr(start, end - start));
            if (!id) {
                error failure = text_error(line, start + id.error().offset, id.error().cause);
                failure.line = number;
                return failure;
            }
            const bool is_list = trim_right(line.substr(0, start)).ends_with(':');
            const std::string_view next_line = rest.substr(0, rest.find('\n'));
            rows_.push_back(
                {*id, std::string(attributes_of(from(line, end), next_line, is_list)), number});
        }
        return {};
    }

    /// Each token has Everyone once, so a transcript that repeats one token has each row as often
    /// as that one. The user is shown by fewer forms of the command, and must only be the same each
    /// time.
    [[nodiscard]] const sid_row* row_that_tokens_differ_in() const {
        std::map<std::pair<sid_view, std::string_view>, std::size_t> counts;
        std::size_t tokens = 0;
        for (const sid_row& row : rows_) {
            ++counts[{row.id, row.attributes}];
            if (row.id == sids::everyone) ++tokens;
        }
        const auto odd = std::find_if(rows_.begin(), rows_.end(), [&](const sid_row& row) {
            return row.id != rows_.front().id && counts[{row.id, row.attributes}] < tokens;
        });
        return odd != rows_.end() ? &*odd : nullptr;
    }

    /// In the list format each field has a line of its own, behind a label. A narrow console wraps
    /// a table's rows.
    [[nodiscard]] std::string_view attributes_of(std::string_view after_sid,
                                                 std::string_view next_line, bool is_list) const {
        const std::size_t colon = next_line.find(':');
        if (is_list) return colon == npos ? "" : without_padding(from(next_line, colon + 1));
        const std::string_view own = without_padding(after_sid);
        const bool may_be_wrapped = own.empty() && !rows_.empty() && next_line.starts_with(' ');
        return may_be_wrapped && !contains(next_line, "S-1-") ? without_padding(next_line) : own;
    }

    result<void> add(const sid_row& row) {
        token_spec& spec = file_.spec;
        constexpr std::uint64_t integrity_authority = 16;
        if (row.id.view().authority() == integrity_authority) {
            spec.integrity = row.id;
            return {};
        }
        if (&row == &rows_.front() && row.attributes.empty()) {
            spec.user = row.id;
            return {};
        }
        switch (words_.use_of(row.attributes)) {
        case group_use::enabled: spec.groups.push_back(row.id); return {};
        case group_use::deny_only: spec.deny_only.push_back(row.id); return {};
        case group_use::disabled: append_item(disabled_, to_string(row.id)); return {};
        case group_use::unknown: break;
        }
        constexpr std::string_view cause =
            "cannot tell whether the group is enabled or deny-only, as its attributes are not "
            "known:";
        const std::string shown = row.attributes.substr(0, 200);
        return whoami_error(cause, row.line, concat("'", shown, "'; give the token as JSON"));
    }

    void read_privileges(std::string_view line) {
        has_claims_ = has_claims_ || contains(line, "ad://");
        for (std::size_t start = 0; (start = line.find("Se", start)) != npos;) {
            const std::size_t end = skip_while(line, start, is_letter);
            const std::string_view word = line.substr(start, end - start);
            start = end;
            if (word.ends_with("Privilege") && find_privilege(word))
                file_.spec.privileges.emplace_back(word);
        }
    }

    void add_notes() {
        std::vector<std::string>& notes = file_.notes;
        if (file_.spec.groups.empty()) {
            notes.emplace_back(
                "the file shows no groups, so a denial proves nothing; save the output of whoami "
                "/all");
        }
        if (!file_.spec.privileges.empty())
            notes.emplace_back("disabled privileges count too, since their holder can enable them");
        if (!disabled_.empty())
            notes.push_back(concat("left out, since they are not shown as enabled: ", disabled_));
        if (has_claims_)
            notes.emplace_back("claims are not read from whoami; give them in a JSON token");
    }

    std::vector<sid_row> rows_;
    group_attributes words_;
    token_file file_;
    std::string disabled_;
    bool has_claims_ = false;
};

}  // namespace

result<token_file> read_whoami(std::string_view text) { return whoami_reader().read(text); }

}  // namespace secdesc
