/* Finding the cycles of a project's links, for validate.c.
 *
 * A link to a summary binds every task in it, and a link from one waits for them all, whatever
 * its type. So a summary counts as two vertices, an entry before its tasks and an exit after. */
#ifndef ENGINE_MODEL_CYCLES_H
#define ENGINE_MODEL_CYCLES_H

#include "engine/base/notes.h"
#include "engine/model/project.h"

/* Adds a fault that spells out each of a set of cycles that share no task; at least one if there
 * is any. The outline and the links' ends must be sound. O(tasks + links). */
bool project_note_cycles(const Project *project, Notes *notes, Error *error);

#endif
