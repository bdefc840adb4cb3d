/* Records. A record is a descriptor with its origin, its problems, and what else the evidence says
 * about it. It never changes. Whatever you get from it is valid for as long as the record is. Free
 * one that you made or copied with secdesc_record_free. secdesc.h states the rules that all
 * functions follow. */
#ifndef SECDESC_C_RECORD_H
#define SECDESC_C_RECORD_H

#include <secdesc/c/text.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-*,performance-enum-size): this is C. */

typedef struct secdesc_record secdesc_record;

/* Makes a record from a copy of a view. `type` may be NULL. The record lists every problem of a
 * self-relative descriptor, but of an absolute one only which parts were lost. */
SECDESC_API secdesc_status secdesc_record_new(const secdesc_view* view, const char* type,
                                              secdesc_record** record);

/* Reads an absolute descriptor, as secdesc_decode_absolute does, into a record with every problem.
 * Damage is no failure here, and the reader's bytes need last only for the call. */
SECDESC_API secdesc_status secdesc_record_from_memory(secdesc_memory_reader read, void* context,
                                                      uint64_t address, unsigned pointer_size,
                                                      const char* type, secdesc_record** record);

/* Copies a record, so that one given to a callback can be kept. */
SECDESC_API secdesc_status secdesc_record_copy(const secdesc_record* record, secdesc_record** copy);
SECDESC_API void secdesc_record_free(secdesc_record* record);

/* Fills in a view of the bare descriptor. To ask about access, use secdesc_record_check, which
 * heeds the record's context. */
SECDESC_API secdesc_status secdesc_record_view(const secdesc_record* record, secdesc_view* view);

/* Text from evidence. `data` is NULL if it is not known, and otherwise ends in a NUL that `size`
 * does not count. It may hold further NULs and control characters, so escape it before you show
 * it. */
typedef struct secdesc_text {
    const char* data;
    size_t size;
} secdesc_text;

/* The value of a uint64_t member that is not known. */
#define SECDESC_UNKNOWN ((uint64_t)-1)

/* Where a descriptor was found. */
typedef struct secdesc_origin {
    secdesc_text file;
    secdesc_text name;  /* A path, a registry key or a distinguished name. */
    secdesc_text value; /* A registry value or an attribute. */
    uint64_t line;
    uint64_t offset;
    uint64_t security_id;
    uint64_t volume;
    uint64_t mft_record;
    uint64_t reserved[4];
} secdesc_origin;

typedef enum secdesc_side {
    SECDESC_SIDE_NONE = 0,
    SECDESC_SIDE_OLD = 1,
    SECDESC_SIDE_NEW = 2
} secdesc_side;

/* The entry of an event log that a record comes from. */
typedef struct secdesc_event {
    uint32_t id;         /* Such as 4670, or 0 if it is not known. */
    uint32_t side;       /* A secdesc_side: which value of a change the record is. */
    uint64_t record;     /* The EventRecordID. */
    secdesc_text time;   /* ISO 8601. */
    secdesc_bytes actor; /* A binary SID. */
    secdesc_text actor_name;
    secdesc_text process;
    secdesc_text computer;
    secdesc_text correlation;
    uint64_t reserved[4];
} secdesc_event;

typedef enum secdesc_record_flag {
    SECDESC_RECORD_SOUND = 0x01, /* All of it was read, and it has no problems. */
    SECDESC_RECORD_DELETED = 0x02,

    /* An alias such as DA had no base, so the view holds stand-in SIDs. */
    SECDESC_RECORD_SYMBOLIC = 0x04,

    SECDESC_RECORD_FRAGMENT = 0x08, /* The source does not give the object's DACL. */
    SECDESC_RECORD_TEMPLATE = 0x10, /* Windows maps its generic rights before use. */

    /* The evidence names the object, but has no descriptor for it. */
    SECDESC_RECORD_NO_DESCRIPTOR = 0x20,

    SECDESC_RECORD_FROM_EVENT = 0x40
} secdesc_record_flag;

typedef struct secdesc_record_info {
    uint32_t flags;   /* secdesc_record_flag bits. */
    const char* type; /* Static text: "file", "key", "unknown" and so on. */
    secdesc_origin origin;
    secdesc_event event;       /* Nothing in it is known without SECDESC_RECORD_FROM_EVENT. */
    secdesc_text object_class; /* Of a directory object, such as "user". */

    /* The account that the object stands for. The record's JSON says more about it. */
    secdesc_bytes account_sid;

    secdesc_text account_name;
    size_t problem_count;
    size_t warning_count;
    uint64_t reserved[8];
} secdesc_record_info;

/* Fills in `info`, whose pointers are valid for as long as the record is. */
SECDESC_API secdesc_status secdesc_record_get_info(const secdesc_record* record,
                                                   secdesc_record_info* info);

typedef struct secdesc_problem {
    const char* code; /* Static text, as JSON has it: "bad-ace". */
    int32_t ace;      /* The index of the ACE at fault, or -1. */
    secdesc_error error;
    uint64_t reserved[4];
} secdesc_problem;

/* These give the problem or the warning at `index`, counted from 0, and SECDESC_END past the last
 * one. */
SECDESC_API secdesc_status secdesc_record_problem(const secdesc_record* record, size_t index,
                                                  secdesc_problem* problem);
SECDESC_API secdesc_status secdesc_record_warning(const secdesc_record* record, size_t index,
                                                  secdesc_text* warning);

/* Prints a record as secdesc_print does a view, with its context in text and JSON. The SDDL of a
 * record with problems is refused with SECDESC_DAMAGED. `options->type` replaces the record's
 * type. */
SECDESC_API secdesc_status secdesc_record_print(const secdesc_record* record, int format,
                                                const secdesc_options* options, char* buffer,
                                                size_t capacity, size_t* needed,
                                                secdesc_error* error);

/* NOLINTEND(modernize-*,performance-enum-size) */

#ifdef __cplusplus
}
#endif

#endif
