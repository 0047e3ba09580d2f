#include "engine/schedule/cpm/network.h"

static void group_links(Network *network) {
    const Project *project = network->project;
    for (Index k = 0; k < project->link_count; k++)
        network->first_out[project->links[k].from]++;
    for (Index k = 0; k < project->task_count; k++)
        network->first_out[k + 1] += network->first_out[k];
    for (Index k = project->link_count; k-- > 0;)
        network->out[--network->first_out[project->links[k].from]] = k;
}

static Index count_summaries(const Project *project) {
    Index count = 0;
    for (Index k = 0; k < project->task_count; k++)
        count += project_is_summary(project, k);
    return count;
}

/* Fills the parents, and for each task the next one in the same summary, or 0. */
static void trace_outline(Network *network, Index *next_sibling) {
    const Task *tasks = network->project->tasks;
    for (Index k = 0; k < network->project->task_count; k++) {
        Index above = k ? k - 1 : NO_INDEX;
        for (; above != NO_INDEX && tasks[above].level >= tasks[k].level;
             above = network->parents[above])
            if (tasks[above].level == tasks[k].level)
                next_sibling[above] = k;
        network->parents[k] = above;
    }
}

/* The step at which a task's predecessors, and the gate above it, arrive. */
static Index entrance(const Network *network, Index task) {
    return network_is_summary(network, task) ? network->project->task_count + task : task;
}

static void release(Network *network, Index *waiting, Index step) {
    if (--waiting[step] == 0)
        network->steps[network->step_count++] = step;
}

static void release_followers(Network *network, Index *waiting, const Index *next_sibling,
                              Index step) {
    Index task = step_task(network, step);
    if (step_is_gate(network, step)) {
        for (Index child = task + 1; child; child = next_sibling[child])
            release(network, waiting, entrance(network, child));
        return;
    }
    for (Index k = network->first_out[task]; k < network->first_out[task + 1]; k++)
        release(network, waiting, entrance(network, network_link(network, k)->to));
    if (network_parent(network, task) != NO_INDEX)
        release(network, waiting, network_parent(network, task));
}

static void sort_steps(Network *network, Index *waiting, const Index *next_sibling) {
    const Project *project = network->project;
    for (Index k = 0; k < project->link_count; k++)
        waiting[entrance(network, project->links[k].to)]++;
    for (Index k = 0; k < project->task_count; k++) {
        if (network_parent(network, k) != NO_INDEX) {
            waiting[entrance(network, k)]++;
            waiting[network_parent(network, k)]++;
        } else if (waiting[entrance(network, k)] == 0) {
            network->steps[network->step_count++] = entrance(network, k);
        }
    }
    for (Index k = 0; k < network->step_count; k++)
        release_followers(network, waiting, next_sibling, network->steps[k]);
}

bool network_build(Network *network, const Project *project, Error *error) {
    Index count = project->task_count, summaries = count_summaries(project);
    *network = (Network){.project = project};
    Arena *arena = &network->arena, scratch = {0};
    network->steps = ARENA_ARRAY(arena, Index, count + summaries);
    network->first_out = ARENA_ZEROS(arena, Index, count + 1);
    network->out = ARENA_ARRAY(arena, Index, project->link_count);
    network->parents = summaries ? ARENA_ARRAY(arena, Index, count) : NULL;
    Index *waiting = ARENA_ZEROS(&scratch, Index, summaries ? 2 * count : count);
    Index *next_sibling = ARENA_ZEROS(&scratch, Index, summaries ? count : 0);
    bool ok = arena_ok(arena, error) && arena_ok(&scratch, error);
    if (ok) {
        group_links(network);
        if (summaries)
            trace_outline(network, next_sibling);
        sort_steps(network, waiting, next_sibling);
    }
    arena_free(&scratch);
    if (ok && network->step_count < count + summaries)
        return FAIL(error, ERROR_INPUT, "the links form a cycle");
    return ok && calendars_compile(&network->calendars, project, false, arena, error);
}

void network_free(Network *network) {
    arena_free(&network->arena);
    *network = (Network){0};
}
