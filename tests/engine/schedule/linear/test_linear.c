/* The linear solver against brute force, against itself and against the paper. */
#include "engine/schedule/linear.h"
#include "tests/support/check.h"
#include "tests/support/random.h"
#include "tests/support/shapes.h"

enum {
    MOST_TASKS = 40,
    MOST_POINTS = 4,
    TINY = 5,
    LONGEST = 100, /* of a tiny project */
};

#define NO_COST INT64_MAX

/* Times are in ticks, and a tick is the unit. */
typedef struct {
    Task tasks[MOST_TASKS];
    CostPoint points[MOST_TASKS][MOST_POINTS];
    Link links[3 * MOST_TASKS];
    Window windows[MOST_TASKS];
    LinearProject project;
} Example;

static void clear(Example *example) {
    example->project = (LinearProject){example->tasks, example->links, example->windows, 0, 0, 0};
}

static void add_task(Example *example, const CostPoint *points, size_t count) {
    Index t = example->project.task_count++;
    memcpy(example->points[t], points, count * sizeof *points);
    example->tasks[t] = task_blank();
    example->tasks[t].points = example->points[t];
    example->tasks[t].point_count = (uint16_t)count;
    example->tasks[t].key = t + 1;
}

static void add_simple(Example *example, Time normal, Time fastest, Money extra) {
    add_task(example, (CostPoint[]){{normal, 0}, {fastest, extra}}, normal > fastest ? 2 : 1);
}

static void add_link(Example *example, Index from, Index to, LinkType type, Time lag) {
    example->links[example->project.link_count++] =
        (Link){.from = from, .to = to, .type = (uint8_t)type, .lag = lag};
}

/* Few different slopes, so that ties are common; some are zero and some negative. */
static void add_random_task(Example *example, Random *random) {
    CostPoint points[MOST_POINTS] = {{random_between(random, 0, 7), 5000}};
    size_t count = 1;
    for (Money slope = 300 * random_between(random, -1, 3);
         count < MOST_POINTS && points[count - 1].duration > 1 && random_chance(random, 65);
         slope += 300 * random_between(random, 0, 2), count++) {
        Time saved = random_between(random, 1, 2);
        points[count] =
            (CostPoint){points[count - 1].duration - saved, points[count - 1].cost + saved * slope};
    }
    add_task(example, points, count);
}

/* The links follow a shuffled order of the tasks. */
static void invent(Example *example, Random *random, Index count) {
    Index order[MOST_TASKS];
    clear(example);
    for (Index k = 0; k < count; k++) {
        add_random_task(example, random);
        Index other = random_below(random, k + 1);
        order[k] = k;
        order[k] = order[other];
        order[other] = k;
    }
    for (Index k = 0; k < count; k++) {
        for (int64_t left = k ? random_between(random, 0, 3) : 0; left > 0; left--)
            add_link(example, order[k - 1 - random_below(random, k < 5 ? k : 5)], order[k],
                     random_chance(random, 50) ? LINK_FS : random_below(random, LINK_TYPE_COUNT),
                     random_chance(random, 60) ? 0 : random_between(random, -2, 3));
        if (random_chance(random, 10))
            example->windows[example->project.window_count++] = (Window){
                order[k], random_chance(random, 50),
                random_chance(random, 50) ? random_between(random, -1, 9) : NO_TIME,
                random_chance(random, 50) ? random_between(random, 3, 9 + 3 * k) : NO_TIME};
    }
}

/* The least length with these durations, or NO_TIME when a window cannot be kept. */
static Time length_with(const LinearProject *project, const Time *durations) {
    Time start[MOST_TASKS] = {0}, length = 0;
    for (Index round = 0; round <= project->task_count; round++) {
        for (const Link *link = project->links; link < project->links + project->link_count; link++)
            start[link->to] =
                max64(start[link->to], start[link->from] + link->lag +
                                           link_from_finish(link) * durations[link->from] -
                                           link_to_finish(link) * durations[link->to]);
        for (Index k = 0; k < project->window_count; k++) {
            Window window = project->windows[k];
            Time offset = window.on_finish * durations[window.task];
            if (window.earliest != NO_TIME)
                start[window.task] = max64(start[window.task], window.earliest - offset);
            if (window.latest != NO_TIME && start[window.task] + offset > window.latest)
                return NO_TIME;
        }
    }
    for (Index t = 0; t < project->task_count; t++)
        length = max64(length, start[t] + durations[t]);
    return length;
}

