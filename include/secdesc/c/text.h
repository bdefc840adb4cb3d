/* Descriptors and SIDs, to and from text and bytes. secdesc.h states the rules that all
 * functions follow. */
#ifndef SECDESC_C_TEXT_H
#define SECDESC_C_TEXT_H

#include <secdesc/c/view.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-*,performance-enum-size): this is C. */

/* What a descriptor protects, and what aliases such as DA are relative to. NULL, for the structure
 * or a member, means not known. */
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

/* Prints a descriptor. `format` is a secdesc_format. SDDL fails with SECDESC_DAMAGED or
 * SECDESC_NO_SDDL_FORM, but text and JSON show damage instead. */
SECDESC_API secdesc_status secdesc_print(const secdesc_view* view, int format,
                                         const secdesc_options* options, char* buffer,
                                         size_t capacity, size_t* needed, secdesc_error* error);

/* Prints a binary SID in the form "S-1-5-18". Fails with SECDESC_DAMAGED if it is no SID. */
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

/* Compiles `size` bytes of SDDL to a self-relative descriptor. Fails with SECDESC_SYNTAX,
 * SECDESC_MISSING_BASE or SECDESC_TOO_LARGE. */
SECDESC_API secdesc_status secdesc_parse_sddl(const char* text, size_t size,
                                              const secdesc_options* options, void* buffer,
                                              size_t capacity, size_t* needed,
                                              secdesc_error* error);

/* Writes a view of either layout as a self-relative descriptor. Fails with SECDESC_DAMAGED if a
 * part is damaged or unreadable. */
SECDESC_API secdesc_status secdesc_encode(const secdesc_view* view, void* buffer, size_t capacity,
                                          size_t* needed, secdesc_error* error);

/* NOLINTEND(modernize-*,performance-enum-size) */

#ifdef __cplusplus
}
#endif

#endif
