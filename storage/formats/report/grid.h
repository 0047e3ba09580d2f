/* A table written cell by cell, row by row, without knowing where it goes: to CSV (here) or to a
 * sheet of a workbook (workbook.h). The first row is the header. */
#ifndef STORAGE_FORMATS_REPORT_GRID_H
#define STORAGE_FORMATS_REPORT_GRID_H

#include <stdio.h>

#include "engine/model/date.h"

typedef enum {
    GRID_TEXT,
    GRID_NUMBER,
    GRID_MONEY,
    GRID_DATE,
} GridCellKind;

typedef struct Grid Grid;

struct Grid {
    /* `text` is the cell as CSV spells it; "" leaves a cell of any kind empty. */
    void (*put)(const Grid *grid, GridCellKind kind, const char *text);
    void (*end_row)(const Grid *grid); /* or NULL */
    void *target;
    size_t row, column; /* of the next cell */
};

/* RFC 4180 in UTF-8, with line feeds. The caller checks the stream for write errors. */
Grid grid_csv(FILE *out);

void grid_text(Grid *grid, const char *text);
void grid_number(Grid *grid, Label number);
void grid_money(Grid *grid, Label amount); /* from money_number() or money_exact() */
void grid_date(Grid *grid, Instant date);  /* empty for NO_INSTANT */
void grid_end_row(Grid *grid);

/* A whole row of text; `texts` ends with NULL. */
void grid_row(Grid *grid, const char *const *texts);

#define GRID_ROW(grid, ...) grid_row((grid), (const char *const[]){__VA_ARGS__, NULL})

/* In CSV, text that a spreadsheet would take for a formula gets an apostrophe before it. So does
 * such text that already has apostrophes before it, so that this can undo it exactly. */
const char *grid_unguard(const char *cell);

#endif
