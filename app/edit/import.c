/* `crashline import`. */
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "app/edit/change.h"
#include "app/edit/commands.h"
#include "storage/load.h"
#include "storage/merge.h"
#include "storage/store.h"

static bool is_same_file(const char *source, const char *target) {
    struct stat a, b;
    return (strcmp(source, "-") == 0 ? fstat(STDIN_FILENO, &a) : stat(source, &a)) == 0 &&
           stat(target, &b) == 0 && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

/* Before the reading, which can take long. store_create() has the last word. */
static bool check_target(const Call *call, Error *error) {
    const char *target = call->operands[1], *crash_data = call_value(call, "crash-data");
    if (is_same_file(call->operands[0], target) || (crash_data && is_same_file(crash_data, target)))
        return FAIL(error, ERROR_USAGE, "%s is being read: give the project file another name",
                    target);
    return call_has(call, "force") || access(target, F_OK) != 0 ||
           FAIL(error, ERROR_USAGE, "%s already exists; --force replaces it", target);
}

static bool take_goal(Call *call, Project *project, Error *error) {
    return (!options_have_goal(call) ||
            (options_goal(call, &project->settings.scale, &project->settings.goal, error) &&
             edit_check(project, error))) &&
           monitor_report(call->monitor, "storing", -1, error);
}

static bool import_anew(Call *call, Project *project, Error *error) {
    if (!take_goal(call, project, error) ||
        !store_create(call->operands[1], project, call_has(call, "force"), error))
        return false;
    console_settle(call);
    printf("Imported %u task%s and %u link%s.\n", project->task_count, plural(project->task_count),
           project->link_count, plural(project->link_count));
    return true;
}

static bool run_import(Call *call, Error *error) {
    ReadOptions options;
    Project project = {0};
    bool ok = check_target(call, error) && options_read(call, &options, error) &&
              project_load(call->operands[0], &options, &project, NULL, &call->notes, error) &&
              import_anew(call, &project, error);
    project_free(&project);
    return ok;
}

const Command import_command = {
    .name = "import",
    .operands = "SOURCE PROJECT",
    .summary = "make a project file from a table or a plan",
    .description = "Reads SOURCE, in any format, and stores it as the project file PROJECT, with "
                   "the goal if one "
                   "is given. If SOURCE has a fault, nothing is stored.",
    .example = "crashline import plan.csv plan.crashline",
    .groups = {&force_options, READ_GROUPS, GOAL_GROUPS},
    .run = run_import,
};
