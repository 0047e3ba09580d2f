#include <string.h>

#include "storage/formats/encoding.h"
#include "storage/formats/report/task_table.h"
#include "storage/formats/report/writers.h"
#include "storage/formats/table/grid_build.h"
#include "storage/formats/table/table.h"

/* Any text may hold a table, unless it is markup (other than Markdown) or JSON. */
static bool recognises_text(const Source *source) {
    const char *text = source->bytes + (strncmp(source->bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0);
    text += strspn(text, " \t\r\n");
    return text < source->bytes + source->size && encoding_is_text(source) &&
           (*text != '<' || ruled_recognises(source)) && *text != '{' &&
           strncmp(text, "%PDF", 4) != 0;
}

static const Format csv_format = {.name = "csv",
                                  .ending = ".csv",
                                  .title = "table",
                                  .recognises = recognises_text,
                                  .read = table_read,
                                  .write = report_write_csv};

static const Format xlsx_format = {.name = "xlsx",
                                   .ending = ".xlsx",
                                   .title = "Excel workbook",
                                   .recognises = workbook_recognises,
                                   .read = table_read,
                                   .write = report_write_xlsx,
                                   .needs_curve = true};

const Format *const table_formats[] = {&xlsx_format, &csv_format, NULL};
