/* Tiny random projects with every feature, against a scheduler that knows no passes and against
 * trying every combination of whole days. */
#include "engine/schedule/cpm/passes.h"
#include "engine/schedule/plan.h"
#include "tests/support/check.h"
#include "tests/support/random.h"
#include "tests/support/sketch.h"

#define DAY SKETCH_DAY

enum {
    MOST_TASKS = 9,
    MOST_PLANS = 6561, /* three durations for each task that is no summary */
};

typedef enum {
    WITH_PROGRESS = 1,
    WITH_PRIMAVERA = 2,
    WITH_CURVES = 4, /* calendars, elapsed times, percent lags and start links from summaries */
    WITH_MODES = 8,
} Feature;

/* SEEDS=100000 makes a long run of it. */
static uint64_t seed_count(uint64_t usual) {
    const char *text = getenv("SEEDS");
    return text ? strtoull(text, NULL, 10) : usual;
}

/* The morning of the project's working day `day`, or the evening before it. */
static Instant date_of(int64_t day, bool as_finish) {
    day -= as_finish;
    return sketch_instant("2027-03-01") + (day + 2 * divide_down(day, 5)) * TIME_CLOCK_DAY +
           (as_finish ? 17 : 8) * TIME_HOUR;
}

static Constraint random_constraint(Random *random) {
    ConstraintKind kind = (ConstraintKind)random_between(random, 2, CONSTRAINT_KIND_COUNT - 1);
    bool on_finish = constraint_rule(kind).on_finish;
    return (Constraint){kind, date_of(random_between(random, on_finish ? 5 : 0, 12), on_finish)};
}

static TaskDates random_dates(Random *random, const Task *task, unsigned features) {
    TaskDates dates = *task_dates(task);
    int64_t day = random_between(random, 0, 3), length = task_normal(task).duration / DAY;
    if (random_chance(random, 25))
        dates.constraint = random_constraint(random);
    if ((features & WITH_PROGRESS) && random_chance(random, 10))
        dates.second_constraint = random_constraint(random);
    if ((features & WITH_CURVES) && random_chance(random, 25))
        dates.calendar = random_below(random, 2);
    switch (features & WITH_PROGRESS ? random_below(random, 12) : NO_INDEX) {
    case 0:
        dates.actual_finish = date_of(day + 1, true);
        dates.actual_start = date_of(day, false);
        break;
    case 1:
    case 2:
        dates.actual_start = date_of(day, false);
        dates.done = random_between(random, 0, length / 2) * DAY;
        break;
    case 3:
        dates.manual_start = date_of(2 * day, false);
        break;
    case 4:
        dates.marker = MARKER_SPANNING;
        break;
    case 5:
        dates.constraint = (Constraint){CONSTRAINT_AS_LATE_AS_POSSIBLE, NO_INSTANT};
        break;
    default:
        break;
    }
    return dates;
}

static void add_random_task(Project *project, Random *random, unsigned features) {
    static const char *const ids[MOST_TASKS] = {"A", "B", "C", "D", "E", "F", "G", "H", "I"};
    Error error;
    Task task = task_blank();
    Index count = project->task_count;
    task.id = ids[count];
    task.level = (uint8_t)(count ? random_below(random, project->tasks[count - 1].level + 2u) : 0);
    CostPoint points[3] = {{random_between(random, 0, 5) * DAY, 100 * MONEY_UNIT}};
    size_t steps = (size_t)min64(random_between(random, 0, 2), points[0].duration / DAY);
    Money slope = 0;
    for (size_t k = 1; k <= steps; k++) {
        slope += random_between(random, 1, 40) * MONEY_UNIT;
        points[k] = (CostPoint){points[k - 1].duration - DAY, points[k - 1].cost + slope};
    }
    task.discrete = (features & WITH_MODES) && steps == 2 && random_chance(random, 50);
    if (task.discrete)
        points[--steps] = points[2];
    task.elapsed = (features & WITH_CURVES) && random_chance(random, 10);
    assert_ok(project_set_points(project, &task, points, steps + 1, &error), error);
    TaskDates dates = random_dates(random, &task, features);
    assert_ok(project_set_dates(project, &task, &dates, &error), error);
    assert_ok(project_add_task(project, task, &error), error);
}

static void add_random_link(Project *project, Random *random, unsigned features) {
    Error error;
    Index from = random_below(random, project->task_count);
    Index first = project_outline_end(project, from);
    if (first == project->task_count)
        return;
    Link link = {from, first + random_below(random, project->task_count - first),
                 random_chance(random, 40) ? random_between(random, -2, 3) * DAY : 0,
                 .type = (uint8_t)(random_chance(random, 50) ? LINK_FS : random_below(random, 4))};
    if (features & WITH_CURVES) {
        link.percent = random_chance(random, 15);
        link.elapsed = !link.percent && random_chance(random, 15);
        if (link.percent)
            link.lag = random_between(random, -2, 2) * LAG_WHOLE / 2;
    } else if (project_is_summary(project, from) && !link_from_finish(&link)) {
        link.type = LINK_FF;
    }
    assert_ok(project_add_link(project, link, &error), error);
}

