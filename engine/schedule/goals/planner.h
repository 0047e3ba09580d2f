/* What the parts behind plan.h share while they work on one project and goal. */
#ifndef ENGINE_SCHEDULE_GOALS_PLANNER_H
#define ENGINE_SCHEDULE_GOALS_PLANNER_H

#include "engine/schedule/cpm/passes.h"
#include "engine/schedule/plan.h"
#include "engine/schedule/reduction.h"

typedef struct {
    const Project *project;
    const SolveOptions *options;
    LinearGoal goal;
    Instant deadline_date; /* the last that is in time; NO_INSTANT without a deadline */
    Network network;
    Passes passes;
    Arena arena;
} Planner;

/* Free the planner whether this fails or not. */
bool planner_init(Planner *planner, const Project *project, const Goal *goal,
                  const SolveOptions *options, Error *error);
void planner_free(Planner *planner);

/* The goal's prices for a project whose due date is `due` in working time. */
LinearGoal goal_rates(const Project *project, const Goal *goal, Time due);

/* --- pricing.c --- */

/* The direct cost of all tasks at these durations, less that at their normal ones. */
Money extra_cost_of(const Project *project, const Time *durations);

/* Fills the plan's costs from its two schedules. */
bool plan_price(const Planner *planner, Plan *plan, Error *error);

/* Fills the dates and the totals of a curve's points, and finds the best. */
bool curve_price(const Planner *planner, Curve *curve, Error *error);

#endif
