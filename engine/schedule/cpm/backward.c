#include "engine/schedule/cpm/passes.h"

#define NO_LIMIT ((Ends){FAR_FUTURE, FAR_FUTURE})

typedef struct {
    Passes *passes;
    Instant finish;
    bool deadlines;
    bool free; /* links must arrive by the successors' early dates, not by their late ones */
} Backward;

static void lower(Ends *limit, bool finish, Instant date) {
    *end_at(limit, finish) = min64(end_of(*limit, finish), date);
}

/* The latest date from which the link still arrives in time. */
static Instant link_departure(const Passes *passes, const Link *link) {
    Instant date = end_of(passes->needed[link->to], link_to_finish(link));
    Time lag = link_lag(link, passes->durations[link->from]);
    if (lag == 0 || date == FAR_FUTURE)
        return date;
    return work_add(calendar_of_lag(&passes->network->calendars, link), date, -lag, false);
}

static void limit_by_dates(const Backward *backward, Index task, Ends *limit) {
    const Project *project = backward->passes->network->project;
    Constraints constraints = task_constraints(project, task);
    for (const Constraint *item = constraints.items; item < constraints.items + 2; item++)
        if (constraint_rule(item->kind).no_later)
            lower(limit, constraint_rule(item->kind).on_finish, item->date);
    Instant deadline = project->tasks[task].dates->deadline;
    if (backward->deadlines && deadline != NO_INSTANT && project_has_dates(project))
        lower(limit, true, deadline);
}

/* While the tasks in a summary are visited, its late dates hold the limits that it hands down.
 * Its start is theirs as long as one of them starts in time, so only the first is held to it. */
static Ends find_limit(const Backward *backward, Index task) {
    const Passes *passes = backward->passes;
    const Network *network = passes->network;
    Ends limit = {FAR_FUTURE, backward->finish};
    Index parent = network_parent(network, task);
    if (parent != NO_INDEX) {
        lower(&limit, true, passes->late[parent].finish);
        if (passes->leaders[parent] == task)
            lower(&limit, false, passes->late[parent].start);
    }
    for (Index k = network->first_out[task]; k < network->first_out[task + 1]; k++) {
        const Link *link = network_link(network, k);
        lower(&limit, link_from_finish(link), link_departure(passes, link));
    }
    if (network->project->tasks[task].dates)
        limit_by_dates(backward, task, &limit);
    return limit;
}

static Ends place_before(const WorkTime *calendar, Ends limit, Time length) {
    if (length == 0) {
        Instant date = min64(limit.start, limit.finish);
        return (Ends){date, date};
    }
    Time finish =
        min64(work_until(calendar, limit.finish), work_until(calendar, limit.start) + length);
    return (Ends){work_date(calendar, finish - length, false), work_date(calendar, finish, true)};
}

/* The latest arrivals that leave the work of a task at `ends`: it may as well be let go during
 * the night before it starts, and be held until the morning after it finishes. */
static Ends needed_for(const WorkTime *calendar, Ends ends, Time length) {
    if (length == 0)
        return (Ends){ends.finish, ends.finish};
    Time finish = work_until(calendar, ends.finish);
    return (Ends){work_date(calendar, finish - length, false), work_date(calendar, finish, false)};
}

static void visit_task(const Backward *backward, Index task) {
    Passes *passes = backward->passes;
    const Project *project = passes->network->project;
    const WorkTime *calendar = network_calendar(passes->network, task);
    TaskRole role = project->tasks[task].dates ? task_role(project, task) : ROLE_FREE;
    passes->late[task] = passes->early[task];
    passes->needed[task] = NO_LIMIT;
    if (role == ROLE_FINISHED || role == ROLE_SPANNING)
        return;
    Ends limit = find_limit(backward, task);
    if (role == ROLE_STARTED)
        limit.start = FAR_FUTURE;
    Time length = max64(0, passes->durations[task] - task_done(passes, task));
    passes->late[task] = place_before(calendar, limit, length);
    if (role != ROLE_STARTED || task_obeys_links(project, task))
        passes->needed[task] = needed_for(
            calendar, backward->free ? passes->early[task] : passes->late[task], length);
}

static void sweep_back(const Backward *backward) {
    Passes *passes = backward->passes;
    const Network *network = passes->network;
    for (Index k = network->step_count; k-- > 0;) {
        Index step = network->steps[k], task = step_task(network, step);
        if (!network_is_summary(network, task)) {
            visit_task(backward, task);
        } else if (!step_is_gate(network, step)) {
            passes->late[task] = find_limit(backward, task);
            passes->needed[task] = NO_LIMIT;
            continue;
        }
        Index parent = network_parent(network, task);
        if (parent != NO_INDEX)
            passes->needed[parent] = ends_earlier(passes->needed[parent], passes->needed[task]);
    }
}

void passes_backward(Passes *passes, Instant finish, bool deadlines) {
    sweep_back(&(Backward){passes, finish, deadlines, false});
}

void passes_backward_free(Passes *passes) {
    sweep_back(&(Backward){passes, passes->finish, true, true});
}
