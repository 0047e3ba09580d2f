/* From a week and its exceptions to periods: cut time wherever an exception begins or ends, then
 * paint the pieces, the last exception first, never touching a piece twice. */
#include <stdlib.h>

#include "engine/schedule/calendar/worktime.h"

enum {
    YEAR_COUNT = LIMIT_LAST_YEAR - LIMIT_FIRST_YEAR + 1,
};

/* One stretch of days that an exception covers. */
typedef struct {
    Day first, end;
    Index exception;
    Index first_period, end_period;
} Stretch;

typedef struct {
    const Calendar *calendar;
    Day first, end; /* the accepted years */
    Stretch *stretches;
    size_t stretch_count;
    Day *cuts;
    Index cut_count;
    Index *unpainted; /* for each period, one at or before the next that has no hours yet */
} Compiler;

static void add_stretch(Compiler *compiler, Index exception, Day first, Day last) {
    first = (Day)max64(first, compiler->first);
    last = (Day)min64(last, compiler->end - 1);
    if (first <= last)
        compiler->stretches[compiler->stretch_count++] =
            (Stretch){.first = first, .end = last + 1, .exception = exception};
}

/* 29 February falls between two days in a common year. */
static Day day_in_year(CivilDate date, int year, bool as_last) {
    Day day = day_from_civil((CivilDate){year, date.month, date.day});
    bool missing = date.month == 2 && date.day == 29 && day_to_civil(day).month != 2;
    return day - (missing && as_last);
}

static void add_stretches(Compiler *compiler, Index index) {
    const CalendarException *exception = &compiler->calendar->exceptions[index];
    if (!exception->yearly) {
        add_stretch(compiler, index, exception->first, exception->last);
        return;
    }
    CivilDate first = day_to_civil(exception->first), last = day_to_civil(exception->last);
    int years = last.year > first.year; /* it runs over New Year */
    for (int year = LIMIT_FIRST_YEAR - 1; year <= LIMIT_LAST_YEAR; year++)
        add_stretch(compiler, index, day_in_year(first, year, false),
                    day_in_year(last, year + years, true));
}

static int compare_days(const void *a, const void *b) {
    return (*(const Day *)a > *(const Day *)b) - (*(const Day *)a < *(const Day *)b);
}

static Index cut_at(const Compiler *compiler, Day day) {
    const Day *cut = bsearch(&day, compiler->cuts, compiler->cut_count, sizeof day, compare_days);
    return (Index)(cut - compiler->cuts);
}

static void cut_periods(Compiler *compiler) {
    Day *cuts = compiler->cuts;
    Stretch *end = compiler->stretches + compiler->stretch_count;
    size_t count = 0;
    cuts[count++] = compiler->first;
    cuts[count++] = compiler->end;
    for (const Stretch *stretch = compiler->stretches; stretch < end; stretch++) {
        cuts[count++] = stretch->first;
        cuts[count++] = stretch->end;
    }
    qsort(cuts, count, sizeof *cuts, compare_days);
    for (size_t k = 0; k < count; k++)
        if (k == 0 || cuts[k] != cuts[compiler->cut_count - 1])
            cuts[compiler->cut_count++] = cuts[k];
    for (Stretch *stretch = compiler->stretches; stretch < end; stretch++) {
        stretch->first_period = cut_at(compiler, stretch->first);
        stretch->end_period = cut_at(compiler, stretch->end);
    }
}

static Index next_unpainted(Index *unpainted, Index period) {
    while (unpainted[period] != period)
        period = unpainted[period] = unpainted[unpainted[period]];
    return period;
}

static void paint_weekday(const Compiler *compiler, WorkPeriod *periods, Index weekday) {
    Index *unpainted = compiler->unpainted;
    for (Index k = 0; k < compiler->cut_count; k++) {
        unpainted[k] = k;
        periods[k].hours[weekday] = weekday;
    }
    for (size_t k = compiler->stretch_count; k-- > 0;) {
        const Stretch *stretch = &compiler->stretches[k];
        if (!(compiler->calendar->exceptions[stretch->exception].weekdays >> weekday & 1))
            continue;
        for (Index period = next_unpainted(unpainted, stretch->first_period);
             period < stretch->end_period; period = next_unpainted(unpainted, period)) {
            periods[period].hours[weekday] = 7 + stretch->exception;
            unpainted[period] = period + 1;
        }
    }
}

/* The seven days of the week, then one for each exception. */
static void list_days(const Calendar *calendar, DayHours *days) {
    for (Index k = 0; k < 7 + calendar->exception_count; k++) {
        days[k] = (DayHours){k < 7 ? calendar->week[k] : calendar->exceptions[k - 7].hours, 0};
        const Shift *shifts = days[k].hours.shifts;
        for (int shift = 0; shift < days[k].hours.count; shift++)
            days[k].length += (shifts[shift].to - shifts[shift].from) * TIME_MINUTE;
    }
}

static const WorkTime *assemble(Compiler *compiler, Arena *arena, Error *error) {
    const Calendar *calendar = compiler->calendar;
    for (Index k = 0; k < calendar->exception_count; k++)
        add_stretches(compiler, k);
    cut_periods(compiler);
    WorkTime *worktime = ARENA_ARRAY(arena, WorkTime, 1);
    DayHours *days = ARENA_ARRAY(arena, DayHours, 7 + calendar->exception_count);
    WorkPeriod *periods = ARENA_ZEROS(arena, WorkPeriod, compiler->cut_count);
    if (!arena_ok(arena, error))
        return NULL;
    *worktime = (WorkTime){calendar->name, days, periods, compiler->cut_count - 1};
    list_days(calendar, days);
    for (Index weekday = 0; weekday < 7; weekday++)
        paint_weekday(compiler, periods, weekday);
    periods[0].first = compiler->first;
    for (WorkPeriod *period = periods; period < periods + worktime->period_count; period++) {
        period[1].first = compiler->cuts[period - periods + 1];
        period[1].before =
            period->before + period_work(worktime, period, period[1].first - period->first);
    }
    if (periods[worktime->period_count].before > 0)
        return worktime;
    error_set(error, ERROR_INPUT, "the calendar '%s' has no working time", calendar->name);
    return NULL;
}

const WorkTime *worktime_compile(const Calendar *calendar, Arena *arena, size_t *allowance,
                                 Error *error) {
    size_t most = 0;
    for (Index k = 0; k < calendar->exception_count; k++)
        most += calendar->exceptions[k].yearly ? YEAR_COUNT + 1 : 1;
    if (most > *allowance) {
        error_set(error, ERROR_INPUT,
                  "with '%s', the calendars in use have too many exceptions (a yearly one counts "
                  "once for each of %d years)",
                  calendar->name, YEAR_COUNT);
        return NULL;
    }
    *allowance -= most;
    Arena scratch = {0};
    Compiler compiler = {.calendar = calendar,
                         .first = instant_day(first_instant()),
                         .end = instant_day(last_instant()),
                         .stretches = ARENA_ARRAY(&scratch, Stretch, most),
                         .cuts = ARENA_ARRAY(&scratch, Day, 2 * most + 2),
                         .unpainted = ARENA_ARRAY(&scratch, Index, 2 * most + 2)};
    const WorkTime *worktime = arena_ok(&scratch, error) ? assemble(&compiler, arena, error) : NULL;
    arena_free(&scratch);
    return worktime;
}
