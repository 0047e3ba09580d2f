#include "engine/selection/selection.h"

#include "engine/selection/ascent.h"
#include "engine/selection/tuned.h"

bool selection_solve(const SelectionProblem *problem, const SelectionOptions *options, int64_t *x,
                     SelectionResult *result, Error *error) {
    if (options->algorithm == ALGORITHM_AUTO)
        return selection_tuned(problem, options->monitor, x, NULL, result, error);
    AscentMethod *method = options->algorithm == ALGORITHM_I ? ascend_sparse : ascend_bipartite;
    return ascent_solve(problem, options, method, x, result, error);
}
