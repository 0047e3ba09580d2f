/* Finding things by name: exactly through a hash table, or nearly, to suggest a correction. */
#ifndef ENGINE_BASE_NAMES_H
#define ENGINE_BASE_NAMES_H

#include <stddef.h>

#include "engine/base/error.h"
#include "engine/base/index.h"

typedef struct NameSlot NameSlot;

/* Starts as {0}. It borrows the names, which must outlive it. */
typedef struct {
    NameSlot *slots;
    size_t capacity, count;
} NameMap;

/* Makes room for `count` names in all, so that adding them never rehashes. */
bool names_reserve(NameMap *map, size_t count, Error *error);

/* Adds `name` unless it is there. `earlier`, which may be NULL, gets the value that the name
 * already had, or NO_INDEX. */
bool names_add(NameMap *map, const char *name, Index value, Index *earlier, Error *error);

/* The value of the name that is the `length` bytes at `name`, or NO_INDEX. */
Index names_find(const NameMap *map, const char *name, size_t length);

void names_free(NameMap *map);

/* Start as {.typed = word}, offer each candidate, then read `best`: NULL if none was near. */
typedef struct {
    const char *typed;
    const char *best;
    size_t distance;
} Nearest;

/* Nearness is the edit distance, ignoring ASCII case and counting a swap of neighbours as one. */
void nearest_offer(Nearest *nearest, const char *candidate);

#endif
