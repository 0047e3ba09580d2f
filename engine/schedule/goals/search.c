/* A good plan for a project that is not linear. Each round solves the linear project that agrees
 * with the true one at the last round's durations, schedules the answer under the true rules,
 * repairs it if it is late, and gives back what it bought for nothing. The best plan is kept, and
 * then improved by exchanges under the true rules. */
#include <string.h>

#include "engine/schedule/goals/planner.h"

enum {
    MOST_ROUNDS = 6,
    EXCHANGE_EFFORT = 400000, /* tasks and links visited, in all passes together */
    PASSES_IN_EXCHANGE = 8,
};

typedef struct {
    Time duration;
    Money extra_cost;
    Wide total_cost;
} Score;

typedef struct {
    Planner *planner;
    const LinearGoal *goal;
    Instant finish;
    Time *cheapest; /* each task at its least cost */
    Time *wanted;   /* the last round's answer */
    Time *repaired, *best;
    Score score; /* of the best */
    Instant best_finish;
    int64_t effort; /* what is left for exchanges */
    bool found;
    Time error;   /* by how much the last round's answer was truly longer than the solver thought */
    bool settled; /* another round would give the same */
    uint64_t iterations;
} Search;

static void copy_durations(const Search *search, Time *to, const Time *from) {
    memcpy(to, from, search->planner->project->task_count * sizeof *to);
}

static Time cheapest_duration(const Project *project, Index task) {
    const Task *record = &project->tasks[task];
    Time shortest = task_shortest(project, task);
    CostPoint best = task_normal(record);
    for (const CostPoint *at = record->points; at->duration > shortest; at++) {
        Time duration = max64(at[1].duration, shortest);
        Money cost = duration == at[1].duration ? at[1].cost : task_cost_at(record, duration);
        if (cost < best.cost)
            best = (CostPoint){duration, cost};
    }
    return best.duration;
}

static bool hurries(const LinearGoal *goal) {
    return goal->kind == GOAL_BUDGET || goal->kind == GOAL_SHORTEST;
}

static bool is_better(const LinearGoal *goal, Score a, Score b) {
    if (hurries(goal))
        return a.duration != b.duration ? a.duration < b.duration : a.extra_cost < b.extra_cost;
    return a.total_cost != b.total_cost ? a.total_cost < b.total_cost : a.duration > b.duration;
}

static bool score(const Search *search, const Time *durations, Instant finish, Score *result,
                  Error *error) {
    Money indirect = 0;
    result->duration = project_time(&search->planner->network.calendars, finish);
    result->extra_cost = extra_cost_of(search->planner->project, durations);
    bool ok = linear_indirect_cost(search->goal, result->duration, &indirect, error);
    result->total_cost = (Wide)result->extra_cost + indirect;
    return ok;
}

static bool is_valid(const Search *search, const Time *durations) {
    Passes *passes = &search->planner->passes;
    passes_set_durations(passes, durations);
    passes_forward(passes, NULL, NULL);
    return passes->finish <= search->finish && planner_keeps_constraints(search->planner);
}

/* Keeps the plan in `passes` if it is the best so far. */
static bool keep_if_best(Search *search, Error *error) {
    const Passes *passes = &search->planner->passes;
    Score now;
    if (!score(search, passes->durations, passes->finish, &now, error))
        return false;
    bool affordable = search->goal->kind != GOAL_BUDGET || now.extra_cost <= search->goal->budget;
    if (affordable && (!search->found || is_better(search->goal, now, search->score))) {
        copy_durations(search, search->best, passes->durations);
        search->score = now;
        search->best_finish = passes->finish;
        search->found = true;
    }
    return true;
}

