#include "app/command.h"

const Command *const edit_commands[] = {NULL};
