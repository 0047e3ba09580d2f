/* Telling the rows of tasks from totals, notes, section titles and repeated headers. */
#include <string.h>

#include "storage/formats/table/layout.h"
#include "storage/formats/table/numbers.h"
#include "storage/formats/table/words.h"

typedef struct {
    const char *label; /* the first cell that is filled */
    Index filled;
} Look;

static Look look_at(const Table *table, Index row) {
    Look look = {"", 0};
    for (Index place = 0; place < table->grid.rows[row].width; place++)
        if (grid_entry(&table->grid, row, place) && look.filled++ == 0)
            look.label = grid_cell(&table->grid, row, place);
    return look;
}

static bool is_blank(const Table *table, Index row, ColumnRole role) {
    return !table->by_role[role] || grid_is_blank(&table->grid, row, table->by_role[role]->place);
}

static bool is_linked(const Table *table, Index row) {
    return !is_blank(table, row, ROLE_PREDECESSORS) || !is_blank(table, row, ROLE_SUCCESSORS) ||
           !is_blank(table, row, ROLE_ARROW) || !is_blank(table, row, ROLE_END_NODE);
}

static bool has_duration(const Table *table, Index row) {
    return !is_blank(table, row, ROLE_DURATION) || !is_blank(table, row, ROLE_MODE_DURATION) ||
           !is_blank(table, row, ROLE_STEPS) || !is_blank(table, row, ROLE_MODES) ||
           (table_counts_dates(table) && !is_blank(table, row, ROLE_START));
}

/* "Total" and "Total direct cost", but not "Total station survey". */
static bool says_total(const char *label) {
    if (!strchr("tsgiTSGI*Σ∑", *label) || strpbrk(label, "0123456789"))
        return false;
    Words words = words_of(label, strlen(label));
    if (!words_among(words.text, strcspn(words.text, " "),
                     "total|totals|totales|totais|totaux|subtotal|sub|sum|grand|suma|soma|somme|"
                     "summe|gesamt|insgesamt|gesamtkosten|gesamtsumme|Σ"))
        return false;
    Heading heading = heading_read(label);
    return !strchr(words.text, ' ')
               ? strcmp(words.text, "sub") != 0 && strcmp(words.text, "grand") != 0
               : heading.is_total && (heading.understood || strstr(words.text, " pro"));
}

/* A last row without a label, whose duration is missing or the sum of those above. */
static bool is_bare_total(const Table *table, Index row) {
    const Column *durations = table->by_role[ROLE_DURATION];
    if (row + 1 < table->grid.row_count || table->row_count < 2 ||
        (!table->by_role[ROLE_ID] && !table->by_role[ROLE_NAME]) ||
        *table_cell(table, row, ROLE_ID) || *table_cell(table, row, ROLE_NAME))
        return false;
    Wide balance = 0;
    for (Index k = 0; durations && k <= table->row_count; k++) {
        Decimal number;
        int64_t hundredths;
        const char *at =
            table_cell(table, k < table->row_count ? table->rows[k] : row, ROLE_DURATION);
        if ((number_scan(&at, strchr(at, ',') ? ',' : '.', &number)) &&
            decimal_times(number, 100, &hundredths))
            balance += k < table->row_count ? (Wide)hundredths : -(Wide)hundredths;
    }
    return !has_duration(table, row) || balance == 0;
}

static bool is_total(const Table *table, Index row, Look look) {
    const char *name = table_cell(table, row, ROLE_NAME);
    bool named = *name && name != look.label && !strchr("$0123456789", *name);
    return !is_linked(table, row) &&
           ((says_total(look.label) && !named) || is_bare_total(table, row));
}

static bool repeats_header(const Table *table, Index row) {
    for (Index above = table->header_row; above < table->first_row; above++) {
        Index place = 0, width = table->grid.rows[above].width;
        while (place < width && strcmp(grid_cell(&table->grid, row, place),
                                       grid_cell(&table->grid, above, place)) == 0)
            place++;
        if (place == width)
            return true;
    }
    return false;
}

/* "Indirect cost per day, 500". */
static bool states_goal(Look look) {
    if (look.filled > 3 || strlen(look.label) < sizeof "bonus" - 1 ||
        !strchr("ioOIpPbBcCgGmM", *look.label))
        return false;
    Heading heading = heading_read(look.label);
    return heading.role == ROLE_GOAL && (heading.understood || look.filled == 1);
}

/* A row of one cell is a task that lacks its duration only if it could be an id, or a summary. */
static bool is_prose(const Table *table, Index row, Look look, bool after_total) {
    if (look.label[0] == '#' && (look.label[1] == ' ' || look.filled == 1))
        return true;
    if (has_duration(table, row) || is_linked(table, row) || table->header_row == NO_INDEX)
        return false;
    bool has_colon = look.label[strlen(look.label) - 1] == ':';
    if (after_total || has_colon)
        return true;
    if (look.filled > 1)
        return table->grid.rows[row].after_gap && strchr(look.label, ' ') && look.filled < 3 &&
               row + 3 >= table->grid.row_count && table->purpose != TABLE_CRASH_DATA;
    return !*table_cell(table, row, ROLE_ID) || strchr(look.label, ' ') ||
           (table->grid.rows[row].after_gap && strlen(look.label) > 3);
}

static bool holds_task(const Table *table, Index row, bool *after_total) {
    Look look = look_at(table, row);
    uint32_t line = table_line(table, row);
    if (repeats_header(table, row)) {
        notes_add(table->notes, NOTE_READING, line, NULL, "the header is repeated here");
    } else if (!is_linked(table, row) && states_goal(look) && table->column_count > look.filled) {
        notes_add(table->notes, NOTE_WARNING, line, NULL,
                  "'%.80s' is not read: give it with --indirect, --penalty or --bonus", look.label);
    } else if (is_total(table, row, look)) {
        bool amid = has_duration(table, row) && row + 1 < table->grid.row_count &&
                    has_duration(table, row + 1);
        notes_add(table->notes, amid ? NOTE_WARNING : NOTE_READING, line, NULL,
                  "this row of totals is skipped");
        *after_total = true;
    } else if (is_prose(table, row, look, *after_total)) {
        bool may_be_task = *table_cell(table, row, ROLE_ID) && !*after_total &&
                           *look.label != '#' && !strchr(look.label, ':');
        notes_add(table->notes, may_be_task ? NOTE_WARNING : NOTE_READING, line, NULL,
                  "'%.80s' has no duration and is skipped as a title or a note", look.label);
    } else {
        *after_total = false;
        return true;
    }
    return false;
}

bool rows_select(Table *table, Error *error) {
    const Grid *grid = &table->grid;
    table->rows = ARENA_ARRAY(&table->arena, Index, grid->row_count - table->first_row);
    if (!arena_ok(&table->arena, error))
        return false;
    for (Index row = 0; row < table->header_row && table->header_row != NO_INDEX; row++)
        if (states_goal(look_at(table, row)))
            notes_add(table->notes, NOTE_WARNING, table_line(table, row), NULL,
                      "'%.80s' is not read: give it with --indirect, --penalty or --bonus",
                      look_at(table, row).label);
    bool after_total = false;
    for (Index row = table->first_row; row < grid->row_count; row++)
        if (table->exported || holds_task(table, row, &after_total))
            table->rows[table->row_count++] = row;
    return true;
}
