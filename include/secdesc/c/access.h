/* Tokens and access checks. secdesc.h states the rules that all functions follow. */
#ifndef SECDESC_C_ACCESS_H
#define SECDESC_C_ACCESS_H

#include <secdesc/c/text.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-*,performance-enum-size): this is C. */

typedef struct secdesc_token secdesc_token;

/* Makes a token from JSON, such as {"user": "S-1-5-18", "groups": ["WD"]}, or from the output of
 * `whoami /all`. Free it with secdesc_token_free. Fails with SECDESC_SYNTAX, SECDESC_MISSING_BASE
 * or SECDESC_INVALID_ARGUMENT. */
SECDESC_API secdesc_status secdesc_token_read(const void* text, size_t size,
                                              const secdesc_options* options, secdesc_token** token,
                                              secdesc_error* error);
SECDESC_API void secdesc_token_free(secdesc_token* token);

/* A node of an object type list, which is a tree in pre-order. The root has level 0. */
typedef struct secdesc_object_type {
    uint32_t level;
    uint8_t guid[16];
} secdesc_object_type;

/* The question that an access check answers. What it points to is only read during the call. */
typedef struct secdesc_request {
    uint32_t desired;    /* 0x02000000 asks for the most that is allowed. */
    uint32_t mapping[4]; /* Read, write, execute, all. If all four are 0, that of `type`. */
    uint32_t classic;    /* Not 0 for the classic rules. */
    const char* type;
    secdesc_bytes self; /* A binary SID for PRINCIPAL_SELF. By default a record's own account. */
    const secdesc_object_type* object_types;
    size_t object_type_count;
    uint32_t* granted_per_type; /* NULL, or room for a mask for each object type. */
    uint64_t reserved[8];
} secdesc_request;

typedef enum secdesc_access {
    SECDESC_ACCESS_UNDETERMINED = 0,
    SECDESC_ACCESS_GRANTED = 1,
    SECDESC_ACCESS_DENIED = 2,
    SECDESC_ACCESS_PRIVILEGE_NOT_HELD = 3
} secdesc_access;

typedef struct secdesc_verdict {
    uint32_t access; /* A secdesc_access. */
    uint32_t granted;
    const char* reason; /* Static text: why it is undetermined. Otherwise empty. */
    uint64_t reserved[4];
} secdesc_verdict;

/* Checks access. A denial is SECDESC_OK too, since the answer is in the verdict. It allocates only
 * for object types. */
SECDESC_API secdesc_status secdesc_check(const secdesc_view* view, const secdesc_token* token,
                                         const secdesc_request* request, secdesc_verdict* verdict);

/* Prints the verdict with its steps and audit events, as SECDESC_FORMAT_TEXT or
 * SECDESC_FORMAT_JSON. */
SECDESC_API secdesc_status secdesc_explain(const secdesc_view* view, const secdesc_token* token,
                                           const secdesc_request* request, int format, char* buffer,
                                           size_t capacity, size_t* needed);

/* NOLINTEND(modernize-*,performance-enum-size) */

#ifdef __cplusplus
}
#endif

#endif