static Money extra_with(const LinearProject *project, const Time *durations) {
    Money extra = 0;
    for (Index t = 0; t < project->task_count; t++)
        extra += task_cost_at(&project->tasks[t], durations[t]) - project->tasks[t].points->cost;
    return extra;
}

/* The least extra cost for each deadline, from every choice of durations. */
static void brute_force(const LinearProject *project, Money least[LONGEST]) {
    Time durations[MOST_TASKS];
    for (Time d = 0; d < LONGEST; d++)
        least[d] = NO_COST;
    for (Index t = 0; t < project->task_count; t++)
        durations[t] = task_normal(&project->tasks[t]).duration;
    for (Index t = 0; t < project->task_count;) {
        Time length = length_with(project, durations);
        Money extra = extra_with(project, durations);
        for (Time d = length; length != NO_TIME && d < LONGEST && extra < least[d]; d++)
            least[d] = extra;
        for (t = 0;
             t < project->task_count && --durations[t] < task_fastest(&project->tasks[t]).duration;
             t++)
            durations[t] = task_normal(&project->tasks[t]).duration;
    }
}

static LinearGoal goal_of(GoalKind kind, int64_t limit) {
    return (LinearGoal){
        .kind = kind, .deadline = limit, .budget = limit, .unit = 1, .due = NO_TIME};
}

/* Solves, and holds the plan's own figures to its durations. */
static LinearPlan solve(const LinearProject *project, LinearGoal goal, SolveOptions options) {
    LinearPlan plan;
    Error error;
    assert_ok(linear_solve(project, &goal, &options, &plan, &error), error);
    if (plan.feasible && project->task_count <= MOST_TASKS) {
        assert_true(plan.proved);
        assert_int_equal(plan.duration, length_with(project, plan.durations));
        assert_int_equal(plan.extra_cost, extra_with(project, plan.durations));
    }
    return plan;
}

static Curve curve_of(const LinearProject *project, SolveOptions options) {
    Curve curve = {0};
    Error error;
    assert_ok(linear_curve(project, &options, &curve, &error), error);
    assert_true(curve.proved);
    return curve;
}

static void assert_same_plan(const LinearProject *project, LinearPlan *plan, LinearPlan other) {
    assert_int_equal(plan->feasible, other.feasible);
    if (plan->feasible)
        assert_memory_equal(plan->durations, other.durations, project->task_count * sizeof(Time));
    linear_plan_free(&other);
}

static void check_deadlines(const LinearProject *project, const Money *least) {
    Curve curve = curve_of(project, (SolveOptions){0});
    for (Time deadline = 0; deadline < 30; deadline++) {
        LinearPlan plan =
            solve(project, goal_of(GOAL_DEADLINE, deadline), (SolveOptions){.margins = true});
        Money on_curve = NO_COST;
        curve_extra_cost_at(&curve, deadline, &on_curve);
        assert_int_equal(on_curve, least[deadline]);
        assert_int_equal(plan.feasible ? plan.extra_cost : NO_COST, least[deadline]);
        if (plan.feasible) {
            bool shortest = plan.duration == 0 || least[plan.duration - 1] == NO_COST;
            assert_int_equal(plan.sooner.time, !shortest);
            assert_int_equal(plan.sooner.money,
                             shortest ? 0 : least[plan.duration - 1] - plan.extra_cost);
            assert_int_equal(plan.later.money, plan.extra_cost - least[plan.duration + 1]);
        }
        linear_plan_free(&plan);
    }
    curve_free(&curve);
}

