#include "engine/schedule/plan.h"

#include <stdlib.h>

#include "engine/schedule/goals/planner.h"
#include "engine/schedule/modes.h"

const char *plan_status_name(PlanStatus status) {
    static const char *const names[] = {"optimal", "feasible", "infeasible"};
    return names[status];
}

static bool reduce(const Planner *planner, Reduction *reduction, Error *error) {
    const Project *project = planner->project;
    *reduction = (Reduction){{project->tasks, project->links, NULL, project->task_count,
                              project->link_count, 0},
                             .goal = planner->goal};
    bool plain = !planner->network.parents && !planner->network.calendars.mixed;
    for (Index k = 0; k < project->task_count; k++)
        plain &= !project->tasks[k].dates;
    for (Index k = 0; k < project->link_count; k++)
        plain &= !project->links[k].percent;
    return plain || FAIL(error, ERROR_USAGE, "only projects without outline or dates can be crashed");
}

static bool solve(Planner *planner, Plan *plan, Error *error) {
    Reduction reduction;
    LinearPlan found = {0};
    if (!passes_schedule(&planner->passes, &plan->normal, error))
        return false;
    bool crashable = false;
    for (Index k = 0; k < planner->project->task_count; k++)
        crashable |= task_can_crash(planner->project, k);
    plan->shortest_duration = plan->normal.duration;
    if (!crashable && plan->deadline != NO_TIME && plan->deadline < plan->normal.duration)
        plan->status = PLAN_INFEASIBLE;
    bool ok = !crashable ||
              (reduce(planner, &reduction, error) &&
               modes_solve(&reduction.linear, &reduction.goal, planner->options, &found, error));
    if (ok && crashable && !found.feasible) {
        plan->status = PLAN_INFEASIBLE;
        plan->blocking = found.blocking;
        plan->blocking_count = found.blocking_count;
        found.blocking = NULL;
        linear_plan_free(&found);
        reduction.goal.kind = GOAL_SHORTEST;
        ok = modes_solve(&reduction.linear, &reduction.goal, planner->options, &found, error);
    } else if (ok && crashable) {
        plan->status = found.proved ? PLAN_OPTIMAL : PLAN_FEASIBLE;
        plan->has_margins = planner->options->margins;
        plan->sooner = found.sooner;
        plan->later = found.later;
    }
    if (ok && crashable) {
        plan->shortest_duration = found.shortest;
        plan->iterations = found.iterations;
        plan->seconds = found.seconds;
        plan->gap = found.gap;
    }
    const Calendars *calendars = &planner->network.calendars;
    plan->shortest_date = shown_date(calendars, project_date(calendars, plan->shortest_duration, true));
    passes_set_durations(&planner->passes, found.durations);
    linear_plan_free(&found);
    return ok && passes_schedule(&planner->passes, &plan->schedule, error);
}

bool plan_solve(const Project *project, const Goal *goal, const SolveOptions *options, Plan *plan,
                Error *error) {
    Planner planner;
    bool ok = planner_init(&planner, project, goal, options, error);
    *plan = (Plan){.goal = *goal,
                   .deadline = planner.goal.deadline,
                   .due = planner.goal.due,
                   .algorithm = options->algorithm,
                   .closure = options->closure};
    ok = ok && solve(&planner, plan, error) && plan_price(&planner, plan, error);
    planner_free(&planner);
    if (!ok)
        plan_free(plan);
    return ok;
}

bool plan_curve(const Project *project, const Goal *goal, const SolveOptions *options, Curve *curve,
                Error *error) {
    Planner planner;
    Reduction reduction;
    *curve = (Curve){0};
    bool ok = planner_init(&planner, project, goal, options, error) &&
              reduce(&planner, &reduction, error) &&
              modes_curve(&reduction.linear, options, curve, error) &&
              curve_price(&planner, curve, error);
    planner_free(&planner);
    if (!ok)
        curve_free(curve);
    return ok;
}

bool plan_reduce(const Project *project, const Goal *goal, Reduction *reduction, Error *error) {
    Planner planner;
    *reduction = (Reduction){0};
    bool ok = planner_init(&planner, project, goal, &(SolveOptions){0}, error) &&
              reduce(&planner, reduction, error);
    planner_free(&planner);
    return ok;
}

void reduction_free(Reduction *reduction) {
    arena_free(&reduction->arena);
    *reduction = (Reduction){0};
}

void plan_free(Plan *plan) {
    schedule_free(&plan->schedule);
    schedule_free(&plan->normal);
    free(plan->extra_costs);
    free(plan->blocking);
    notes_free(&plan->warnings);
    *plan = (Plan){0};
}
