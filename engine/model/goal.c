#include "engine/model/goal.h"

#include <string.h>

const char *goal_kind_name(GoalKind kind) {
    static const char *const names[GOAL_KIND_COUNT] = {"least-cost", "deadline", "budget",
                                                       "shortest"};
    return names[kind];
}

const char *goal_field_name(GoalField field) {
    static const char *const names[GOAL_FIELD_COUNT] = {"deadline", "budget",  "indirect",
                                                        "due",      "penalty", "bonus"};
    return names[field];
}

bool moment_parse(const char *text, const TimeScale *scale, Moment *moment, Error *error) {
    const char *word = text + strspn(text, " ");
    size_t digits = strspn(word, "0123456789");
    int64_t value;
    if (digits && (word[digits] == '-' || word[digits] == '/')) {
        bool has_time;
        if (!instant_parse(text, &value, &has_time, error))
            return false;
        *moment =
            has_time ? (Moment){MOMENT_INSTANT, value} : (Moment){MOMENT_DAY, instant_day(value)};
        return true;
    }
    if (!time_parse(text, scale, &value, NULL, error))
        return false;
    if (value < 0)
        return FAIL(error, ERROR_INPUT, "'%s' is before the project's start", text);
    *moment = (Moment){MOMENT_AFTER, value};
    return true;
}

Label moment_exact(Moment moment, const TimeScale *scale) {
    switch (moment.kind) {
    case MOMENT_AFTER:
        return time_exact(moment.value, false, scale);
    case MOMENT_DAY:
        return day_label((Day)moment.value);
    case MOMENT_INSTANT:
        return instant_exact(moment.value);
    default:
        return (Label){""};
    }
}

void goal_set_kind(Goal *goal, GoalKind kind) {
    goal->kind = kind;
    goal->deadline = (Moment){0};
    goal->budget = 0;
}

bool goal_set(Goal *goal, GoalField field, const char *text, const TimeScale *scale, Error *error) {
    bool clear = !*text || strcmp(text, "none") == 0;
    bool is_moment = field == GOAL_FIELD_DEADLINE || field == GOAL_FIELD_DUE;
    Moment moment = {0};
    Money money = 0;
    if (!clear &&
        !(is_moment ? moment_parse(text, scale, &moment, error) : money_parse(text, &money, error)))
        return false;
    if (money < 0)
        return FAIL(error, ERROR_INPUT, "'%s' is negative", text);
    if (field == GOAL_FIELD_DEADLINE || field == GOAL_FIELD_BUDGET) {
        GoalKind kind = is_moment ? GOAL_DEADLINE : GOAL_BUDGET;
        if (clear && goal->kind != kind)
            return true;
        goal_set_kind(goal, clear ? GOAL_LEAST_COST : kind);
        goal->deadline = moment;
        goal->budget = money;
    } else if (field == GOAL_FIELD_DUE) {
        goal->due = moment;
    } else if (field == GOAL_FIELD_INDIRECT) {
        goal->indirect = money;
    } else if (field == GOAL_FIELD_PENALTY) {
        goal->penalty = money;
    } else {
        goal->bonus = money;
    }
    return true;
}

static Label rate_text(Money rate) {
    return rate ? money_exact(rate) : (Label){""};
}

Label goal_get(const Goal *goal, GoalField field, const TimeScale *scale) {
    switch (field) {
    case GOAL_FIELD_DEADLINE:
        return goal->kind == GOAL_DEADLINE ? moment_exact(goal->deadline, scale) : (Label){""};
    case GOAL_FIELD_BUDGET:
        return goal->kind == GOAL_BUDGET ? money_exact(goal->budget) : (Label){""};
    case GOAL_FIELD_INDIRECT:
        return rate_text(goal->indirect);
    case GOAL_FIELD_DUE:
        return moment_exact(goal->due, scale);
    case GOAL_FIELD_PENALTY:
        return rate_text(goal->penalty);
    default:
        return rate_text(goal->bonus);
    }
}

static bool moment_equal(Moment a, Moment b) {
    return a.kind == b.kind && a.value == b.value;
}

bool goal_equal(const Goal *a, const Goal *b) {
    return a->kind == b->kind && moment_equal(a->deadline, b->deadline) && a->budget == b->budget &&
           a->indirect == b->indirect && moment_equal(a->due, b->due) && a->penalty == b->penalty &&
           a->bonus == b->bonus;
}
