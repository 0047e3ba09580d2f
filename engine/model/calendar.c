#include "engine/model/calendar.h"

#include <string.h>

enum {
    MORNING = 8 * 60,
    NOON = 12 * 60,
    BREAK = 60,
};

WorkDay hours_standard(Time length) {
    int64_t minutes = divide_up(length, TIME_MINUTE);
    if (MORNING + minutes > NOON && MORNING + minutes + BREAK <= END_OF_DAY)
        return (WorkDay){2,
                         {{MORNING, NOON}, {NOON + BREAK, (uint16_t)(MORNING + minutes + BREAK)}}};
    int64_t from = min64(MORNING, END_OF_DAY - minutes);
    return (WorkDay){1, {{(uint16_t)from, (uint16_t)(from + minutes)}}};
}

Calendar calendar_default(Time length) {
    WorkDay day = hours_standard(length);
    return (Calendar){.name = "Standard", .source_id = "", .week = {day, day, day, day, day}};
}

bool shifts_equal(const WorkDay *a, const WorkDay *b) {
    return a->count == b->count && memcmp(a->shifts, b->shifts, a->count * sizeof(Shift)) == 0;
}
