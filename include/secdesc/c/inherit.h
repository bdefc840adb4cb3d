/* Inheritance: the descriptor of a new object, and propagation to one that exists. secdesc.h states
 * the rules that all functions follow. */
#ifndef SECDESC_C_INHERIT_H
#define SECDESC_C_INHERIT_H

#include <secdesc/c/access.h>
#include <secdesc/c/edit.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-*,performance-enum-size): this is C. */

/* What decides the descriptor of a child. What it points to is only read during the call. */
typedef struct secdesc_inherit_request {
    const secdesc_view* parent; /* NULL if there is none. */

    /* The child's type. "directory", "key" and "ad" are containers, and "ad" follows the rules of
     * Active Directory. */
    const char* type;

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

/* NOLINTEND(modernize-*,performance-enum-size) */

#ifdef __cplusplus
}
#endif

#endif
