#include "engine/model/locks.h"

#include "engine/model/keys.h"

bool locks_apply(const Project *project, const Scenario *scenario, Project *locked, Error *error) {
    KeyMap keys = {0};
    bool ok = keys_map(&keys, project, error) && project_copy(locked, project, error);
    for (Index lock = 0; ok && lock < scenario->locked_count; lock++) {
        Index task = keys_find(&keys, scenario->locked[lock]);
        if (task == NO_INDEX)
            continue;
        for (Index end = project_outline_end(project, task); task < end; task++)
            locked->tasks[task].point_count = 1;
    }
    keys_free(&keys);
    return ok;
}
