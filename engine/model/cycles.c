#include "engine/model/cycles.h"

#include "engine/model/limits.h"

enum {
    MOST_NAMED = 24, /* tasks of one cycle */
};

/* In `Search.place`; other values are 1 + the vertex's depth on the path. */
#define UNSEEN 0
#define LEFT NO_INDEX

/* Vertex k is task k, or the entry of summary k. The exits of the summaries follow. */
typedef struct {
    const Project *project;
    Index vertex_count;
    Index *exit_of, *task_of;
    Index *first, *head; /* the arcs out of v are head[first[v]] to head[first[v + 1] - 1] */
    Index *path, *next_arc, *place;
    Index *noted; /* by depth: the place of the last vertex up to there that is in a noted cycle */
} Search;

/* Most plans list every task after its predecessors, which settles the matter. */
static bool runs_downwards(const Project *project) {
    for (Index k = 0; k < project->link_count; k++) {
        const Link *link = &project->links[k];
        if (link->from >= link->to || project_is_summary(project, link->from))
            return false;
    }
    return true;
}

static void number_vertices(Search *search) {
    const Project *project = search->project;
    search->vertex_count = project->task_count;
    for (Index k = 0; k < project->task_count; k++) {
        search->exit_of[k] = project_is_summary(project, k) ? search->vertex_count++ : k;
        search->task_of[k] = search->task_of[search->exit_of[k]] = k;
    }
}

static inline void offer_arc(Search *search, Index tail, Index head, bool counting) {
    if (counting)
        search->first[tail + 2]++;
    else
        search->head[search->first[tail + 1]++] = head;
}

static void offer_arcs(Search *search, bool counting) {
    const Project *project = search->project;
    Index open[LIMIT_OUTLINE_DEPTH + 1];
    for (Index k = 0; k < project->task_count; k++) {
        uint8_t level = project->tasks[k].level;
        open[level] = k;
        if (level > 0) {
            offer_arc(search, open[level - 1], k, counting);
            offer_arc(search, search->exit_of[k], search->exit_of[open[level - 1]], counting);
        }
    }
    for (Index k = 0; k < project->link_count; k++)
        offer_arc(search, search->exit_of[project->links[k].from], project->links[k].to, counting);
}

static bool describe_cycle(const Search *search, const Index *cycle, Index length, Text *text) {
    const Task *tasks = search->project->tasks;
    bool through_summary = false;
    for (Index k = 0; k < length; k++) {
        Index task = search->task_of[cycle[k]];
        through_summary |= project_is_summary(search->project, task);
        if (k < MOST_NAMED - 1 || k == length - 1)
            text_printf(text, "%.60s -> ", tasks[task].id);
        else if (k == MOST_NAMED - 1)
            text_printf(text, "(%u more) -> ", length - MOST_NAMED);
    }
    text_printf(text, "%.60s", tasks[search->task_of[cycle[0]]].id);
    return through_summary;
}

static bool note_cycle(const Search *search, const Index *cycle, Index length, Notes *notes,
                       Error *error) {
    const Task *task = &search->project->tasks[search->task_of[cycle[0]]];
    Text text = {0};
    bool through_summary = describe_cycle(search, cycle, length, &text);
    notes_add(notes, NOTE_FAULT, task->line, task->id, "%s: %s%s",
              length == 1 ? "it waits for itself, which is a cycle" : "the links form a cycle",
              text_string(&text),
              through_summary ? " (a link to or from a summary binds every task in it)" : "");
    bool ok = text_ok(&text, error);
    text_free(&text);
    return ok;
}

/* Depth first. A cycle that shares a vertex with a noted one is passed over, which keeps the work
 * linear. */
static bool search_from(Search *search, Index root, Notes *notes, Error *error) {
    Index depth = 0;
    for (Index entered = root; entered != NO_INDEX || depth > 0;) {
        if (entered != NO_INDEX) {
            search->path[depth] = entered;
            search->next_arc[depth] = search->first[entered];
            search->noted[depth] = depth ? search->noted[depth - 1] : 0;
            search->place[entered] = ++depth;
            entered = NO_INDEX;
        }
        Index vertex = search->path[depth - 1];
        if (search->next_arc[depth - 1] == search->first[vertex + 1]) {
            search->place[vertex] = LEFT;
            depth--;
            continue;
        }
        Index head = search->head[search->next_arc[depth - 1]++], place = search->place[head];
        if (place == UNSEEN) {
            entered = head;
        } else if (place != LEFT && place > search->noted[depth - 1]) {
            for (Index k = place; k <= depth; k++)
                search->noted[k - 1] = k;
            if (!note_cycle(search, search->path + place - 1, depth - place + 1, notes, error))
                return false;
        }
    }
    return true;
}

bool project_note_cycles(const Project *project, Notes *notes, Error *error) {
    if (runs_downwards(project))
        return true;
    Arena arena = {0};
    size_t most_vertices = 2 * (size_t)project->task_count;
    Search search = {
        .project = project,
        .exit_of = ARENA_ARRAY(&arena, Index, project->task_count),
        .task_of = ARENA_ARRAY(&arena, Index, most_vertices),
        .first = ARENA_ZEROS(&arena, Index, most_vertices + 2),
        .head = ARENA_ARRAY(&arena, Index, most_vertices + project->link_count),
        .path = ARENA_ARRAY(&arena, Index, most_vertices),
        .next_arc = ARENA_ARRAY(&arena, Index, most_vertices),
        .noted = ARENA_ARRAY(&arena, Index, most_vertices),
        .place = ARENA_ZEROS(&arena, Index, most_vertices),
    };
    bool ok = arena_ok(&arena, error);
    if (ok) {
        number_vertices(&search);
        offer_arcs(&search, true);
        for (Index vertex = 0; vertex < search.vertex_count; vertex++)
            search.first[vertex + 2] += search.first[vertex + 1];
        offer_arcs(&search, false);
    }
    for (Index vertex = 0; ok && vertex < search.vertex_count; vertex++)
        if (search.place[vertex] == UNSEEN)
            ok = search_from(&search, vertex, notes, error);
    arena_free(&arena);
    return ok;
}
