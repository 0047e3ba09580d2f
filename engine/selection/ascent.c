#include "engine/selection/ascent.h"

#include "engine/selection/closure.h"

bool ascent_choose(Ascent *ascent, const Digraph *graph, const int64_t *weight, int64_t *gain,
                   Error *error) {
    const SelectionOptions *options = ascent->options;
    ascent->iterations++;
    return closure_solve(graph, weight, options->closure, options->monitor, ascent->chosen, gain,
                         error);
}

bool ascent_raise(Ascent *ascent, int64_t *values, const Index *vertex, Index count, int64_t gain,
                  int64_t step, Error *error) {
    SelectionStep done = {ascent->iterations, ascent->members, 0, gain, step};
    for (Index at = 0; at < count; at++) {
        if (!ascent->chosen[at])
            continue;
        if (!checked_add(values[at], step, &values[at]))
            return FAIL(error, ERROR_OVERFLOW, "the bounds are too wide for this algorithm");
        ascent->members[done.closure_size++] = vertex ? vertex[at] : at;
    }
    if (ascent->options->trace)
        ascent->options->trace(ascent->options->trace_context, &done);
    return true;
}

bool ascent_settle(Ascent *ascent, Error *error) {
    Cycle conflict = {0};
    return constraints_least_point(&ascent->constraints, ascent->options->monitor, ascent->point,
                                   &conflict, error) &&
           (!conflict.length || FAIL(error, ERROR_INTERNAL, "the dual solution is not the best"));
}

bool ascent_solve(const SelectionProblem *problem, const SelectionOptions *options,
                  AscentMethod *method, int64_t *x, SelectionResult *result, Error *error) {
    size_t count = (size_t)problem->vertex_count + 1;
    Arena arena = {0};
    Ascent ascent = {
        .options = options,
        .point = ARENA_ARRAY(&arena, int64_t, count),
        .arena = &arena,
        .chosen = ARENA_ARRAY(&arena, bool, count),
        .members = ARENA_ARRAY(&arena, Index, count),
    };
    Cycle conflict = {0};
    bool ok = constraints_make(problem, &arena, &ascent.constraints, error) &&
              constraints_least_point(&ascent.constraints, options->monitor, ascent.point,
                                      &conflict, error) &&
              (conflict.length || method(&ascent, error));
    *result = (SelectionResult){ok && !conflict.length, 0, ascent.iterations};
    for (Index vertex = 0; result->feasible && vertex < problem->vertex_count; vertex++) {
        x[vertex] = ascent.point[vertex];
        result->value += (Wide)problem->weight[vertex] * x[vertex];
    }
    arena_free(&arena);
    return ok;
}
