#include "storage/formats/table/grid.h"

#include <stdlib.h>
#include <string.h>

#include "storage/formats/encoding.h"
#include "storage/formats/table/grid_build.h"
#include "storage/formats/table/words.h"

bool grid_read(const Source *source, const ReadOptions *options, GridJudge judge, Grid *grid,
               Notes *notes, Error *error) {
    *grid = (Grid){0};
    if (!read_options_check(options, error))
        return false;
    if (!encoding_is_text(source)) {
        notes_add(notes, NOTE_FAULT, 0, NULL,
                  "the file is not a table (CSV, TSV, Markdown, .xlsx)");
        return notes_ok(notes, error);
    }
    Source text;
    bool ok = encoding_decode(source, options->encoding, &text, notes, error) &&
              delimited_read(&text, options->monitor, judge, grid, notes, error);
    source_free(&text);
    return ok && (judge.keep_empty_columns || grid_drop_empty_columns(grid, error));
}

void grid_free(Grid *grid) {
    text_free(&grid->text);
    free(grid->cells);
    free(grid->rows);
    *grid = (Grid){0};
}

const char *grid_name(const Grid *grid, Index row, Index column) {
    const char *cell = grid_cell(grid, row, column);
    if (*cell != '\'')
        return cell;
    char guarded = cell[strspn(cell, "' \t\r")];
    return cell + (guarded && strchr("=+-@", guarded));
}

Index grid_header_row(const Grid *grid) {
    Index rows, width = grid_usual_width(grid, &rows);
    for (Index row = 0; row < grid->row_count; row++) {
        bool followed = row + 1 < grid->row_count && !grid->rows[row + 1].after_gap;
        if (grid->rows[row].width >= width && *grid_cell(grid, row, 0) != '#' &&
            (followed || grid->rows[row].width == grid->column_count))
            return row;
    }
    return grid->row_count ? 0 : NO_INDEX;
}

Index grid_find_column(const Grid *grid, Index row, const char *names) {
    for (Index column = 0; column < grid->rows[row].width; column++)
        if (words_match(grid_cell(grid, row, column), names))
            return column;
    return NO_INDEX;
}
