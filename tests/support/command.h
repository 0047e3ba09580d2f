/* Running a program and keeping what it printed. No shell is involved. */
#ifndef TESTS_SUPPORT_COMMAND_H
#define TESTS_SUPPORT_COMMAND_H

#include <stddef.h>

typedef struct {
    int status;            /* the exit status, or 128 + the signal that ended it */
    const char *out, *err; /* they live until the test program ends */
} Outcome;

/* The program under test: $CRASHLINE, or build/crashline. */
const char *program_path(void);

/* `words` ends with NULL. `input` is the path of its standard input, or NULL for none. */
Outcome run_words(const char *const *words, const char *input);

#define RUN(...) run_words((const char *const[]){__VA_ARGS__, NULL}, NULL)
#define CRASHLINE(...) RUN(program_path(), __VA_ARGS__)

/* Fails the test, showing standard error, unless the status is `status`. Returns the outcome. */
Outcome expect_status(int status, Outcome outcome);

#endif
