/* Projects written in a few lines, with the words of the command line:
 *
 *     SKETCH("@Seven mon-sun 8-16",                      a calendar and its week
 *            "=start 2027-03-01|rules primavera",        settings
 *            "S",                                        a task
 *            ".A|duration 5|crash-duration 3|slope 100", one dot for each outline level
 *            "B|duration 2|after SSS+1")
 */
#ifndef TESTS_SUPPORT_SKETCH_H
#define TESTS_SUPPORT_SKETCH_H

#include "engine/model/project.h"

#define SKETCH_DAY (8 * TIME_HOUR)
#define SKETCH(...) sketch_project((const char *const[]){__VA_ARGS__, NULL})

/* Fails the test unless the project is valid. A task may name only tasks above it. */
Project sketch_project(const char *const *lines);

/* The position of a task that must exist. */
Index sketch_task(const Project *project, const char *id);

/* `2027-03-01T08:00`. */
Instant sketch_instant(const char *text);

#endif
