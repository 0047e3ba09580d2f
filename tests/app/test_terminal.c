/* The commands on a terminal: colour, width, progress and Ctrl-C. */
#include <fcntl.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "engine/base/text.h"
#include "tests/support/check.h"
#include "tests/support/command.h"
#include "tests/support/scratch.h"

#define FIVE "samples/five-tasks.csv"

enum {
    PAST_THE_QUIET_MICROSECONDS = 450000 /* progress shows after 0.4 s */
};

typedef struct {
    pid_t process;
    int keyboard; /* also what it shows is read from here */
    int status;
} Terminal;

static Terminal start_words(unsigned short columns, const char *variable,
                            const char *const *words) {
    Terminal terminal = {.keyboard = posix_openpt(O_RDWR | O_NOCTTY)};
    assert_true(terminal.keyboard >= 0 && grantpt(terminal.keyboard) == 0 &&
                unlockpt(terminal.keyboard) == 0);
    ioctl(terminal.keyboard, TIOCSWINSZ, &(struct winsize){.ws_row = 24, .ws_col = columns});
    int screen = open(ptsname(terminal.keyboard), O_RDWR | O_NOCTTY);
    assert_true(screen >= 0);
    terminal.process = fork();
    if (terminal.process == 0) {
        setsid();
        ioctl(screen, TIOCSCTTY, 0);
        for (int stream = 0; stream < 3; stream++)
            dup2(screen, stream);
        signal(SIGINT, SIG_DFL);
        unsetenv("NO_COLOR");
        unsetenv("COLUMNS");
        setenv("TERM", "xterm", true);
        putenv((char *)variable);
        execv(words[0], (char **)words);
        _exit(127);
    }
    close(screen);
    assert_true(terminal.process > 0);
    return terminal;
}

#define START(columns, variable, ...)                                                              \
    start_words(columns, variable, (const char *const[]){program_path(), __VA_ARGS__, NULL})

/* Everything that it shows until it ends. */
static const char *finish(Terminal *terminal) {
    Text shown = {0};
    char bytes[4096];
    for (ssize_t count; (count = read(terminal->keyboard, bytes, sizeof bytes)) > 0;)
        text_add_bytes(&shown, bytes, (size_t)count);
    assert_true(waitpid(terminal->process, &terminal->status, 0) > 0);
    close(terminal->keyboard);
    const char *kept = scratch_printf("%s", text_string(&shown));
    text_free(&shown);
    return kept;
}

static const char *shown_by(Terminal terminal) {
    return finish(&terminal);
}

TEST(colour_needs_a_terminal_that_wants_it) {
    assert_contains(shown_by(START(80, "NO_COLOR=", "solve", FIVE)), "\033[0;31m");
    assert_contains(shown_by(START(80, "A=", "solve", "no-such.csv")), "\033[1;31merror:\033[0m");
    assert_null(strchr(shown_by(START(80, "NO_COLOR=1", "solve", FIVE)), '\033'));
    assert_null(strchr(shown_by(START(80, "TERM=dumb", "curve", FIVE)), '\033'));
    assert_null(strchr(CRASHLINE("solve", FIVE).out, '\033'));
}

TEST(the_report_takes_the_terminals_width_and_the_locales_characters) {
    const char *pumps = "samples/pump-station.xml";
    assert_contains(shown_by(START(160, "LC_ALL=C.UTF-8", "solve", pumps)), "2027-10-15");
    assert_contains(shown_by(START(80, "LC_ALL=C.UTF-8", "solve", pumps)), "█");
    for (const char *at = shown_by(START(80, "LC_ALL=C", "curve", pumps)); *at; at++)
        assert_true((unsigned char)*at < 0x80);
}

TEST(a_terminal_hears_of_a_written_file_and_of_each_fault_once) {
    const char *path = scratch_path("report.html");
    assert_contains(shown_by(START(80, "A=", "export", FIVE, path)), "report.html: HTML report.");
    const char *faulty = scratch_write("faulty.csv", "id,duration\nA,x\n");
    const char *shown = shown_by(START(400, "NO_COLOR=1", "check", faulty));
    assert_contains(shown, "it has 1 fault");
    assert_null(strstr(shown, "error:"));
}

/* Opening the pipe returns once the program is reading it, and so is watching for signals. */
static int open_slow_input(const char *path) {
    int input = open(path, O_WRONLY);
    assert_true(input >= 0);
    return input;
}

static const char *make_pipe(const char *name) {
    assert_int_equal(mkfifo(scratch_path(name), 0600), 0);
    return scratch_path(name);
}

TEST(slow_work_shows_progress_and_wipes_it_before_the_answer) {
    const char *path = make_pipe("slow"), *table = scratch_read(FIVE, NULL);
    Terminal terminal = START(80, "NO_COLOR=1", "solve", path);
    int input = open_slow_input(path);
    usleep(PAST_THE_QUIET_MICROSECONDS);
    assert_true(write(input, table, strlen(table)) > 0);
    close(input);
    const char *shown = finish(&terminal), *wiped = strstr(shown, " s\033[K\r\033[K");
    assert_int_equal(shown[0], '\r');
    assert_non_null(wiped);
    assert_contains(shown, "\rchecking  ");
    assert_contains(wiped, "Finish in 17 days");
    assert_int_equal(terminal.status, 0);
}

TEST(ctrl_c_ends_an_export_and_leaves_no_file) {
    const char *path = make_pipe("stalled"), *target = scratch_path("stopped.xlsx");
    Terminal terminal = START(80, "NO_COLOR=1", "export", path, target);
    int input = open_slow_input(path);
    assert_int_equal(ioctl(terminal.keyboard, TIOCSIG, SIGINT), 0);
    close(input);
    assert_contains(finish(&terminal), "crashline: stopped");
    assert_true(WIFSIGNALED(terminal.status) && WTERMSIG(terminal.status) == SIGINT);
    assert_null(strstr(RUN("ls", "-a", scratch_path("")).out, "stopped"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(colour_needs_a_terminal_that_wants_it),
        cmocka_unit_test(the_report_takes_the_terminals_width_and_the_locales_characters),
        cmocka_unit_test(a_terminal_hears_of_a_written_file_and_of_each_fault_once),
        cmocka_unit_test(slow_work_shows_progress_and_wipes_it_before_the_answer),
        cmocka_unit_test(ctrl_c_ends_an_export_and_leaves_no_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
