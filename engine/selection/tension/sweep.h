/* The parametric method: keeps a tension network optimal while one arc from vertex 0, the handle,
 * gets shorter. The vertices that hang below the handle fall with it. They are a best closure in
 * the sense of Algorithm I, and the flow back through the handle is the price of moving them. */
#ifndef ENGINE_SELECTION_TENSION_SWEEP_H
#define ENGINE_SELECTION_TENSION_SWEEP_H

#include "engine/base/heap.h"
#include "engine/selection/tension/tension.h"

typedef struct {
    Tension *tension;
    Index handle;
    int64_t depth; /* how much shorter the handle has become */
    bool *falling;
    /* The darts into the falling vertices, by the depth at which they are tight; and stale ones. */
    Heap crossing;
} Sweep;

/* The network is planted and optimal, and the handle has no bends. Check arena_ok() after it. */
Sweep sweep_begin(Arena *arena, Tension *tension, Index handle);

/* Goes deeper, as far as the price stays the same or until `limit`, and gives that price. False
 * when the handle cannot get any shorter. */
bool sweep_step(Sweep *sweep, int64_t limit, int64_t *price);

/* Lists in Tension.darts the darts that the last step pressed, and counts them. */
Index sweep_list_pressed(Sweep *sweep);

/* A vertex's time now. While a sweep lasts, Tension.time does not hold it. */
static inline int64_t sweep_time(const Sweep *sweep, Index vertex) {
    return sweep->tension->time[vertex] - (sweep->falling[vertex] ? sweep->depth : 0);
}

/* Brings the times and the flows of the network up to date. The sweep can go on after it, and
 * counts its depth from there. */
void sweep_settle(Sweep *sweep);

#endif