static void check_total(const LinearProject *project, const Money *least, Random *random) {
    LinearGoal goal = goal_of(random_chance(random, 30) ? GOAL_DEADLINE : GOAL_LEAST_COST, 12);
    goal.indirect = 300 * random_between(random, 0, 3);
    goal.due = random_between(random, 0, 15);
    goal.penalty = 150 * random_between(random, 0, 6);
    goal.bonus = 150 * random_between(random, 0, 6);
    Money best = NO_COST, indirect;
    Error error;
    for (Time d = 0; d <= (goal.kind == GOAL_DEADLINE ? goal.deadline : LONGEST - 1); d++) {
        assert_ok(linear_indirect_cost(&goal, d, &indirect, &error), error);
        best = least[d] == NO_COST ? best : min64(best, least[d] + indirect);
    }
    LinearPlan plan = solve(project, goal, (SolveOptions){0});
    assert_ok(linear_indirect_cost(&goal, plan.duration, &indirect, &error), error);
    assert_int_equal(plan.feasible ? plan.extra_cost + indirect : NO_COST, best);
    linear_plan_free(&plan);
}

static void check_budget(const LinearProject *project, const Money *least, Money budget) {
    Time shortest = 0;
    while (shortest < LONGEST && least[shortest] > budget)
        shortest++;
    LinearPlan plan = solve(project, goal_of(GOAL_BUDGET, budget), (SolveOptions){0});
    assert_int_equal(plan.feasible, shortest < LONGEST);
    assert_true(!plan.feasible || plan.duration == shortest);
    linear_plan_free(&plan);
}

TEST(every_goal_agrees_with_brute_force) {
    for (uint64_t seed = 0; seed < 600; seed++) {
        Random random = {seed};
        Example example;
        Money least[LONGEST];
        invent(&example, &random, 1 + random_below(&random, TINY));
        brute_force(&example.project, least);
        check_deadlines(&example.project, least);
        check_total(&example.project, least, &random);
        check_budget(&example.project, least, 150 * random_between(&random, 0, 20));
    }
}

static void assert_same_curve(const Curve *curve, Curve other) {
    assert_int_equal(curve->point_count, other.point_count);
    assert_int_equal(curve->change_count, other.change_count);
    for (size_t k = 0; k < curve->point_count; k++) {
        assert_int_equal(curve->points[k].duration, other.points[k].duration);
        assert_int_equal(curve->points[k].direct_cost, other.points[k].direct_cost);
    }
    for (size_t k = 0; k < curve->change_count; k++) {
        assert_int_equal(curve->changes[k].task, other.changes[k].task);
        assert_int_equal(curve->changes[k].after, other.changes[k].after);
    }
    curve_free(&other);
}

TEST(every_algorithm_gives_the_same_plan_and_curve) {
    for (uint64_t seed = 0; seed < 72; seed++) {
        Random random = {seed};
        Example example;
        invent(&example, &random, 1 + random_below(&random, 25));
        SolveOptions published = {.algorithm = (Algorithm)(ALGORITHM_I + seed % 3),
                                  .closure = (ClosureMethod)(seed / 3 % CLOSURE_METHOD_COUNT)};
        Curve curve = curve_of(&example.project, (SolveOptions){0});
        assert_same_curve(&curve, curve_of(&example.project, published));
        for (GoalKind kind = 0; kind < GOAL_KIND_COUNT; kind++) {
            LinearGoal goal = goal_of(kind, kind == GOAL_BUDGET ? 2000 : 20);
            goal.due = random_between(&random, 0, 30);
            goal.penalty = 300 * random_between(&random, 0, 4);
            goal.indirect = 300 * random_between(&random, 0, 2);
            LinearPlan plan = solve(&example.project, goal, (SolveOptions){0});
            assert_same_plan(&example.project, &plan, solve(&example.project, goal, published));
            linear_plan_free(&plan);
        }
        curve_free(&curve);
    }
}

