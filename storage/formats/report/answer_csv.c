#include "storage/formats/report/answer.h"

#include "storage/formats/report/task_table.h"

static void write_totals(const Project *project, const Plan *plan, Grid *grid) {
    const TimeScale *scale = &project->settings.scale;
    GRID_ROW(grid, "status", "unit", "duration", "normal_duration", "shortest_duration",
             "normal_cost", "extra_cost", "direct_cost", "indirect_cost", "total_cost",
             "finish_date");
    const Time times[] = {plan->schedule.duration, plan->normal.duration, plan->shortest_duration};
    const Money costs[] = {plan->normal_cost, plan->extra_cost, plan->direct_cost,
                           plan->indirect_cost, plan->total_cost};
    grid_text(grid, plan_status_name(plan->status));
    grid_text(grid, unit_plural(scale->unit));
    for (size_t k = 0; k < COUNT_OF(times); k++)
        grid_number(grid, times[k] == NO_TIME ? (Label){""} : time_number(times[k], scale));
    for (size_t k = 0; k < COUNT_OF(costs); k++)
        grid_money(grid, money_number(costs[k]));
    grid_date(grid, plan->schedule.finish_date);
    grid_end_row(grid);
}

bool answer_plan_csv(const Project *project, const Plan *plan, bool totals_only, FILE *out,
                     Error *error) {
    Grid grid = grid_csv(out);
    if (!totals_only)
        return task_table_write(project, plan, &grid, error);
    write_totals(project, plan, &grid);
    return true;
}

static void list_changes(const Project *project, const Curve *curve, const CurvePoint *point,
                         Text *text) {
    text_truncate(text, 0);
    for (size_t k = 0; k < point->change_count; k++) {
        const CurveChange *change = &curve->changes[point->first_change + k];
        text_printf(text, "%s%s@%s", k ? ";" : "", project->tasks[change->task].id,
                    time_number(change->after, &project->settings.scale).text);
    }
}

bool answer_curve_csv(const Project *project, const Curve *curve, bool totals_only, FILE *out,
                      Error *error) {
    Grid grid = grid_csv(out);
    Text changes = {0};
    GRID_ROW(&grid, "duration", "extra_cost", "direct_cost", "indirect_cost", "total_cost",
             "finish_date", totals_only ? NULL : "changes");
    for (size_t k = 0; k < curve->point_count; k++) {
        const CurvePoint *point = &curve->points[k];
        grid_number(&grid, time_number(point->duration, &project->settings.scale));
        grid_money(&grid, money_number(point->extra_cost));
        grid_money(&grid, money_number(point->direct_cost));
        grid_money(&grid, money_number(point->indirect_cost));
        grid_money(&grid, money_number(point->total_cost));
        grid_date(&grid, point->finish_date);
        if (!totals_only) {
            list_changes(project, curve, point, &changes);
            grid_text(&grid, text_string(&changes));
        }
        grid_end_row(&grid);
    }
    bool ok = text_ok(&changes, error);
    text_free(&changes);
    return ok;
}
