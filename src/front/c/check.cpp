// Tokens and access checks, on a bare view and on a record.
#include "front/c/handles.hpp"

#include <secdesc/check.hpp>
#include <secdesc/report.hpp>
#include <secdesc/side_files.hpp>

using namespace secdesc;
using namespace secdesc::c;

namespace {

/// C's zero is "undetermined", so that a verdict that was never set grants nothing.
constexpr secdesc_verdict no_verdict{SECDESC_ACCESS_UNDETERMINED, 0, "", {}};

secdesc_verdict verdict_of(const verdict& outcome) noexcept {
    // In the order of access_status.
    constexpr std::array codes{SECDESC_ACCESS_GRANTED, SECDESC_ACCESS_DENIED,
                               SECDESC_ACCESS_PRIVILEGE_NOT_HELD, SECDESC_ACCESS_UNDETERMINED};
    const std::string_view reason = describe(outcome.obstacle);  // A literal, so it has its NUL.
    return {codes[static_cast<std::size_t>(outcome.status)], outcome.granted, reason.data(), {}};
}

std::span<access_mask> room_per_type(const secdesc_request& asked) noexcept {
    return {asked.granted_per_type,
            asked.granted_per_type != nullptr ? asked.object_type_count : 0};
}

/// Gives `answer` the record under the request's type, the request as C++ has it, and the options
/// for judging the record.
template <class Answer>
secdesc_status with_request(const secdesc_request* asked, const record& source,
                            Answer answer) noexcept {
    if (asked == nullptr) return SECDESC_INVALID_ARGUMENT;
    const std::size_t most_types = asked->object_types != nullptr ? max_object_types : 0;
    if (asked->object_type_count > most_types) return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        std::vector<object_type> types(asked->object_type_count);
        for (std::size_t index = 0; index < types.size(); ++index) {
            types[index].level = asked->object_types[index].level;
            std::memcpy(types[index].id.bytes.data(), asked->object_types[index].guid,
                        sizeof(guid));
        }
        const auto kind = kind_named(asked->type);
        const auto self = sid_in(asked->self);
        if (!kind || !self || !validate_object_types(types)) return SECDESC_INVALID_ARGUMENT;

        const generic_mapping own = mapping_in(asked->mapping);
        const check_question question{
            .want = wanted_rights(asked->desired),
            .object_types = types,
            .self = *self,
            .rules = asked->classic != 0 ? rule_set::classic : rule_set::windows,
            .judging = {own.known_bits() != 0 ? complete_mapping(own) : own}};
        const record subject = with_kind(source, *kind);
        // A number applies to every type, and only an attribute could fail.
        const auto made = request_for(subject, question);
        return answer(subject, (*made)->get(), question.judging);
    });
}

/// The same, with the record's judgement in place of the options.
template <class Answer>
secdesc_status with_judgement(const secdesc_record* source, const secdesc_request* request,
                              int map_generic, Answer answer) noexcept {
    if (source == nullptr) return SECDESC_INVALID_ARGUMENT;
    const auto judge = [&](const record& subject, const access_request& asked,
                           judge_options options) {
        options.map_generic = map_generic != 0;
        return answer(subject, judgement(subject, options), asked);
    };
    return with_request(request, source->held, judge);
}

bool explains_in(int format) noexcept {
    return format == SECDESC_FORMAT_TEXT || format == SECDESC_FORMAT_JSON;
}

std::string explanation_text(const check_report& check, int format) {
    std::string text;
    if (format == SECDESC_FORMAT_TEXT) append_text(text, check);
    if (format == SECDESC_FORMAT_JSON) append_json(text, check);
    return text;
}

}  // namespace

secdesc_status secdesc_token_read(const void* text, size_t size, const secdesc_options* options,
                                  secdesc_token** token, secdesc_error* error) {
    return make_handle(token, [&] {
        if (text == nullptr) return SECDESC_INVALID_ARGUMENT;
        const auto bases = bases_of(options);
        if (!bases) return report(bases.error(), error);
        auto file = read_token_file(span_of(text, size), naming(*bases));
        if (!file) return report(file.error(), error);
        auto made = token::make(std::move(file->spec));
        return made ? new_handle(token, std::move(*made), std::move(file->notes))
                    : report(made.error(), error);
    });
}

void secdesc_token_free(secdesc_token* token) { delete token; }

secdesc_status secdesc_check(const secdesc_view* view, const secdesc_token* token,
                             const secdesc_request* request, secdesc_verdict* verdict) {
    if (verdict == nullptr) return SECDESC_INVALID_ARGUMENT;
    *verdict = no_verdict;
    if (!is_filled(view) || token == nullptr) return SECDESC_INVALID_ARGUMENT;
    return with_request(
        request, unwrap<descriptor_view>(view),
        [&](const record& subject, const access_request& asked, const judge_options&) {
            *verdict =
                verdict_of(check_access(subject.view, token->held, asked, room_per_type(*request)));
            return SECDESC_OK;
        });
}

secdesc_status secdesc_explain(const secdesc_view* view, const secdesc_token* token,
                               const secdesc_request* request, int format, char* buffer,
                               size_t capacity, size_t* needed) {
    if (!is_filled(view) || token == nullptr || !explains_in(format))
        return SECDESC_INVALID_ARGUMENT;
    return with_request(
        request, unwrap<descriptor_view>(view),
        [&](const record& subject, const access_request& asked, const judge_options&) {
            const explanation steps = explain_access(subject.view, token->held, asked);
            const check_report check{subject, token->held, asked, steps, token->notes};
            return deliver(explanation_text(check, format), buffer, capacity, needed);
        });
}

secdesc_status secdesc_record_check(const secdesc_record* record, const secdesc_token* token,
                                    const secdesc_request* request, int map_generic,
                                    secdesc_judged_verdict* judged) {
    if (judged == nullptr) return SECDESC_INVALID_ARGUMENT;
    *judged = {no_verdict, 0, 0, {}};
    if (token == nullptr) return SECDESC_INVALID_ARGUMENT;
    const auto answer = [&](const secdesc::record&, const judgement& judge,
                            const access_request& asked) {
        const judged_verdict found = judge.check(token->held, asked, room_per_type(*request));
        *judged = {verdict_of(found.outcome),
                   found.depends_on_generic_rights,
                   found.depends_on_central_policy,
                   {}};
        return SECDESC_OK;
    };
    return with_judgement(record, request, map_generic, answer);
}

secdesc_status secdesc_record_explain(const secdesc_record* record, const secdesc_token* token,
                                      const secdesc_request* request, int map_generic, int format,
                                      char* buffer, size_t capacity, size_t* needed) {
    if (token == nullptr || !explains_in(format)) return SECDESC_INVALID_ARGUMENT;
    const auto answer = [&](const secdesc::record& subject, const judgement& judge,
                            const access_request& asked) {
        const explanation steps = judge.explain(token->held, asked);
        const check_report check{subject, token->held, asked, steps, token->notes};
        return deliver(explanation_text(check, format), buffer, capacity, needed);
    };
    return with_judgement(record, request, map_generic, answer);
}
