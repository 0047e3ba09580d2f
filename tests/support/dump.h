/* Every field of a project as text, by code that shares nothing with any writer, so that two
 * projects can be compared. Keys and line numbers are left out. */
#ifndef TESTS_SUPPORT_DUMP_H
#define TESTS_SUPPORT_DUMP_H

#include "engine/model/project.h"

/* A file of native XML that uses every feature. */
#define EVERYTHING "tests/storage/fixtures/everything.xml"

/* Links are listed by successor. The text lives until the test program ends. */
const char *dump_project(const Project *project);

/* Fails the test unless the file can be loaded. */
Project load_valid(const char *path);
const char *dump_file(const char *path);

/* Fails the test, showing the first line that differs. */
void assert_same_lines(const char *found, const char *expected);

#endif
