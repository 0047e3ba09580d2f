/* The kept file's resources and assignments, brought into line with the new schedule.
 *
 * Project holds work = units x duration. A task that is crashed keeps its work, and so its
 * resources' costs, and gets more units; written otherwise, Project would undo the duration. */
#include "storage/formats/schedule/microsoft/write.h"

enum {
    TIMEPHASED_REMAINING_WORK = 1, /* the other types are actuals and baselines, which stay true */
    RESOURCE_OF_WORK = 1,
};

#define UNITS_WHOLE INT64_C(1000000)

void export_timephased(void *context, XmlWriter *writer, const XmlElement *original) {
    (void)context;
    XML_EACH (data, original, "TimephasedData")
        if (value_integer(NULL, value_child(data, "Type"), 0, INT32_MAX,
                          TIMEPHASED_REMAINING_WORK) != TIMEPHASED_REMAINING_WORK)
            patch_copy(writer, data);
}

void export_resources(void *context, XmlWriter *writer, const XmlElement *original) {
    Export *export = context;
    xml_write_start(writer, "Resources");
    XML_EACH (resource, xml_child(original, "Resources"), "Resource") {
        Patch patch;
        patch_begin(&patch, "Resource", resource);
        if (export->any_moved || export->regrouped)
            PATCH_REMOVE(&patch, "Start", "Finish", "PeakUnits", "OverAllocated");
        if (export->regrouped)
            PATCH_REMOVE(&patch, "Work", "RegularWork", "RemainingWork", "WorkVariance", "Cost",
                         "RemainingCost", "CostVariance");
        patch_write(&patch, writer, export);
    }
    xml_write_end(writer);
}

/* The units of a material or a cost are a quantity, which no duration changes. */
static bool list_workers(Export *export, NameMap *workers) {
    XML_EACH (resource, xml_child(export->original, "Resources"), "Resource") {
        const char *uid = value_child(resource, "UID").text;
        bool works = value_integer(NULL, value_child(resource, "Type"), 0, INT32_MAX,
                                   RESOURCE_OF_WORK) == RESOURCE_OF_WORK &&
                     !value_flag(value_child(resource, "IsCostResource"), false);
        if (uid && !names_add(workers, uid, works, NULL, &export->failure))
            return false;
    }
    return true;
}

static Time period_of(const Export *export, const XmlElement *element, const char *name) {
    return max64(
        0, value_period(NULL, value_child(element, name), export->project->settings.scale.day));
}

/* `before` and `after` are what remains of the task. A task without resources has an assignment
 * to nobody, whose work is just its duration. */
static void patch_effort(Export *export, Patch *patch, bool is_worker, Time before, Time after) {
    const XmlElement *assignment = patch->original;
    bool to_nobody =
        value_integer(NULL, value_child(assignment, "ResourceUID"), 1, INT32_MAX, 0) == 0;
    Wide units =
        value_scaled(NULL, value_child(assignment, "Units"), UNITS_WHOLE, INT32_MAX, UNITS_WHOLE);
    int64_t scaled;
    PATCH_REMOVE(patch, "Delay", "PeakUnits");
    patch_integer(patch, "WorkContour", 0);
    if (to_nobody) {
        Time work = period_of(export, assignment, "ActualWork") + after;
        patch_period(patch, "Work", work);
        patch_period(patch, "RegularWork", work);
        patch_period(patch, "RemainingWork", after);
    } else if (is_worker && before > 0 && after > 0 &&
               checked_narrow(divide_nearest(units * before, after), &scaled)) {
        patch_label(patch, "Units", decimal_label(scaled, UNITS_WHOLE, 0, 6, false));
        export->lost[LOSS_ASSIGNMENTS]++;
    } else if (is_worker) {
        PATCH_REMOVE(patch, "Work", "RegularWork", "RemainingWork", "WorkVariance");
    }
}

static void patch_assignment(Export *export, Patch *patch, Index position, bool is_worker) {
    const XmlElement *row = export->tasks[position].original;
    const TaskDates *dates = task_dates(&export->project->tasks[position]);
    const TaskTimes *times = &export->schedule->tasks[position];
    Time done = period_of(export, row, "ActualDuration"),
         before = period_of(export, row, "Duration");
    if (!xml_child(patch->original, "ActualStart"))
        patch_date(patch, "Start", times->start_date);
    patch_date(patch, "Finish", times->finish_date);
    patch_with(patch, "TimephasedData", export_timephased);
    PATCH_REMOVE(patch, "StartVariance", "FinishVariance", "LevelingDelay", "Overallocated");
    if (dates->actual_start == NO_INSTANT)
        PATCH_REMOVE(patch, "Stop", "Resume");
    if (before != times->duration && !project_is_summary(export->project, position))
        patch_effort(export, patch, is_worker, before - done, max64(0, times->duration - done));
}

void export_assignments(void *context, XmlWriter *writer, const XmlElement *original) {
    Export *export = context;
    NameMap workers = {0};
    const XmlElement *list =
        list_workers(export, &workers) ? xml_child(original, "Assignments") : NULL;
    xml_write_start(writer, "Assignments");
    XML_EACH (assignment, list, "Assignment") {
        Index task = export_find_uid(export, value_child(assignment, "TaskUID").text);
        const char *resource = value_child(assignment, "ResourceUID").text;
        if (task == export->project->task_count)
            continue;
        Patch patch;
        patch_begin(&patch, "Assignment", assignment);
        if (task != NO_INDEX && export->tasks[task].moved && !xml_child(assignment, "ActualFinish"))
            patch_assignment(export, &patch, task,
                             resource && names_find(&workers, resource, strlen(resource)) != 0);
        patch_write(&patch, writer, export);
    }
    xml_write_end(writer);
    names_free(&workers);
}
