/* Carving: finding self-relative descriptors at any offset of raw bytes. secdesc.h states the rules
 * that all functions follow. */
#ifndef SECDESC_C_CARVE_H
#define SECDESC_C_CARVE_H

#include <secdesc/c/view.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-*,performance-enum-size): this is C. */

typedef struct secdesc_carver secdesc_carver;

/* Receives a descriptor and its offset in the stream. The view lasts only for the call. */
typedef void (*secdesc_found)(void* context, uint64_t offset, const secdesc_view* view);

/* Makes a carver that calls `on_found` with `context`. Free it with secdesc_carver_free. */
SECDESC_API secdesc_status secdesc_carver_new(secdesc_found on_found, void* context,
                                              secdesc_carver** carver);

/* Searches the next piece of the stream, which may be cut anywhere. The bytes need last only for
 * the call. */
SECDESC_API secdesc_status secdesc_carver_feed(secdesc_carver* carver, const void* bytes,
                                               size_t size);

/* Reports the descriptors that were held back. Call it once, at the end of the stream. */
SECDESC_API secdesc_status secdesc_carver_finish(secdesc_carver* carver);
SECDESC_API void secdesc_carver_free(secdesc_carver* carver);

/* NOLINTEND(modernize-*,performance-enum-size) */

#ifdef __cplusplus
}
#endif

#endif
