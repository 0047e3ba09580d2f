/* From a key to the painted screen: the real program on a pseudo-terminal of 120x40, with a
 * project file on disk. For each key it gives the median time until the first frame arrives, and
 * until the last one does, which holds the new schedule. */
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "engine/base/monitor.h"
#include "storage/store.h"
#include "tests/bench/measure.h"
#include "tests/support/command.h"
#include "tests/support/scratch.h"
#include "tests/support/shapes.h"

enum {
    ROUNDS = 9,
    QUIET_MILLISECONDS = 60,
};

typedef struct {
    pid_t process;
    int terminal;
} Program;

typedef struct {
    double first, last; /* milliseconds */
} Frames;

/* `before` leads up to the timed `key`; `after` puts things back for the next round. */
static const struct {
    const char *name, *once, *before, *key, *after;
} trials[] = {
    {"scroll a page", "2", "", "\006", ""},         {"move the deadline", "-", "", "-", ""},
    {"type in a cell", "1gl", "\r", "7", "\007"},   {"change a cost", "ll", "j\r1", "\r", ""},
    {"change a duration", "hh", "j\r99", "\r", ""}, {"undo", "", "", "u", ""},
};

static double processor_seconds(pid_t process) {
    clockid_t clock;
    struct timespec used = {0};
    if (clock_getcpuclockid(process, &clock) == 0)
        clock_gettime(clock, &used);
    return (double)used.tv_sec + (double)used.tv_nsec / 1e9;
}

/* Sends the keys, and reads until the program has stopped both writing and working. */
static Frames press(Program program, const char *keys) {
    static char bytes[1 << 16];
    Frames frames = {0};
    double start = clock_seconds(), used = -1;
    require(write(program.terminal, keys, strlen(keys)) >= 0, &(Error){.message = "no terminal"});
    for (;;) {
        if (poll(&(struct pollfd){program.terminal, POLLIN, 0}, 1, QUIET_MILLISECONDS) > 0) {
            require(read(program.terminal, bytes, sizeof bytes) > 0,
                    &(Error){.message = "the program has ended"});
            frames.last = (clock_seconds() - start) * 1000;
            frames.first = frames.first > 0 ? frames.first : frames.last;
        } else if (used == processor_seconds(program.process) && (frames.last > 0 || !*keys)) {
            return frames;
        } else {
            used = processor_seconds(program.process);
        }
    }
}

static Program start_program(Index task_count) {
    const char *path = scratch_path("bench.crashline");
    Project project = shape_project(SHAPE_PROGRAMME, task_count, 1);
    Error error;
    require(store_create(path, &project, true, &error), &error);
    project_free(&project);
    Program program;
    program.process = forkpty(&program.terminal, NULL, NULL, &(struct winsize){40, 120, 0, 0});
    require(program.process >= 0, &(Error){.message = "cannot fork"});
    if (program.process == 0) {
        setenv("TERM", "xterm-256color", 1);
        setenv("LC_ALL", "C.UTF-8", 1);
        execl(program_path(), "crashline", path, (char *)NULL);
        _exit(EXIT_FAILURE);
    }
    poll(&(struct pollfd){program.terminal, POLLIN, 0}, 1, -1);
    press(program, "");
    return program;
}

static void measure(Index task_count) {
    Program program = start_program(task_count);
    for (size_t trial = 0; trial < COUNT_OF(trials); trial++) {
        double first[ROUNDS], last[ROUNDS];
        press(program, trials[trial].once);
        for (int round = 0; round < ROUNDS; round++) {
            press(program, trials[trial].before);
            Frames frames = press(program, trials[trial].key);
            first[round] = frames.first;
            last[round] = frames.last;
            press(program, trials[trial].after);
        }
        printf("%9u  %-18s %10.1f %12.1f\n", task_count, trials[trial].name, median(first, ROUNDS),
               median(last, ROUNDS));
        fflush(stdout);
    }
    kill(program.process, SIGTERM);
    close(program.terminal);
    waitpid(program.process, NULL, 0);
}

int main(int count, char **words) {
    printf("Key to painted screen, in milliseconds (median of %d)\n", ROUNDS);
    printf("%9s  %-18s %10s %12s\n", "tasks", "key", "painted", "new answer");
    for (int i = 1; i < count; i++)
        measure((Index)strtoul(words[i], NULL, 10));
    for (Index tasks = 1000; count == 1 && tasks <= 100000; tasks *= 10)
        measure(tasks);
    return EXIT_SUCCESS;
}
