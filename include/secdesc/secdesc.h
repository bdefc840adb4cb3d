/* The C interface (C99). It needs no Boost, and other languages can bind it.
 *
 * Every function returns a status, unless it cannot fail. No exception leaves it, and running out
 * of memory is a status. Text is UTF-8. A function that fills a buffer takes `buffer`, `capacity`
 * and `needed`: it stores the size of the whole result in `*needed`, and gives
 * SECDESC_BUFFER_TOO_SMALL if that does not fit, so call it with NULL and 0 to ask. The size of
 * text counts its terminating NUL. `needed` and `error` may be NULL.
 *
 * Set a structure that you pass in to zero first. Its `reserved` members are room for later
 * releases. A missing argument, or a view or walk that no call has filled in, gives
 * SECDESC_INVALID_ARGUMENT. A function that makes an object sets your pointer to NULL if it fails,
 * and every _free function accepts NULL. A callback must not free the object that calls it. Nothing
 * here has global state, and what is only read may be shared between threads.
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
    SECDESC_TOO_LARGE = 9,
    SECDESC_CALLBACK_FAILED = 10, /* A callback threw a C++ exception, which ended the call. */
    SECDESC_NO_DESCRIPTOR = 11,   /* The input holds none. */
    SECDESC_UNSUPPORTED_INPUT =
        12, /* It is compressed, a disk image, an event log, or of no known format. */
    SECDESC_MISSING_DEFAULT =
        13 /* Inheritance needs a generic mapping, an owner or a group, and has none. */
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

/* Decoding. A view points into your bytes, which must outlive it. It may be copied, and needs no
 * freeing. */

typedef struct secdesc_view {
    uint64_t opaque[24];
} secdesc_view;

/* Reads a self-relative descriptor without copying or allocating. After SECDESC_DAMAGED the view
 * still has all that is sound, and `error` has the first problem; only that allocates. */
SECDESC_API secdesc_status secdesc_decode(const void* bytes, size_t size, secdesc_view* view,
                                          secdesc_error* error);

/* Gives the `size` bytes at `address`, or NULL if they cannot all be read. They must outlive the
 * view. */
typedef const void* (*secdesc_memory_reader)(void* context, uint64_t address, size_t size);

/* The same for an absolute descriptor. `pointer_size` is 4 or 8. */
SECDESC_API secdesc_status secdesc_decode_absolute(secdesc_memory_reader read, void* context,
                                                   uint64_t address, unsigned pointer_size,
                                                   secdesc_view* view, secdesc_error* error);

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

/* Walking copies and allocates nothing. An ACL that is not there has no ACEs, so look at its state
 * too. */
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
SECDESC_API secdesc_status secdesc_print(const secdesc_view* view, int format,
                                         const secdesc_options* options, char* buffer,
                                         size_t capacity, size_t* needed, secdesc_error* error);

SECDESC_API secdesc_status secdesc_print_sid(secdesc_bytes sid, char* buffer, size_t capacity,
                                             size_t* needed);

/* Reads "S-1-5-18", an SDDL alias such as "BA", or a built-in name such as "Everyone", and gives
 * the binary SID, which has at most SECDESC_MAX_SID_SIZE bytes. Fails with SECDESC_SYNTAX or
 * SECDESC_MISSING_BASE. */
#define SECDESC_MAX_SID_SIZE 68
SECDESC_API secdesc_status secdesc_parse_sid(const char* text, const secdesc_options* options,
                                             void* buffer, size_t capacity, size_t* needed,
                                             secdesc_error* error);

/* Gives the built-in name of a SID, or empty text if it has none. Fails with SECDESC_DAMAGED if it
 * is no SID. */
SECDESC_API secdesc_status secdesc_name_sid(secdesc_bytes sid, const secdesc_options* options,
                                            char* buffer, size_t capacity, size_t* needed);

/* Both give a self-relative descriptor. */
SECDESC_API secdesc_status secdesc_parse_sddl(const char* text, size_t size,
                                              const secdesc_options* options, void* buffer,
                                              size_t capacity, size_t* needed,
                                              secdesc_error* error);
SECDESC_API secdesc_status secdesc_encode(const secdesc_view* view, void* buffer, size_t capacity,
                                          size_t* needed, secdesc_error* error);

/* Access checks. */

typedef struct secdesc_token secdesc_token;

/* From token JSON, such as {"user": "S-1-5-18", "groups": ["WD"]}, or from the output of whoami
 * /all. */
