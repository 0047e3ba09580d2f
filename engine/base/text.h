/* A string that grows. After a failed allocation it takes nothing more, so that a run of
 * additions needs one text_ok() after it. */
#ifndef ENGINE_BASE_TEXT_H
#define ENGINE_BASE_TEXT_H

#include <stdarg.h>
#include <stddef.h>

#include "engine/base/error.h"

/* Starts as {0}. */
typedef struct {
    char *data;
    size_t length, capacity;
    bool failed;
} Text;

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vprintf(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* Keeps the first `length` bytes, and the memory. */
void text_truncate(Text *text, size_t length);
void text_free(Text *text);

/* Never NULL. Valid until the next change. */
static inline const char *text_string(const Text *text) {
    return text->data ? text->data : "";
}

static inline bool text_ok(const Text *text, Error *error) {
    return !text->failed || fail_memory(error);
}

/* For `"%zu task%s", count, plural(count)`. */
static inline const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

#endif
