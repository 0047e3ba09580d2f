#include "storage/formats/table/table.h"

#include <string.h>

#include "engine/model/link_text.h"
#include "storage/formats/table/grid.h"

typedef enum {
    ID,
    NAME,
    DURATION,
    CRASH_DURATION,
    COST,
    CRASH_COST,
    PREDECESSORS,
    FIELDS
} Field;

static const char *const names[FIELDS] = {"id",   "name",       "duration",    "crash duration",
                                          "cost", "crash cost", "predecessors"};

static bool read_task(const char *const cell[FIELDS], uint32_t line, Project *project, Notes *notes,
                      Error *error) {
    const TimeScale *scale = &project->settings.scale;
    CostPoint points[2] = {{0, 0}, {0, 0}};
    Error cause;
    bool crashes = *cell[CRASH_DURATION];
    if (!time_parse(cell[DURATION], scale, &points[0].duration, NULL, &cause) ||
        (*cell[COST] && !money_parse(cell[COST], &points[0].cost, &cause)) ||
        (crashes && !time_parse(cell[CRASH_DURATION], scale, &points[1].duration, NULL, &cause)) ||
        (crashes && !money_parse(cell[CRASH_COST], &points[1].cost, &cause))) {
        notes_add(notes, NOTE_FAULT, line, cell[ID], "%s", cause.message);
        crashes = false;
    }
    Task task = task_blank();
    task.line = line;
    return (task.id = project_keep_text(project, cell[ID], strlen(cell[ID]), NULL, error)) &&
           (task.name = project_keep_text(project, cell[NAME], strlen(cell[NAME]), NULL, error)) &&
           project_set_points(project, &task, points,
                              crashes && points[1].duration != points[0].duration ? 2 : 1, error) &&
           project_add_task(project, task, error);
}

bool table_read(const Source *source, const ReadOptions *options, Project *project, Notes *notes,
                Error *error) {
    Grid grid;
    NameMap ids = {0};
    Index column[FIELDS];
    bool ok = grid_read(source, options, (GridJudge){0}, &grid, notes, error) &&
              (grid.row_count || FAIL(error, ERROR_INPUT, "%s is empty", source->name));
    for (size_t field = 0; ok && field < FIELDS; field++)
        column[field] = grid_find_column(&grid, 0, names[field]);
    for (Index row = 1; ok && row < grid.row_count; row++) {
        const char *cell[FIELDS];
        for (size_t field = 0; field < FIELDS; field++)
            cell[field] = grid_name(&grid, row, column[field]);
        ok = read_task(cell, grid.rows[row].line, project, notes, error);
    }
    ok = ok && project_map_ids(project, &ids, error);
    for (Index row = 1; ok && row < grid.row_count; row++)
        ok = links_parse(project, &ids, row - 1, false, grid_name(&grid, row, column[PREDECESSORS]),
                         grid.rows[row].line, notes, error);
    names_free(&ids);
    grid_free(&grid);
    return ok;
}
