/* Round numbers for the axis of a chart. */
#ifndef ENGINE_BASE_TICKS_H
#define ENGINE_BASE_TICKS_H

#include <stdint.h>

/* The values first, first + step, ...: `count` of them. */
typedef struct {
    int64_t first, step;
    int count;
} Ticks;

/* At most `most` ticks from `low` to `high`. The step is 1, 2 or 5 times a power of ten of `unit`,
 * and never less than one `unit`. All three magnitudes are at most 2e18. */
Ticks ticks_within(int64_t low, int64_t high, int64_t unit, int most);

/* The same, but reaching from at or below `low` to at or above `high`: at least two ticks, and
 * at most `most` or three. */
Ticks ticks_around(int64_t low, int64_t high, int64_t unit, int most);

/* The smallest such step that is at least `least`, which is at most 4e18. */
int64_t ticks_step(int64_t least, int64_t unit);

static inline int64_t ticks_at(Ticks ticks, int position) {
    return ticks.first + ticks.step * position;
}

#endif
