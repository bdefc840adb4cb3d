// Reads a token file, which is JSON or else the output of whoami. An unknown key is an error, since
// a misspelt one would silently change the token.
#include "case/accounts/whoami.hpp"
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/claim_view.hpp"
#include "descriptor/core/text_error.hpp"
#include "evidence/text/emitter.hpp"
#include "evidence/text/json.hpp"
#include "evidence/text/lines.hpp"

#include <secdesc/evidence.hpp>
#include <secdesc/text.hpp>

namespace secdesc {
namespace {

template <class Member>
using keyed = std::pair<std::string_view, Member token_spec::*>;

constexpr auto single_sids =
    std::to_array<keyed<sid>>({{"user", &token_spec::user},
                               {"integrity", &token_spec::integrity},
                               {"trust", &token_spec::trust},
                               {"package", &token_spec::package},
                               {"owner", &token_spec::owner},
                               {"primary_group", &token_spec::primary_group}});
constexpr auto sid_lists =
    std::to_array<keyed<std::vector<sid>>>({{"groups", &token_spec::groups},
                                            {"deny_only", &token_spec::deny_only},
                                            {"restricted", &token_spec::restricted},
                                            {"capabilities", &token_spec::capabilities},
                                            {"device_groups", &token_spec::device_groups}});
constexpr auto switches =
    std::to_array<keyed<bool>>({{"write_restricted", &token_spec::write_restricted},
                                {"no_write_up", &token_spec::no_write_up},
                                {"less_privileged", &token_spec::less_privileged}});
constexpr auto claim_lists =
    std::to_array<keyed<std::vector<claim>>>({{"user_claims", &token_spec::user_claims},
                                              {"device_claims", &token_spec::device_claims},
                                              {"local_claims", &token_spec::local_claims}});
constexpr auto claim_switches = std::to_array<std::pair<std::string_view, std::uint32_t>>(
    {{"case_sensitive", claim_flags::case_sensitive},
     {"deny_only", claim_flags::deny_only},
     {"disabled", claim_flags::disabled}});

template <class Table>
const auto* find_key(const Table& table, std::string_view key) noexcept {
    const auto row = std::find_if(table.begin(), table.end(),
                                  [key](const auto& each) { return each.first == key; });
    return row == table.end() ? nullptr : &row->second;
}

class token_json {
public:
    token_json(std::string_view text, const naming& names) noexcept
        : text_(text), json_(text), names_(names) {}

    result<token_file> read() && {
        const auto on_member = [this](const std::string& key) { return read_member(key); };
        if (json_.read_object(on_member) && json_.expect_end()) return token_file{std::move(spec_)};
        return failure_with_line();
    }

private:
    [[nodiscard]] error failure_with_line() const {
        const error& failure = json_.failure();
        const std::string_view before = text_.substr(0, failure.offset);
        const std::size_t line_start = before.rfind('\n') + 1;
        const std::string_view line = from(text_, line_start);
        error placed = text_error(line.substr(0, line.find('\n')), failure.offset - line_start,
                                  failure.cause, failure.code);
        placed.line =
            1 + static_cast<std::uint64_t>(std::count(before.begin(), before.end(), '\n'));
        placed.detail = failure.detail;
        return placed;
    }
    /// Reads a string, and stores what `convert` makes of it.
    template <class Convert, class Target>
    bool read_as(Convert convert, Target& target) {
        const std::size_t place = json_.place();
        std::string text;
        if (!json_.read_string(text)) return false;
        auto converted = convert(text);
        if (!converted) {
            const error& failure = converted.error();
            return json_.fail_at(place, failure.cause, failure.detail, failure.code);
        }
        target = std::move(*converted);
        return true;
    }

    bool read_sid(sid& id) {
        return read_as([this](std::string_view text) { return names_.find_sid(text); }, id);
    }

    bool refuse_key(const std::string& key) {
        return json_.fail_at(json_.place(), "this value has an unknown key,", in_quotes(key));
    }

