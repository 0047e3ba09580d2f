#include <string.h>

#include "engine/model/validate.h"
#include "storage/merge/parts.h"

/* One tool's keys mean nothing in another's file. */
static bool share_source_ids(const Project *a, const Project *b) {
    return a->settings.rules == b->settings.rules &&
           strcmp(a->source.format, b->source.format) == 0;
}

/* A row number passes to another task when rows shift, so where both have a lasting key and the
 * keys differ, the name must agree too. An activity ID of Primavera lasts by itself. */
static bool id_is_enough(const Merge *merge, const Task *before, const Task *after) {
    return !*before->source_id || !*after->source_id || strcmp(before->name, after->name) == 0 ||
           merge->next->settings.rules == RULES_PRIMAVERA;
}

static bool match_by(Merge *merge, bool by_source, Error *error) {
    const Project *current = merge->current;
    NameMap names = {0};
    bool ok = true;
    for (Index k = 0; ok && k < current->task_count; k++) {
        const char *name = by_source ? current->tasks[k].source_id : current->tasks[k].id;
        if (*name && merge->now[k] == NO_INDEX)
            ok = names_add(&names, name, k, NULL, error);
    }
    for (Index k = 0; ok && k < merge->next->task_count; k++) {
        const Task *task = &merge->next->tasks[k];
        const char *name = by_source ? task->source_id : task->id;
        Index old = merge->was[k] == NO_INDEX ? names_find(&names, name, strlen(name)) : NO_INDEX;
        if (old != NO_INDEX && merge->now[old] == NO_INDEX &&
            (by_source || id_is_enough(merge, &current->tasks[old], task))) {
            merge->was[k] = old;
            merge->now[old] = k;
        }
    }
    names_free(&names);
    return ok;
}

/* Primavera renumbers its keys in every database that a project passes through. */
static bool match(Merge *merge, Error *error) {
    memset(merge->was, 0xFF, merge->next->task_count * sizeof(Index));
    memset(merge->now, 0xFF, merge->current->task_count * sizeof(Index));
    bool ids_first = merge->next->settings.rules == RULES_PRIMAVERA;
    return (!ids_first || match_by(merge, false, error)) &&
           (!share_source_ids(merge->current, merge->next) || match_by(merge, true, error)) &&
           match_by(merge, false, error);
}

static bool choose_keys(Merge *merge, Error *error) {
    TaskKey last = merge->current->last_key;
    if (merge->next->task_count > UINT32_MAX - last)
        return FAIL(error, ERROR_INPUT, "the project has used up its task keys");
    for (Index k = 0; k < merge->next->task_count; k++)
        merge->keys[k] =
            merge->was[k] == NO_INDEX ? ++last : merge->current->tasks[merge->was[k]].key;
    merge->next->last_key = last;
    return true;
}

static bool keep_if_lacking(Project *next, const char **text, const char *old, Error *error) {
    const char *kept = **text ? *text : project_keep_text(next, old, strlen(old), NULL, error);
    if (kept)
        *text = kept;
    return kept != NULL;
}

/* A goal's rates are for each of the project's units, so the two stay together. */
static bool merge_settings(const Project *current, Project *next, Error *error) {
    const Settings *old = &current->settings;
    Settings *settings = &next->settings;
    if (!goal_equal(&old->goal, &(Goal){0})) {
        settings->goal = old->goal;
        settings->scale.unit = old->scale.unit;
    }
    if (settings->start == NO_INSTANT)
        settings->start = old->start;
    return keep_if_lacking(next, &settings->name, old->name, error) &&
           keep_if_lacking(next, &settings->currency, old->currency, error);
}

/* Its doubts were told when it was loaded. */
static bool validate_again(const Project *next, Notes *notes, Error *error) {
    Notes own = {0};
    bool ok = project_validate(next, &own, error);
    if (!ok)
        notes_merge(notes, &own);
    notes_free(&own);
    return ok && arena_ok(&notes->arena, error);
}

bool project_merge(const Project *current, Project *next, Differences *differences, Notes *notes,
                   Error *error) {
    Arena arena = {0};
    Merge merge = {current, next, ARENA_ARRAY(&arena, Index, next->task_count),
                   ARENA_ARRAY(&arena, Index, current->task_count),
                   ARENA_ARRAY(&arena, TaskKey, next->task_count)};
    bool ok = arena_ok(&arena, error) && match(&merge, error) && choose_keys(&merge, error) &&
              merge_lists(&merge, notes, error) && merge_settings(current, next, error) &&
              merge_task_data(&merge, &differences->crash_data_kept, notes, error);
    for (Index k = 0; ok && k < next->task_count; k++)
        next->tasks[k].key = merge.keys[k];
    ok = ok && merge_compare(&merge, differences, error) && validate_again(next, notes, error);
    arena_free(&arena);
    return ok;
}
