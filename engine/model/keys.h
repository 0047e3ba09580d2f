/* Finding many tasks by key. */
#ifndef ENGINE_MODEL_KEYS_H
#define ENGINE_MODEL_KEYS_H

#include "engine/model/project.h"

typedef struct {
    const Task *tasks;
    Index *slots; /* 1 + a position, or 0 */
    size_t mask;
} KeyMap;

/* Borrows the project's tasks; of equal keys the first counts. O(tasks). */
bool keys_map(KeyMap *map, const Project *project, Error *error);

/* The task's position, or NO_INDEX. */
Index keys_find(const KeyMap *map, TaskKey key);

/* Safe on {0}. */
void keys_free(KeyMap *map);

#endif
