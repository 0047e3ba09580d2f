#include "engine/selection/tension/sweep.h"

#include "engine/base/arithmetic.h"
#include "engine/selection/tension/tree.h"

static bool crosses(const Sweep *sweep, Dart dart) {
    const Tension *tension = sweep->tension;
    return !sweep->falling[dart_from(tension, dart)] && sweep->falling[dart_to(tension, dart)] &&
           dart_length(tension, dart) != -ENDLESS;
}

static int64_t tight_depth(const Sweep *sweep, Dart dart) {
    const Tension *tension = sweep->tension;
    return tension->time[dart_to(tension, dart)] - tension->time[dart_from(tension, dart)] -
           dart_length(tension, dart);
}

static void watch(Sweep *sweep, Dart dart) {
    if (crosses(sweep, dart))
        heap_offer(&sweep->crossing, dart, tight_depth(sweep, dart));
}

/* Moves `top` and all below it to the other side. */
static void change_side(Sweep *sweep, Index top) {
    Tension *tension = sweep->tension;
    bool falling = !sweep->falling[top];
    int64_t shift = falling ? sweep->depth : -sweep->depth;
    Index *moved = tension->cycle, moved_count = 1, other_count = 0;
    moved[0] = top;
    for (Index next = 0; next < moved_count; next++) {
        Index vertex = moved[next], end = tension->first_neighbour[vertex + 1];
        Dart up = tension->from_parent[vertex] ^ 1;
        sweep->falling[vertex] = falling;
        tension->time[vertex] += shift;
        for (Index k = tension->first_neighbour[vertex]; k < end; k++) {
            Neighbour neighbour = tension->neighbours[k];
            bool child = tension->from_parent[neighbour.to] == neighbour.dart;
            moved[moved_count] = neighbour.to;
            moved_count += child;
            tension->darts[other_count] = k;
            other_count +=
                !child & (neighbour.dart != up) & (sweep->falling[neighbour.to] != falling);
        }
    }
    for (Index k = 0; k < other_count; k++) {
        Neighbour neighbour = tension->neighbours[tension->darts[k]];
        if (sweep->falling[neighbour.to] != falling)
            watch(sweep, neighbour.dart ^ falling);
    }
}

Sweep sweep_begin(Arena *arena, Tension *tension, Index handle) {
    Sweep sweep = {.tension = tension,
                   .handle = handle,
                   .falling = ARENA_ZEROS(arena, bool, tension->vertex_count),
                   .crossing = heap_make(arena, 2 * tension->arc_count)};
    if (!arena->failed)
        change_side(&sweep, tension->arcs[handle].head);
    return sweep;
}

/* Lets flow through a dart that has become tight. */
static bool cross(Sweep *sweep, Dart dart) {
    Tension *tension = sweep->tension;
    Cycle cycle = tree_trace(tension, dart);
    cycle.gain = 1; /* it is about to gain, by less than any bend loses */
    Pivot pivot = tree_pivot(tension, dart, cycle);
    if (pivot == PIVOT_SAME_TREE)
        watch(sweep, dart);
    else if (pivot != PIVOT_ENDLESS)
        change_side(sweep, dart_from(tension, dart ^ (pivot == PIVOT_MOVED_TO)));
    return pivot != PIVOT_ENDLESS;
}

bool sweep_step(Sweep *sweep, int64_t limit, int64_t *price) {
    Heap *crossing = &sweep->crossing;
    while (crossing->count > 0) {
        HeapEntry next = crossing->entries[0];
        bool current = crosses(sweep, next.item) && tight_depth(sweep, next.item) == next.key;
        if (current && next.key > sweep->depth) {
            limit = min64(limit, next.key);
            break;
        }
        heap_pop(crossing);
        if (!current)
            watch(sweep, next.item);
        else if (!cross(sweep, next.item))
            return false;
    }
    sweep->depth = limit;
    *price = sweep->tension->tree[sweep->tension->arcs[sweep->handle].head].room[DOWN] - ENDLESS;
    return true;
}

Index sweep_list_pressed(Sweep *sweep) {
    Index count = 0;
    for (Index k = 0; k < sweep->crossing.count; k++) {
        Dart dart = sweep->crossing.entries[k].item;
        if (crosses(sweep, dart))
            sweep->tension->darts[count++] = dart;
    }
    return count;
}

void sweep_settle(Sweep *sweep) {
    Tension *tension = sweep->tension;
    for (Index vertex = 0; vertex < tension->vertex_count; vertex++)
        tension->time[vertex] = sweep_time(sweep, vertex);
    for (Index k = 0; k < sweep->crossing.count; k++)
        sweep->crossing.entries[k].key -= sweep->depth;
    sweep->depth = 0;
    tension_read_flows(tension);
}
