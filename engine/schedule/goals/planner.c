#include "engine/schedule/goals/planner.h"

LinearGoal goal_rates(const Project *project, const Goal *goal, Time due) {
    return (LinearGoal){.kind = goal->kind,
                        .deadline = NO_TIME,
                        .budget = goal->budget,
                        .unit = time_unit(&project->settings.scale),
                        .due = due,
                        .indirect = goal->indirect,
                        .penalty = goal->penalty,
                        .bonus = goal->bonus};
}

bool planner_init(Planner *planner, const Project *project, const Goal *goal,
                  const SolveOptions *options, Error *error) {
    *planner = (Planner){project, options, .goal = goal_rates(project, goal, NO_TIME)};
    const Calendars *calendars = &planner->network.calendars;
    Moment deadline = goal->kind == GOAL_DEADLINE ? goal->deadline : (Moment){0};
    Instant due_date;
    if (goal->kind == GOAL_DEADLINE && deadline.kind == MOMENT_NONE)
        planner->goal.kind = GOAL_LEAST_COST;
    return network_build(&planner->network, project, error) &&
           passes_init(&planner->passes, &planner->network, error) &&
           calendars_resolve(calendars, goal->due, &due_date, &planner->goal.due, error) &&
           calendars_resolve(calendars, deadline, &planner->deadline_date, &planner->goal.deadline,
                             error);
}

void planner_free(Planner *planner) {
    passes_free(&planner->passes);
    network_free(&planner->network);
    arena_free(&planner->arena);
}
