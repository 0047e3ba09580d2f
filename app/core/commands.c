#include "app/command.h"

const Command *const core_commands[] = {NULL};
