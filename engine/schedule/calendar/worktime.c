#include "engine/schedule/calendar/worktime.h"

static const DayHours *hours_on(const WorkTime *calendar, const WorkPeriod *period, Day day) {
    return &calendar->days[period->hours[day_of_week(day)]];
}

static Time week_work(const WorkTime *calendar, const WorkPeriod *period) {
    Time work = 0;
    for (int weekday = 0; weekday < 7; weekday++)
        work += calendar->days[period->hours[weekday]].length;
    return work;
}

Time period_work(const WorkTime *calendar, const WorkPeriod *period, Day day_count) {
    Time work = day_count / 7 * week_work(calendar, period);
    for (Day day = 0; day < day_count % 7; day++)
        work += hours_on(calendar, period, period->first + day)->length;
    return work;
}

static Time work_in_day(const WorkDay *hours, Time of_day) {
    Time work = 0;
    for (const Shift *shift = hours->shifts; shift < hours->shifts + hours->count; shift++)
        work += max64(0, min64(of_day, shift->to * TIME_MINUTE) - shift->from * TIME_MINUTE);
    return work;
}

Time worktime_count(const WorkTime *calendar, Instant date) {
    const WorkPeriod *low = calendar->periods, *high = low + calendar->period_count;
    if (date <= day_start(low->first))
        return 0;
    if (date >= day_start(high->first))
        return high->before;
    Day day = instant_day(date);
    while (high - low > 1) {
        const WorkPeriod *middle = low + (high - low) / 2;
        *(middle->first <= day ? &low : &high) = middle;
    }
    return low->before + period_work(calendar, low, day - low->first) +
           work_in_day(&hours_on(calendar, low, day)->hours, date - day_start(day));
}

/* The date at which the tick of work that follows `work` begins; the calendar has such a tick. */
static Instant find_tick(const WorkTime *calendar, Time work) {
    const WorkPeriod *low = calendar->periods, *high = low + calendar->period_count;
    while (high - low > 1) {
        const WorkPeriod *middle = low + (high - low) / 2;
        *(middle->before <= work ? &low : &high) = middle;
    }
    Time week = week_work(calendar, low), left = (work - low->before) % week;
    Day day = low->first + 7 * (Day)((work - low->before) / week);
    for (; left >= hours_on(calendar, low, day)->length; day++)
        left -= hours_on(calendar, low, day)->length;
    const Shift *shift = hours_on(calendar, low, day)->hours.shifts;
    for (; left >= (shift->to - shift->from) * TIME_MINUTE; shift++)
        left -= (shift->to - shift->from) * TIME_MINUTE;
    return day_start(day) + shift->from * TIME_MINUTE + left;
}

Instant worktime_find(const WorkTime *calendar, Time work, bool as_finish) {
    const WorkPeriod *end = &calendar->periods[calendar->period_count];
    Time tick = work - as_finish;
    if (tick < 0)
        return day_start(calendar->periods[0].first);
    return tick >= end->before ? day_start(end->first) : find_tick(calendar, tick) + as_finish;
}

bool worktime_equal(const WorkTime *a, const WorkTime *b) {
    if (a->period_count != b->period_count)
        return false;
    for (Index k = 0; k < a->period_count; k++) {
        const WorkPeriod *p = &a->periods[k], *q = &b->periods[k];
        for (int day = 0; day < 7; day++)
            if (p->first != q->first ||
                !shifts_equal(&a->days[p->hours[day]].hours, &b->days[q->hours[day]].hours))
                return false;
    }
    return true;
}
