#include "storage/formats/report/grid.h"

#include <string.h>

static bool needs_guard(const char *text) {
    char first = text[strspn(text, "' \t\r")];
    return first && strchr("=+-@", first);
}

const char *grid_unguard(const char *cell) {
    return cell + (*cell == '\'' && needs_guard(cell));
}

/* Semicolons too, which part the cells wherever the decimal mark is a comma. */
static bool needs_quotes(const char *text) {
    return text[strcspn(text, ",;\"\t\r\n")] || *text == ' ' ||
           (*text && text[strlen(text) - 1] == ' ');
}

static void put_csv(const Grid *grid, GridCellKind kind, const char *text) {
    FILE *out = grid->target;
    bool quoted = kind == GRID_TEXT && needs_quotes(text);
    if (grid->column > 0)
        fputc(',', out);
    if (quoted)
        fputc('"', out);
    if (kind == GRID_TEXT && needs_guard(text))
        fputc('\'', out);
    for (const char *quote; (quote = strchr(text, '"')); text = quote + 1) {
        fwrite(text, 1, (size_t)(quote - text), out);
        fputs("\"\"", out);
    }
    fputs(text, out);
    if (quoted)
        fputc('"', out);
}

static void end_csv_row(const Grid *grid) {
    fputc('\n', grid->target);
}

Grid grid_csv(FILE *out) {
    return (Grid){.put = put_csv, .end_row = end_csv_row, .target = out};
}

static void put(Grid *grid, GridCellKind kind, const char *text) {
    grid->put(grid, kind, text);
    grid->column++;
}

void grid_text(Grid *grid, const char *text) {
    put(grid, GRID_TEXT, text);
}

void grid_number(Grid *grid, Label number) {
    put(grid, GRID_NUMBER, number.text);
}

void grid_money(Grid *grid, Label amount) {
    put(grid, GRID_MONEY, amount.text);
}

void grid_date(Grid *grid, Instant date) {
    put(grid, GRID_DATE, date == NO_INSTANT ? "" : instant_label(date).text);
}

void grid_end_row(Grid *grid) {
    if (grid->end_row)
        grid->end_row(grid);
    grid->row++;
    grid->column = 0;
}

void grid_row(Grid *grid, const char *const *texts) {
    for (; *texts; texts++)
        grid_text(grid, *texts);
    grid_end_row(grid);
}
