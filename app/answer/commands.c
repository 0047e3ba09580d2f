#include "app/command.h"

const Command *const answer_commands[] = {NULL};
