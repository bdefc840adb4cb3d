/* The C interface (C99). It needs no Boost, and other languages can bind it.
 *
 * Every function returns a status, unless it cannot fail. No exception leaves it, and running out of memory is a
 * status. Text is UTF-8. A function that fills a buffer takes `buffer`, `capacity` and `needed`: it stores the size of
 * the whole result in `*needed`, and gives SECDESC_BUFFER_TOO_SMALL if that does not fit, so call it with NULL and 0 to
 * ask. The size of text counts its terminating NUL. `needed` and `error` may be NULL.
 *
 * Set a structure that you pass in to zero first. Its `reserved` members are room for later releases.
 * Nothing here has global state, and what is only read may be shared between threads.
 */
#ifndef SECDESC_SECDESC_H
#define SECDESC_SECDESC_H

#include <secdesc/export.h>

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-*,performance-enum-size): this is C. */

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
    SECDESC_TOO_LARGE = 9
} secdesc_status;

typedef struct secdesc_error {
    uint64_t offset; /* In bytes. */
    uint64_t line;   /* For text, from 1. Otherwise 0. */
    uint64_t column;
    char message[232];
    uint64_t reserved[4];
} secdesc_error;

SECDESC_API const char* secdesc_version(void);
SECDESC_API const char* secdesc_status_name(secdesc_status status);

/* Decoding. A view points into your bytes, which must outlive it. It may be copied, and needs no freeing. */

typedef struct secdesc_view {
    uint64_t opaque[24];
} secdesc_view;

/* Reads a self-relative descriptor without copying or allocating. After SECDESC_DAMAGED the view still has all that is
 * sound, and `error` has the first problem; only that allocates. */
SECDESC_API secdesc_status secdesc_decode(const void* bytes, size_t size, secdesc_view* view, secdesc_error* error);

/* Gives the `size` bytes at `address`, or NULL if they cannot all be read. They must outlive the view. */
typedef const void* (*secdesc_memory_reader)(void* context, uint64_t address, size_t size);

/* The same for an absolute descriptor. `pointer_size` is 4 or 8. */
SECDESC_API secdesc_status secdesc_decode_absolute(secdesc_memory_reader read, void* context, uint64_t address,
                                                   unsigned pointer_size, secdesc_view* view, secdesc_error* error);

typedef enum secdesc_state {
    SECDESC_STATE_ABSENT = 0,
    SECDESC_STATE_NULL = 1,
    SECDESC_STATE_PRESENT = 2,
    SECDESC_STATE_DAMAGED = 3,
    SECDESC_STATE_UNREADABLE = 4
} secdesc_state;

/* Bytes inside the descriptor. `data` is NULL where there are none. */
typedef struct secdesc_bytes {
    const uint8_t* data;
    size_t size;
} secdesc_bytes;

typedef struct secdesc_header {
    uint16_t control;
    uint8_t resource_manager;
    uint8_t owner_state; /* The four states are secdesc_state values. */
    uint8_t group_state;
    uint8_t dacl_state;
    uint8_t sacl_state;
    uint32_t dacl_count; /* Whole ACEs. */
    uint32_t sacl_count;
    secdesc_bytes owner; /* Binary SIDs. */
    secdesc_bytes group;
    secdesc_bytes bytes; /* All of a self-relative descriptor. */
    uint64_t reserved[8];
} secdesc_header;

SECDESC_API secdesc_status secdesc_get_header(const secdesc_view* view, secdesc_header* header);

typedef struct secdesc_ace {
    uint16_t index;
    uint8_t type;
    uint8_t flags;
    uint32_t mask;
    secdesc_bytes sid;
    secdesc_bytes server_sid;
    const uint8_t* object_type; /* 16 bytes, or NULL. */
    const uint8_t* inherited_object_type;
    secdesc_bytes data; /* What follows the SID. */
    secdesc_bytes bytes;
    uint64_t reserved[4];
} secdesc_ace;

typedef struct secdesc_walk {
    uint64_t opaque[8];
} secdesc_walk;

