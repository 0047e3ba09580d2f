/* Generalized selection by way of the problems that it can itself solve: the other directions of
 * Machado's sections 3.2 and 3.3. Both keep the contract of selection_solve(). */
#ifndef ENGINE_ASSIGNMENT_DETOURS_H
#define ENGINE_ASSIGNMENT_DETOURS_H

#include "engine/selection/selection.h"

/* 3.2.3: as a weighted b-matching, by shortest augmenting paths. The paper does this for bipartite
 * problems; its section 4.4 makes any problem one. */
bool selection_through_matching(const SelectionProblem *problem, const SelectionOptions *options,
                                int64_t *x, SelectionResult *result, Error *error);

/* 3.3.3: as a flow of least cost. The arcs that carry flow are those that must be tight. */
bool selection_through_flow(const SelectionProblem *problem, const SelectionOptions *options,
                            int64_t *x, SelectionResult *result, Error *error);

#endif
