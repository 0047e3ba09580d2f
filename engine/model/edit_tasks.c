#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "engine/model/edit_parts.h"
#include "engine/model/limits.h"

enum {
    MOST_COUNTED_DIGITS = 15,
    MOST_COUNTED_LETTERS = 2,
};

/* Z is followed by AA, as the columns of a spreadsheet are. */
static void count_letters_up(char *id, char first) {
    size_t length = strlen(id), at = length;
    while (at > 0 && id[at - 1] == first + 25)
        id[--at] = first;
    if (at > 0) {
        id[at - 1]++;
    } else {
        id[length] = first;
        id[length + 1] = '\0';
    }
}

/* Counts up the number that `id` ends in, keeping its width; without one, it gets the number 2. */
static void count_number_up(Label *id) {
    size_t length = strlen(id->text), stem = length;
    while (stem > 0 && length - stem < MOST_COUNTED_DIGITS &&
           strchr("0123456789", id->text[stem - 1]))
        stem--;
    uint64_t number = stem < length ? strtoull(id->text + stem, NULL, 10) : 1;
    snprintf(id->text + stem, sizeof id->text - stem, "%0*" PRIu64, (int)(length - stem),
             number + 1);
}

/* The first id after `model` that is not in `ids`, to which it is added. */
static const char *next_id(Project *project, NameMap *ids, const char *model, Error *error) {
    Label id = {"@"}; /* which A follows */
    size_t length = strlen(model);
    if (length > 0 && length < sizeof id.text / 2)
        memcpy(id.text, model, length + 1);
    bool short_word = strlen(id.text) <= MOST_COUNTED_LETTERS;
    bool upper = short_word && !id.text[strspn(id.text, "@ABCDEFGHIJKLMNOPQRSTUVWXYZ")];
    bool lower = short_word && !id.text[strspn(id.text, "abcdefghijklmnopqrstuvwxyz")];
    do {
        if (upper || lower)
            count_letters_up(id.text, upper ? 'A' : 'a');
        else
            count_number_up(&id);
    } while (names_find(ids, id.text, strlen(id.text)) != NO_INDEX);
    const char *kept = project_keep_text(project, id.text, strlen(id.text), NULL, error);
    return kept && names_add(ids, kept, 0, NULL, error) ? kept : NULL;
}

static void reverse(Task *first, Task *end) {
    for (; end - first > 1; first++) {
        Task task = *first;
        *first = *--end;
        *end = task;
    }
}

static Index rotated(Index task, Index first, Index middle, Index end) {
    if (task < first || task >= end)
        return task;
    return task < middle ? task + (end - middle) : task - (middle - first);
}

/* Swaps the tasks from `first` to `middle` with those from there to `end`. */
static void rotate(Project *project, Index first, Index middle, Index end) {
    reverse(project->tasks + first, project->tasks + middle);
    reverse(project->tasks + middle, project->tasks + end);
    reverse(project->tasks + first, project->tasks + end);
    for (Index k = 0; k < project->link_count; k++) {
        Link *link = &project->links[k];
        link->from = rotated(link->from, first, middle, end);
        link->to = rotated(link->to, first, middle, end);
    }
}

static bool give_id(Project *project, Task *task, const char *id, const char *model, Error *error) {
    if (id && !keep_typed(project, id, &task->id, error))
        return false;
    if (*task->id)
        return project_find_id(project, task->id) == NO_INDEX ||
               FAIL(error, ERROR_INPUT, "there is already a task '%s'", task->id);
    NameMap ids = {0};
    task->id = project_map_ids(project, &ids, error) ? next_id(project, &ids, model, error) : NULL;
    names_free(&ids);
    return task->id != NULL;
}

bool edit_insert_task(Project *project, Index position, const char *id, Error *error) {
    Index count = project->task_count;
    Task task = task_blank();
    CostPoint point = {time_unit(&project->settings.scale), 0};
    const char *model = count ? project->tasks[position ? position - 1 : 0].id : "";
    if (count > 0)
        task.level = project->tasks[position < count ? position : count - 1].level;
    if (!give_id(project, &task, id, model, error) ||
        !project_set_points(project, &task, &point, 1, error) ||
        !project_add_task(project, task, error))
        return false;
    if (position < count)
        rotate(project, position, count, count + 1);
    return true;
}

static void close_gaps(Project *project, const bool *gone, Index *place) {
    Index kept = 0;
    for (Index k = 0; k < project->task_count; k++) {
        place[k] = kept;
        if (!gone[k])
            project->tasks[kept++] = project->tasks[k];
    }
    project->task_count = kept;
    kept = 0;
    for (Index k = 0; k < project->link_count; k++) {
        Link link = project->links[k];
        if (gone[link.from] || gone[link.to])
            continue;
        link.from = place[link.from];
        link.to = place[link.to];
        project->links[kept++] = link;
    }
    project->link_count = kept;
}