/* Walking copies and allocates nothing. An ACL that is not there has no ACEs, so look at its state too. */
SECDESC_API secdesc_status secdesc_walk_dacl(const secdesc_view* view, secdesc_walk* walk);
SECDESC_API secdesc_status secdesc_walk_sacl(const secdesc_view* view, secdesc_walk* walk);
SECDESC_API secdesc_status secdesc_next_ace(secdesc_walk* walk, secdesc_ace* ace);

/* Text and bytes. */

/* NULL, for the structure or a member, means not known. */
typedef struct secdesc_options {
    const char* type; /* "file", "key", "ad" and so on. */
    const char* domain_sid;
    const char* machine_sid;
    const char* root_sid;
    uint64_t reserved[8];
} secdesc_options;

typedef enum secdesc_format {
    SECDESC_FORMAT_SDDL = 0, /* Exact, so a string in a condition may hold control characters. */
    SECDESC_FORMAT_TEXT = 1,
    SECDESC_FORMAT_JSON = 2
} secdesc_format;

/* `format` is a secdesc_format. */
SECDESC_API secdesc_status secdesc_print(const secdesc_view* view, int format, const secdesc_options* options,
                                         char* buffer, size_t capacity, size_t* needed, secdesc_error* error);

SECDESC_API secdesc_status secdesc_print_sid(secdesc_bytes sid, char* buffer, size_t capacity, size_t* needed);

/* Both give a self-relative descriptor. */
SECDESC_API secdesc_status secdesc_parse_sddl(const char* text, size_t size, const secdesc_options* options,
                                              void* buffer, size_t capacity, size_t* needed, secdesc_error* error);
SECDESC_API secdesc_status secdesc_encode(const secdesc_view* view, void* buffer, size_t capacity, size_t* needed,
                                          secdesc_error* error);

/* Access checks. */

typedef struct secdesc_token secdesc_token;

/* From token JSON, such as {"user": "S-1-5-18", "groups": ["WD"]}, or from the output of whoami /all. */
SECDESC_API secdesc_status secdesc_token_read(const void* text, size_t size, const secdesc_options* options,
                                              secdesc_token** token, secdesc_error* error);
SECDESC_API void secdesc_token_free(secdesc_token* token);

typedef struct secdesc_object_type {
    uint32_t level;
    uint8_t guid[16];
} secdesc_object_type;

typedef struct secdesc_request {
    uint32_t desired;    /* 0x02000000 asks for the most that is allowed. */
    uint32_t mapping[4]; /* Read, write, execute, all. If all four are 0, that of `type`. */
    uint32_t classic;    /* Not 0 for the classic rules. */
    const char* type;
    secdesc_bytes self; /* A binary SID for PRINCIPAL_SELF. */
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

/* A denial is SECDESC_OK too: the answer is in the verdict. It allocates only for object types. */
SECDESC_API secdesc_status secdesc_check(const secdesc_view* view, const secdesc_token* token,
                                         const secdesc_request* request, secdesc_verdict* verdict);

/* The verdict with its steps and audit events, as SECDESC_FORMAT_TEXT or SECDESC_FORMAT_JSON. */
SECDESC_API secdesc_status secdesc_explain(const secdesc_view* view, const secdesc_token* token,
                                           const secdesc_request* request, int format, char* buffer, size_t capacity,
                                           size_t* needed);

/* Carving. */

typedef struct secdesc_carver secdesc_carver;

/* The view lasts only for the call. */
typedef void (*secdesc_found)(void* context, uint64_t offset, const secdesc_view* view);

SECDESC_API secdesc_status secdesc_carver_new(secdesc_found on_found, void* context, secdesc_carver** carver);
SECDESC_API secdesc_status secdesc_carver_feed(secdesc_carver* carver, const void* bytes, size_t size);
SECDESC_API secdesc_status secdesc_carver_finish(secdesc_carver* carver);
SECDESC_API void secdesc_carver_free(secdesc_carver* carver);

/* NOLINTEND(modernize-*,performance-enum-size) */

#ifdef __cplusplus
}
#endif

#endif
