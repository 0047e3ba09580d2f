#include "engine/model/keys.h"

#include <stdlib.h>

/* Keys mostly come in runs, so each run of 16 stays together in the table, which suits the cache.
 * The runs are scattered by an address, so that no file can be made to collide. */
static Index *slot_for(const KeyMap *map, TaskKey key) {
    uint64_t run = ((key >> 4) ^ (uintptr_t)map->slots) * UINT64_C(0x9E3779B97F4A7C15);
    run = (run ^ (run >> 32)) * UINT64_C(0x9E3779B97F4A7C15);
    for (size_t at = (size_t)(run >> 32 << 4 | (key & 15));; at += 17) {
        Index *slot = &map->slots[at & map->mask];
        if (!*slot || map->tasks[*slot - 1].key == key)
            return slot;
    }
}

bool keys_map(KeyMap *map, const Project *project, Error *error) {
    size_t capacity = 16;
    while (capacity < 2 * (size_t)project->task_count)
        capacity *= 2;
    *map = (KeyMap){project->tasks, calloc(capacity, sizeof(Index)), capacity - 1};
    if (!map->slots)
        return fail_memory(error);
    for (Index k = 0; k < project->task_count; k++) {
        Index *slot = slot_for(map, project->tasks[k].key);
        if (!*slot)
            *slot = k + 1;
    }
    return true;
}

Index keys_find(const KeyMap *map, TaskKey key) {
    return *slot_for(map, key) - 1;
}

void keys_free(KeyMap *map) {
    free(map->slots);
    *map = (KeyMap){0};
}