static void edit_at_random(Example *example, Random *random) {
    LinearProject *project = &example->project;
    uint32_t kind = random_below(random, 4);
    if (kind == 0 && project->link_count > 0) {
        example->links[random_below(random, project->link_count)] =
            example->links[project->link_count - 1];
        project->link_count--;
    } else if (kind == 1 && project->task_count < MOST_TASKS) {
        add_random_task(example, random);
        add_link(example, random_below(random, project->task_count - 1), project->task_count - 1,
                 LINK_FS, 0);
    } else {
        Index t = random_below(random, project->task_count);
        for (size_t k = 0; k < example->tasks[t].point_count; k++)
            example->points[t][k] = (CostPoint){example->points[t][k].duration + (kind == 2),
                                                example->points[t][k].cost * (kind == 2 ? 1 : 2)};
    }
}

TEST(a_warm_start_never_changes_the_answer) {
    Error error;
    SolveOptions warm = {.warm = warm_start_new(&error)};
    for (uint64_t seed = 0; seed < 200; seed++) { /* it is even carried to other projects */
        Random random = {seed};
        Example example;
        invent(&example, &random, 30);
        for (int edit = 0; edit < 10; edit++) {
            edit_at_random(&example, &random);
            LinearGoal goal = goal_of(GOAL_LEAST_COST, 0);
            goal.indirect = 300 * random_between(&random, 1, 9);
            LinearPlan plan = solve(&example.project, goal, (SolveOptions){0});
            assert_same_plan(&example.project, &plan, solve(&example.project, goal, warm));
            linear_plan_free(&plan);
        }
    }
    warm_start_free(warm.warm);
}

/* The changes up to each corner must be the plan that a solve for that deadline gives. */
static void check_large_curve(const LinearProject *project, Time day) {
    Curve curve = curve_of(project, (SolveOptions){0});
    Time *durations = calloc(project->task_count, sizeof *durations);
    assert_non_null(durations);
    for (Index t = 0; t < project->task_count; t++)
        durations[t] = task_normal(&project->tasks[t]).duration;
    for (size_t k = 0; k < curve.point_count; k++) {
        const CurvePoint *point = &curve.points[k];
        for (size_t c = point->first_change; c < point->first_change + point->change_count; c++)
            durations[curve.changes[c].task] = curve.changes[c].after;
        if ((curve.point_count - 1 - k) % (curve.point_count / 4 + 1))
            continue;
        LinearGoal goal = goal_of(GOAL_DEADLINE, point->duration);
        goal.unit = day;
        LinearPlan plan = solve(project, goal, (SolveOptions){0});
        assert_true(plan.proved);
        assert_int_equal(plan.extra_cost, point->extra_cost);
        assert_memory_equal(plan.durations, durations, project->task_count * sizeof(Time));
        linear_plan_free(&plan);
    }
    free(durations);
    curve_free(&curve);
}

TEST(large_curves_agree_with_single_deadlines) {
    for (Shape shape = 0; shape < SHAPE_SUMMARIES; shape++) {
        Project made = shape_project(shape, 1200, shape);
        LinearProject project = {made.tasks, made.links, NULL, made.task_count, made.link_count, 0};
        check_large_curve(&project, time_unit(&made.settings.scale));
        project_free(&made);
    }
}

/* Five tasks in a bridge: the middle one is crashed first, and later relaxed again. */
static void make_bridge(Example *example) {
    clear(example);
    add_simple(example, 30, 10, 6000);
    add_simple(example, 50, 50, 0);
    add_simple(example, 30, 10, 2000);
    add_simple(example, 50, 50, 0);
    add_simple(example, 30, 10, 6000);
    add_link(example, 0, 2, LINK_FS, 0);
    add_link(example, 0, 3, LINK_FS, 0);
    add_link(example, 1, 4, LINK_FS, 0);
    add_link(example, 2, 4, LINK_FS, 0);
}

