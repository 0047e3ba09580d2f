/* What the benchmarks share. */
#ifndef TESTS_BENCH_MEASURE_H
#define TESTS_BENCH_MEASURE_H

#include <stdio.h>
#include <stdlib.h>

#include "engine/base/error.h"

/* A benchmark has no use for a failure. */
static inline void require(bool ok, const Error *error) {
    if (!ok) {
        fprintf(stderr, "benchmark failed: %s\n", error->message);
        exit(EXIT_FAILURE);
    }
}

static inline int compare_doubles(const void *a, const void *b) {
    double left = *(const double *)a, right = *(const double *)b;
    return (left > right) - (left < right);
}

/* Sorts the values. */
static inline double median(double *values, size_t count) {
    qsort(values, count, sizeof *values, compare_doubles);
    return values[count / 2];
}

#endif
