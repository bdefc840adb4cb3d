// Tokens and access checks.
#include "c/boundary.hpp"

#include <secdesc/report.hpp>
#include <secdesc/rights.hpp>
#include <secdesc/side_files.hpp>

using namespace secdesc;
using namespace secdesc::c;

struct secdesc_token {
    token held;
    std::vector<std::string> notes;
};

namespace {

/// Turns the request into C++'s, and gives it to `answer` with the kind of object.
template <class Answer>
secdesc_status with_request(const secdesc_view* view, const secdesc_token* token, const secdesc_request* asked,
                            Answer answer) noexcept {
    if (view == nullptr || token == nullptr || asked == nullptr) return SECDESC_INVALID_ARGUMENT;
    if (asked->object_type_count > (asked->object_types != nullptr ? max_object_types : 0))
        return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        std::vector<object_type> types(asked->object_type_count);
        for (std::size_t index = 0; index < types.size(); ++index) {
            types[index].level = asked->object_types[index].level;
            std::memcpy(types[index].id.bytes.data(), asked->object_types[index].guid, sizeof(guid));
        }
        const auto kind = kind_named(asked->type);
        const auto self =
            asked->self.data != nullptr ? decode_sid(span_of(asked->self.data, asked->self.size)) : sid_view{};
        if (!kind || !self || !validate_object_types(types)) return SECDESC_INVALID_ARGUMENT;
        const generic_mapping own{asked->mapping[0], asked->mapping[1], asked->mapping[2], asked->mapping[3]};
        return answer(*kind, access_request{.desired = asked->desired,
                                            .mapping = own.known_bits() != 0 ? own : mapping_of(*kind),
                                            .object_types = types,
                                            .self = *self,
                                            .rules = asked->classic != 0 ? rule_set::classic : rule_set::windows});
    });
}

}  // namespace

secdesc_status secdesc_token_read(const void* text, size_t size, const secdesc_options* options, secdesc_token** token,
                                  secdesc_error* error) {
    if (text == nullptr || token == nullptr) return SECDESC_INVALID_ARGUMENT;
    *token = nullptr;
    return guarded([&] {
        const auto bases = bases_of(options);
        if (!bases) return report(bases.error(), error);
        auto file = read_token_file(span_of(text, size), naming(*bases));
        if (!file) return report(file.error(), error);
        auto made = token::make(std::move(file->spec));
        if (!made) return report(made.error(), error);
        *token = new (std::nothrow) secdesc_token{std::move(*made), std::move(file->notes)};
        return *token != nullptr ? SECDESC_OK : SECDESC_OUT_OF_MEMORY;
    });
}

void secdesc_token_free(secdesc_token* token) { delete token; }

secdesc_status secdesc_check(const secdesc_view* view, const secdesc_token* token, const secdesc_request* request,
                             secdesc_verdict* verdict) {
    // In the order of access_status. C's zero is "undetermined", so that a verdict that was never set grants nothing.
    constexpr std::array codes{SECDESC_ACCESS_GRANTED, SECDESC_ACCESS_DENIED, SECDESC_ACCESS_PRIVILEGE_NOT_HELD,
                               SECDESC_ACCESS_UNDETERMINED};
    if (verdict == nullptr) return SECDESC_INVALID_ARGUMENT;
    *verdict = {SECDESC_ACCESS_UNDETERMINED, 0, "", {}};
    return with_request(view, token, request, [&](object_kind, const access_request& asked) {
        const std::span per_type(request->granted_per_type,
                                 request->granted_per_type != nullptr ? request->object_type_count : 0);
        const auto outcome = check_access(unwrap<descriptor_view>(view), token->held, asked, per_type);
        const std::string_view reason = describe(outcome.obstacle);  // A literal, so it has its NUL.
        *verdict = {codes[static_cast<std::size_t>(outcome.status)], outcome.granted, reason.data(), {}};
        return SECDESC_OK;
    });
}

secdesc_status secdesc_explain(const secdesc_view* view, const secdesc_token* token, const secdesc_request* request,
                               int format, char* buffer, size_t capacity, size_t* needed) {
    if (format != SECDESC_FORMAT_TEXT && format != SECDESC_FORMAT_JSON) return SECDESC_INVALID_ARGUMENT;
    return with_request(view, token, request, [&](object_kind kind, const access_request& asked) {
        const record subject(unwrap<descriptor_view>(view), kind);
        const explanation told = explain_access(subject.view, token->held, asked);
        const check_report check{subject, token->held, asked, told, token->notes};
        std::string text;
        if (format == SECDESC_FORMAT_TEXT) append_text(text, check);
        if (format == SECDESC_FORMAT_JSON) append_json(text, check);
        return deliver(text, buffer, capacity, needed);
    });
}
