/* Editing. A descriptor owns its bytes, and secdesc_descriptor_free frees it. An edit invalidates
 * its views and walks, and one that fails changes nothing. secdesc.h states the rules that all
 * functions follow. */
#ifndef SECDESC_C_EDIT_H
#define SECDESC_C_EDIT_H

#include <secdesc/c/text.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-*,performance-enum-size): this is C. */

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

/* Fills in a view, which is valid until the descriptor is edited or freed. */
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

/* Sets the control bits. The two "present" bits follow the ACLs, and "self-relative" is always set,
 * whatever `control` says. */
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

/* Removes the ACE at `index`. Fails with SECDESC_INVALID_ARGUMENT if there is none. */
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

/* NOLINTEND(modernize-*,performance-enum-size) */

#ifdef __cplusplus
}
#endif

#endif
