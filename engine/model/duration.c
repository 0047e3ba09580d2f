#include "engine/model/duration.h"

#include <string.h>
#include <strings.h>

#include "engine/model/limits.h"

enum {
    SPELLINGS = 6,
    MOST_DECIMALS = 12,
};

/* The plural, the singular, the short form that is written, then others that are read. */
static const char *const unit_names[UNIT_COUNT][SPELLINGS] = {
    [UNIT_MINUTES] = {"minutes", "minute", "min", "mins", "m"},
    [UNIT_HOURS] = {"hours", "hour", "h", "hr", "hrs"},
    [UNIT_DAYS] = {"days", "day", "d", "dy", "dys"},
    [UNIT_WEEKS] = {"weeks", "week", "w", "wk", "wks"},
    [UNIT_MONTHS] = {"months", "month", "mo", "mon", "mons", "mos"},
};

TimeScale time_scale_default(void) {
    return (TimeScale){UNIT_DAYS, 8 * TIME_HOUR, 40 * TIME_HOUR, 160 * TIME_HOUR};
}

Time unit_length(const TimeScale *scale, TimeUnit unit, bool elapsed) {
    switch (unit) {
    case UNIT_MINUTES:
        return TIME_MINUTE;
    case UNIT_HOURS:
        return TIME_HOUR;
    case UNIT_WEEKS:
        return elapsed ? 7 * TIME_CLOCK_DAY : scale->week;
    case UNIT_MONTHS:
        return elapsed ? 30 * TIME_CLOCK_DAY : scale->month;
    default:
        return elapsed ? TIME_CLOCK_DAY : scale->day;
    }
}

const char *unit_plural(TimeUnit unit) {
    return unit_names[unit][0];
}

const char *unit_singular(TimeUnit unit) {
    return unit_names[unit][1];
}

bool unit_parse(const char *word, size_t length, TimeUnit *unit) {
    for (TimeUnit candidate = UNIT_MINUTES; candidate < UNIT_COUNT; candidate++)
        for (size_t k = 0; k < SPELLINGS && unit_names[candidate][k]; k++)
            if (strlen(unit_names[candidate][k]) == length &&
                strncasecmp(unit_names[candidate][k], word, length) == 0) {
                *unit = candidate;
                return true;
            }
    return false;
}

bool time_parse(const char *text, const TimeScale *scale, Time *time, bool *elapsed, Error *error) {
    Decimal number;
    const char *at = text + strspn(text, " ");
    if (!decimal_scan(&at, &number))
        return FAIL(error, ERROR_INPUT, "'%s' is not a number", text);
    at += strspn(at, " ");
    bool on_clock = elapsed && (*at == 'e' || *at == 'E');
    at += on_clock;
    size_t length = strcspn(at, " ");
    TimeUnit unit = scale->unit;
    if (((length || on_clock) && !unit_parse(at, length, &unit)) ||
        at[length + strspn(at + length, " ")])
        return FAIL(error, ERROR_INPUT, "'%s' is not a length of time such as 5, 2.5d or 8w", text);
    Time value;
    if (!decimal_times(number, unit_length(scale, unit, on_clock), &value) || value > LIMIT_TIME ||
        value < -LIMIT_TIME)
        return FAIL(error, ERROR_INPUT, "'%s' is too long: the limit is %s", text,
                    time_phrase(LIMIT_TIME, scale).text);
    *time = value;
    if (elapsed)
        *elapsed = on_clock;
    return true;
}

static Label joined(Label label, const char *first, const char *second) {
    strncat(label.text, first, sizeof label.text - 1 - strlen(label.text));
    strncat(label.text, second, sizeof label.text - 1 - strlen(label.text));
    return label;
}

Label time_number(Time time, const TimeScale *scale) {
    return decimal_label(time, time_unit(scale), 0, 6, false);
}

Label time_exact(Time time, bool elapsed, const TimeScale *scale) {
    Time length = unit_length(scale, scale->unit, elapsed), back = NO_TIME;
    Label label = {{0}};
    for (int decimals = 0; decimals <= MOST_DECIMALS && back != time; decimals++) {
        label = decimal_label(time, length, 0, decimals, false);
        Decimal number;
        const char *at = label.text;
        if (!decimal_scan(&at, &number) || !decimal_times(number, length, &back))
            break;
    }
    return elapsed ? joined(label, "e", unit_names[scale->unit][2]) : label;
}

Label time_label(Time time, const TimeScale *scale) {
    return decimal_label(time, time_unit(scale), 0, 2, false);
}

Label time_phrase(Time time, const TimeScale *scale) {
    Label label = time_label(time, scale);
    return joined(label, " ", unit_names[scale->unit][strcmp(label.text, "1") == 0]);
}
