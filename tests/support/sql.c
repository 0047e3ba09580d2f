#include "tests/support/sql.h"

#include <sqlite3.h>

#include "engine/base/text.h"
#include "tests/support/scratch.h"

static int add_row(void *text, int count, char **values, char **names) {
    (void)names;
    for (int k = 0; k < count; k++)
        text_printf(text, "%s%c", values[k] ? values[k] : "", k + 1 < count ? '|' : '\n');
    return 0;
}

const char *sql(const char *path, const char *statements) {
    sqlite3 *database;
    Text text = {0};
    if (sqlite3_open(path, &database) != SQLITE_OK ||
        sqlite3_exec(database, "PRAGMA synchronous = OFF", NULL, NULL, NULL) != SQLITE_OK ||
        sqlite3_exec(database, statements, add_row, &text, NULL) != SQLITE_OK)
        text_printf(&text, "error: %s", sqlite3_errmsg(database));
    sqlite3_close(database);
    const char *rows = scratch_printf("%s", text_string(&text));
    text_free(&text);
    return rows;
}
