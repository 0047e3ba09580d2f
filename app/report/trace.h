/* `--trace`: the iterations of Algorithms I to III, as they happen. */
#ifndef APP_REPORT_TRACE_H
#define APP_REPORT_TRACE_H

#include <stdio.h>

#include "engine/model/project.h"
#include "engine/schedule/options.h"

typedef struct {
    const Project *project;
    FILE *out;
    uint64_t steps; /* printed so far */
} Trace;

/* For SolveOptions.trace, with a Trace as its context. */
void trace_print_step(void *context, const TraceStep *step);

#endif
