#include "engine/selection/selection.h"

#include "engine/selection/ascent.h"
#include "engine/selection/tuned.h"

static bool solve_as_published(const SelectionProblem *problem, Ascent *ascent, int64_t *x,
                               SelectionResult *result, Error *error) {
    size_t count = (size_t)problem->vertex_count + 1;
    ascent->point = ARENA_ARRAY(ascent->arena, int64_t, count);
    ascent->chosen = ARENA_ARRAY(ascent->arena, bool, count);
    ascent->members = ARENA_ARRAY(ascent->arena, Index, count);
    Cycle conflict = {0};
    if (!constraints_make(problem, ascent->arena, &ascent->constraints, error) ||
        !constraints_least_point(&ascent->constraints, ascent->options->monitor, ascent->point,
                                 &conflict, error))
        return false;
    if (conflict.length)
        return true;
    bool sparse = ascent->options->algorithm == ALGORITHM_I;
    if (!(sparse ? ascend_sparse : ascend_bipartite)(ascent, error))
        return false;
    *result = (SelectionResult){.feasible = true, .iterations = ascent->iterations};
    for (Index vertex = 0; vertex < problem->vertex_count; vertex++) {
        x[vertex] = ascent->point[vertex];
        result->value += (Wide)problem->weight[vertex] * x[vertex];
    }
    return true;
}

bool selection_solve(const SelectionProblem *problem, const SelectionOptions *options, int64_t *x,
                     SelectionResult *result, Error *error) {
    *result = (SelectionResult){0};
    if (options->algorithm == ALGORITHM_AUTO)
        return selection_tuned(problem, options->monitor, x, NULL, result, error);
    Arena arena = {0};
    Ascent ascent = {.options = options, .arena = &arena};
    bool ok = solve_as_published(problem, &ascent, x, result, error);
    arena_free(&arena);
    return ok;
}
