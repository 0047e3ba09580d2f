#include "storage/formats/table/layout.h"

#include <string.h>

#include "storage/formats/table/sample.h"

enum {
    TITLES_LISTED = 12
};

/* Pasted rows may have no header to judge by. What comes from a spreadsheet has tabs, and
 * without a header, spaces are part of the names. */
static unsigned paste_score(const Grid *grid, const void *options) {
    bool parted = grid->column_count > 1;
    return 4 * header_score(grid, options) + (parted && grid->separator == '\t' ? 2u : 0u) +
           (parted && grid->separator != ' ');
}

static bool has_any(const Table *table, ColumnRole first, ColumnRole last) {
    for (ColumnRole role = first; role <= last; role++)
        if (table->by_role[role])
            return true;
    return false;
}

static void report_missing(const Table *table, const char *what, ColumnRole role) {
    Text titles = {0};
    Index listed = 0;
    for (const Column *column = table->columns; column < table->columns_end; column++)
        if (*column->title && listed++ < TITLES_LISTED)
            text_printf(&titles, "%s'%.40s'", titles.length ? ", " : "", column->title);
    TABLE_NOTE(table, NOTE_FAULT,
               "no column holds %s: the header has %s%s; name the column with --column %s=HEADER",
               what, text_string(&titles), listed > TITLES_LISTED ? ", ..." : "", role_name(role));
    table->notes->arena.failed |= titles.failed;
    text_free(&titles);
}

static bool check_columns(const Table *table, Error *error) {
    Column *const *by_role = table->by_role;
    size_t faults = table->notes->total[NOTE_FAULT];
    bool overlay = table->purpose == TABLE_CRASH_DATA, bare = table->header_row == NO_INDEX;
    bool points = has_any(table, ROLE_STEPS, ROLE_MODES) || by_role[ROLE_MODE_DURATION];
    if (!has_any(table, ROLE_ID, ROLE_NAME) && !by_role[ROLE_WBS] && !bare &&
        (overlay || (!table->numbered && !has_any(table, ROLE_ARROW, ROLE_END_NODE))))
        report_missing(table, "the tasks' ids", ROLE_ID);
    if (overlay && !points && !has_any(table, ROLE_CRASH_DURATION, ROLE_CRASH_EXTRA))
        report_missing(table, "crash data", ROLE_CRASH_DURATION);
    if (!overlay && !bare && !points && !by_role[ROLE_DURATION] && !table_counts_dates(table))
        report_missing(table, "the durations", ROLE_DURATION);
    return table->notes->total[NOTE_FAULT] == faults || notes_ok(table->notes, error);
}

static void describe_notation(const Column *column, Text *text) {
    const Notation *notation = &column->notation;
    if (role_is_time(column->role))
        text_printf(text, ", in %s", unit_plural(notation->scale.unit));
    if (column->role == ROLE_CRASH_SLOPE)
        text_printf(text, ", for each %s saved", unit_singular(notation->scale.unit));
    if (notation->exponent)
        text_printf(text, ", times 1%0*d", notation->exponent, 0);
    if (notation->mark == ',' && (role_is_time(column->role) || role_is_money(column->role)))
        text_add(text, ", with a decimal comma");
}

static void explain_used(const Table *table, const Column *column) {
    Text details = {0};
    describe_notation(column, &details);
    TABLE_NOTE(table, NOTE_READING, "column %u, '%s', is read as %s%s%s", column->place + 1,
               column->title, role_name(column->role), text_string(&details),
               column->chosen ? " (by --column)" : "");
    table->notes->arena.failed |= details.failed;
    text_free(&details);
}

static void explain_ignored(const Table *table, const Column *column) {
    ColumnRole role = column->heading.role;
    const Column *rival = table->by_role[role];
    bool filled = sample_column(table, column, cell_is_short).filled > 0 || table->row_count > 100;
    bool weighty = column->heading.crash_like || (role >= ROLE_DURATION && role <= ROLE_END_NODE &&
                                                  role != ROLE_LINK_TYPE && role != ROLE_MODES);
    /* Numbers under an unknown heading may be the crash data that were not found. */
    weighty |= !column->heading.understood && role == ROLE_NONE &&
               !has_any(table, ROLE_CRASH_DURATION, ROLE_MAX_REDUCTION) &&
               tally_all(sample_column(table, column, cell_starts_with_digit)) &&
               tally_all(sample_column(table, column, cell_is_quantity));
    Index number = column->place + 1;
    if (role == ROLE_RESULT && !column->chosen)
        TABLE_NOTE(table, NOTE_READING, "column %u, '%s', is a result and is computed afresh",
                   number, column->title);
    else if (column->chosen || !filled || (!weighty && role != ROLE_GOAL))
        TABLE_NOTE(table, NOTE_READING, "column %u, '%s', is ignored", number, column->title);
    else if (role == ROLE_GOAL)
        TABLE_NOTE(table, NOTE_WARNING,
                   "column %u, '%s', is ignored: give it with --indirect, --penalty or --bonus",
                   number, column->title);
    else if (rival)
        TABLE_NOTE(
            table, rival->chosen ? NOTE_READING : NOTE_WARNING,
            "column %u, '%s', is ignored, as '%s' is read as %s; to use it give --column %s=%u",
            number, column->title, rival->title, role_name(role), role_name(role), number);
    else
        TABLE_NOTE(table, NOTE_WARNING,
                   "column %u, '%s', is not understood and is ignored; say what it holds with "
                   "--column FIELD=%u, or give --column ignore=%u",
                   number, column->title, number, number);
}

static void explain_columns(const Table *table) {
    for (const Column *column = table->columns; column < table->columns_end; column++)
        if (column->role != ROLE_NONE)
            explain_used(table, column);
        else if (*column->title)
            explain_ignored(table, column);
        else if (sample_column(table, column, cell_is_quantity).passed)
            TABLE_NOTE(table, NOTE_WARNING,
                       "column %u has numbers but no heading, and is ignored; "
                       "say what it holds with --column FIELD=%u",
                       column->place + 1, column->place + 1);
    if (table->numbered)
        TABLE_NOTE(table, NOTE_READING, "there are no ids, so the tasks are numbered from 1");
}

bool table_open(Table *table, const Source *source, Error *error) {
    GridJudge judge = {table->bare_columns ? paste_score : header_score, table->options, true};
    if (!grid_read(source, table->options, judge, &table->grid, table->notes, error))
        return false;
    if (table->grid.row_count == 0) {
        notes_add(table->notes, NOTE_FAULT, 0, NULL, "the table is empty");
        return notes_ok(table->notes, error);
    }
    if (!header_read(table, error) || !roles_assign(table, error) || !check_columns(table, error) ||
        !rows_select(table, error))
        return false;
    notations_decide(table);
    explain_columns(table);
    return true;
}

void table_close(Table *table) {
    grid_free(&table->grid);
    arena_free(&table->arena);
}
