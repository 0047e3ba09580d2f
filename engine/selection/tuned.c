/* Generalized selection as a tension problem. Vertex v becomes v + 1, and an arc from vertex 0
 * carries both its bounds and, as the flow that it starts with, its weight. */
#include "engine/selection/tuned.h"

#include "engine/selection/tension/tension.h"

static Wide magnitude(Wide value) {
    return value < 0 ? -value : value;
}

/* No path of the tree may come near ENDLESS. */
static bool check_range(const SelectionProblem *problem, Error *error) {
    Wide lengths = 0, weights = 0, bound = 0;
    for (Index k = 0; k < problem->arc_count; k++)
        lengths += magnitude(problem->arcs[k].allowance);
    for (Index v = 0; v < problem->vertex_count; v++) {
        Wide both = magnitude(problem->lower[v]) + magnitude(problem->upper[v]);
        bound = both > bound ? both : bound;
        weights += magnitude(problem->weight[v]);
    }
    if (lengths + bound >= ENDLESS / 2 || weights >= ENDLESS)
        return FAIL(error, ERROR_OVERFLOW, "the numbers are too large to add up in 64 bits");
    return true;
}

static bool bounds_agree(const SelectionProblem *problem) {
    for (Index v = 0; v < problem->vertex_count; v++) {
        if (problem->lower[v] > problem->upper[v])
            return false;
    }
    return true;
}

static void add_arcs(Tension *tension, const SelectionProblem *problem) {
    for (Index k = 0; k < problem->arc_count; k++) {
        const SelectionArc *arc = &problem->arcs[k];
        tension_add_arc(tension, arc->from + 1, arc->to + 1, 0, ENDLESS);
        tension_add_bend(tension, 0, -arc->allowance);
    }
    tension->time[0] = 0;
    for (Index v = 0; v < problem->vertex_count; v++) {
        tension_add_arc(tension, 0, v + 1, -problem->weight[v], problem->upper[v]);
        tension_add_bend(tension, 0, problem->lower[v]);
        tension->time[v + 1] = problem->lower[v];
    }
}

static void read_answer(const Tension *tension, const SelectionProblem *problem, int64_t *x,
                        int64_t *flow, SelectionResult *result) {
    for (Index v = 0; v < problem->vertex_count; v++) {
        x[v] = tension->time[v + 1];
        result->value += (Wide)problem->weight[v] * x[v];
    }
    for (Index k = 0; flow && k < problem->arc_count; k++)
        flow[k] = tension->arcs[k].flow;
}

bool selection_tuned(const SelectionProblem *problem, Monitor monitor, int64_t *x, int64_t *flow,
                     SelectionResult *result, Error *error) {
    *result = (SelectionResult){0};
    if (!check_range(problem, error))
        return false;
    if (!bounds_agree(problem))
        return true;

    Arena arena = {0};
    Index arc_count = problem->arc_count + problem->vertex_count;
    Tension tension = tension_make(&arena, problem->vertex_count + 1, arc_count, arc_count);
    bool ok = arena_ok(&arena, error);
    if (ok) {
        add_arcs(&tension, problem);
        tension_plant(&tension); /* every vertex has its own arc from vertex 0 */
        ok = tension_optimise(&tension, monitor, &result->feasible, error);
        result->iterations = tension.pivots;
    }
    if (ok && result->feasible)
        read_answer(&tension, problem, x, flow, result);
    arena_free(&arena);
    return ok;
}
