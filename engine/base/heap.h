/* A priority queue of the items 0 to n - 1, least key first, whose keys can be lowered. */
#ifndef ENGINE_BASE_HEAP_H
#define ENGINE_BASE_HEAP_H

#include "engine/base/index.h"
#include "engine/base/memory.h"

typedef struct {
    int64_t key;
    Index item;
} HeapEntry;

typedef struct {
    HeapEntry *entries; /* entries[0] is the least */
    Index *place;       /* for each item, 1 + its position; 0 when it is not queued */
    Index count;
} Heap;

/* An empty heap that lives in `arena`; check arena_ok() before using it. */
Heap heap_make(Arena *arena, Index item_count);

/* Queues the item, or lowers its key. A higher key than it has is ignored. O(log n). */
void heap_offer(Heap *heap, Index item, int64_t key);

/* Removes the least entry of a heap that is not empty. O(log n). */
HeapEntry heap_pop(Heap *heap);

#endif
