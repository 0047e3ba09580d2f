/* What is done to any project that a reader accepts. */
#ifndef TESTS_FUZZ_PROJECT_H
#define TESTS_FUZZ_PROJECT_H

#include "engine/base/notes.h"
#include "engine/model/project.h"

/* Aborts if the call failed for a reason that is not the input's, or if a message holds what
 * must not reach a terminal. Frees the notes and returns `ok`. */
bool fuzz_judge(bool ok, Notes *notes, const Error *error);

/* Solves it, writes it in the format that `choice` picks and, for native XML, reads that back. */
void fuzz_use_project(const Project *project, size_t choice);

#endif
