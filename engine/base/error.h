/* Failure as a value. A function that can fail returns false and fills the caller's Error. */
#ifndef ENGINE_BASE_ERROR_H
#define ENGINE_BASE_ERROR_H

#include <stdbool.h>

#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))

typedef enum {
    ERROR_NONE,
    ERROR_USAGE,     /* the request makes no sense */
    ERROR_INPUT,     /* a file or a typed value is wrong, or past a stated limit */
    ERROR_OVERFLOW,  /* the numbers do not fit the arithmetic */
    ERROR_MEMORY,    /* an allocation failed */
    ERROR_SYSTEM,    /* disk, lock, child process */
    ERROR_CANCELLED, /* a Monitor asked to stop */
    ERROR_INTERNAL,  /* a fault of this program, such as an answer that fails its check */
} ErrorKind;

enum {
    ERROR_MESSAGE_SIZE = 1024
};

typedef struct {
    ErrorKind kind;
    char message[ERROR_MESSAGE_SIZE]; /* lower case, no full stop, safe for a terminal */
} Error;

/* Fills `error`. The arguments may point into its old message, to add context to it. */
void error_set(Error *error, ErrorKind kind, const char *format, ...) PRINTF_LIKE(3, 4);

/* For `return FAIL(error, ERROR_INPUT, "...")`. */
#define FAIL(error, ...) (error_set((error), __VA_ARGS__), false)

static inline bool fail_memory(Error *error) {
    return FAIL(error, ERROR_MEMORY, "out of memory");
}

#endif