static bool try_durations(Search *search, const Time *durations, Error *error) {
    Planner *planner = search->planner;
    Passes *passes = &planner->passes;
    if (!is_valid(search, durations)) {
        if (!is_valid(search, planner->fastest))
            return true;
        planner_fit(planner, planner->fastest, durations, search->finish);
    }
    copy_durations(search, search->repaired, passes->durations);
    Instant own_finish = passes->finish;
    planner_fit(planner, search->repaired, search->cheapest, own_finish);
    if (!keep_if_best(search, error))
        return false;
    if (search->goal->kind != GOAL_DEADLINE || own_finish == search->finish)
        return true;
    planner_fit(planner, search->repaired, search->cheapest, search->finish);
    return keep_if_best(search, error);
}

/* A duration that the task can have, near the solver's: a mode, or a whole number of hours, or of
 * what finer unit the task is given in. Within a budget it is rounded towards the normal one. */
static Time tidy_duration(const Search *search, Index task, Time duration) {
    const Project *project = search->planner->project;
    const CostPoint *mode = project->tasks[task].points;
    Time normal = mode->duration, shortest = task_shortest(project, task);
    duration = max64(shortest, min64(normal, duration));
    if (project->tasks[task].discrete) {
        while (mode->duration > shortest && mode->duration - duration > duration - mode[1].duration)
            mode++;
        return mode->duration;
    }
    Time grain = gcd64(gcd64(TIME_HOUR, time_unit(&project->settings.scale)), normal - shortest);
    Time saving = normal - duration + (search->goal->kind == GOAL_BUDGET ? 0 : grain / 2);
    return normal - saving / grain * grain;
}

static void take_answer(Search *search, const Reduction *reduction, const LinearPlan *answer) {
    Planner *planner = search->planner;
    Time error = search->error;
    search->settled = true;
    for (Index k = 0; k < planner->project->task_count; k++) {
        Time wanted =
            tidy_duration(search, k, reduction_duration(reduction, k, answer->durations[k]));
        search->settled &= wanted == search->wanted[k];
        search->wanted[k] = wanted;
    }
    is_valid(search, search->wanted);
    search->error =
        project_time(&planner->network.calendars, planner->passes.finish) - answer->duration;
    search->settled &= search->error == error;
}

static bool solve_round(Search *search, int round, Error *error) {
    Planner *planner = search->planner;
    SolveOptions options = *planner->options;
    options.margins = false;
    options.time_limit /= MOST_ROUNDS;
    options.trace = round == 0 ? options.trace : NULL;
    LinearGoal goal = *search->goal;
    if (goal.kind == GOAL_DEADLINE)
        goal.deadline = max64(0, goal.deadline - search->error);
    Reduction reduction;
    LinearPlan answer = {0};
    passes_set_durations(&planner->passes, search->wanted);
    bool ok = planner_reduce(planner, &reduction, error) &&
              planner_solve_linear(planner, &reduction, &goal, &options, &answer, error);
    if (ok && !answer.feasible && answer.shortest != NO_TIME && goal.kind == GOAL_DEADLINE) {
        linear_plan_free(&answer);
        goal.kind = GOAL_SHORTEST;
        ok = planner_solve_linear(planner, &reduction, &goal, &options, &answer, error);
    }
    if (ok && answer.feasible) {
        take_answer(search, &reduction, &answer);
    } else { /* the windows may fit the lags and calendars of the fastest plan */
        search->settled = round > 0;
        copy_durations(search, search->wanted, planner->fastest);
    }
    search->iterations += answer.iterations;
    linear_plan_free(&answer);
    reduction_free(&reduction);
    return ok && try_durations(search, search->wanted, error);
}

static bool is_dearer(const Search *search, Index task, Index other, Time other_duration) {
    const Task *a = &search->planner->project->tasks[task],
               *b = &search->planner->project->tasks[other];
    Time gain = search->cheapest[task] - search->best[task],
         loss = search->best[other] - other_duration;
    if (gain <= 0)
        return false;
    Wide saved = task_cost_at(a, search->best[task]) - task_cost_at(a, search->cheapest[task]);
    Wide paid = task_cost_at(b, other_duration) - task_cost_at(b, search->best[other]);
    return 2 * saved * loss > paid * gain;
}

/* Crashes one task of the best plan fully and, if the project then ends sooner, gives that time
 * back: first to the tasks that save most by it, then to any. */