TEST(a_task_gets_longer_again_where_that_pays) {
    Example example;
    make_bridge(&example);
    Curve curve = curve_of(&example.project, (SolveOptions){0});
    static const CostPoint corners[] = {{90, 0}, {80, 1000}, {70, 6000}, {60, 12000}};
    assert_int_equal(curve.point_count, COUNT_OF(corners));
    for (size_t k = 0; k < COUNT_OF(corners); k++) {
        assert_int_equal(curve.points[k].duration, corners[k].duration);
        assert_int_equal(curve.points[k].extra_cost, corners[k].cost);
    }
    const CurveChange *middle = &curve.changes[curve.points[2].first_change + 1];
    assert_int_equal(middle->task, 2);
    assert_int_equal(middle->before, 20);
    assert_int_equal(middle->after, 30);
    curve_free(&curve);
}

TEST(an_impossible_deadline_names_its_chain) {
    Example example;
    make_bridge(&example);
    example.points[1][0].duration = 55;
    LinearPlan plan = solve(&example.project, goal_of(GOAL_DEADLINE, 64), (SolveOptions){0});
    assert_false(plan.feasible);
    assert_int_equal(plan.shortest, 65);
    assert_int_equal(plan.blocking_count, 2);
    assert_memory_equal(plan.blocking, ((Index[]){1, 4}), 2 * sizeof(Index));
    assert_int_equal(plan.broken_window, NO_INDEX);
    linear_plan_free(&plan);
}

TEST(an_impossible_window_is_named) {
    Example example;
    make_bridge(&example);
    example.windows[0] = (Window){0, false, 5, NO_TIME};
    example.windows[1] = (Window){2, true, NO_TIME, 24};
    example.project.window_count = 2;
    LinearPlan plan = solve(&example.project, goal_of(GOAL_SHORTEST, 0), (SolveOptions){0});
    assert_false(plan.feasible);
    assert_int_equal(plan.shortest, NO_TIME);
    assert_int_equal(plan.broken_window, 1);
    assert_int_equal(plan.blocking_count, 2);
    assert_memory_equal(plan.blocking, ((Index[]){0, 2}), 2 * sizeof(Index));
    linear_plan_free(&plan);
}

TEST(nothing_is_shortened_for_nothing) {
    Example example;
    clear(&example);
    for (int k = 0; k < 3; k++)
        add_simple(&example, 9, 6, 1000); /* together they cost just what the overhead saves */
    add_simple(&example, 8, 1, 0);
    LinearGoal goal = goal_of(GOAL_LEAST_COST, 0);
    goal.indirect = 1000;
    LinearPlan plan = solve(&example.project, goal, (SolveOptions){0});
    assert_memory_equal(plan.durations, ((Time[]){9, 9, 9, 8}), 4 * sizeof(Time));
    linear_plan_free(&plan);
    goal.indirect = 1001;
    plan = solve(&example.project, goal, (SolveOptions){0});
    assert_memory_equal(plan.durations, ((Time[]){6, 6, 6, 6}), 4 * sizeof(Time));
    linear_plan_free(&plan);
}

TEST(a_budget_can_end_between_two_days) {
    Time day = 8 * TIME_HOUR;
    Example example;
    clear(&example);
    add_simple(&example, 9 * day, 6 * day, 1000 * MONEY_UNIT);
    LinearPlan plan =
        solve(&example.project, goal_of(GOAL_BUDGET, 500 * MONEY_UNIT), (SolveOptions){0});
    assert_int_equal(plan.duration, 15 * day / 2);
    assert_int_equal(plan.extra_cost, 500 * MONEY_UNIT);
    linear_plan_free(&plan);
}

TEST(a_project_without_tasks_takes_no_time) {
    LinearProject empty = {0};
    LinearPlan plan = solve(&empty, goal_of(GOAL_BUDGET, 0), (SolveOptions){.margins = true});
    assert_true(plan.feasible);
    assert_int_equal(plan.duration, 0);
    linear_plan_free(&plan);
    Curve curve = curve_of(&empty, (SolveOptions){0});
    assert_int_equal(curve.point_count, 1);
    curve_free(&curve);
}

