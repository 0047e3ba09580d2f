#include "tests/support/command.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>

#include "tests/support/check.h"
#include "tests/support/scratch.h"

extern char **environ;

const char *program_path(void) {
    const char *path = getenv("CRASHLINE");
    return path ? path : "build/crashline";
}

Outcome run_words(const char *const *words, const char *input) {
    const char *out = scratch_path(".out"), *err = scratch_path(".err");
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, 0, input ? input : "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&files, 1, out, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_addopen(&files, 2, err, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    pid_t child;
    int status, refusal = posix_spawnp(&child, words[0], &files, NULL, (char **)words, environ);
    posix_spawn_file_actions_destroy(&files);
    if (refusal || waitpid(child, &status, 0) != child)
        fail_now("cannot run %s: %s", words[0], strerror(refusal));
    return (Outcome){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                     scratch_read(out, NULL), scratch_read(err, NULL)};
}

Outcome expect_status(int status, Outcome outcome) {
    if (outcome.status != status)
        fail_now("exit status %d, not %d: %s", outcome.status, status, outcome.err);
    return outcome;
}
