#include "engine/selection/min_cost_flow.h"

#include "engine/selection/dual.h"

/* The network after every arc has been given its lower bound. */
typedef struct {
    const CostNetwork *network;
    Arena arena;
    int64_t *supply, *capacity;
    int64_t sent, taken; /* the sums of the supplies and of the demands */
    int64_t far;         /* more than the cost of any path */
    bool costs_negative;
} Shifted;

static int64_t lower_of(const CostNetwork *network, Index arc) {
    return network->lower ? network->lower[arc] : 0;
}

static bool shift_arc(Shifted *shifted, Index arc) {
    const CostNetwork *network = shifted->network;
    int64_t lower = lower_of(network, arc), *capacity = &shifted->capacity[arc];
    int64_t *from = &shifted->supply[network->graph.arcs[arc].from];
    int64_t *to = &shifted->supply[network->graph.arcs[arc].to];
    *capacity = network->upper ? network->upper[arc] : UNLIMITED;
    return (*capacity == UNLIMITED || checked_subtract(*capacity, lower, capacity)) &&
           checked_subtract(*from, lower, from) && checked_add(*to, lower, to);
}

static bool shift(Shifted *shifted, Error *error) {
    const Digraph *graph = &shifted->network->graph;
    shifted->supply = ARENA_ARRAY(&shifted->arena, int64_t, graph->vertex_count);
    shifted->capacity = ARENA_ARRAY(&shifted->arena, int64_t, graph->arc_count);
    if (!arena_ok(&shifted->arena, error))
        return false;
    bool fits = true;
    for (Index vertex = 0; vertex < graph->vertex_count; vertex++)
        shifted->supply[vertex] = shifted->network->supply[vertex];
    for (Index arc = 0; fits && arc < graph->arc_count; arc++)
        fits = shift_arc(shifted, arc);
    for (Index vertex = 0; fits && vertex < graph->vertex_count; vertex++)
        fits = checked_add(shifted->sent, max64(shifted->supply[vertex], 0), &shifted->sent) &&
               checked_subtract(shifted->taken, min64(shifted->supply[vertex], 0), &shifted->taken);
    return fits || FAIL(error, ERROR_OVERFLOW, "the amounts are too large for 64-bit arithmetic");
}

static bool measure_costs(Shifted *shifted, Error *error) {
    const CostNetwork *network = shifted->network;
    Wide largest = 0, sum = 0;
    for (Index arc = 0; arc < network->graph.arc_count; arc++) {
        Wide cost = network->cost[arc], magnitude = cost < 0 ? -cost : cost;
        largest = magnitude > largest ? magnitude : largest;
        sum += magnitude;
        shifted->costs_negative |= cost < 0;
    }
    Wide longest = largest * (network->graph.vertex_count + 1);
    longest = sum < longest ? sum : longest;
    shifted->far = (int64_t)(longest + 1);
    return longest < SELECTION_BOUND_LIMIT ||
           FAIL(error, ERROR_OVERFLOW, "the costs are too large for 64-bit arithmetic");
}

/* Where no cycle pays, an arc that costs anything never carries more than all the supply. */
static bool needs_vertex(const Shifted *shifted, Index arc) {
    return shifted->capacity[arc] != UNLIMITED &&
           (shifted->costs_negative || shifted->capacity[arc] < shifted->sent ||
            !shifted->network->cost[arc]);
}

/* The arc's own vertex takes its whole capacity: the flow from its tail, the rest from its head. */
static bool make_dual(Shifted *shifted, SelectionProblem *problem, Error *error) {
    const Digraph *graph = &shifted->network->graph;
    size_t most = (size_t)graph->vertex_count + graph->arc_count;
    int64_t *weight = ARENA_ARRAY(&shifted->arena, int64_t, most);
    int64_t *lower = ARENA_ZEROS(&shifted->arena, int64_t, most);
    int64_t *upper = ARENA_ARRAY(&shifted->arena, int64_t, most);
    SelectionArc *arcs = ARENA_ARRAY(&shifted->arena, SelectionArc, 2 * (size_t)graph->arc_count);
    if (!arena_ok(&shifted->arena, error))
        return false;
    *problem =
        (SelectionProblem){graph->vertex_count, graph->arc_count, weight, lower, upper, arcs};
    for (Index vertex = 0; vertex < graph->vertex_count; vertex++)
        weight[vertex] = shifted->supply[vertex];
    for (Index arc = 0; arc < graph->arc_count; arc++) {
        Arc ends = graph->arcs[arc];
        arcs[arc] = (SelectionArc){ends.from, ends.to, shifted->network->cost[arc]};
        if (!needs_vertex(shifted, arc))
            continue;
        Index own = arcs[arc].to = problem->vertex_count++;
        arcs[problem->arc_count++] = (SelectionArc){ends.to, own, 0};
        weight[own] = -shifted->capacity[arc];
        if (!checked_add(weight[ends.to], shifted->capacity[arc], &weight[ends.to]))
            return FAIL(error, ERROR_OVERFLOW, "the amounts are too large for 64-bit arithmetic");
    }
    for (Index vertex = 0; vertex < problem->vertex_count; vertex++)
        upper[vertex] = shifted->far;
    return true;
}

static bool optimise(Shifted *shifted, const SelectionOptions *options, CostFlow *result,
                     Error *error) {
    const CostNetwork *network = shifted->network;
    SelectionProblem problem;
    SelectionResult selected;
    if (!measure_costs(shifted, error) || !make_dual(shifted, &problem, error))
        return false;
    int64_t *x = ARENA_ARRAY(&shifted->arena, int64_t, problem.vertex_count);
    int64_t *flow = ARENA_ARRAY(&shifted->arena, int64_t, problem.arc_count);
    if (!arena_ok(&shifted->arena, error) ||
        !selection_solve_with_dual(&problem, options, x, flow, &selected, error))
        return false;
    result->status = selected.feasible ? FLOW_OPTIMAL : FLOW_UNBOUNDED;
    result->iterations = selected.iterations;
    for (Index arc = 0; selected.feasible && arc < network->graph.arc_count; arc++) {
        if (!checked_add(flow[arc], lower_of(network, arc), &result->flow[arc]) ||
            __builtin_add_overflow(result->cost, (Wide)result->flow[arc] * network->cost[arc],
                                   &result->cost))
            return FAIL(error, ERROR_OVERFLOW, "the amounts are too large for 64-bit arithmetic");
    }
    return true;
}

/* The bounds of the dual would hide an impossible flow as a dear one, so that is ruled out first.
 */
bool min_cost_flow(const CostNetwork *network, const SelectionOptions *options, CostFlow *result,
                   Error *error) {
    *result = (CostFlow){FLOW_INFEASIBLE, .flow = result->flow, .blocking = result->blocking};
    Shifted shifted = {.network = network};
    MaxFlow possible = {.source_side = result->blocking};
    bool ok = shift(&shifted, error) &&
              max_flow_of_supplies(&(FlowNetwork){network->graph, shifted.capacity}, shifted.supply,
                                   options->monitor, &possible, error);
    if (ok) {
        result->shortfall = shifted.sent > possible.value ? shifted.sent - possible.value
                                                          : shifted.sent - shifted.taken;
        ok = result->shortfall || optimise(&shifted, options, result, error);
    }
    arena_free(&shifted.arena);
    return ok;
}