SECDESC_API secdesc_status secdesc_token_read(const void* text, size_t size,
                                              const secdesc_options* options, secdesc_token** token,
                                              secdesc_error* error);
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
                                           const secdesc_request* request, int format, char* buffer,
                                           size_t capacity, size_t* needed);

/* Carving. */

typedef struct secdesc_carver secdesc_carver;

/* The view lasts only for the call. */
typedef void (*secdesc_found)(void* context, uint64_t offset, const secdesc_view* view);

SECDESC_API secdesc_status secdesc_carver_new(secdesc_found on_found, void* context,
                                              secdesc_carver** carver);
SECDESC_API secdesc_status secdesc_carver_feed(secdesc_carver* carver, const void* bytes,
                                               size_t size);
SECDESC_API secdesc_status secdesc_carver_finish(secdesc_carver* carver);
SECDESC_API void secdesc_carver_free(secdesc_carver* carver);

/* Editing. A descriptor owns its bytes. An edit invalidates its views and walks, and one that fails
 * changes nothing. */

typedef struct secdesc_descriptor secdesc_descriptor;

/* The values of every `acl` parameter and member. */
typedef enum secdesc_acl { SECDESC_DACL = 0, SECDESC_SACL = 1 } secdesc_acl;

/* Copies a view, or makes a descriptor with no parts if `view` is NULL. A damaged part stays
 * damaged, and must be replaced before encoding. */
SECDESC_API secdesc_status secdesc_descriptor_new(const secdesc_view* view,
                                                  secdesc_descriptor** descriptor);

/* Reads NUL-terminated SDDL, and fails as secdesc_parse_sddl does. */
SECDESC_API secdesc_status secdesc_descriptor_from_sddl(const char* text,
                                                        const secdesc_options* options,
                                                        secdesc_descriptor** descriptor,
                                                        secdesc_error* error);
SECDESC_API void secdesc_descriptor_free(secdesc_descriptor* descriptor);

/* The view is valid until the descriptor is edited or freed. */
SECDESC_API secdesc_status secdesc_descriptor_view(const secdesc_descriptor* descriptor,
                                                   secdesc_view* view);

/* Gives the self-relative form. If `packed` is 0, the parts keep the order, gaps and slack that
 * they came with. Otherwise they are laid out as Windows does. Fails with SECDESC_DAMAGED if a part
 * is damaged or unreadable. */
SECDESC_API secdesc_status secdesc_descriptor_encode(const secdesc_descriptor* descriptor,
                                                     int packed, void* buffer, size_t capacity,
                                                     size_t* needed, secdesc_error* error);

/* These copy a binary SID in. One whose `data` is NULL removes the owner or the group. */
SECDESC_API secdesc_status secdesc_set_owner(secdesc_descriptor* descriptor, secdesc_bytes sid);
SECDESC_API secdesc_status secdesc_set_group(secdesc_descriptor* descriptor, secdesc_bytes sid);

/* The two "present" bits follow the ACLs, and "self-relative" is always set, whatever `control`
 * says. */
SECDESC_API secdesc_status secdesc_set_control(secdesc_descriptor* descriptor, uint16_t control);

/* Replaces an ACL with one that is SECDESC_STATE_ABSENT, SECDESC_STATE_NULL, or
 * SECDESC_STATE_PRESENT and empty. */
SECDESC_API secdesc_status secdesc_reset_acl(secdesc_descriptor* descriptor, int acl, int state);

/* These stand for an index: after the last ACE, and where the canonical order of a DACL puts the
 * new one. */
#define SECDESC_AT_END ((size_t)-1)
#define SECDESC_IN_ORDER ((size_t)-2)

/* Inserts an ACE before `index`. It is made from the fields of `ace`, or from its `bytes` if its
 * type is unknown, so an ACE from a walk can be passed. An absent or null ACL becomes present.
 * Fails with SECDESC_INVALID_ARGUMENT for a wrong index or field, and with SECDESC_TOO_LARGE if the
 * ACL would pass 65,535 bytes. */
SECDESC_API secdesc_status secdesc_insert_ace(secdesc_descriptor* descriptor, int acl, size_t index,
                                              const secdesc_ace* ace, secdesc_error* error);

/* Does the same for one ACE in SDDL, such as "(A;;FR;;;BU)". It can also fail as secdesc_parse_sddl
 * does. */