/* Keeps a summary's dates to those that leave the project linear. */
static void tame_summary(Project *project, Index summary) {
    Error error;
    TaskDates dates = *project->tasks[summary].dates;
    ConstraintRule rule = constraint_rule(dates.constraint.kind);
    dates.second_constraint.kind = CONSTRAINT_NONE;
    if (rule.no_later && !rule.on_finish)
        dates.constraint.kind = CONSTRAINT_START_NO_EARLIER;
    assert_ok(project_set_dates(project, &project->tasks[summary], &dates, &error), error);
}

static Project random_project(Random *random, unsigned features) {
    Project project = SKETCH("=start 2027-03-01", "@Seven mon-sun", "@Short mon-wed");
    Settings *settings = &project.settings;
    settings->links_beat_constraints = random_chance(random, 50);
    settings->progress_overrides_links = random_chance(random, 50);
    settings->lag_calendar = random_below(random, LAG_CALENDAR_COUNT);
    if (features & WITH_PRIMAVERA) {
        settings->rules = RULES_PRIMAVERA;
        settings->status_date = date_of(random_between(random, 0, 4), false);
    }
    for (int64_t left = random_between(random, 2, MOST_TASKS - 1); left > 0; left--)
        add_random_task(&project, random, features);
    for (Index k = 0; k < project.task_count; k++) {
        add_random_link(&project, random, features);
        add_random_link(&project, random, features);
        if (project_is_summary(&project, k) && !(features & WITH_CURVES))
            tame_summary(&project, k);
    }
    return project;
}

/* --- A scheduler that hands every link and constraint down to the leaves --- */

typedef struct {
    Time start, finish;
} Times;

static Time time_of(Instant date) {
    int64_t day = instant_day(date - sketch_instant("2027-03-01"));
    return (day - 2 * (day / 7) + (date % TIME_CLOCK_DAY > 12 * TIME_HOUR)) * DAY;
}

static bool contains(const Project *project, Index outer, Index task) {
    return outer <= task && task < project_outline_end(project, outer);
}

static Time latest_start_asked(const Project *project, const Times *times, Index task) {
    Time start = 0, length = task_normal(&project->tasks[task]).duration;
    for (const Link *link = project->links; link < project->links + project->link_count; link++)
        for (Index from = 0; contains(project, link->to, task) && from < task; from++)
            if (contains(project, link->from, from) && !project_is_summary(project, from))
                start =
                    max64(start, (link_from_finish(link) ? times[from].finish : times[from].start) +
                                     link->lag - (link_to_finish(link) ? length : 0));
    for (Index outer = 0; outer <= task; outer++) {
        Constraint constraint = project->tasks[outer].dates->constraint;
        ConstraintRule rule = constraint_rule(constraint.kind);
        if (!contains(project, outer, task) || constraint.kind == CONSTRAINT_NONE)
            continue;
        Time asked = time_of(constraint.date) - (rule.on_finish ? length : 0);
        if (rule.no_earlier)
            start = max64(start, asked);
        if (outer == task && rule.no_later &&
            (rule.mandatory || !project->settings.links_beat_constraints))
            start = min64(start, asked);
    }
    return start;
}

TEST(schedules_agree_with_handing_links_down) {
    for (uint64_t seed = 0; seed < seed_count(400); seed++) {
        Project project = random_project(&(Random){seed}, 0);
        Schedule schedule;
        Error error;
        assert_ok(schedule_compute(&project, NULL, &schedule, &error), error);
        Times times[MOST_TASKS] = {0};
        for (Index k = 0; k < project.task_count; k++) {
            if (project_is_summary(&project, k))
                continue;
            times[k].start = latest_start_asked(&project, times, k);
            times[k].finish = times[k].start + task_normal(&project.tasks[k]).duration;
            assert_int_equal(schedule.tasks[k].start, times[k].start);
            assert_int_equal(schedule.tasks[k].finish, times[k].finish);
            assert_int_equal(schedule.tasks[k].late_finish - times[k].finish >=
                                 schedule.tasks[k].total_float,
                             true);
        }
        schedule_free(&schedule);
        project_free(&project);
    }
}

/* --- Every plan in whole days --- */

typedef struct {
    Time duration;
    Money extra_cost;
    unsigned broken; /* a bit for each constraint */
} Trial;

typedef struct {
    uint64_t seed;
    Project project;
    Network network;
    Passes passes;
    Trial trials[MOST_PLANS];
    size_t count;
    unsigned hopeless; /* the constraints that every trial breaks */
} Trials;

