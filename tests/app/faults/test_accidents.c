/* What goes wrong around the real program: no room, no leave, no reader, and company. */
#include <stdio.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "engine/base/index.h"
#include "tests/app/faults/trial.h"
#include "tests/support/check.h"
#include "tests/support/command.h"
#include "tests/support/dump.h"
#include "tests/support/scratch.h"
#include "tests/support/sql.h"

#define FIVE_TASKS "samples/five-tasks.csv"

enum {
    NOBODY = 65534
};

static int status_of(pid_t child) {
    int status = 0;
    assert_true(child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status));
    return WEXITSTATUS(status);
}

/* Runs the trial in a child, after `hinder`. */
static int run_hindered(const Trial *trial, bool (*hinder)(size_t), size_t amount) {
    Tally tally;
    fflush(NULL);
    pid_t child = fork();
    if (child == 0)
        _exit(hinder(amount) ? trial_run(trial, (Fault){0}, &tally) : 99);
    return status_of(child);
}

static void assert_sound(const Trial *trial, int status, const char *cause) {
    const char *wrong = trial_judge(trial, status, cause);
    if (wrong)
        fail_now("%s: %s", trial->line, wrong);
}

static bool limit_files(size_t bytes) {
    return setrlimit(RLIMIT_FSIZE, &(struct rlimit){bytes, bytes}) == 0;
}

TEST(the_kernel_refuses_a_file_past_any_size) {
    static const char *const lines[] = {
        "import " FIVE_TASKS " @plan --force",
        "import " FIVE_TASKS " @plan --update",
        "export " FIVE_TASKS " @out.xml --force",
        "export " FIVE_TASKS " @out.xlsx --force",
    };
    for (size_t k = 0; k < COUNT_OF(lines); k++) {
        Trial trial = trial_prepare(lines[k], NULL);
        int status = -1, refusals = -1;
        /* The least leaves room for the message, which goes to a file too. */
        for (size_t bytes = 1000; status != 0; bytes += is_thorough() ? 100 : bytes, refusals++) {
            trial_reset(&trial);
            status = run_hindered(&trial, limit_files, bytes);
            assert_sound(&trial, status, "File too large");
        }
        assert_true(refusals > 0);
    }
}

/* Permissions do not bind root. */
static bool become_a_user(size_t user) {
    return geteuid() != 0 || (setgid((gid_t)user) == 0 && setuid((uid_t)user) == 0);
}

static void try_with_modes(const char *line, mode_t file, mode_t folder, int status,
                           const char *cause) {
    Trial trial = trial_prepare(line, NULL);
    trial_reset(&trial);
    assert_false(chmod(scratch_path("log"), 0666) || chmod(trial.target, file) ||
                 chmod(scratch_path(""), folder));
    int found = run_hindered(&trial, become_a_user, NOBODY);
    assert_false(chmod(scratch_path(""), 0700) || chmod(trial.target, 0644));
    assert_sound(&trial, found, cause);
    assert_int_equal(found, status);
    assert_memory_equal(scratch_read(trial.target, NULL), trial.old_bytes, trial.old_size);
}

TEST(a_read_only_file_is_read_and_never_written) {
    try_with_modes("task show @plan A", 0444, 0555, 0, "");
    try_with_modes("history @plan", 0444, 0555, 0, "");
    try_with_modes("task set @plan A --name x", 0444, 0777, 4, "the file is read-only");
    try_with_modes("undo @plan", 0444, 0777, 4, "the file is read-only");
    try_with_modes("new @plan --force", 0444, 0777, 4, "Permission denied");
    try_with_modes("task set @plan A --name x", 0666, 0555, 4, "its folder is read-only");
}

static Outcome run_into_closed_pipe(const char *command, const char *path) {
    int ends[2];
    assert_true(pipe(ends) == 0 && close(ends[0]) == 0 && ends[1] < 10);
    Outcome outcome = RUN("sh", "-c", scratch_printf("exec \"$@\" >&%d", ends[1]), "sh",
                          program_path(), command, path);
    close(ends[1]);
    return outcome;
}

TEST(a_closed_pipe_or_a_full_device_is_told_and_loses_nothing) {
    Trial trial = trial_prepare("undo @plan", NULL);
    trial_reset(&trial);
    assert_contains(expect_status(4, run_into_closed_pipe("solve", trial.target)).err,
                    "cannot write standard output: Broken pipe");
    assert_contains(expect_status(4, run_into_closed_pipe("undo", trial.target)).err,
                    "the undo was made, but: cannot write standard output");
    assert_null(trial_judge_kill(&trial));
    assert_contains(dump_file(trial.target), "task [B] [Dig]");
    assert_contains(
        expect_status(4, CRASHLINE("export", trial.target, "/dev/full", "--format", "xml")).err,
        "No space left on device");
}

TEST(two_processes_that_edit_at_once_lose_no_edit) {
    enum {
        EDITS = 20
    };
    Trial trial = trial_prepare("task add @plan K --duration 1", NULL);
    pid_t children[2];
    trial_reset(&trial);
    fflush(NULL);
    for (size_t k = 0; k < COUNT_OF(children); k++) {
        if ((children[k] = fork()) != 0)
            continue;
        int status = 0;
        for (int edit = 0; status == 0 && edit < EDITS; edit++) {
            Tally tally;
            trial.words[4] = (char *)scratch_printf("new-%zu-%d", k, edit);
            status = trial_run(&trial, (Fault){0}, &tally);
        }
        _exit(status);
    }
    assert_int_equal(status_of(children[0]) + status_of(children[1]), 0);
    assert_string_equal(sql(trial.target, "PRAGMA integrity_check;"
                                          "SELECT count(*) FROM task WHERE id LIKE 'new-%';"
                                          "SELECT count(*) FROM edit WHERE label LIKE 'add task%'"),
                        "ok\n40\n40\n");
}

/* Its journal would otherwise be played back into the new file. */
TEST(replacing_a_file_whose_edit_was_cut_short_gives_the_new_one) {
    Trial edit = trial_prepare("task set @plan B --duration 12", NULL);
    for (int removed = 0; removed < 2; removed++) {
        trial_reset(&edit);
        fflush(NULL);
        pid_t child = fork();
        if (child == 0)
            _exit(trial_run(&edit, (Fault){FAULT_KILL, edit.tally.writes - 3, NULL}, &(Tally){0}));
        assert_true(waitpid(child, NULL, 0) == child);
        assert_int_equal(access(scratch_path("plan-journal"), F_OK), 0);
        assert_true(!removed || unlink(edit.target) == 0);
        expect_status(0, CRASHLINE("import", FIVE_TASKS, edit.target, "--force"));
        assert_same_lines(dump_file(edit.target), dump_file(FIVE_TASKS));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_kernel_refuses_a_file_past_any_size),
        cmocka_unit_test(a_read_only_file_is_read_and_never_written),
        cmocka_unit_test(a_closed_pipe_or_a_full_device_is_told_and_loses_nothing),
        cmocka_unit_test(two_processes_that_edit_at_once_lose_no_edit),
        cmocka_unit_test(replacing_a_file_whose_edit_was_cut_short_gives_the_new_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
