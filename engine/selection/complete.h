/* The complete bipartite graph of a generalized selection problem (Machado 1991, 4.4). It joins
 * each vertex of positive weight to each one of negative weight, with their distance as the
 * allowance. Distances are measured from the least feasible point, so none is negative. */
#ifndef ENGINE_SELECTION_COMPLETE_H
#define ENGINE_SELECTION_COMPLETE_H

#include "engine/selection/ascent.h"
#include "engine/selection/sides.h"

typedef struct {
    Sides sides;
    Index width;       /* the number of negative vertices */
    int64_t *distance; /* a row for each positive vertex */
} Complete;

/* Lives in the ascent's arena. Fails with ERROR_USAGE past BIPARTITE_ARC_LIMIT. */
bool complete_make(const Ascent *ascent, Complete *complete, Error *error);

/* `pair` joins two places of the sides. */
static inline int64_t complete_distance(const Complete *complete, Arc pair) {
    Index column = pair.to - complete->sides.positive_count;
    return complete->distance[(size_t)pair.from * complete->width + column];
}

/* Ends the ascent, given a perfect b-matching of least distance: an amount for each arc of `pairs`.
 * The best solutions are the feasible points that keep the matched pairs at their distances. The
 * least of them gives a value to the vertices of weight zero too, for which Theorem 4.6 fails. */
bool complete_settle(Ascent *ascent, const Complete *complete, const Digraph *pairs,
                     const int64_t *amount, Error *error);

#endif