#define expect(trials, condition)                                                                  \
    do {                                                                                           \
        if (!(condition))                                                                          \
            fail_now("seed %d: %s", (int)(trials)->seed, #condition);                              \
    } while (0)

static Trial judge(Trials *trials) {
    const Project *project = &trials->project;
    Passes *passes = &trials->passes;
    passes_forward(passes, NULL, NULL);
    Trial trial = {.duration = project_time(&trials->network.calendars, passes->finish)};
    for (Index k = 0; k < project->task_count; k++) {
        const Task *task = &project->tasks[k];
        if (task_can_crash(project, k))
            trial.extra_cost += task_cost_at(task, passes->durations[k]) - task_normal(task).cost;
        for (Index which = 0; which < BOUND_COUNT; which++)
            if (constraint_overrun(passes, k, task_bounds(project, k).items[which]) > 0)
                trial.broken |= 1u << (BOUND_COUNT * k + which);
    }
    return trial;
}

static bool next_durations(Trials *trials) {
    const Project *project = &trials->project;
    Time *durations = trials->passes.durations;
    for (Index k = 0; k < project->task_count; k++) {
        if (task_can_crash(project, k) && durations[k] > task_shortest(project, k)) {
            durations[k] -= project->tasks[k].discrete ? 2 * DAY : DAY;
            return true;
        }
        durations[k] = task_normal(&project->tasks[k]).duration;
    }
    return false;
}

static void try_all(Trials *trials, uint64_t seed, unsigned features) {
    Error error;
    trials->seed = seed;
    trials->project = random_project(&(Random){seed}, features);
    assert_ok(network_build(&trials->network, &trials->project, &error), error);
    assert_ok(passes_init(&trials->passes, &trials->network, &error), error);
    trials->count = 0;
    trials->hopeless = ~0u;
    do {
        trials->trials[trials->count] = judge(trials);
        trials->hopeless &= trials->trials[trials->count++].broken;
    } while (next_durations(trials));
}

static void trials_free(Trials *trials) {
    passes_free(&trials->passes);
    network_free(&trials->network);
    project_free(&trials->project);
}

/* The least extra cost and overhead by the deadline, or -1. */
static Money least_cost(const Trials *trials, Time deadline, Money indirect) {
    Money least = -1;
    for (const Trial *trial = trials->trials; trial < trials->trials + trials->count; trial++) {
        Money cost =
            trial->extra_cost + (Money)divide_nearest((Wide)indirect * trial->duration, DAY);
        if (trial->broken == trials->hopeless && trial->duration <= deadline &&
            (least < 0 || cost < least))
            least = cost;
    }
    return least;
}

static bool has_warning(const Notes *notes, const char *part) {
    for (size_t k = 0; k < notes->count; k++)
        if (strstr(notes->items[k].message, part))
            return true;
    return false;
}

/* The plan is what it says it is. */
static Trial check_plan(Trials *trials, const Plan *plan) {
    const Project *project = &trials->project;
    passes_set_durations(&trials->passes, NULL);
    for (Index k = 0; k < project->task_count; k++)
        if (task_can_crash(project, k)) {
            Time duration = trials->passes.durations[k] = plan->schedule.tasks[k].duration;
            expect(trials, duration >= task_shortest(project, k));
            expect(trials, duration <= task_normal(&project->tasks[k]).duration);
        }
    Trial trial = judge(trials);
    expect(trials, trial.duration == plan->schedule.duration);
    expect(trials, abs64(trial.extra_cost - plan->extra_cost) < MONEY_CENT);
    expect(trials, plan->shortest_duration <= trial.duration);
    expect(trials, plan->status != PLAN_FEASIBLE || has_warning(&plan->warnings, "not proved"));
    expect(trials, !trial.broken || has_warning(&plan->warnings, "its constraint to"));
    return trial;
}

typedef struct {
    int plans, optimal, as_good;
} Tally;

static void check_deadline(Trials *trials, Time deadline, Money indirect, Tally *tally) {
    Goal goal = {GOAL_DEADLINE, {MOMENT_AFTER, deadline}, .indirect = indirect};
    Plan plan;
    Error error;
    if (!plan_solve(&trials->project, &goal, &(SolveOptions){0}, &plan, &error))
        fail_now("seed %d: %s", (int)trials->seed, error.message);
    Trial trial = check_plan(trials, &plan);
    Money least = least_cost(trials, deadline, indirect);
    if (plan.status == PLAN_INFEASIBLE) {
        expect(trials, least < 0 || has_warning(&plan.warnings, "no shorter plan was found"));
        expect(trials, trial.duration > deadline);
    } else {
        bool as_good = least < 0 || plan.total_cost - plan.normal_cost <= least + MONEY_CENT;
        expect(trials, trial.duration <= deadline);
        expect(trials,
               plan.status != PLAN_OPTIMAL || least < 0 || !(trial.broken & ~trials->hopeless));
        expect(trials, plan.status != PLAN_OPTIMAL || as_good);
        tally->plans++;
        tally->optimal += plan.status == PLAN_OPTIMAL;
        tally->as_good += as_good;
    }
    plan_free(&plan);
}

static void check_budget(Trials *trials, Money budget) {
    Goal goal = {GOAL_BUDGET, .budget = budget};
    Plan plan;
    Error error;
    if (!plan_solve(&trials->project, &goal, &(SolveOptions){0}, &plan, &error))
        fail_now("seed %d: %s", (int)trials->seed, error.message);
    Trial trial = check_plan(trials, &plan);
    Money sooner = least_cost(trials, trial.duration - 1, 0);
    expect(trials, plan.status != PLAN_INFEASIBLE && plan.extra_cost <= budget);
    expect(trials, plan.status != PLAN_OPTIMAL || sooner < 0 || sooner > budget);
    plan_free(&plan);
}

/* Each corner's changes must add up to a plan of its length and its price. */
static void check_curve(Trials *trials) {
    Curve curve;
    Error error;
    if (!plan_curve(&trials->project, &(Goal){0}, &(SolveOptions){0}, &curve, &error))
        fail_now("seed %d: %s", (int)trials->seed, error.message);
    expect(trials, curve.point_count > 0);
    passes_set_durations(&trials->passes, NULL);
    for (const CurvePoint *point = curve.points; point < curve.points + curve.point_count;
         point++) {
        for (size_t k = point->first_change; k < point->first_change + point->change_count; k++) {
            expect(trials,
                   trials->passes.durations[curve.changes[k].task] == curve.changes[k].before);
            trials->passes.durations[curve.changes[k].task] = curve.changes[k].after;
        }
        Trial trial = judge(trials);
        Money least = least_cost(trials, point->duration, 0);
        expect(trials, trial.duration == point->duration);
        expect(trials, abs64(trial.extra_cost - point->extra_cost) < MONEY_CENT);
        expect(trials, !curve.proved || least < 0 || point->extra_cost <= least);
    }
    expect(trials, curve.proved || has_warning(&curve.warnings, "proved"));
    curve_free(&curve);
}

static Tally check_projects(unsigned features, uint64_t count) {
    static Trials trials;
    Tally tally = {0};
    for (uint64_t seed = 0; seed < seed_count(count); seed++) {
        try_all(&trials, seed, features);
        Time normal = trials.trials[0].duration;
        for (Time saved = 0; saved <= min64(normal, 3 * DAY); saved += DAY)
            check_deadline(&trials, normal - saved, 0, &tally);
        check_deadline(&trials, 100 * DAY, 30 * MONEY_UNIT, &tally);
        check_budget(&trials, (Money)(seed % 60) * MONEY_UNIT);
        check_curve(&trials);
        trials_free(&trials);
    }
    print_message("%d plans, %d proved, %d as good as the best in whole days\n", tally.plans,
                  tally.optimal, tally.as_good);
    return tally;
}

TEST(outlines_and_constraints_are_crashed_exactly) {
    Tally tally = check_projects(0, 400);
    assert_int_equal(tally.optimal, tally.plans);
}

TEST(progress_is_crashed_exactly) {
    Tally tally = check_projects(WITH_PROGRESS, 300);
    assert_int_equal(tally.optimal, tally.plans);
    tally = check_projects(WITH_PROGRESS | WITH_PRIMAVERA, 300);
    assert_int_equal(tally.optimal, tally.plans);
}

TEST(what_is_not_linear_is_valid_and_nearly_always_the_best) {
    Tally tally = check_projects(WITH_CURVES, 200);
    assert_true(tally.optimal < tally.plans && 100 * tally.as_good > 95 * tally.plans);
    check_projects(WITH_CURVES | WITH_PROGRESS, 100);
    check_projects(WITH_CURVES | WITH_PROGRESS | WITH_PRIMAVERA, 100);
}

TEST(modes_keep_to_the_same_rules) {
    Tally tally = check_projects(WITH_MODES | WITH_PROGRESS, 12);
    assert_int_equal(tally.as_good, tally.plans);
    check_projects(WITH_MODES | WITH_CURVES, 6);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(schedules_agree_with_handing_links_down),
        cmocka_unit_test(outlines_and_constraints_are_crashed_exactly),
        cmocka_unit_test(progress_is_crashed_exactly),
        cmocka_unit_test(what_is_not_linear_is_valid_and_nearly_always_the_best),
        cmocka_unit_test(modes_keep_to_the_same_rules),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
