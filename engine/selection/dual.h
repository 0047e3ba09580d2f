/* The dual of generalized selection is a flow of least cost (Machado 1991, 3.3). A feasible x is
 * best exactly when the weights can flow along its tight arcs and bounds. */
#ifndef ENGINE_SELECTION_DUAL_H
#define ENGINE_SELECTION_DUAL_H

#include "engine/selection/selection.h"

/* As selection_solve(), and when the problem is feasible `flow` gets the dual value of each arc,
 * as selection_tuned() describes it. After Algorithm I, II or III that takes one maximum flow. */
bool selection_solve_with_dual(const SelectionProblem *problem, const SelectionOptions *options,
                               int64_t *x, int64_t *flow, SelectionResult *result, Error *error);

/* The same flow for a given x. Fails with ERROR_INTERNAL when x is not a best solution. */
bool selection_dual(const SelectionProblem *problem, const int64_t *x, Monitor monitor,
                    int64_t *flow, Error *error);

#endif
