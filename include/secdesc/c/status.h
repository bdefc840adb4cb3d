/* Statuses and errors, which every other part of the C interface uses. secdesc.h states the rules
 * that all functions follow. */
#ifndef SECDESC_C_STATUS_H
#define SECDESC_C_STATUS_H

#include <secdesc/export.h>

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-*,performance-enum-size): this is C. */

/* What a function returns. New statuses are added at the end. */
typedef enum secdesc_status {
    SECDESC_OK = 0,
    SECDESC_END = 1, /* A walk has no more ACEs. */
    SECDESC_INVALID_ARGUMENT = 2,
    SECDESC_BUFFER_TOO_SMALL = 3,
    SECDESC_OUT_OF_MEMORY = 4,
    SECDESC_DAMAGED = 5,
    SECDESC_SYNTAX = 6,
    SECDESC_NO_SDDL_FORM = 7,
    SECDESC_MISSING_BASE = 8, /* An alias such as DA, and no domain or machine SID for it. */
    SECDESC_TOO_LARGE = 9,
    SECDESC_CALLBACK_FAILED = 10, /* A callback threw a C++ exception, which ended the call. */
    SECDESC_NO_DESCRIPTOR = 11,   /* The input holds none. */

    /* It is compressed, a disk image, an event log, or of no known format. */
    SECDESC_UNSUPPORTED_INPUT = 12,

    /* Inheritance needs a generic mapping, an owner or a group, and has none. */
    SECDESC_MISSING_DEFAULT = 13
} secdesc_status;

/* The place and cause of a failure. `message` is safe to show, and is cut to fit. */
typedef struct secdesc_error {
    uint64_t offset; /* In bytes. */
    uint64_t line;   /* For text, from 1. Otherwise 0. */
    uint64_t column;
    char message[232];
    uint64_t reserved[4];
} secdesc_error;

/* Returns the library's version as static text, such as "1.1.0". */
SECDESC_API const char* secdesc_version(void);

/* Returns the name of a status as static text, such as "buffer too small". */
SECDESC_API const char* secdesc_status_name(secdesc_status status);

/* NOLINTEND(modernize-*,performance-enum-size) */

#ifdef __cplusplus
}
#endif

#endif
