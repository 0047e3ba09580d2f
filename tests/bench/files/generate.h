/* One plan of any size in each schedule format, with the fields that the tools themselves write.
 *
 * Rows come in packages of a summary and the tasks in it. A task follows the one before it, and
 * every other one also a task of the previous package. Each has a cost and an assignment. */
#ifndef TESTS_BENCH_FILES_GENERATE_H
#define TESTS_BENCH_FILES_GENERATE_H

#include <stdio.h>

typedef struct {
    const char *title, *file_name;
    void (*write)(FILE *out, int packages);
} Generator;

enum {
    GENERATOR_COUNT = 5,
    PACKAGE_ROWS = 50,
};

extern const Generator generators[GENERATOR_COUNT];

#endif