TEST(slopes_too_far_apart_leave_a_gap_and_no_proof) {
    Example example;
    clear(&example);
    add_simple(&example, 2, 1, INT64_C(100000000000000000));
    add_simple(&example, 1000000000, 10, 1000);
    LinearGoal goal = goal_of(GOAL_DEADLINE, 500000000);
    LinearPlan plan;
    Error error;
    assert_ok(linear_solve(&example.project, &goal, &(SolveOptions){0}, &plan, &error), error);
    assert_false(plan.proved);
    assert_true(plan.gap >= MONEY_CENT / 2);
    linear_plan_free(&plan);
}

TEST(numbers_past_the_arithmetic_are_refused) {
    Example example;
    clear(&example);
    add_simple(&example, 2, 1, INT64_C(2000000000000000000));
    LinearGoal goal = goal_of(GOAL_SHORTEST, 0);
    LinearPlan plan;
    Error error;
    assert_fails(linear_solve(&example.project, &goal, &(SolveOptions){0}, &plan, &error), error,
                 ERROR_OVERFLOW, "too steep");
    add_simple(&example, INT64_C(1) << 60, INT64_C(1) << 60, 0);
    assert_fails(linear_solve(&example.project, &goal, &(SolveOptions){0}, &plan, &error), error,
                 ERROR_OVERFLOW, "too long");
    goal.indirect = INT64_C(1) << 40;
    Money cost;
    assert_fails(linear_indirect_cost(&goal, INT64_C(1) << 40, &cost, &error), error,
                 ERROR_OVERFLOW, "overhead");
}

static bool count_down(void *context, const char *stage, double done) {
    assert_true(*stage && done <= 1);
    return (*(int *)context)-- > 0;
}

TEST(work_can_be_cancelled_at_every_report) {
    Example example;
    make_bridge(&example);
    int patience = 0;
    for (bool finished = false; !finished; patience++) {
        int left = patience;
        SolveOptions options = {.monitor = {count_down, &left}};
        Curve curve = {0};
        Error error;
        finished = linear_curve(&example.project, &options, &curve, &error);
        assert_true(finished || error.kind == ERROR_CANCELLED);
        curve_free(&curve);
    }
    assert_true(patience > 3);
}

static void add_gain(void *context, const TraceStep *step) {
    assert_true(step->closure_size > 0 && step->step > 0);
    *(Money *)context += step->gain;
}

TEST(the_traced_steps_add_up_to_the_saving) {
    Example example;
    make_bridge(&example);
    Money gains = 0;
    SolveOptions options = {
        .algorithm = ALGORITHM_I, .margins = true, .trace = add_gain, .trace_context = &gains};
    LinearPlan plan = solve(&example.project, goal_of(GOAL_DEADLINE, 80), options);
    /* At the least feasible point all three are crashed. */
    assert_int_equal(gains, 14000 - plan.extra_cost);
    linear_plan_free(&plan);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_goal_agrees_with_brute_force),
        cmocka_unit_test(every_algorithm_gives_the_same_plan_and_curve),
        cmocka_unit_test(a_warm_start_never_changes_the_answer),
        cmocka_unit_test(large_curves_agree_with_single_deadlines),
        cmocka_unit_test(a_task_gets_longer_again_where_that_pays),
        cmocka_unit_test(an_impossible_deadline_names_its_chain),
        cmocka_unit_test(an_impossible_window_is_named),
        cmocka_unit_test(nothing_is_shortened_for_nothing),
        cmocka_unit_test(a_budget_can_end_between_two_days),
        cmocka_unit_test(a_project_without_tasks_takes_no_time),
        cmocka_unit_test(slopes_too_far_apart_leave_a_gap_and_no_proof),
        cmocka_unit_test(numbers_past_the_arithmetic_are_refused),
        cmocka_unit_test(work_can_be_cancelled_at_every_report),
        cmocka_unit_test(the_traced_steps_add_up_to_the_saving),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
