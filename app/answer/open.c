/* `crashline [FILE] [GOAL]`: the terminal UI. */
#include "app/options.h"

static bool run_open(Call *call, Error *error) {
    (void)call;
    return FAIL(error, ERROR_USAGE, "name a command");
}

const Command open_command = {
    .name = "",
    .operands = "[FILE]",
    .description = "Crashline finds the cheapest way to finish a project by a date.",
    .run = run_open,
};
