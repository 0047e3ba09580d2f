/* Small schedule files as string literals, and what comes of them as lines to compare.
 * Their plans start on Monday 1 March 2027. The strings returned live until the program ends. */
#ifndef TESTS_SUPPORT_PLANS_H
#define TESTS_SUPPORT_PLANS_H

#include "tests/support/tables.h"

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are pieces of string literals. */
#define TAG(name, content) "<" #name ">" content "</" #name ">"

/* Microsoft Project XML. A task's UID is its ID, unless it is made with ROW. */
#define MSPDI(content)                                                                             \
    "<Project xmlns='http://schemas.microsoft.com/project'>"                                       \
    "<StartDate>2027-03-01T08:00:00</StartDate>" content "</Project>"
#define TASKS(content) "<Tasks>" content "</Tasks>"
#define ROW(uid, id, content) "<Task><UID>" #uid "</UID><ID>" #id "</ID>" content "</Task>\n"
#define TASK(id, hours, content) ROW(id, id, HOURS(Duration, hours) content)
#define HOURS(name, hours) "<" #name ">PT" #hours "H0M0S</" #name ">"
#define LEVEL(level) "<OutlineLevel>" #level "</OutlineLevel>"
#define SUMMARY(id, content) ROW(id, id, LEVEL(1) "<Summary>1</Summary>" content)
#define LINK(uid, content)                                                                         \
    "<PredecessorLink><PredecessorUID>" #uid "</PredecessorUID>" content "</PredecessorLink>"
#define LAGGED(uid, type, lag, format)                                                             \
    LINK(uid, TAG(Type, #type) TAG(LinkLag, #lag) TAG(LagFormat, #format))
#define AFTER(uid) LINK(uid, "")
/* Both like "03-01T08". */
#define SPAN(start, finish)                                                                        \
    "<Start>2027-" start ":00:00</Start><Finish>2027-" finish ":00:00</Finish>"
#define FIELD(id, name, alias)                                                                     \
    TAG(ExtendedAttribute, TAG(FieldID, id) TAG(FieldName, name) TAG(Alias, alias))
#define VALUE(id, value) TAG(ExtendedAttribute, TAG(FieldID, id) TAG(Value, value))
#define DURATION1 "188743783"
#define DURATION2 "188743784"
#define COST1 "188743786"
#define COST2 "188743787"
#define NUMBER1 "188743767"
#define TEXT1 "188743731"
#define CRASH_FIELDS                                                                               \
    TAG(ExtendedAttributes,                                                                        \
        FIELD(DURATION1, "Duration1", "Crash Duration") FIELD(COST1, "Cost1", "Crash Cost"))
/* The costs are in whole units. */
#define CRASH(cost, hours, crash_cost)                                                             \
    TAG(Cost, #cost "00") VALUE(DURATION1, "PT" #hours "H0M0S") VALUE(COST1, #crash_cost "00")
/* NOLINTEND(bugprone-macro-parentheses) */

/* `options` may be NULL. Fails the test if the text is refused. */
Project plan_load(const char *text, const ReadOptions *options);

/* Each task at its normal duration: "1 03-01T08:00..03-02T17:00, 2 ...". */
const char *plan_dates(const char *text);

/* The hours worked on `count` days from `first`, by the calendar of the first task: "8 8 4 0". */
const char *plan_hours(const char *text, const char *first, int count);

/* What `check` would say of the stored dates: "3 of 4". */
const char *plan_agreement(const char *text);

#endif
