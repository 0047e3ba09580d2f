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
