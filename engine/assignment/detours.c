#include "engine/assignment/detours.h"

#include "engine/assignment/assignment.h"
#include "engine/selection/complete.h"
#include "engine/selection/min_cost_flow.h"

static bool settle_pairs(Ascent *ascent, const Complete *complete, const Assignment *matching,
                         Error *error) {
    Arc *arcs = ARENA_ARRAY(ascent->arena, Arc, matching->pair_count);
    int64_t *amount = ARENA_ARRAY(ascent->arena, int64_t, matching->pair_count);
    if (!arena_ok(ascent->arena, error))
        return false;
    for (Index at = 0; at < matching->pair_count; at++) {
        AssignedPair pair = matching->pairs[at];
        arcs[at] = (Arc){pair.job, complete->sides.positive_count + pair.crew};
        amount[at] = pair.amount;
    }
    Digraph pairs = {complete->sides.count, matching->pair_count, arcs};
    return complete_settle(ascent, complete, &pairs, amount, error);
}

static bool by_matching(Ascent *ascent, Error *error) {
    Complete complete;
    if (!complete_make(ascent, &complete, error))
        return false;
    const Sides *sides = &complete.sides;
    int64_t *limit = ARENA_ARRAY(ascent->arena, int64_t, sides->count);
    if (!arena_ok(ascent->arena, error))
        return false;
    for (Index place = 0; place < sides->count; place++)
        limit[place] = abs64(sides->weight[place]);
    AssignmentProblem problem = {complete.width, sides->positive_count, complete.distance,
                                 .capacity = limit + sides->positive_count, .demand = limit};
    AssignOptions options = {ASSIGN_AUGMENT, .selection = *ascent->options};
    Assignment matching;
    return assignment_solve(&problem, &options, ascent->arena, &matching, error) &&
           settle_pairs(ascent, &complete, &matching, error);
}

static bool by_flow(Ascent *ascent, Error *error) {
    Constraints *constraints = &ascent->constraints;
    CostNetwork network = {constraints_graph(constraints), constraints->weight,
                           .cost = constraints->allowance};
    CostFlow cheapest = {.flow = ARENA_ARRAY(ascent->arena, int64_t, constraints->arc_count)};
    if (!constraints_reserve(constraints, constraints->arc_count, ascent->arena, error) ||
        !min_cost_flow(&network, ascent->options, &cheapest, error))
        return false;
    ascent->iterations = cheapest.iterations;
    for (Index arc = 0; arc < network.graph.arc_count; arc++)
        if (cheapest.flow[arc])
            constraints_add(constraints, constraints->arcs[arc].to, constraints->arcs[arc].from,
                            -constraints->allowance[arc]);
    return ascent_settle(ascent, error);
}

bool selection_through_matching(const SelectionProblem *problem, const SelectionOptions *options,
                                int64_t *x, SelectionResult *result, Error *error) {
    return ascent_solve(problem, options, by_matching, x, result, error);
}

bool selection_through_flow(const SelectionProblem *problem, const SelectionOptions *options,
                            int64_t *x, SelectionResult *result, Error *error) {
    return ascent_solve(problem, options, by_flow, x, result, error);
}
