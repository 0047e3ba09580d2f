/* A what-if in which some tasks may not be crashed. */
#ifndef ENGINE_MODEL_LOCKS_H
#define ENGINE_MODEL_LOCKS_H

#include "engine/model/project.h"

/* Makes `locked` a copy of the project in which the scenario's locked tasks, and all tasks inside
 * a locked summary, have only their normal point. Tasks keep their positions. O(tasks + links). */
bool locks_apply(const Project *project, const Scenario *scenario, Project *locked, Error *error);

#endif