static bool try_exchange(Search *search, Index task, Error *error) {
    Planner *planner = search->planner;
    Time shortest = task_shortest(planner->project, task);
    copy_durations(search, search->repaired, search->best);
    search->repaired[task] = shortest;
    search->effort -= planner->project->task_count + planner->project->link_count;
    if (!is_valid(search, search->repaired) || planner->passes.finish >= search->best_finish)
        return true;
    search->effort -=
        PASSES_IN_EXCHANGE * (planner->project->task_count + planner->project->link_count);
    Instant finish = search->goal->kind == GOAL_DEADLINE ? search->finish : search->best_finish;
    for (Index k = 0; k < planner->project->task_count; k++)
        search->wanted[k] =
            k != task && is_dearer(search, k, task, shortest) ? search->cheapest[k] : 0;
    if (!keep_if_best(search, error))
        return false;
    planner_fit(planner, search->repaired, search->wanted, finish);
    copy_durations(search, search->repaired, planner->passes.durations);
    planner_fit(planner, search->repaired, search->cheapest, finish);
    return keep_if_best(search, error);
}

/* Goes round the tasks until none gives a better plan, or the effort is spent. */
static bool exchange(Search *search, Error *error) {
    const Project *project = search->planner->project;
    Index untried = project->task_count;
    for (Index task = 0; untried-- > 0 && search->effort > 0;
         task = (task + 1) % project->task_count) {
        Score before = search->score;
        if (search->best[task] > task_shortest(project, task) && task_can_crash(project, task) &&
            !try_exchange(search, task, error))
            return false;
        if (is_better(search->goal, search->score, before))
            untried = project->task_count;
    }
    return true;
}

/* No plan costs less than each task at its cheapest, or ends before the fastest one does. */
static bool is_proved(const Search *search, bool *proved, Error *error) {
    const Planner *planner = search->planner;
    const LinearGoal *goal = search->goal;
    Score bound;
    if (!score(search, search->cheapest, planner->soonest_finish, &bound, error))
        return false;
    bool time_matters = hurries(goal) || goal->indirect || goal->penalty || goal->bonus;
    *proved = search->found && !is_better(goal, bound, search->score) &&
              (planner->soonest_proved || !time_matters);
    return true;
}

static bool run(Search *search, Plan *plan, Error *error) {
    Planner *planner = search->planner;
    for (Index k = 0; k < planner->project->task_count; k++) {
        search->cheapest[k] = cheapest_duration(planner->project, k);
        search->wanted[k] = task_normal(&planner->project->tasks[k]).duration;
    }
    bool proved = false;
    bool ok = try_durations(search, search->cheapest, error) &&
              try_durations(search, search->wanted, error) &&
              try_durations(search, planner->fastest, error) && is_proved(search, &proved, error);
    for (int round = 0; ok && !proved && !search->settled && round < MOST_ROUNDS; round++)
        ok = solve_round(search, round, error) && is_proved(search, &proved, error);
    if (ok && search->found && !proved)
        ok = exchange(search, error);
    plan->status = !search->found ? PLAN_INFEASIBLE : proved ? PLAN_OPTIMAL : PLAN_FEASIBLE;
    plan->iterations += search->iterations;
    if (ok && search->found)
        is_valid(search, search->best);
    return ok;
}

bool planner_search(Planner *planner, const LinearGoal *goal, Instant finish, Plan *plan,
                    Error *error) {
    Arena arena = {0};
    Index count = planner->project->task_count;
    Search search = {planner,
                     goal,
                     finish,
                     .effort = EXCHANGE_EFFORT,
                     .cheapest = ARENA_ARRAY(&arena, Time, count),
                     .wanted = ARENA_ARRAY(&arena, Time, count),
                     .repaired = ARENA_ARRAY(&arena, Time, count),
                     .best = ARENA_ARRAY(&arena, Time, count)};
    bool ok = arena_ok(&arena, error) && run(&search, plan, error);
    arena_free(&arena);
    return ok;
}
