/* The whole C interface (C99). It needs no Boost, and other languages can bind it.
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

#include <secdesc/c/access.h>
#include <secdesc/c/carve.h>
#include <secdesc/c/edit.h>
#include <secdesc/c/inherit.h>
#include <secdesc/c/read.h>
#include <secdesc/c/record.h>
#include <secdesc/c/review.h>
#include <secdesc/c/status.h>
#include <secdesc/c/text.h>
#include <secdesc/c/view.h>

#endif
