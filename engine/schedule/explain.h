/* Answers in a planner's words: the one wording that the reports, the UI and the exports share.
 * Each function adds whole sentences on one line, which the caller wraps. */
#ifndef ENGINE_SCHEDULE_EXPLAIN_H
#define ENGINE_SCHEDULE_EXPLAIN_H

#include "engine/schedule/plan.h"

/* A phrase with no full stop: "finish within 13 days", "least total cost, overhead 500 a day". */
void explain_goal(const Project *project, const Goal *goal, Text *text);

/* The finish, its price, and how both compare with the normal plan. */
void explain_decision(const Project *project, const Plan *plan, Text *text);

/* What finishing one unit sooner would cost and one later would save; nothing without margins. */
void explain_margins(const Project *project, const Plan *plan, Text *text);

/* For an impossible goal: the shortest that is possible, and the chain of tasks that sets it. */
void explain_blocking(const Project *project, const Plan *plan, Text *text);

/* Why the task is crashed as far as it is, or why it is left alone. */
void explain_task(const Project *project, const Plan *plan, Index task, Text *text);

/* The step that ends at corner `point`: which tasks get shorter, which get longer again, and the
 * price of each unit. */
void explain_step(const Project *project, const Curve *curve, size_t point, Text *text);

#endif
