#include "tests/support/modal.h"

#include "tests/support/check.h"
#include "tests/support/scratch.h"

enum {
    MOST_POINTS = 4
};

static void add_task(Random *random, Project *project, bool integers) {
    CostPoint points[MOST_POINTS] = {
        {random_between(random, 0, 12) * MODAL_DAY, random_between(random, 0, 90000) * MONEY_CENT}};
    size_t count = 1;
    Money slope = 0;
    for (size_t wanted = 1 + random_below(random, MOST_POINTS); count < wanted; count++) {
        int64_t days = random_between(random, 1, 2);
        Money step =
            random_chance(random, 10) ? 0 : random_between(random, -1000, 30000) * MONEY_CENT;
        slope = integers || count == 1 ? step : slope + abs64(step);
        points[count] = (CostPoint){points[count - 1].duration - days * MODAL_DAY,
                                    points[count - 1].cost + days * slope};
        if (points[count].duration < 0 || points[count].cost < 0)
            break;
    }
    Task task = task_blank();
    Error error;
    task.id = scratch_printf("T%u", project->task_count);
    task.discrete = integers && random_chance(random, 50);
    assert_ok(project_set_points(project, &task, points, count, &error), error);
    assert_ok(project_add_task(project, task, &error), error);
}

static void add_links(Random *random, Project *project, Index task) {
    for (Index before = task > 3 ? task - 3 : 0; before < task; before++) {
        Link link = {.from = before, .to = task};
        Error error;
        if (random_chance(random, 40))
            link.type = (uint8_t)random_below(random, LINK_TYPE_COUNT);
        if (random_chance(random, 30))
            link.lag = random_between(random, -2, 5) * MODAL_DAY;
        if (random_chance(random, 55))
            assert_ok(project_add_link(project, link, &error), error);
    }
}

Project modal_project(Random *random, Index task_count, bool integers) {
    Project project;
    Error error;
    assert_ok(project_init(&project, &error), error);
    for (Index task = 0; task < task_count; task++) {
        add_task(random, &project, integers);
        add_links(random, &project, task);
    }
    return project;
}

static Money some_rate(Random *random) {
    return random_chance(random, 60) ? random_between(random, 1, 300) * MONEY_UNIT : 0;
}

static Moment some_moment(Random *random, Time shortest) {
    return (Moment){MOMENT_AFTER, max64(0, shortest + random_between(random, -1, 5) * MODAL_DAY)};
}

Goal modal_goal(Random *random, GoalKind kind, Time shortest) {
    Goal goal = {.kind = kind, .indirect = some_rate(random)};
    if (kind == GOAL_DEADLINE)
        goal.deadline = some_moment(random, shortest);
    if (kind == GOAL_BUDGET)
        goal.budget = random_between(random, 0, 600) * MONEY_UNIT;
    if (random_chance(random, 50)) {
        goal.due = some_moment(random, shortest);
        goal.penalty = some_rate(random);
        goal.bonus = some_rate(random);
    }
    return goal;
}
