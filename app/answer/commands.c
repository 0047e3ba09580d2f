#include "app/answer/commands.h"

const Command *const answer_commands[] = {
    &solve_command, &curve_command, &check_command, &export_command, NULL,
};
