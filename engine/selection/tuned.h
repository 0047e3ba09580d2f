/* Generalized selection by the tuned solver. */
#ifndef ENGINE_SELECTION_TUNED_H
#define ENGINE_SELECTION_TUNED_H

#include "engine/selection/selection.h"

/* As selection_solve(), and `x` is the least of the best solutions. `flow`, which may be NULL,
 * gets the dual value of each arc: not negative, zero unless the arc is tight, and at each vertex
 * strictly between its bounds, flow out minus flow in equals the weight. */
bool selection_tuned(const SelectionProblem *problem, Monitor monitor, int64_t *x, int64_t *flow,
                     SelectionResult *result, Error *error);

#endif
