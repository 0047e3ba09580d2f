#include "app/command.h"

const Command *const manual_commands[] = {NULL};
