/* LEMON's minimum-cost flow solvers, for C. */
#ifndef TESTS_BENCH_SOLVER_LEMON_H
#define TESTS_BENCH_SOLVER_LEMON_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    LEMON_SIMPLEX,
    LEMON_SCALING,
} LemonMethod;

/* A negative capacity is no limit. */
typedef struct {
    uint32_t from, to;
    int64_t cost, capacity;
} LemonArc;

/* The least cost of a circulation. `seconds` leaves out building the graph. */
long double lemon_circulate(uint32_t vertex_count, const LemonArc *arcs, size_t arc_count,
                            LemonMethod method, double *seconds);

#ifdef __cplusplus
}
#endif

#endif
