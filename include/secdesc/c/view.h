/* Decoding and walking. A view points into your bytes, which must outlive it. It may be copied, and
 * needs no freeing. secdesc.h states the rules that all functions follow. */
#ifndef SECDESC_C_VIEW_H
#define SECDESC_C_VIEW_H

#include <secdesc/c/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-*,performance-enum-size): this is C. */

typedef struct secdesc_view {
    uint64_t opaque[24];
} secdesc_view;

/* Reads a self-relative descriptor without copying or allocating. After SECDESC_DAMAGED the view
 * still has all that is sound, and `error` has the first problem; only that allocates. */
SECDESC_API secdesc_status secdesc_decode(const void* bytes, size_t size, secdesc_view* view,
                                          secdesc_error* error);

/* Returns the `size` bytes at `address`, or NULL if they cannot all be read. They must outlive the
 * view. */
typedef const void* (*secdesc_memory_reader)(void* context, uint64_t address, size_t size);

/* Does what secdesc_decode does, for the absolute descriptor at `address`. `pointer_size` is 4 or
 * 8. */
SECDESC_API secdesc_status secdesc_decode_absolute(secdesc_memory_reader read, void* context,
                                                   uint64_t address, unsigned pointer_size,
                                                   secdesc_view* view, secdesc_error* error);

/* What is known of an owner, a group or an ACL. A null DACL protects nothing. A damaged part was
 * read in part, and an unreadable one starts outside the bytes at hand. */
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

/* Fills in `header`, whose pointers are valid for as long as the view's bytes are. */
SECDESC_API secdesc_status secdesc_get_header(const secdesc_view* view, secdesc_header* header);

/* One ACE. Its pointers are valid for as long as the view's bytes are. */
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

/* A position in an ACL. It may be copied, and needs no freeing. */
typedef struct secdesc_walk {
    uint64_t opaque[8];
} secdesc_walk;

/* These start a walk over the whole ACEs of an ACL, which copies and allocates nothing. An ACL that
 * is absent, null or unreadable has no ACEs, so look at its state too. */
SECDESC_API secdesc_status secdesc_walk_dacl(const secdesc_view* view, secdesc_walk* walk);
SECDESC_API secdesc_status secdesc_walk_sacl(const secdesc_view* view, secdesc_walk* walk);

/* Fills in the next ACE, or returns SECDESC_END after the last one. */
SECDESC_API secdesc_status secdesc_next_ace(secdesc_walk* walk, secdesc_ace* ace);

/* NOLINTEND(modernize-*,performance-enum-size) */

#ifdef __cplusplus
}
#endif

#endif
