#include "tests/support/screen.h"

#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "engine/base/monitor.h"
#include "tests/support/check.h"
#include "tests/support/command.h"
#include "tests/support/scratch.h"

enum {
    MOST_WORDS = 96,
    PATIENCE_SECONDS = 60,
};

static int servers; /* each start has a new one, since an old one takes a while to go */

static Outcome tmux_words(const char *const *words) {
    const char *all[MOST_WORDS] = {
        "tmux", "-u", "-f", "/dev/null", "-S", scratch_path(scratch_printf("tmux%d", servers))};
    for (size_t count = 6; *words; words++) {
        assert_true(count + 1 < MOST_WORDS);
        all[count++] = *words;
    }
    return run_words(all, NULL);
}

#define TMUX(...) tmux_words((const char *const[]){__VA_ARGS__, NULL})

static void stop_server(void) {
    TMUX("kill-server");
}

/* False when there has been enough waiting. The pauses grow, to spare a slow machine. */
static bool wait_more(double since) {
    double waited = clock_seconds() - since;
    usleep(waited < 0.2 ? 15000 : 100000);
    return waited < PATIENCE_SECONDS;
}

void screen_start_with(int columns, int lines, const char *environment, const char *arguments) {
    char *program = realpath(program_path(), NULL);
    assert_non_null(program);
    const char *script = scratch_write(
        "start.sh",
        scratch_printf("trap : INT\nulimit -c 0\nunset NO_COLOR COLUMNS LINES\n"
                       "export LC_ALL=C.UTF-8 TERM=screen-256color HOME=\"$PWD\"\n"
                       "modes=$(stty -g)\n"
                       "env %s sh -c 'echo $$ >pid; exec \"$0\" \"$@\"' '%s' %s\n"
                       "status=$?\n"
                       "[ \"$modes\" = \"$(stty -g)\" ] && modes=restored || modes=changed\n"
                       "echo; echo \"Ended with $status, modes $modes.\"\nexec sleep 60\n",
                       environment, program, arguments));
    free(program);
    if (servers)
        stop_server();
    else
        atexit(stop_server);
    servers++;
    expect_status(0, TMUX("new-session", "-d", "-x", scratch_printf("%d", columns), "-y",
                          scratch_printf("%d", lines), "-c", scratch_path(""), "sh", script));
}

void screen_start(const char *arguments) {
    screen_start_with(80, 24, "", arguments);
    screen_shows("q quit");
}

void screen_send(const char *const *keys) {
    const char *words[MOST_WORDS] = {"send-keys", "--"};
    for (size_t count = 2; *keys; keys++) {
        assert_true(count + 1 < MOST_WORDS);
        words[count++] = *keys;
    }
    expect_status(0, tmux_words(words));
}

void screen_command(const char *line) {
    KEYS(scratch_printf(":%s", line), "Enter");
}

void screen_paste(const char *text) {
    expect_status(0, TMUX("load-buffer", scratch_write("pasted", text), ";", "paste-buffer", "-p"));
}

void screen_click(int column, int line) {
    char x = (char)('!' + column), y = (char)('!' + line);
    expect_status(0, TMUX("send-keys", "-l", scratch_printf("\033[M %c%c\033[M#%c%c", x, y, x, y)));
}

void screen_resize(int columns, int lines) {
    expect_status(0, TMUX("resize-window", "-x", scratch_printf("%d", columns), "-y",
                          scratch_printf("%d", lines)));
}

static pid_t program_id(void) {
    long id = strtol(scratch_read(scratch_path("pid"), NULL), NULL, 10);
    assert_true(id > 1);
    return (pid_t)id;
}

void screen_signal(int number) {
    assert_int_equal(kill(program_id(), number), 0);
}

const char *screen_text(bool with_styles) {
    return expect_status(0, TMUX("capture-pane", with_styles ? "-pe" : "-p")).out;
}

static bool holds(const char *screen, const char *text) {
    char *squeezed = strdup(screen), *end = squeezed;
    assert_non_null(squeezed);
    for (; *screen; screen++)
        if (*screen != ' ' || screen[1] != ' ')
            *end++ = *screen;
    *end = '\0';
    bool found = strstr(squeezed, text) != NULL;
    free(squeezed);
    return found;
}

static const char *wait_for(const char *text, bool wanted) {
    const char *screen;
    for (double since = clock_seconds(); holds(screen = screen_text(false), text) != wanted;) {
        if (holds(screen, "Ended with") || !wait_more(since)) {
            fputs(screen, stderr);
            fail_now("the screen %s '%s'", wanted ? "does not show" : "still shows", text);
        }
    }
    return screen;
}

const char *screen_shows(const char *text) {
    return wait_for(text, true);
}

const char *screen_lacks(const char *text) {
    return wait_for(text, false);
}

void screen_is(const char *expected) {
    const char *screen;
    for (double since = clock_seconds(); strcmp(screen = screen_text(false), expected) != 0;) {
        if (!wait_more(since)) {
            fprintf(stderr, "The screen is:\n%sIt should be:\n%s", screen, expected);
            fail_now("the screens differ");
        }
    }
}

const char *screen_fact(const char *format) {
    const char *line = expect_status(0, TMUX("display-message", "-p", format)).out;
    return scratch_printf("%.*s", (int)strcspn(line, "\n"), line);
}

void screen_ends_with(int status) {
    screen_shows(scratch_printf("Ended with %d,", status));
}

void screen_quit(void) {
    KEYS("q");
    screen_shows("Ended with 0, modes restored.");
}

static const char *status_of(pid_t process, const char *field) {
    char line[256];
    const char *value = "";
    FILE *file = fopen(scratch_printf("/proc/%d/status", (int)process), "r");
    while (file && fgets(line, sizeof line, file))
        if (strncmp(line, field, strlen(field)) == 0)
            value = scratch_printf("%s", line + strlen(field) + strlen(":\t"));
    if (file)
        fclose(file);
    return value;
}

const char *screen_process_status(const char *field) {
    return status_of(program_id(), field);
}

void screen_hang_up(void) {
    pid_t process = program_id();
    stop_server();
    for (double since = clock_seconds(); !strchr("Z", *status_of(process, "State"));) {
        if (!wait_more(since)) {
            kill(process, SIGKILL);
            fail_now("the program outlives its terminal");
        }
    }
}