bool edit_remove_tasks(Project *project, const bool *removed, bool bridge, Error *error) {
    Arena arena = {0};
    Index *place = ARENA_ARRAY(&arena, Index, project->task_count);
    bool *gone = ARENA_ARRAY(&arena, bool, project->task_count);
    bool ok = arena_ok(&arena, error);
    for (Index k = 0, gone_until = 0; ok && k < project->task_count; k++) {
        if (k >= gone_until && removed[k])
            gone_until = project_outline_end(project, k);
        gone[k] = k < gone_until;
    }
    ok = ok && (!bridge || add_bridges(project, gone, error));
    if (ok)
        close_gaps(project, gone, place);
    arena_free(&arena);
    return ok && drop_orphans(project, error);
}

bool edit_remove_task(Project *project, Index task, bool bridge, Error *error) {
    bool *removed = calloc(project->task_count, sizeof *removed);
    if (!removed)
        return fail_memory(error);
    removed[task] = true;
    bool ok = edit_remove_tasks(project, removed, bridge, error);
    free(removed);
    return ok;
}

static bool change_level(Project *project, Index first, Index end, int change, Error *error) {
    for (Index k = first; k < end; k++) {
        int level = project->tasks[k].level + change;
        if (level > LIMIT_OUTLINE_DEPTH)
            return FAIL(error, ERROR_INPUT,
                        "the outline would be deeper than the limit of %d levels",
                        LIMIT_OUTLINE_DEPTH);
        project->tasks[k].level = (uint8_t)level;
    }
    return true;
}

bool edit_move_task(Project *project, Index task, Index before, int level, Index *moved,
                    Error *error) {
    Index end = project_outline_end(project, task), size = end - task;
    if (before > task && before < end)
        return FAIL(error, ERROR_INPUT, "a summary cannot be moved into itself");
    *moved = before <= task ? before : before - size;
    if (before <= task)
        rotate(project, before, task, end);
    else
        rotate(project, task, end, before);
    const Task *first = &project->tasks[*moved];
    if (level < 0 || level > (*moved ? first[-1].level + 1 : 0))
        return FAIL(error, ERROR_INPUT, "there is no summary above that place to put it in");
    return change_level(project, *moved, *moved + size, level - first->level, error);
}

bool edit_shift_task(Project *project, Index task, bool down, Index *moved, Error *error) {
    const Task *tasks = project->tasks;
    uint8_t level = tasks[task].level;
    Index neighbour = down ? project_outline_end(project, task) : task - 1;
    while (neighbour < project->task_count && tasks[neighbour].level > level)
        neighbour--;
    if (neighbour >= project->task_count || tasks[neighbour].level < level)
        return FAIL(error, ERROR_INPUT, "%s is already the %s task%s", tasks[task].id,
                    down ? "last" : "first", level ? " of its summary" : "");
    Index before = down ? project_outline_end(project, neighbour) : neighbour;
    return edit_move_task(project, task, before, level, moved, error);
}

static bool append_copy(Project *project, Index original, NameMap *ids, const char *model,
                        Error *error) {
    Task task = project->tasks[original];
    task.key = task.line = 0;
    task.source_id = "";
    task.id = next_id(project, ids, model, error);
    TaskDates dates = *task_dates(&task);
    dates.actual_start = dates.actual_finish = dates.resume = NO_INSTANT;
    dates.stored_start = dates.stored_finish = NO_INSTANT;
    dates.stored_float = NO_TIME;
    dates.done = 0;
    return task.id && (!task.dates || project_set_dates(project, &task, &dates, error)) &&
           project_add_task(project, task, error);
}

bool edit_duplicate_task(Project *project, Index task, Index *copy, Error *error) {
    Index end = project_outline_end(project, task), count = project->task_count;
    NameMap ids = {0};
    bool ok = project_map_ids(project, &ids, error);
    /* Each id counts on from the copy before, so that the free ones are searched for only once. */
    for (Index k = task; ok && k < end; k++)
        ok = append_copy(project, k, &ids,
                         project->tasks[k > task ? project->task_count - 1 : task].id, error);
    names_free(&ids);
    for (Index k = 0, link_count = project->link_count; ok && k < link_count; k++) {
        Link link = project->links[k];
        if (link.to < task || link.to >= end)
            continue;
        link.to += count - task;
        if (link.from >= task && link.from < end)
            link.from += count - task;
        ok = project_add_link(project, link, error);
    }
    if (ok)
        rotate(project, end, count, project->task_count);
    *copy = end;
    return ok;
}

bool edit_indent_task(Project *project, Index task, Error *error) {
    if (task == 0 || project->tasks[task - 1].level < project->tasks[task].level)
        return FAIL(error, ERROR_INPUT, "there is no task above %s to put it in",
                    project->tasks[task].id);
    return change_level(project, task, project_outline_end(project, task), 1, error);
}

bool edit_outdent_task(Project *project, Index task, Error *error) {
    if (project->tasks[task].level == 0)
        return FAIL(error, ERROR_INPUT, "%s is in no summary", project->tasks[task].id);
    return change_level(project, task, project_outline_end(project, task), -1, error);
}
