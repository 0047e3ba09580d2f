/* Files for one test program, in a folder of its own that is removed when it ends.
 * Every string returned here lives until then. */
#ifndef TESTS_SUPPORT_SCRATCH_H
#define TESTS_SUPPORT_SCRATCH_H

#include <stddef.h>

#include "engine/base/error.h"

const char *scratch_printf(const char *format, ...) PRINTF_LIKE(1, 2);

/* The path that `name` has in the folder. */
const char *scratch_path(const char *name);

/* Write the file and return its path. */
const char *scratch_write(const char *name, const char *text);
const char *scratch_write_bytes(const char *name, const void *bytes, size_t size);

/* The whole of any file, with a NUL after it. `size` may be NULL. */
const char *scratch_read(const char *path, size_t *size);

#endif
