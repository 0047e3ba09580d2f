#include "engine/model/keys.h"
#include "engine/model/validate_parts.h"

static bool moment_is_sound(Moment moment) {
    switch (moment.kind) {
    case MOMENT_NONE:
        return true;
    case MOMENT_AFTER:
        return within(moment.value, 0, LIMIT_TIME);
    case MOMENT_DAY:
        return within(moment.value, INT32_MIN, INT32_MAX) &&
               instant_is_accepted(day_start((Day)moment.value));
    default:
        return moment.kind == MOMENT_INSTANT && instant_is_accepted(moment.value);
    }
}

/* What is wrong with the goal; NULL if nothing. */
static const char *goal_fault(const Goal *goal) {
    const Money amounts[] = {goal->budget, goal->indirect, goal->penalty, goal->bonus};
    for (size_t k = 0; k < COUNT_OF(amounts); k++)
        if (!within(amounts[k], 0, LIMIT_MONEY))
            return "has an amount that is negative or past the limit";
    if (goal->kind >= GOAL_KIND_COUNT)
        return "is of no known kind";
    if (goal->kind == GOAL_DEADLINE && goal->deadline.kind == MOMENT_NONE)
        return "lacks its deadline";
    if (!moment_is_sound(goal->deadline) || !moment_is_sound(goal->due))
        return "has a date or a time that is out of range";
    return NULL;
}

static bool check_scenarios(const Project *project, const KeyMap *keys, Notes *notes,
                            Error *error) {
    NameMap names = {0};
    bool ok = true;
    for (Index k = 0; ok && k < project->scenario_count; k++) {
        const Scenario *scenario = &project->scenarios[k];
        const char *fault = goal_fault(&scenario->goal);
        Index earlier = NO_INDEX;
        ok = names_add(&names, scenario->name, k, &earlier, error);
        if (!*scenario->name)
            PROJECT_FAULT(notes, "a scenario has no name");
        else if (earlier != NO_INDEX)
            PROJECT_FAULT(notes, "two scenarios are named '%s'", scenario->name);
        if (fault)
            PROJECT_FAULT(notes, "the goal of scenario '%s' %s", scenario->name, fault);
        for (Index lock = 0; lock < scenario->locked_count; lock++)
            if (keys_find(keys, scenario->locked[lock]) == NO_INDEX)
                PROJECT_FAULT(notes, "scenario '%s' locks a task that does not exist",
                              scenario->name);
    }
    names_free(&names);
    return ok;
}

/* An offer and a use have the same shape: a name, a task, a duration and an amount. */
static void check_terms(const KeyMap *keys, const char *kind, const char *name, TaskKey key,
                        Time duration, int64_t amount, Notes *notes) {
    Index position = keys_find(keys, key);
    if (position == NO_INDEX) {
        PROJECT_FAULT(notes, "%s '%s' is given for a task that does not exist", kind, name);
        return;
    }
    const Task *task = &keys->tasks[position];
    if (!*name)
        TASK_FAULT(notes, task, "a %s has no name", kind);
    if (!within(duration, 0, LIMIT_TIME))
        TASK_FAULT(notes, task, "%s '%s': the duration is negative or past the limit", kind, name);
    if (!within(amount, -LIMIT_MONEY, LIMIT_MONEY))
        TASK_FAULT(notes, task, "%s '%s': the amount is past the limit", kind, name);
}

bool validate_choices(const Project *project, Notes *notes, Error *error) {
    const char *fault = goal_fault(&project->settings.goal);
    if (fault)
        PROJECT_FAULT(notes, "the project's goal %s", fault);
    if (project->scenario_count == 0 && project->offer_count == 0 && project->use_count == 0)
        return true;
    KeyMap keys;
    bool ok = keys_map(&keys, project, error) && check_scenarios(project, &keys, notes, error);
    for (Index k = 0; ok && k < project->offer_count; k++) {
        const CrewOffer *offer = &project->offers[k];
        check_terms(&keys, "crew", offer->crew, offer->task, offer->duration, offer->cost, notes);
    }
    for (Index k = 0; ok && k < project->use_count; k++) {
        const ResourceUse *use = &project->uses[k];
        check_terms(&keys, "resource", use->resource, use->task, use->duration, use->amount, notes);
    }
    keys_free(&keys);
    return ok;
}
