/* Looking into a project file, or meddling with it, as another program would. */
#ifndef TESTS_SUPPORT_SQL_H
#define TESTS_SUPPORT_SQL_H

/* Runs the statements, and returns their rows as the sqlite3 shell prints them, or "error: ...".
 * The text lives until the test program ends. */
const char *sql(const char *path, const char *statements);

#endif
