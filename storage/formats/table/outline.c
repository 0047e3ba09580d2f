/* The outline, from a column of levels or from numbers such as 1.2.3. */
#include <string.h>

#include "storage/formats/table/numbers.h"
#include "storage/formats/table/row.h"

enum {
    DEEPEST = LIMIT_OUTLINE_DEPTH + 1 /* validation refuses this level */
};

/* A row's summary is the nearest one above with a smaller level, whatever the levels start at. */
static void read_levels(const Table *table, Task *tasks) {
    int64_t open[DEEPEST + 1], level = 0;
    size_t depth = 0;
    for (Index k = 0; k < table->row_count; k++) {
        const char *cell = table_cell(table, table->rows[k], ROLE_LEVEL), *at = cell;
        Decimal number;
        if (*cell && (!decimal_scan(&at, &number) || *at || !decimal_times(number, 1, &level)))
            notes_add(table->notes, NOTE_FAULT, tasks[k].line, tasks[k].id,
                      "the outline level '%.60s' is not a number", cell);
        if (!*cell && k == 0)
            level = 1;
        while (depth > 0 && (open[depth - 1] >= level || depth > DEEPEST))
            depth--;
        tasks[k].level = (uint8_t)depth;
        open[depth++] = level;
    }
}

/* 1.2 lies inside 1, and inside 1.0. */
static bool lies_inside(const char *code, const char *outer) {
    size_t length = strlen(outer);
    if (length > 2 && strcmp(outer + length - 2, ".0") == 0)
        length -= 2;
    length -= length > 0 && outer[length - 1] == '.';
    return length > 0 && strncmp(code, outer, length) == 0 && code[length] == '.' &&
           code[length + 1] && strcmp(code, outer) != 0;
}

static void read_codes(const Table *table, ColumnRole role, Task *tasks) {
    const char *open[DEEPEST + 1];
    size_t depth = 0;
    for (Index k = 0; k < table->row_count; k++) {
        const char *code = table_cell(table, table->rows[k], role);
        while (depth > 0 && (depth > DEEPEST || !lies_inside(code, open[depth - 1])))
            depth--;
        tasks[k].level = (uint8_t)depth;
        open[depth++] = code;
    }
}

/* Ids are an outline only when a row that heads others leaves its duration to them. */
static bool ids_are_outline(const Table *table) {
    const Column *durations = table->by_role[ROLE_DURATION];
    for (Index k = 0; durations && k + 1 < table->row_count; k++)
        if (grid_is_blank(&table->grid, table->rows[k], durations->place) &&
            lies_inside(table_cell(table, table->rows[k + 1], ROLE_ID),
                        table_cell(table, table->rows[k], ROLE_ID)))
            return true;
    return false;
}

void outline_read(const Table *table, Project *project, Index first) {
    Task *tasks = project->tasks + first;
    if (table->by_role[ROLE_LEVEL])
        read_levels(table, tasks);
    else if (table->by_role[ROLE_WBS])
        read_codes(table, ROLE_WBS, tasks);
    else if (ids_are_outline(table))
        read_codes(table, ROLE_ID, tasks);
    for (Index k = first; k < project->task_count && !table->exported; k++)
        if (project_is_summary(project, k) && project->tasks[k].point_count > 1)
            notes_add(table->notes, NOTE_WARNING, project->tasks[k].line, project->tasks[k].id,
                      "it is a summary of the rows below it, so its own duration and crash data "
                      "are not used");
}
