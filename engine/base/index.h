/* Positions in arrays of tasks, links, vertices and arcs. */
#ifndef ENGINE_BASE_INDEX_H
#define ENGINE_BASE_INDEX_H

#include <stdint.h>

typedef uint32_t Index;

#define NO_INDEX UINT32_MAX
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
