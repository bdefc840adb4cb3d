/* Reading evidence. Damage gives records with problems, and reading goes on. secdesc.h states the
 * rules that all functions follow. */
#ifndef SECDESC_C_READ_H
#define SECDESC_C_READ_H

#include <secdesc/c/record.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-*,performance-enum-size): this is C. */

typedef enum secdesc_input {
    SECDESC_INPUT_AUTOMATIC = 0,
    SECDESC_INPUT_RAW = 1,
    SECDESC_INPUT_HEX = 2,
    SECDESC_INPUT_BASE64 = 3,
    SECDESC_INPUT_SDDL = 4,
    SECDESC_INPUT_SDS = 5,
    SECDESC_INPUT_LDIF = 6,
    SECDESC_INPUT_REG = 7,
    SECDESC_INPUT_ICACLS = 8,
    SECDESC_INPUT_GETFATTR = 9,
    SECDESC_INPUT_JSON = 10,
    SECDESC_INPUT_TEXT = 11
} secdesc_input;

/* Receives a record, which lasts only for the call: see secdesc_record_copy. */
typedef void (*secdesc_on_record)(void* context, const secdesc_record* record);

/* A remark on the input as a whole, such as that a hive is dirty. It is safe to show, and lasts
 * only for the call. */
typedef void (*secdesc_on_notice)(void* context, int is_warning, const char* message);

/* How to read one input. What it points to is copied. Only `on_record` is required. */
typedef struct secdesc_read_options {
    secdesc_on_record on_record;
    secdesc_on_notice on_notice;
    void* context;    /* It is passed to both callbacks. */
    const char* file; /* For the origin of records. */

    /* The bases of aliases, and the type of records that have none. */
    const secdesc_options* options;

    uint32_t format;      /* A secdesc_input. */
    uint32_t all_objects; /* Not 0 to get the objects that have no descriptor too. */
    uint64_t reserved[8];
} secdesc_read_options;

/* Reads text, a raw descriptor or $SDS in pieces, which may be cut anywhere. */
typedef struct secdesc_reader secdesc_reader;

/* Makes a reader for one input. Free it with secdesc_reader_free. */
SECDESC_API secdesc_status secdesc_reader_new(const secdesc_read_options* options,
                                              secdesc_reader** reader);

/* Reads the next piece, and passes each complete record to the callback. SECDESC_END means that the
 * input was refused, so the rest need not be fed: secdesc_reader_finish says why. */
SECDESC_API secdesc_status secdesc_reader_feed(secdesc_reader* reader, const void* bytes,
                                               size_t size);

/* Gives the last records. Fails with SECDESC_NO_DESCRIPTOR or SECDESC_UNSUPPORTED_INPUT. After this
 * call, or after SECDESC_OUT_OF_MEMORY or SECDESC_CALLBACK_FAILED, the reader can only be freed. */
SECDESC_API secdesc_status secdesc_reader_finish(secdesc_reader* reader, secdesc_error* error);
SECDESC_API void secdesc_reader_free(secdesc_reader* reader);

/* Copies `size` bytes from `offset` into `buffer`, and returns how many it gave: fewer only where
 * they cannot be read. It is never asked for bytes past the source's size. */
typedef size_t (*secdesc_read_at)(void* context, uint64_t offset, void* buffer, size_t size);

/* A file of `size` bytes that can be read at any offset. */
typedef struct secdesc_source {
    secdesc_read_at read;
    void* context;
    uint64_t size;
    uint64_t reserved[4];
} secdesc_source;

/* The files that belong with a store. */
typedef struct secdesc_companions {
    const secdesc_source* logs; /* A hive's transaction logs, in any order. */
    size_t log_count;
    const secdesc_source* sds; /* An $MFT's $Secure:$SDS. */
    uint64_t reserved[8];
} secdesc_companions;

/* Reads a registry hive, an $MFT, ntds.dit, an AD Explorer snapshot, or anything that a
 * secdesc_reader takes. `companions` may be NULL. It fails as secdesc_reader_finish does, or with
 * SECDESC_DAMAGED if none of a store can be read. */
SECDESC_API secdesc_status secdesc_read_source(const secdesc_source* source,
                                               const secdesc_companions* companions,
                                               const secdesc_read_options* options,
                                               secdesc_error* error);

/* NOLINTEND(modernize-*,performance-enum-size) */

#ifdef __cplusplus
}
#endif

#endif
