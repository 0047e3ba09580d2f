/* The formats that are only written. */
#include "storage/formats/report/answer.h"

static bool write_json(const Report *report, FILE *out, Notes *notes, Error *error) {
    (void)notes;
    return answer_plan_json(report->project, report->plan, false, out, error);
}

const Format *const report_formats[] = {
    &(const Format){"json", ".json", "JSON answer", .write = write_json},
    NULL,
};