    bool read_member(const std::string& key) {
        if (const auto* const member = find_key(single_sids, key))
            return json_.take_null() || read_sid(spec_.**member);
        if (const auto* const member = find_key(switches, key))
            return json_.take_null() || json_.read_bool(spec_.**member);
        if (const auto* const member = find_key(sid_lists, key)) {
            return json_.take_null() ||
                   json_.read_array([&] { return read_sid((spec_.**member).emplace_back()); });
        }
        if (const auto* const member = find_key(claim_lists, key)) {
            return json_.take_null() || json_.read_object([&](const std::string& name) {
                return read_claim((spec_.**member).emplace_back(claim{name}));
            });
        }
        const auto read_privilege = [this] {
            return read_as(find_privilege, spec_.privileges.emplace_back());
        };
        const auto to_bytes = [this](std::string_view text) { return bytes_of_descriptor(text); };
        if (key == "privileges") return json_.take_null() || json_.read_array(read_privilege);
        if (key == "default_dacl")
            return json_.take_null() || read_as(to_bytes, spec_.default_dacl);
        return key == "version" ? json_.read_version() : refuse_key(key);
    }

    result<byte_vector> bytes_of_descriptor(std::string_view text) const {
        result<byte_vector> bytes = byte_vector{};
        const auto keep = [&bytes](const record& found) {
            if (!found.problems.empty()) {
                bytes = found.problems.front();
            } else if (found.symbolic) {
                bytes = require_no_placeholder(found.view.bytes()).error();
            } else {
                bytes = byte_vector(found.view.bytes().begin(), found.view.bytes().end());
            }
        };
        const auto read = read_argument(text, {.bases = names_.bases()}, keep);
        return read ? bytes : read.error();
    }

    bool read_claim(claim& attribute) {
        const std::size_t start = json_.place();
        std::string type;
        std::size_t values_at = 0;
        const bool is_read = json_.read_object([&](const std::string& key) {
            if (key == "type") return json_.read_string(type);
            if (key == "values") values_at = json_.place();
            if (key == "values") return json_.skip_value();
            const std::uint32_t* const flag = find_key(claim_switches, key);
            bool is_set = false;
            if (flag == nullptr) return refuse_key(key);
            if (!json_.read_bool(is_set)) return false;
            attribute.flags |= is_set ? *flag : 0;
            return true;
        });
        if (!is_read) return false;
        const auto facts = std::ranges::find(claim_types, type, &claim_type_facts::name);
        if (facts == claim_types.end()) {
            return json_.fail_at(
                start, "expected a claim of type string, int64, uint64, boolean, sid or octets");
        }
        attribute.type = facts->type;
        if (values_at == 0) return true;
        // The values may come before the type that says how to read them.
        const std::size_t end = json_.place();
        json_.move_to(values_at);
        const auto on_value = [&] {
            return read_value(attribute.type, attribute.values.emplace_back());
        };
        if (!json_.read_array(on_value)) return false;
        json_.move_to(end);
        return true;
    }

    bool read_value(claim_type type, claim_value& value) {
        switch (type) {
        case claim_type::int64: return json_.read_signed(value.emplace<std::int64_t>());
        case claim_type::uint64: return json_.read_unsigned(value.emplace<std::uint64_t>());
        case claim_type::boolean: return json_.read_bool(value.emplace<bool>());
        case claim_type::string: return json_.read_string(value.emplace<std::string>());
        case claim_type::sid: return read_sid(value.emplace<sid>());
        default:
            return read_as([](std::string_view text) { return parse_hex(text); },
                           value.emplace<byte_vector>());
        }
    }

    std::string_view text_;
    json_reader json_;
    const naming& names_;
    token_spec spec_;
};

/// Also JSON behind a comment or the like, whose SIDs must not be taken for whoami's.
bool looks_like_json(std::string_view text) noexcept {
    constexpr std::string_view key = R"("user")";
    const std::size_t at = text.find(key);
    const bool has_user_key = at != npos && trim_left(from(text, at + key.size())).starts_with(':');
    return has_user_key || is_one_of(char_at(trim_left(text), 0), "{[");
}

}  // namespace

result<token_file> read_token_file(byte_span contents, const naming& names) {
    if (contents.size() > limits::line_size) return too_large("token", limits::line_size);
    const auto text = whole_text(contents);
    if (!text) {
        return error{errc::syntax, "token",
                     "expected JSON or the output of whoami /all, but this is not text"};
    }
    return looks_like_json(*text) ? token_json(*text, names).read() : read_whoami(*text);
}

}  // namespace secdesc
