/* Algorithms II and III: the ascent on the complete bipartite graph that joins each vertex of
 * positive weight to each one of negative weight, with their distance as its allowance (4.4).
 * Distances are measured from the least feasible point, so none is negative and z = 0 is a start.
 */
#include <stdlib.h>

#include "engine/network/max_flow.h"
#include "engine/selection/ascent.h"
#include "engine/selection/closure.h"
#include "engine/selection/sides.h"

typedef struct {
    Sides sides;
    Index width;       /* the number of negative vertices */
    int64_t *distance; /* a row for each positive vertex */
    int64_t *z;        /* at each place */
    Arc *arcs;         /* those that the last selection problem had */
    size_t arc_capacity;
    Digraph graph;
} Complete;

static int64_t *distance_of(const Complete *complete, Index left, Index right) {
    Index column = right - complete->sides.positive_count;
    return &complete->distance[(size_t)left * complete->width + column];
}

static int64_t slack_of(const Complete *complete, Index left, Index right) {
    return *distance_of(complete, left, right) - (complete->z[left] - complete->z[right]);
}

static bool measure_distances(Ascent *ascent, Complete *complete, Error *error) {
    const Sides *sides = &complete->sides;
    Digraph graph = constraints_graph(&ascent->constraints);
    Adjacency adjacency = adjacency_make(ascent->arena, &graph, ALONG_ARCS);
    Heap heap = heap_make(ascent->arena, graph.vertex_count);
    int64_t *length = ARENA_ARRAY(ascent->arena, int64_t, graph.arc_count);
    int64_t *distance = ARENA_ARRAY(ascent->arena, int64_t, graph.vertex_count);
    if (!arena_ok(ascent->arena, error))
        return false;
    for (Index arc = 0; arc < graph.arc_count; arc++)
        length[arc] = constraints_slack(&ascent->constraints, ascent->point, arc);
    for (Index left = 0; left < sides->positive_count; left++) {
        if (!monitor_report(ascent->options->monitor, "solving", -1, error))
            return false;
        shortest_paths_nonnegative(adjacency, graph.vertex_count, length, sides->vertex[left],
                                   &heap, distance);
        for (Index right = sides->positive_count; right < sides->count; right++)
            *distance_of(complete, left, right) = distance[sides->vertex[right]];
    }
    return true;
}

/* Solves the selection problem of the arcs whose slack is less than `margin`. */
static bool choose(Ascent *ascent, Complete *complete, int64_t margin, int64_t *gain,
                   Error *error) {
    const Sides *sides = &complete->sides;
    Index count = 0;
    for (Index left = 0; left < sides->positive_count; left++) {
        size_t needed = (size_t)count + complete->width;
        if (!RESERVE(complete->arcs, complete->arc_capacity, needed, error))
            return false;
        for (Index right = sides->positive_count; right < sides->count; right++)
            if (slack_of(complete, left, right) < margin)
                complete->arcs[count++] = (Arc){left, right};
    }
    complete->graph = (Digraph){sides->count, count, complete->arcs};
    return ascent_choose(ascent, &complete->graph, sides->weight, gain, error);
}

static int64_t longest_step(const Complete *complete, const bool *chosen) {
    const Sides *sides = &complete->sides;
    int64_t step = INT64_MAX;
    for (Index left = 0; left < sides->positive_count; left++)
        for (Index right = sides->positive_count; chosen[left] && right < sides->count; right++)
            if (!chosen[right])
                step = min64(step, slack_of(complete, left, right));
    return step;
}

/* Misprinted in 4.6.2 as 2 * floor(log2 U); and U may be 0. */
static int64_t first_scale(const Complete *complete) {
    int64_t largest = 1;
    for (size_t at = 0; at < (size_t)complete->sides.positive_count * complete->width; at++)
        largest = max64(largest, complete->distance[at]);
    return INT64_C(1) << floor_log2(largest);
}

/* II takes the tight arcs and the longest step. III takes the arcs with less slack than its scale
 * and steps by that scale, which it halves whenever nothing is gained. */
static bool ascend(Ascent *ascent, Complete *complete, Error *error) {
    const Sides *sides = &complete->sides;
    bool scaled = ascent->options->algorithm == ALGORITHM_III;
    for (int64_t scale = scaled ? first_scale(complete) : 1; scale;) {
        int64_t gain;
        if (!choose(ascent, complete, scale, &gain, error))
            return false;
        if (!gain)
            scale /= 2;
        else if (!ascent_raise(ascent, complete->z, sides->vertex, sides->count, gain,
                               scaled ? scale : longest_step(complete, ascent->chosen), error))
            return false;
    }
    return true;
}

/* Theorem 4.6 fails for vertices of weight zero, so they have no z. But the last tight arcs hold a
 * perfect b-matching, and the best solutions are the feasible points that keep its pairs as far
 * apart as they are now. The least of those gives every vertex a value. */
static bool settle(Ascent *ascent, const Complete *complete, Error *error) {
    const Sides *sides = &complete->sides;
    Constraints *constraints = &ascent->constraints;
    Monitor monitor = ascent->options->monitor;
    MaxFlow matching = {.flow = ARENA_ARRAY(ascent->arena, int64_t, complete->graph.arc_count)};
    if (!arena_ok(ascent->arena, error) ||
        !max_flow_of_supplies(&(FlowNetwork){complete->graph, NULL}, sides->weight, monitor,
                              &matching, error) ||
        !constraints_reserve(constraints, complete->graph.arc_count, ascent->arena, error))
        return false;
    for (Index arc = 0; arc < complete->graph.arc_count; arc++) {
        Arc pair = complete->arcs[arc];
        Index high = sides->vertex[pair.from], low = sides->vertex[pair.to];
        int64_t apart =
            ascent->point[high] - ascent->point[low] + *distance_of(complete, pair.from, pair.to);
        if (matching.flow[arc])
            constraints_add(constraints, low, high, -apart);
    }
    Cycle conflict = {0};
    return constraints_least_point(constraints, monitor, ascent->point, &conflict, error) &&
           (!conflict.length || FAIL(error, ERROR_INTERNAL, "the bipartite answer is infeasible"));
}

static bool make_room(Ascent *ascent, Complete *complete, Error *error) {
    Index height = complete->sides.positive_count;
    complete->width = complete->sides.count - height;
    if ((uint64_t)height * complete->width > BIPARTITE_ARC_LIMIT)
        return FAIL(error, ERROR_USAGE,
                    "algorithm %s needs a bipartite graph of %u x %u arcs, and the limit is %d; "
                    "use --algorithm auto",
                    algorithm_name(ascent->options->algorithm), height, complete->width,
                    BIPARTITE_ARC_LIMIT);
    complete->distance = ARENA_ARRAY(ascent->arena, int64_t, (size_t)height * complete->width);
    complete->z = ARENA_ZEROS(ascent->arena, int64_t, complete->sides.count);
    return arena_ok(ascent->arena, error);
}

bool ascend_bipartite(Ascent *ascent, Error *error) {
    const Constraints *constraints = &ascent->constraints;
    Complete complete = {
        .sides = sides_make(ascent->arena, constraints->weight, constraints->origin + 1)};
    bool ok = arena_ok(ascent->arena, error) && make_room(ascent, &complete, error) &&
              measure_distances(ascent, &complete, error) && ascend(ascent, &complete, error) &&
              settle(ascent, &complete, error);
    free(complete.arcs);
    return ok;
}
