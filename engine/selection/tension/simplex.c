/* The primal method, in passes: set all times, list the darts that they press too short, and
 * pivot on each one whose cycle still gains when its turn comes. */
#include "engine/selection/tension/tree.h"

enum {
    PIVOTS_BETWEEN_REPORTS = 1024
};

static Index list_pressed_darts(Tension *tension) {
    Index count = 0;
    for (Index k = 0; k < tension->arc_count; k++) {
        const TensionArc *arc = &tension->arcs[k];
        int64_t span = tension->time[arc->head] - tension->time[arc->tail];
        tension->darts[count] = 2 * k + (span > arc->most);
        count += (span < arc->least) | (span > arc->most);
    }
    return count;
}

bool tension_optimise(Tension *tension, Monitor monitor, bool *feasible, Error *error) {
    *feasible = true;
    for (Index count = 1; count > 0;) {
        tree_set_times(tension);
        count = list_pressed_darts(tension);
        for (Index k = 0; k < count; k++) {
            Dart dart = tension->darts[k];
            Cycle cycle = tree_trace(tension, dart);
            if (cycle.gain <= 0)
                continue;
            if (tree_pivot(tension, dart, cycle) == PIVOT_ENDLESS) {
                *feasible = false;
                return true;
            }
            if (tension->pivots % PIVOTS_BETWEEN_REPORTS == 0 &&
                !monitor_report(monitor, "solving", -1, error))
                return false;
        }
    }
    tension_read_flows(tension);
    return true;
}
