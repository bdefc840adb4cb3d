/* Questions about records. They are answered with the same caution as the commands check, lint and
 * diff. secdesc.h states the rules that all functions follow. */
#ifndef SECDESC_C_REVIEW_H
#define SECDESC_C_REVIEW_H

#include <secdesc/c/access.h>
#include <secdesc/c/record.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-*,performance-enum-size): this is C. */

typedef struct secdesc_judged_verdict {
    secdesc_verdict verdict;

    /* Not 0 if mapping the generic rights in ACEs could change the verdict. */
    uint32_t depends_on_generic_rights;

    /* Not 0 if a central access policy could take the grant away. */
    uint32_t depends_on_central_policy;

    uint64_t reserved[4];
} secdesc_judged_verdict;

/* Checks access as secdesc_check does, but the verdict is undetermined for a fragment, a bad
 * checksum or an alias with no base. The record's type is used unless the request has one. Generic
 * rights in ACEs are mapped if the record is a template or `map_generic` is not 0. */
SECDESC_API secdesc_status secdesc_record_check(const secdesc_record* record,
                                                const secdesc_token* token,
                                                const secdesc_request* request, int map_generic,
                                                secdesc_judged_verdict* judged);

/* Prints that verdict with its steps and audit events, as SECDESC_FORMAT_TEXT or
 * SECDESC_FORMAT_JSON. */
SECDESC_API secdesc_status secdesc_record_explain(const secdesc_record* record,
                                                  const secdesc_token* token,
                                                  const secdesc_request* request, int map_generic,
                                                  int format, char* buffer, size_t capacity,
                                                  size_t* needed);

/* The options of secdesc_lint and secdesc_diff. NULL stands for all zeros. */
typedef struct secdesc_review_options {
    /* The bases for naming SIDs, and a type that replaces the record's. */
    const secdesc_options* options;
    uint32_t mapping[4];  /* As in secdesc_request. */
    uint32_t map_generic; /* As for secdesc_record_check. */
    uint64_t reserved[8];
} secdesc_review_options;

typedef enum secdesc_severity {
    SECDESC_SEVERITY_LOW = 0,
    SECDESC_SEVERITY_MEDIUM = 1,
    SECDESC_SEVERITY_HIGH = 2
} secdesc_severity;

/* A finding and its message, which is safe to show, last only for the callback. */
typedef struct secdesc_finding {
    const char* code; /* Static text, such as "broad-write". */
    const char* message;
    uint32_t severity; /* A secdesc_severity. */
    uint32_t acl;
    int32_t ace; /* An index in that ACL, or -1. */
    secdesc_bytes trustee;
    uint64_t reserved[4];
} secdesc_finding;

typedef void (*secdesc_on_finding)(void* context, const secdesc_finding* finding);

/* Gives the findings, gravest first. Where damage could hide one, a finding with the code
 * "undecided" says so. */
SECDESC_API secdesc_status secdesc_lint(const secdesc_record* record,
                                        const secdesc_review_options* options,
                                        secdesc_on_finding on_finding, void* context);

/* A change and its message, which is safe to show, last only for the callback. */
typedef struct secdesc_change {
    const char* part; /* Static text: "owner", "group", "control", "dacl", "sacl" or "record". */
    const char* kind; /* Static text: "added", "removed", "altered", "moved", "flags" or "state". */
    const char* message;
    int32_t ace_before; /* An index, or -1. */
    int32_t ace_after;
    uint64_t reserved[4];
} secdesc_change;

typedef void (*secdesc_on_change)(void* context, const secdesc_change* change);

typedef enum secdesc_effect {
    SECDESC_EFFECT_UNDECIDED = 0,
    SECDESC_EFFECT_SAME_ACCESS = 1, /* No token can get a different verdict. */
    SECDESC_EFFECT_ACCESS_CHANGED = 2
} secdesc_effect;

typedef struct secdesc_comparison {
    uint32_t effect; /* A secdesc_effect. */
    size_t change_count;
    char message[512]; /* For whom access changed, or why that is undecided. It is cut to fit. */
    uint64_t reserved[8];
} secdesc_comparison;

/* Gives each change to `on_change`, which may be NULL, and says whether access changed. Fails with
 * SECDESC_DAMAGED if a part of either descriptor is damaged or unreadable. */
SECDESC_API secdesc_status secdesc_diff(const secdesc_record* before, const secdesc_record* after,
                                        const secdesc_review_options* options,
                                        secdesc_on_change on_change, void* context,
                                        secdesc_comparison* comparison, secdesc_error* error);

/* NOLINTEND(modernize-*,performance-enum-size) */

#ifdef __cplusplus
}
#endif

#endif
