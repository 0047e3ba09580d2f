/* Why crews or modes cannot be found, in the same words for a table and for a project. */
#ifndef ENGINE_ASSIGNMENT_WORDING_H
#define ENGINE_ASSIGNMENT_WORDING_H

#include "engine/assignment/assignment.h"
#include "engine/assignment/pair.h"
#include "engine/base/text.h"

/* Those of `count` names whose flag is set. */
typedef struct {
    const char *const *names; /* NULL for the numbers from 1 */
    const bool *flags;
    Index count;
} NameList;

Index name_list_size(NameList list);

/* "job A", "jobs A, B and C"; a long list ends in "and 5 more". */
void name_list_describe(NameList list, const char *noun, Text *text);

/* A sentence on an assignment that is not feasible. `job_noun` is what a job is called. */
void describe_shortage(const Assignment *assignment, Cover cover, NameList crews, NameList jobs,
                       const char *job_noun, Text *text);

/* A sentence on two tasks without compatible modes. */
void describe_clash(const PairProblem *problem, const char *const tasks[2], Text *text);

#endif
