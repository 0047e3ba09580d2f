/* Changing the unit that a project is counted in, or how much work its day holds. */
#ifndef ENGINE_MODEL_RESCALE_H
#define ENGINE_MODEL_RESCALE_H

#include "engine/model/project.h"

/* Every length keeps its ticks, and every rate its price for a tick: 10 days at 100 a day become
 * 2 weeks at 500 a week. Both fail with ERROR_INPUT when a number no longer fits. */
bool project_convert_scale(Project *project, TimeScale scale, Error *error);

/* Every length and rate keeps its number: they become 10 weeks at 100 a week. */
bool project_relabel_scale(Project *project, TimeScale scale, Error *error);

#endif