SECDESC_API secdesc_status secdesc_insert_sddl(secdesc_descriptor* descriptor, int acl,
                                               size_t index, const char* text,
                                               const secdesc_options* options,
                                               secdesc_error* error);

/* Fails with SECDESC_INVALID_ARGUMENT if the ACL has no ACE at `index`. */
SECDESC_API secdesc_status secdesc_remove_ace(secdesc_descriptor* descriptor, int acl,
                                              size_t index);

/* Removes the ACEs of a SID from both ACLs, inherited ones too. `removed`, which may be NULL, gets
 * their number. */
SECDESC_API secdesc_status secdesc_remove_trustee(secdesc_descriptor* descriptor, secdesc_bytes sid,
                                                  size_t* removed);

/* Puts the DACL in canonical order, which can change who has access. */
SECDESC_API secdesc_status secdesc_sort_dacl(secdesc_descriptor* descriptor);

/* Protects an ACL from its parent. Its inherited ACEs are dropped if `keep` is 0, and otherwise
 * become explicit. */
SECDESC_API secdesc_status secdesc_block_inheritance(secdesc_descriptor* descriptor, int acl,
                                                     int keep);

/* Inheritance. */

/* What it points to is only read during the call. */
typedef struct secdesc_inherit_request {
    const secdesc_view* parent; /* NULL if there is none. */
    const char* type; /* The child's. "directory", "key" and "ad" are containers, and "ad" has the
                         directory's rules. */
    uint32_t mapping[4];    /* As in secdesc_request. */
    uint32_t is_container;  /* Not 0 for a container of any other type. */
    const uint8_t* classes; /* The GUIDs of the child's classes, 16 bytes each, for object ACEs. */
    size_t class_count;
    /* The rest concerns new objects only, and may be NULL. */
    const secdesc_view* creator; /* What the creator asks for. */
    const secdesc_token* token;  /* It gives the default owner, group, DACL and integrity level. */
    secdesc_bytes owner;         /* These two replace the token's defaults. */
    secdesc_bytes group;
    uint64_t reserved[8];
} secdesc_inherit_request;

/* Makes the descriptor of a new object. Fails with SECDESC_DAMAGED, SECDESC_TOO_LARGE or
 * SECDESC_MISSING_DEFAULT. */
SECDESC_API secdesc_status secdesc_inherit(const secdesc_inherit_request* request,
                                           secdesc_descriptor** child, secdesc_error* error);

/* Makes what `existing` becomes when its parent's ACEs are propagated to it, and fails in the same
 * ways. If `reset` is not 0, its explicit ACEs and its protection are removed. */
SECDESC_API secdesc_status secdesc_propagate(const secdesc_view* existing,
                                             const secdesc_inherit_request* request, int reset,
                                             secdesc_descriptor** child, secdesc_error* error);

/* Records. A record is a descriptor with its origin, its problems, and what else the evidence says
 * about it. It never changes. Whatever you get from it is valid for as long as the record is. */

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

/* The bare descriptor. To ask about access, use secdesc_record_check, which heeds the record's
 * context. */
SECDESC_API secdesc_status secdesc_record_view(const secdesc_record* record, secdesc_view* view);

/* Text from evidence. `data` is NULL if it is not known, and otherwise ends in a NUL that `size`
 * does not count. It may hold further NULs and control characters, so escape it before you show it.
 */
typedef struct secdesc_text {
    const char* data;
    size_t size;
} secdesc_text;

/* The value of a uint64_t member that is not known. */
#define SECDESC_UNKNOWN ((uint64_t)-1)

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
    SECDESC_RECORD_SYMBOLIC =
        0x04, /* An alias such as DA had no base, so the view holds stand-in SIDs. */
    SECDESC_RECORD_FRAGMENT = 0x08, /* The source does not give the object's DACL. */
    SECDESC_RECORD_TEMPLATE = 0x10, /* Windows maps its generic rights before use. */
    SECDESC_RECORD_NO_DESCRIPTOR =
        0x20, /* The evidence names the object, but has no descriptor for it. */
    SECDESC_RECORD_FROM_EVENT = 0x40
} secdesc_record_flag;

