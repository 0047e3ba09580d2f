#include "storage/formats/encoding.h"
#include "storage/formats/report/task_table.h"
#include "storage/formats/report/writers.h"
#include "storage/formats/table/grid_build.h"
#include "storage/formats/table/table.h"

static const Format csv_format = {.name = "csv",
                                  .ending = ".csv",
                                  .title = "table",
                                  .recognises = encoding_is_text,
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
