// Lint and diff. Codes and names come from tables of literals, so they have their NUL.
#include "front/c/handles.hpp"

#include <secdesc/diff.hpp>
#include <secdesc/lint.hpp>
#include <secdesc/text.hpp>

using namespace secdesc;
using namespace secdesc::c;

namespace {

struct review_settings {
    naming names;
    object_kind kind;
    judge_options judging;
};

result<review_settings> review_settings_in(const secdesc_review_options* options) {
    const secdesc_review_options asked = options != nullptr ? *options : secdesc_review_options{};
    const auto bases = bases_of(asked.options);
    const auto kind = kind_in(asked.options);
    if (!bases || !kind) return bases ? kind.error() : bases.error();
    return review_settings{
        naming(*bases), *kind, {mapping_in(asked.mapping), asked.map_generic != 0}};
}

void give_change(const change& found, secdesc_on_change on_change, void* context) {
    const std::string message = printable(found.message);
    const secdesc_change given{
        name_of(found.part).data(),      name_of(found.kind).data(),     message.c_str(),
        index_or_none(found.ace_before), index_or_none(found.ace_after), {}};
    on_change(context, &given);
}

void summarise(const comparison& compared, secdesc_comparison& out) {
    copy_message(compared.same_access ? compared.example : compared.why_undecided, out.message);
    out.change_count = compared.changes.size();
    if (compared.same_access)
        out.effect =
            *compared.same_access ? SECDESC_EFFECT_SAME_ACCESS : SECDESC_EFFECT_ACCESS_CHANGED;
}

}  // namespace

secdesc_status secdesc_lint(const secdesc_record* record, const secdesc_review_options* options,
                            secdesc_on_finding on_finding, void* context) {
    if (record == nullptr || on_finding == nullptr) return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        const auto settings = review_settings_in(options);
        if (!settings) return SECDESC_INVALID_ARGUMENT;
        const secdesc::record subject = with_kind(record->held, settings->kind);
        for (const finding& found : lint(subject, settings->names, settings->judging)) {
            const std::string message = printable(found.message);
            const secdesc_finding given{found.code.data(),
                                        message.c_str(),
                                        static_cast<std::uint32_t>(found.level),
                                        static_cast<std::uint32_t>(found.acl),
                                        index_or_none(found.ace),
                                        bytes_of(found.trustee.view().bytes()),
                                        {}};
            on_finding(context, &given);
        }
        return SECDESC_OK;
    });
}

secdesc_status secdesc_diff(const secdesc_record* before, const secdesc_record* after,
                            const secdesc_review_options* options, secdesc_on_change on_change,
                            void* context, secdesc_comparison* comparison, secdesc_error* error) {
    if (comparison == nullptr) return SECDESC_INVALID_ARGUMENT;
    *comparison = {};
    if (before == nullptr || after == nullptr) return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        const auto settings = review_settings_in(options);
        if (!settings) return report(settings.error(), error);
        const auto compared =
            diff(with_kind(before->held, settings->kind), with_kind(after->held, settings->kind),
                 settings->names, settings->judging);
        if (!compared) return report(compared.error(), error);
        if (on_change != nullptr) {
            for (const change& found : compared->changes) give_change(found, on_change, context);
        }
        summarise(*compared, *comparison);
        return SECDESC_OK;
    });
}
