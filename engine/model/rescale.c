#include "engine/model/rescale.h"

#include "engine/model/edit_parts.h"
#include "engine/model/keys.h"

/* What working and elapsed lengths are multiplied by: to[elapsed] / from[elapsed]. */
typedef struct {
    Time from[2], to[2];
    bool overflowed;
} Ratio;

static Ratio ratio_between(const TimeScale *from, const TimeScale *to) {
    return (Ratio){{time_unit(from), unit_length(from, from->unit, true)},
                   {time_unit(to), unit_length(to, to->unit, true)},
                   false};
}

static void stretch(Ratio *ratio, bool elapsed, int64_t *value) {
    Wide result = divide_nearest((Wide)*value * ratio->to[elapsed], ratio->from[elapsed]);
    ratio->overflowed |= !checked_narrow(result, value);
}

static void stretch_rates(Ratio *ratio, Goal *goal) {
    stretch(ratio, false, &goal->indirect);
    stretch(ratio, false, &goal->penalty);
    stretch(ratio, false, &goal->bonus);
}

static void stretch_moments(Ratio *ratio, Goal *goal) {
    if (goal->deadline.kind == MOMENT_AFTER)
        stretch(ratio, false, &goal->deadline.value);
    if (goal->due.kind == MOMENT_AFTER)
        stretch(ratio, false, &goal->due.value);
}

static bool stretch_goals(Project *project, Ratio *ratio, void (*change)(Ratio *, Goal *),
                          Error *error) {
    Scenario *scenarios = keep_spliced(project, project->scenarios, &project->scenario_count,
                                       sizeof *scenarios, 0, 0, NULL, error);
    if (!scenarios)
        return false;
    change(ratio, &project->settings.goal);
    for (Index k = 0; k < project->scenario_count; k++)
        change(ratio, &scenarios[k].goal);
    project->scenarios = scenarios;
    return true;
}

static bool stretch_task(Project *project, Ratio *ratio, Task *task, Error *error) {
    if (!project_set_points(project, task, task->points, task->point_count, error))
        return false;
    CostPoint *points = (CostPoint *)task->points; /* the copy is not shared yet */
    for (size_t k = 0; k < task->point_count; k++)
        stretch(ratio, task->elapsed, &points[k].duration);
    TaskDates dates = *task_dates(task);
    stretch(ratio, task->elapsed, &dates.done);
    return dates.done == 0 || project_set_dates(project, task, &dates, error);
}

static bool stretch_terms(Project *project, Ratio *ratio, Error *error) {
    CrewOffer *offers = keep_spliced(project, project->offers, &project->offer_count,
                                     sizeof *offers, 0, 0, NULL, error);
    ResourceUse *uses =
        keep_spliced(project, project->uses, &project->use_count, sizeof *uses, 0, 0, NULL, error);
    KeyMap keys;
    if (!offers || !uses || !keys_map(&keys, project, error))
        return false;
    for (Index k = 0; k < project->offer_count; k++)
        stretch(ratio, project->tasks[keys_find(&keys, offers[k].task)].elapsed,
                &offers[k].duration);
    for (Index k = 0; k < project->use_count; k++)
        stretch(ratio, project->tasks[keys_find(&keys, uses[k].task)].elapsed, &uses[k].duration);
    project->offers = offers;
    project->uses = uses;
    keys_free(&keys);
    return true;
}

static bool adopt(Project *project, TimeScale scale, const Ratio *ratio, Error *error) {
    project->settings.scale = scale;
    return !ratio->overflowed || FAIL(error, ERROR_INPUT, "a number would be past its limit");
}

bool project_convert_scale(Project *project, TimeScale scale, Error *error) {
    Ratio ratio = ratio_between(&project->settings.scale, &scale);
    return stretch_goals(project, &ratio, stretch_rates, error) &&
           adopt(project, scale, &ratio, error);
}

bool project_relabel_scale(Project *project, TimeScale scale, Error *error) {
    Ratio ratio = ratio_between(&project->settings.scale, &scale);
    for (Index k = 0; k < project->task_count; k++)
        if (!stretch_task(project, &ratio, &project->tasks[k], error))
            return false;
    for (Index k = 0; k < project->link_count; k++)
        if (!project->links[k].percent)
            stretch(&ratio, project->links[k].elapsed, &project->links[k].lag);
    return stretch_goals(project, &ratio, stretch_moments, error) &&
           stretch_terms(project, &ratio, error) && adopt(project, scale, &ratio, error);
}
