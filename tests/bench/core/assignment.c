/* Dense assignment beside SciPy's linear_sum_assignment. Both have the table in memory. */
#include <inttypes.h>
#include <math.h>

#include "engine/assignment/assignment.h"
#include "tests/bench/core/bench.h"
#include "tests/support/command.h"
#include "tests/support/scratch.h"

enum {
    SIZE = 2000,
    RUNS = 3
};

/* Where a crew or a job is; or its rate, or its size. */
typedef struct {
    int64_t x, y;
} Trait;

static int64_t uniform(Random *random, Trait crew, Trait job) {
    (void)crew, (void)job;
    return random_between(random, 1, 1000000);
}

static int64_t few_values(Random *random, Trait crew, Trait job) {
    return uniform(random, crew, job) % 100 + 1;
}

static int64_t distance(Random *random, Trait crew, Trait job) {
    (void)random;
    return llround(hypot((double)(crew.x - job.x), (double)(crew.y - job.y)));
}

static int64_t rate_by_size(Random *random, Trait crew, Trait job) {
    return (100 + crew.x / 1000) * (100 + job.x / 100) * random_between(random, 90, 110);
}

static double time_ours(const int64_t *table, AssignMethod method, int64_t *value) {
    double seconds[RUNS];
    for (int run = 0; run < RUNS; run++) {
        Arena arena = {0};
        Assignment assignment;
        Error error;
        double start = processor_seconds();
        require(assignment_solve(&(AssignmentProblem){SIZE, SIZE, .table = table},
                                 &(AssignOptions){.method = method}, &arena, &assignment, &error),
                &error);
        seconds[run] = processor_seconds() - start;
        *value = assignment.value;
        arena_free(&arena);
    }
    return median(seconds, RUNS);
}

static void compare(const char *name, int64_t entry(Random *, Trait, Trait)) {
    static int64_t table[SIZE * SIZE];
    static Trait traits[2 * SIZE];
    Random random = {1};
    for (size_t at = 0; at < COUNT_OF(traits); at++) {
        traits[at].x = random_below(&random, 100000);
        traits[at].y = random_below(&random, 100000);
    }
    for (size_t cell = 0; cell < COUNT_OF(table); cell++)
        table[cell] = entry(&random, traits[cell % SIZE], traits[SIZE + cell / SIZE]);
    int64_t total, worst;
    double for_total = time_ours(table, ASSIGN_AUGMENT, &total);
    double for_worst = time_ours(table, ASSIGN_THRESHOLD, &worst);
    Outcome peer =
        expect_status(0, RUN("/usr/bin/python3", "tests/bench/core/scipy_peer.py",
                             scratch_write_bytes("table", table, sizeof table),
                             scratch_printf("%" PRId64, worst), scratch_printf("%d", RUNS)));
    char *rest;
    double theirs = strtod(peer.out, &rest);
    require_agreement(strtoll(rest, &rest, 10) == total && strtol(rest, NULL, 10) == 1);
    printf("| %s | %.3f | %.3f | %.1f | %.3f | %.1f |\n", name, theirs, for_total,
           theirs / for_total, for_worst, theirs / for_worst);
}

void bench_assignment(void) {
    printf("\nAssignment, %d x %d, seconds\n\n"
           "| Entries | SciPy | Least total | Times faster | Least worst | Times faster |\n"
           "|---|--:|--:|--:|--:|--:|\n",
           SIZE, SIZE);
    compare("random to 1,000,000", uniform);
    compare("random to 100", few_values);
    compare("distances in a plane", distance);
    compare("rate times size", rate_by_size);
}
