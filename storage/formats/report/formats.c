/* The formats that are only written. */
#include "storage/formats/report/answer.h"
#include "storage/formats/report/curve_chart.h"
#include "storage/formats/report/gantt_chart.h"
#include "storage/formats/report/writers.h"

static bool write_json(const Report *report, FILE *out, Notes *notes, Error *error) {
    (void)notes;
    return answer_plan_json(report->project, report->plan, false, out, error);
}

const Format *const report_formats[] = {
    &(const Format){"json", ".json", "JSON answer", .write = write_json},
    &(const Format){"html", ".html", "HTML report", .write = report_write_html,
                    .needs_curve = true},
    &(const Format){"svg", ".svg", "Gantt chart in SVG", .write = report_write_gantt},
    &(const Format){"curve-svg", ".svg", "time-cost curve in SVG", .write = report_write_curve,
                    .needs_curve = true},
    &(const Format){"dot", ".dot", "network for Graphviz", .write = report_write_dot},
    &(const Format){"lp", ".lp", "model in the CPLEX LP format", .write = report_write_lp},
    NULL,
};
