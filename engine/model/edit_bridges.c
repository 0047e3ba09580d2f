/* Keeping the order of what comes before and after tasks that are removed. */
#include "engine/model/edit_parts.h"

/* The search may take this many steps for each link, and a few more. */
enum {
    STEPS_FOR_EACH_LINK = 16,
    SPARE_STEPS = 1000000,
};

typedef struct {
    Project *project;
    const bool *gone;
    Index *first, *next; /* lists of the finish-to-start links out of each task, plus 1 */
    Index *reached_from; /* plus 1 */
    Index *stack;
    Time *lead; /* on the way to a task that is gone */
    size_t steps_left;
} Bridging;

/* Leads are carried over, so that a bridge never asks for more than the chain did. */
static bool follow(Bridging *work, Index origin, Index task, Index *depth, Error *error) {
    for (Index k = work->first[task]; k; k = work->next[k - 1]) {
        Link link = work->project->links[k - 1];
        if (work->steps_left-- == 0)
            return FAIL(error, ERROR_INPUT,
                        "joining the tasks around it would take too many links");
        if (work->reached_from[link.to] == origin + 1)
            continue;
        work->reached_from[link.to] = origin + 1;
        Time lead = work->lead[task] + (link.percent || link.elapsed ? 0 : min64(link.lag, 0));
        if (work->gone[link.to]) {
            work->lead[link.to] = lead;
            work->stack[(*depth)++] = link.to;
        } else if (task != origin &&
                   !project_add_link(work->project, (Link){origin, link.to, .lag = lead}, error)) {
            return false;
        }
    }
    return true;
}

bool add_bridges(Project *project, const bool *gone, Error *error) {
    Arena arena = {0};
    Index count = project->task_count;
    Bridging work = {
        .project = project,
        .gone = gone,
        .first = ARENA_ZEROS(&arena, Index, count),
        .next = ARENA_ARRAY(&arena, Index, project->link_count),
        .reached_from = ARENA_ZEROS(&arena, Index, count),
        .stack = ARENA_ARRAY(&arena, Index, count),
        .lead = ARENA_ZEROS(&arena, Time, count),
        .steps_left = (size_t)project->link_count * STEPS_FOR_EACH_LINK + SPARE_STEPS,
    };
    bool ok = arena_ok(&arena, error);
    for (Index k = project->link_count; ok && k-- > 0;)
        if (project->links[k].type == LINK_FS) {
            work.next[k] = work.first[project->links[k].from];
            work.first[project->links[k].from] = k + 1;
        }
    for (Index origin = 0; ok && origin < count; origin++) {
        Index depth = 0;
        ok = gone[origin] || follow(&work, origin, origin, &depth, error);
        while (ok && depth > 0) {
            Index task = work.stack[--depth];
            ok = follow(&work, origin, task, &depth, error);
        }
    }
    arena_free(&arena);
    return ok;
}
