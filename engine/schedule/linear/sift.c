#include "engine/schedule/linear/sift.h"

#include "engine/schedule/linear/mesh.h"

#include <stdio.h>
#include <stdlib.h>
static double knob(const char *name, double value) { const char *t = getenv(name); return t ? atof(t) : value; }

/* Chooses the edge, and the path that makes it late, back to a pinned task. */
static bool choose_path(Draft *draft, Index edge, Error *error) {
    while (draft_choose(draft, edge, 0, error)) {
        Index task = task_of(draft->graph->edges[edge].from);
        if (draft->pinned[task])
            return true;
        draft->pinned[task] = true;
        edge = draft->driver[task];
    }
    return false;
}

static Time worst_lack(const Draft *draft) {
    Time worst = 0;
    for (size_t k = 0; k < draft->broken_count; k++)
        worst = max64(worst, draft->broken[k].lack);
    return worst;
}

static bool choose_paths(Draft *draft, Time least_lack, Error *error) {
    for (size_t k = 0; k < draft->broken_count; k++) {
        if (draft->broken[k].lack >= least_lack && !choose_path(draft, draft->broken[k].edge, error))
            return false;
    }
    return true;
}

static bool solve_mesh(Mesh *mesh, Draft *draft, const Terms *terms, Monitor monitor,
                       Error *error) {
    bool feasible;
    if (!mesh_build(mesh, draft, terms, error) ||
        !tension_optimise(&mesh->tension, monitor, &feasible, error))
        return false;
    draft->iterations += mesh->tension.pivots;
    if (!feasible)
        return FAIL(error, ERROR_INTERNAL, "a deadline that can be met was found impossible");
    mesh_read(mesh);
    return true;
}

bool sift_solve(Draft *draft, const Terms *terms, Monitor monitor, Error *error) {
    Mesh mesh = {0};
    bool ok = true;
    Time worst = NO_DEADLINE;
    while (ok && worst > 0) {
        double t0 = clock_seconds();
        ok = monitor_report(monitor, "solving", -1, error) &&
             solve_mesh(&mesh, draft, terms, monitor, error) && mesh_prune(&mesh, (Time)((double)worst * knob("KEEP", 0.25)), error);
        if (!ok)
            break;
        double t1 = clock_seconds();
        draft_pin(draft, 0);
        ok = draft_place(draft, error);
        worst = worst_lack(draft);
        size_t kept = draft->chosen_count;
        ok = ok && choose_paths(draft, (Time)((double)worst * knob("LACK", 0.1)), error);
        if (knob("SAY", 0) > 0) fprintf(stderr, "v %u a %u piv %lu mesh %.2f place %.2f kept %zu chosen %zu broken %zu worst %.1f\n", mesh.tension.vertex_count, mesh.tension.arc_count, mesh.tension.pivots, (t1-t0)*1e3, (clock_seconds()-t1)*1e3, kept, draft->chosen_count, draft->broken_count, (double)worst/28800000);
    }
    mesh_free(&mesh);
    return ok;
}
