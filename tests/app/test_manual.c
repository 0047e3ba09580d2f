/* Runs the commands that the README and the pages of doc/ show, and compares what they print.
 *
 * In a ```console block, a line that starts with "$ " is a command for sh, which a backslash
 * continues; the lines below it are its output. Each page runs in a folder of its own that holds a
 * copy of samples/. A line "..." stands for any lines, and "..." inside a line for any text.
 * A command must succeed unless "echo $?" follows it. "cat FILE" creates a FILE that is missing.
 * With UPDATE_MANUAL set, an output that differs and holds no "..." is rewritten in its page. */
#include <fnmatch.h>
#include <glob.h>
#include <stdio.h>
#include <unistd.h>

#include "engine/base/text.h"
#include "tests/support/check.h"
#include "tests/support/command.h"
#include "tests/support/scratch.h"

typedef struct {
    const char *path, *folder;
    const char *cursor; /* the next line to read */
    unsigned line;      /* the number of the last one read */
    int status;         /* of the last command */
    Text rewritten;
    bool changed;
    unsigned commands, failures;
} Manual;

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static const char *next_line(const char *text) {
    text += strcspn(text, "\n");
    return text + (*text == '\n');
}

static const char *take_line(Manual *manual) {
    const char *start = manual->cursor;
    manual->cursor = next_line(start);
    manual->line++;
    return scratch_printf("%.*s", (int)(manual->cursor - start), start);
}

static const char *trimmed(const char *line) {
    size_t length = strcspn(line, "\n");
    while (length > 0 && line[length - 1] == ' ')
        length--;
    return scratch_printf("%.*s", (int)length, line);
}

static bool line_matches(const char *shown, const char *printed) {
    Text pattern = {0};
    for (const char *at = trimmed(shown); *at; at += starts_with(at, "...") ? 3 : 1) {
        if (strchr("*?[\\", *at))
            text_add(&pattern, "\\");
        text_add_bytes(&pattern, starts_with(at, "...") ? "*" : at, 1);
    }
    bool matches = fnmatch(text_string(&pattern), trimmed(printed), 0) == 0;
    text_free(&pattern);
    return matches;
}

static bool output_matches(const char *shown, const char *printed) {
    const char *after_gap = NULL, *gap_end = NULL;
    while (*shown || *printed) {
        if (*shown && strcmp(trimmed(shown), "...") == 0) {
            after_gap = shown = next_line(shown);
            gap_end = printed;
        } else if (*shown && *printed && line_matches(shown, printed)) {
            shown = next_line(shown);
            printed = next_line(printed);
        } else if (after_gap && *gap_end) {
            shown = after_gap;
            printed = gap_end = next_line(gap_end);
        } else {
            return false;
        }
    }
    return true;
}

static const char *run_command(Manual *manual, const char *command, const char *shown) {
    if (strcmp(command, "echo $?\n") == 0)
        return scratch_printf("%d\n", manual->status);
    const char *file =
        scratch_printf("%s/%s", manual->folder, trimmed(command + strcspn(command, " \n") + 1));
    if (starts_with(command, "cat ") && !strpbrk(file, " |<>*") && access(scratch_path(file), F_OK))
        scratch_write(file, shown);
    Outcome outcome = RUN("sh", "-c", "cd \"$0\" && PATH=$1:$PATH && exec 2>&1 && eval \"$2\"",
                          scratch_path(manual->folder), scratch_path("bin"), command);
    manual->status = outcome.status;
    return outcome.out;
}

static void check_command(Manual *manual) {
    const char *command = take_line(manual), *shown = "";
    unsigned line = manual->line;
    while (strstr(command + strlen(command) - 2, "\\\n"))
        command = scratch_printf("%s%s", command, take_line(manual));
    while (*manual->cursor && !starts_with(manual->cursor, "$ ") &&
           !starts_with(manual->cursor, "```"))
        shown = scratch_printf("%s%s", shown, take_line(manual));
    const char *printed = run_command(manual, command + 2, shown);
    bool ended_well = manual->status == 0 || starts_with(manual->cursor, "$ echo $?") ||
                      starts_with(command, "$ echo $?");
    bool matches = output_matches(shown, printed);
    if (!matches && ended_well && getenv("UPDATE_MANUAL") && !strstr(shown, "...")) {
        shown = printed;
        matches = manual->changed = true;
    }
    if (!matches || !ended_well) {
        fprintf(stderr, "%s:%u: %sended with status %d and printed:\n%s\n", manual->path, line,
                command, manual->status, printed);
        manual->failures++;
    }
    manual->commands++;
    text_printf(&manual->rewritten, "%s%s", command, shown);
}

static void check_page(Manual *manual, const char *path, size_t number) {
    manual->path = path;
    manual->folder = scratch_printf("page-%zu", number);
    manual->cursor = scratch_read(path, NULL);
    manual->line = 0;
    manual->changed = false;
    if (!strstr(manual->cursor, "```console"))
        return;
    expect_status(
        0, RUN("sh", "-c", "mkdir \"$0\" && cp -R samples \"$0\"", scratch_path(manual->folder)));
    for (bool in_block = false; *manual->cursor;) {
        if (starts_with(manual->cursor, "```"))
            in_block = starts_with(manual->cursor, "```console");
        if (in_block && starts_with(manual->cursor, "$ "))
            check_command(manual);
        else
            text_add(&manual->rewritten, take_line(manual));
    }
    FILE *page = manual->changed ? fopen(path, "w") : NULL;
    if (manual->changed)
        assert_true(page && fputs(text_string(&manual->rewritten), page) >= 0 && fclose(page) == 0);
    text_free(&manual->rewritten);
}

TEST(gaps_match_any_lines_and_nothing_else_does) {
    assert_true(output_matches("a\n...\nz\n", "a\nb\nz\nc\nz\n"));
    assert_true(output_matches("a\n...\n", "a\n"));
    assert_true(output_matches("in ... s [*]\n", "in 0.2 s [*]  \n"));
    assert_false(output_matches("a\n...\nz\n", "a\nz\nc\n"));
    assert_false(output_matches("a\n", "a\nb\n"));
    assert_false(output_matches("a*\n", "ab\n"));
    assert_false(output_matches("a\n", ""));
}

TEST(every_command_shown_prints_what_is_shown) {
    char *program = realpath(program_path(), NULL);
    assert_non_null(program);
    expect_status(0, RUN("mkdir", scratch_path("bin")));
    assert_int_equal(symlink(program, scratch_path("bin/crashline")), 0);
    free(program);
    setenv("COLUMNS", "80", true);
    setenv("LC_ALL", "C.UTF-8", true);

    glob_t pages;
    assert_int_equal(glob("{README.md,doc/*.md}", GLOB_BRACE, NULL, &pages), 0);
    Manual manual = {0};
    for (size_t page = 0; page < pages.gl_pathc; page++)
        check_page(&manual, pages.gl_pathv[page], page);
    globfree(&pages);
    assert_true(manual.commands > 0);
    assert_int_equal(manual.failures, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gaps_match_any_lines_and_nothing_else_does),
        cmocka_unit_test(every_command_shown_prints_what_is_shown),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
