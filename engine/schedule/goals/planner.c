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

static bool is_plain(const Network *network) {
    const Project *project = network->project;
    bool dated = project_has_dates(project);
    if (network->parents || network->calendars.mixed ||
        (dated && project->settings.status_date != NO_INSTANT))
        return false;
    for (Index k = 0; dated && k < project->task_count; k++)
        if (project->tasks[k].dates)
            return false;
    for (Index k = 0; k < project->link_count; k++)
        if (project->links[k].percent)
            return false;
    return true;
}

static bool resolve_goal(Planner *planner, const Goal *goal, Error *error) {
    const Calendars *calendars = &planner->network.calendars;
    Instant date;
    if (!calendars_resolve(calendars, goal->due, &date, &planner->goal.due, error))
        return false;
    if (goal->kind != GOAL_DEADLINE)
        return true;
    if (!calendars_resolve(calendars, goal->deadline, &date, &planner->goal.deadline, error))
        return false;
    if (date == NO_INSTANT)
        planner->goal.kind = GOAL_LEAST_COST;
    else if (calendars->mixed) /* work on Sunday is late for Friday, though no work lies between */
        planner->deadline_date = date;
    else
        planner->deadline_date = project_date(calendars, planner->goal.deadline, false);
    return true;
}

bool planner_init(Planner *planner, const Project *project, const Goal *goal,
                  const SolveOptions *options, Error *error) {
    *planner = (Planner){project, options, goal_rates(project, goal, NO_TIME),
                         .deadline_date = FAR_FUTURE};
    if (!network_build(&planner->network, project, error))
        return false;
    planner->plain = is_plain(&planner->network);
    return passes_init(&planner->passes, &planner->network, error) &&
           resolve_goal(planner, goal, error);
}

void planner_free(Planner *planner) {
    passes_free(&planner->passes);
    network_free(&planner->network);
    arena_free(&planner->arena);
}
