#include "app/command.h"

#include <string.h>

const Command *command_at(size_t position) {
    static const Command *const *const families[] = {answer_commands, edit_commands, core_commands,
                                                     manual_commands};
    for (size_t family = 0; family < COUNT_OF(families); family++)
        for (const Command *const *command = families[family]; *command; command++)
            if (position-- == 0)
                return *command;
    return NULL;
}

const Option *command_option_at(const Command *command, size_t position) {
    for (const OptionGroup *const *group = command->groups; *group; group++)
        for (const Option *option = (*group)->options; option->name; option++)
            if (position-- == 0)
                return option;
    return NULL;
}

static const GivenOption *find_given(const Call *call, const char *name, size_t position) {
    for (size_t i = 0; i < call->option_count; i++)
        if (strcmp(call->options[i].option->name, name) == 0 && position-- == 0)
            return &call->options[i];
    return NULL;
}

const char *call_value_at(const Call *call, const char *name, size_t position) {
    const GivenOption *given = find_given(call, name, position);
    return given ? given->value : NULL;
}

const char *call_value(const Call *call, const char *name) {
    return call_value_at(call, name, 0);
}

Index call_choice(const Call *call, const char *name) {
    const GivenOption *given = find_given(call, name, 0);
    return given ? choice_position(given->option->choices, given->value) : 0;
}

Index choice_position(const char *choices, const char *word) {
    for (Index position = 0; *choices; position++) {
        size_t length = strcspn(choices, "|");
        if (strlen(word) == length && strncmp(choices, word, length) == 0)
            return position;
        choices += length + (choices[length] == '|');
    }
    return NO_INDEX;
}

bool fail_option(const char *name, Error *error) {
    if (error->kind == ERROR_MEMORY)
        return false;
    return FAIL(error, ERROR_USAGE, "--%s: %s", name, error->message);
}

void call_free(Call *call) {
    notes_free(&call->notes);
    arena_free(&call->arena);
}
