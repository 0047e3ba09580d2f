#include "storage/formats/report/task_table.h"

#include "engine/model/link_text.h"
#include "storage/formats/report/incoming.h"

typedef struct {
    const Project *project;
    const Plan *plan;
    Cells *cells;
    Adjacency incoming;
    NameMap ids;
    Text text;
} Table;

static void put_gathered_text(Table *table) {
    cells_text(table->cells, text_string(&table->text));
    text_truncate(&table->text, 0);
}

static Label exact_duration(const Table *table, const Task *task, Time duration) {
    return time_exact(duration, task->elapsed, &table->project->settings.scale);
}

static void put_duration(Table *table, const Task *task, Time duration) {
    Label label = exact_duration(table, task, duration);
    if (task->elapsed)
        cells_text(table->cells, label.text);
    else
        cells_number(table->cells, label);
}

static void put_predecessors(Table *table, Index task) {
    const Project *project = table->project;
    for (Index k = table->incoming.first[task]; k < table->incoming.first[task + 1]; k++) {
        text_add(&table->text, table->text.length ? ";" : "");
        link_describe_among(project, &table->ids,
                            &project->links[table->incoming.neighbours[k].arc], &table->text);
    }
    put_gathered_text(table);
}

static void put_points(Table *table, const Task *task, bool wanted) {
    for (size_t k = 0; wanted && k < task->point_count; k++)
        text_printf(&table->text, "%s%s@%s", k ? ";" : "",
                    exact_duration(table, task, task->points[k].duration).text,
                    money_exact(task->points[k].cost).text);
    put_gathered_text(table);
}

static void put_data(Table *table, Index position) {
    const Task *task = &table->project->tasks[position];
    Cells *cells = table->cells;
    cells_text(cells, task->id);
    cells_text(cells, task->name);
    put_duration(table, task, task_normal(task).duration);
    put_duration(table, task, task_fastest(task).duration);
    cells_money(cells, money_exact(task_normal(task).cost));
    cells_money(cells, money_exact(task_fastest(task).cost));
    put_predecessors(table, position);
    put_points(table, task, !task->discrete && task->point_count > 2);
    put_points(table, task, task->discrete);
    cells_number(cells, decimal_label(task->level + 1, 1, 0, 0, false));
    cells_text(cells, unit_plural(table->project->settings.scale.unit));
    cells_money(cells, task->optional ? money_exact(task->value) : (Label){""});
    cells_text(cells, task->crew);
}

static void put_schedule(Table *table, Index position) {
    const TaskTimes *times = &table->plan->schedule.tasks[position];
    const Time numbers[] = {times->duration, times->start, times->finish, times->total_float,
                            times->free_float};
    for (size_t k = 0; k < COUNT_OF(numbers); k++)
        cells_number(table->cells, time_number(numbers[k], &table->project->settings.scale));
    cells_text(table->cells, times->critical ? "yes" : "no");
    cells_money(table->cells, money_number(table->plan->extra_costs[position]));
    if (project_has_dates(table->project)) {
        cells_date(table->cells, times->start_date);
        cells_date(table->cells, times->finish_date);
    }
}

static void put_header(Table *table) {
    static const struct {
        const char *name;
        CellType kind;
    } columns[] = {
        {"id", CELLS_TEXT},
        {"name", CELLS_TEXT},
        {"duration", CELLS_NUMBER},
        {"crash_duration", CELLS_NUMBER},
        {"cost", CELLS_MONEY},
        {"crash_cost", CELLS_MONEY},
        {"predecessors", CELLS_TEXT},
        {"steps", CELLS_TEXT},
        {"modes", CELLS_TEXT},
        {"level", CELLS_NUMBER},
        {"unit", CELLS_TEXT},
        {"value", CELLS_MONEY},
        {"crew", CELLS_TEXT},
        {"planned_duration", CELLS_NUMBER},
        {"start", CELLS_NUMBER},
        {"finish", CELLS_NUMBER},
        {"total_float", CELLS_NUMBER},
        {"free_float", CELLS_NUMBER},
        {"critical", CELLS_TEXT},
        {"extra_cost", CELLS_MONEY},
        {"start_date", CELLS_DATE},
        {"finish_date", CELLS_DATE},
    };
    for (size_t k = 0; k < COUNT_OF(columns); k++)
        if (columns[k].kind != CELLS_DATE || project_has_dates(table->project))
            cells_heading(table->cells, columns[k].kind, columns[k].name);
    cells_end_row(table->cells);
}

static void put_rows(Table *table) {
    put_header(table);
    for (Index task = 0; task < table->project->task_count; task++) {
        put_data(table, task);
        put_schedule(table, task);
        cells_end_row(table->cells);
    }
}

bool task_table_write(const Project *project, const Plan *plan, Cells *cells, Error *error) {
    Arena arena = {0};
    Table table = {.project = project, .plan = plan, .cells = cells};
    table.incoming = incoming_links(&arena, project);
    bool ok = arena_ok(&arena, error) && project_map_ids(project, &table.ids, error);
    if (ok)
        put_rows(&table);
    ok = ok && text_ok(&table.text, error);
    names_free(&table.ids);
    text_free(&table.text);
    arena_free(&arena);
    return ok;
}

static bool is_constrained(const Task *task) {
    const TaskDates *dates = task_dates(task);
    return dates->constraint.kind != CONSTRAINT_NONE ||
           dates->second_constraint.kind != CONSTRAINT_NONE || dates->deadline != NO_INSTANT ||
           dates->manual_start != NO_INSTANT;
}

static bool is_started(const Task *task) {
    return task_dates(task)->actual_start != NO_INSTANT;
}

static bool is_spanning(const Task *task) {
    return task_dates(task)->marker == MARKER_SPANNING;
}

static bool is_assumed(const Task *task) {
    return task->assumed;
}

static size_t count_tasks(const Project *project, bool (*test)(const Task *)) {
    size_t count = 0;
    for (Index task = 0; task < project->task_count; task++)
        count += test(&project->tasks[task]);
    return count;
}

void task_table_name_losses(const Project *project, Notes *notes) {
    const struct {
        size_t count;
        const char *one, *many;
    } losses[] = {
        {project->calendar_count, "calendar", "calendars"},
        {count_tasks(project, is_constrained), "date constraint", "date constraints"},
        {count_tasks(project, is_started), "task's progress", "tasks' progress"},
        {count_tasks(project, is_spanning), "level-of-effort mark", "level-of-effort marks"},
        {count_tasks(project, is_assumed), "mark of assumed data", "marks of assumed data"},
        {project->offer_count, "crew offer", "crew offers"},
        {project->use_count, "use of a resource", "uses of resources"},
        {!goal_equal(&project->settings.goal, &(Goal){0}), "stored goal", ""},
        {project->scenario_count, "scenario", "scenarios"},
    };
    Text list = {0};
    for (size_t k = 0; k < COUNT_OF(losses); k++)
        if (losses[k].count)
            text_printf(&list, "%s%zu %s", list.length ? ", " : "", losses[k].count,
                        losses[k].count == 1 ? losses[k].one : losses[k].many);
    if (list.length)
        notes_add(notes, NOTE_WARNING, 0, NULL,
                  "a table has no place for %s; an export to .xml keeps everything", list.data);
    notes->arena.failed |= list.failed;
    text_free(&list);
}

bool report_write_csv(const Report *report, FILE *out, Notes *notes, Error *error) {
    Cells cells = cells_csv(out);
    task_table_name_losses(report->project, notes);
    return task_table_write(report->project, report->plan, &cells, error);
}
