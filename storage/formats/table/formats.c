#include <string.h>

#include "storage/formats/encoding.h"
#include "storage/formats/report/task_table.h"
#include "storage/formats/table/table.h"

/* Any text may hold a table, unless it is markup or JSON. */
static bool recognises_text(const Source *source) {
    const char *text = source->bytes + (strncmp(source->bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0);
    text += strspn(text, " \t\r\n");
    return text < source->bytes + source->size && encoding_is_text(source) && *text != '<' &&
           *text != '{' && strncmp(text, "%PDF", 4) != 0;
}

static const Format csv_format = {.name = "csv",
                                  .ending = ".csv",
                                  .title = "table",
                                  .recognises = recognises_text,
                                  .read = table_read,
                                  .write = report_write_csv};

const Format *const table_formats[] = {&csv_format, NULL};
