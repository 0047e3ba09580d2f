/* Dates and times of day on the wall clock of the site: no time zones, no summer time. */
#ifndef ENGINE_MODEL_DATE_H
#define ENGINE_MODEL_DATE_H

#include "engine/model/duration.h"

typedef int32_t Day;     /* days since 1970-01-01 */
typedef int64_t Instant; /* ticks since 1970-01-01T00:00 */

#define NO_INSTANT INT64_MIN

typedef struct {
    int year, month, day; /* months and days count from 1 */
} CivilDate;

/* False for a date that does not exist or lies outside the accepted years. */
bool civil_is_valid(CivilDate date);
Day day_from_civil(CivilDate date);
CivilDate day_to_civil(Day day);

/* 0 for Monday to 6 for Sunday. */
int day_of_week(Day day);
const char *weekday_name(int weekday); /* "Monday" */

/* Whether it lies in the accepted years. */
bool instant_is_accepted(Instant instant);

static inline Day instant_day(Instant instant) {
    return (Day)divide_down(instant, TIME_CLOCK_DAY);
}

static inline Instant day_start(Day day) {
    return day * TIME_CLOCK_DAY;
}

/* Reads `2027-03-01`, and with `T` or a space `08:00`, `08:00:00` or `08:00:00.000` after it;
 * leading zeros may be missing. A date alone gives its midnight and clears `has_time`, which may
 * be NULL. Fails with ERROR_INPUT. */
bool instant_parse(const char *text, Instant *instant, bool *has_time, Error *error);

Label day_label(Day day);             /* 2027-03-01 */
Label day_phrase(Day day);            /* Mon 1 Mar 2027 */
Label instant_label(Instant instant); /* 2027-03-01T08:00 */
Label instant_exact(Instant instant); /* the same, with seconds and ticks where there are any */

#endif
