/* Double assignment: a mode for each of two tasks, the cheapest two that together stay within the
 * limits of the resources that the tasks share. With the modes sorted by cost, let the answer be
 * the kth cheapest of all pairs, and n the greater number of modes. */
#ifndef ENGINE_ASSIGNMENT_PAIR_H
#define ENGINE_ASSIGNMENT_PAIR_H

#include <stddef.h>

#include "engine/base/index.h"
#include "engine/base/monitor.h"

typedef enum {
    PAIR_SCAN,    /* every pair that no compatible one dominates; O(n^2) */
    PAIR_HEAP,    /* the pairs in order of cost; O(k log k) */
    PAIR_ROWS,    /* Algorithm 1: a row and a column at each step; O(n sqrt(k)) */
    PAIR_CONTOUR, /* Algorithm 2: the pairs no dearer than the next diagonal one; O(n sqrt(k)) */
    PAIR_METHOD_COUNT,
} PairMethod;

/* Amounts of resources are in ten-thousandths, as money_parse() reads them. */
enum {
    RESOURCE_DECIMALS = 4,
    RESOURCE_UNIT = 10000,
};

typedef struct {
    const char *resource;
    int64_t amount;
} ResourceLimit;

/* The modes of one task, in any order. No number has a magnitude of 2^62 or more. */
typedef struct {
    Index count;
    const int64_t *cost;
    const int64_t *use; /* a row for each mode, with an amount for each limit */
} PairModes;

typedef struct {
    PairModes tasks[2];
    const ResourceLimit *limits;
    Index limit_count;
} PairProblem;

typedef struct {
    bool feasible;
    Index modes[2];
    int64_t cost;
    uint64_t tests; /* of compatibility */
} Pair;

bool pair_solve(const PairProblem *problem, PairMethod method, Monitor monitor, Pair *pair,
                Error *error);

static inline int64_t pair_use(const PairProblem *problem, int task, Index mode, Index limit) {
    return problem->tasks[task].use[(size_t)mode * problem->limit_count + limit];
}

/* The least that the two tasks can use of one limited resource; each task has a mode. */
int64_t pair_least_use(const PairProblem *problem, Index limit);

#endif