typedef struct secdesc_record_info {
    uint32_t flags;   /* secdesc_record_flag bits. */
    const char* type; /* Static text: "file", "key", "unknown" and so on. */
    secdesc_origin origin;
    secdesc_event event;       /* Nothing in it is known without SECDESC_RECORD_FROM_EVENT. */
    secdesc_text object_class; /* Of a directory object, such as "user". */
    secdesc_bytes account_sid; /* The account that the object stands for. The record's JSON says
                                  more about it. */
    secdesc_text account_name;
    size_t problem_count;
    size_t warning_count;
    uint64_t reserved[8];
} secdesc_record_info;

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
 * record with problems is refused with SECDESC_DAMAGED. `options->type` replaces the record's type.
 */
SECDESC_API secdesc_status secdesc_record_print(const secdesc_record* record, int format,
                                                const secdesc_options* options, char* buffer,
                                                size_t capacity, size_t* needed,
                                                secdesc_error* error);

/* Reading evidence. Damage gives records with problems, and reading goes on. */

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

/* The record lasts only for the call: see secdesc_record_copy. */
typedef void (*secdesc_on_record)(void* context, const secdesc_record* record);

/* A remark on the input as a whole, such as that a hive is dirty. It is safe to show, and lasts
 * only for the call. */
typedef void (*secdesc_on_notice)(void* context, int is_warning, const char* message);

/* What it points to is copied. Only `on_record` is required. */
typedef struct secdesc_read_options {
    secdesc_on_record on_record;
    secdesc_on_notice on_notice;
    void* context;    /* It is passed to both callbacks. */
    const char* file; /* For the origin of records. */
    const secdesc_options*
        options;          /* The bases of aliases, and the type of records that have none. */
    uint32_t format;      /* A secdesc_input. */
    uint32_t all_objects; /* Not 0 to get the objects that have no descriptor too. */
    uint64_t reserved[8];
} secdesc_read_options;

/* Reads text, a raw descriptor or $SDS in pieces, which may be cut anywhere. */
typedef struct secdesc_reader secdesc_reader;

SECDESC_API secdesc_status secdesc_reader_new(const secdesc_read_options* options,
                                              secdesc_reader** reader);

/* SECDESC_END means that the input was refused, so the rest need not be fed: secdesc_reader_finish
 * says why. */
SECDESC_API secdesc_status secdesc_reader_feed(secdesc_reader* reader, const void* bytes,
                                               size_t size);

/* Gives the last records. Fails with SECDESC_NO_DESCRIPTOR or SECDESC_UNSUPPORTED_INPUT. After this
 * call, or after SECDESC_OUT_OF_MEMORY or SECDESC_CALLBACK_FAILED, the reader can only be freed. */
SECDESC_API secdesc_status secdesc_reader_finish(secdesc_reader* reader, secdesc_error* error);
SECDESC_API void secdesc_reader_free(secdesc_reader* reader);

/* Copies `size` bytes from `offset` into `buffer`, and returns how many it gave: fewer only where
 * they cannot be read. It is never asked for bytes past the source's size. */
typedef size_t (*secdesc_read_at)(void* context, uint64_t offset, void* buffer, size_t size);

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

/* Questions about records. They are answered with the same caution as the commands check, lint and
 * diff. */

typedef struct secdesc_judged_verdict {
    secdesc_verdict verdict;
    uint32_t depends_on_generic_rights; /* Not 0 if mapping the generic rights in ACEs could change
                                           the verdict. */
    uint32_t
        depends_on_central_policy; /* Not 0 if a central access policy could take the grant away. */
    uint64_t reserved[4];
} secdesc_judged_verdict;

/* Checks access as secdesc_check does, but the verdict is undetermined for a fragment, a bad
 * checksum or an alias with no base. The record's type is used unless the request has one. Generic
 * rights in ACEs are mapped if the record is a template or `map_generic` is not 0. */
SECDESC_API secdesc_status secdesc_record_check(const secdesc_record* record,
                                                const secdesc_token* token,
                                                const secdesc_request* request, int map_generic,
                                                secdesc_judged_verdict* judged);

/* The same verdict with its steps and audit events, as SECDESC_FORMAT_TEXT or SECDESC_FORMAT_JSON.
 */
SECDESC_API secdesc_status secdesc_record_explain(const secdesc_record* record,
                                                  const secdesc_token* token,
                                                  const secdesc_request* request, int map_generic,
                                                  int format, char* buffer, size_t capacity,
                                                  size_t* needed);

/* NULL stands for all zeros. */
typedef struct secdesc_review_options {
    const secdesc_options*
        options;          /* The bases for naming SIDs, and a type that replaces the record's. */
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
