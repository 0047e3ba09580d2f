/* The primal method, in passes: set all times, list the darts that they press too short, and
 * pivot on each one whose cycle still gains when its turn comes.
 *
 * Where arcs far outnumber vertices, a few pivots make the rest of such a list stale. A pass then
 * takes only a share of the arcs, spread evenly over them, and about as large as the tree. */
#include "engine/selection/tension/tree.h"

enum {
    PIVOTS_BETWEEN_REPORTS = 1024,
    ARCS_FOR_EACH_VERTEX = 8,
};

static Index list_pressed_darts(Tension *tension, Index share, Index shares) {
    Index count = 0;
    for (Index k = share; k < tension->arc_count; k += shares) {
        const TensionArc *arc = &tension->arcs[k];
        int64_t span = tension->time[arc->head] - tension->time[arc->tail];
        tension->darts[count] = 2 * k + (span > arc->most);
        count += (span < arc->least) | (span > arc->most);
    }
    return count;
}

bool tension_optimise(Tension *tension, Monitor monitor, bool *feasible, Error *error) {
    *feasible = true;
    Index shares = 1 + tension->arc_count / ARCS_FOR_EACH_VERTEX / tension->vertex_count;
    for (Index share = 0, idle = 0; idle < shares; share = (share + 1) % shares) {
        if (idle == 0)
            tree_set_times(tension);
        Index count = list_pressed_darts(tension, share, shares);
        idle = count ? 0 : idle + 1;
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
