/* The commands that make and change a project file, run as a user runs them. */
#include <unistd.h>

#include "tests/support/check.h"
#include "tests/support/command.h"
#include "tests/support/dump.h"
#include "tests/support/scratch.h"
#include "tests/support/sketch.h"
#include "tests/support/sql.h"

#define FIVE_TASKS "samples/five-tasks.csv"

static const char *plan;

/* The words are parted by `|`, and `@` stands for the project file. */
static Outcome run(int status, const char *line) {
    const char *words[32] = {program_path()};
    for (size_t count = 1; line; count++) {
        const char *end = strchr(line, '|');
        words[count] = end ? scratch_printf("%.*s", (int)(end - line), line) : line;
        if (strcmp(words[count], "@") == 0)
            words[count] = plan;
        line = end ? end + 1 : NULL;
    }
    return expect_status(status, run_words(words, NULL));
}

static void edit(const char *line) {
    Outcome outcome = run(0, line);
    assert_string_equal(outcome.err, "");
}

static void assert_prints(const char *line, const char *words) {
    const char *out = run(0, line).out;
    assert_contains(out, words);
}

static void refuse(int status, const char *line, const char *words) {
    size_t size, size_after;
    const char *before = scratch_read(plan, &size), *told = run(status, line).err;
    const char *after = scratch_read(plan, &size_after);
    assert_contains(told, words);
    assert_true(size == size_after && memcmp(before, after, size) == 0);
}

static void start_with(const char *source) {
    plan = scratch_path("plan.crashline");
    run(0, scratch_printf("import|%s|@|--force", source));
}

static void assert_holds(Project expected) {
    assert_same_lines(dump_file(plan), dump_project(&expected));
    project_free(&expected);
}

TEST(a_project_is_typed_in_and_solved) {
    plan = scratch_path("typed.crashline");
    edit("new|@|--name|Shed|--currency|EUR");
    edit("task|add|@|A|--duration|6|--crash-duration|3|--cost|900|--crash-cost|1200");
    edit("task|add|@|B|--duration|4");
    edit("link|add|@|A|B|--type|FF|--lag|4");
    assert_holds(
        SKETCH("=name Shed|currency EUR", "A|steps 6@900;3@1200", "B|duration 4|after AFF+4"));
    edit("set|@|--deadline|8");
    assert_prints("solve|@|--format|json", "\"extra_cost\": 200");
    assert_prints("set|@", "8 days");
    assert_prints("task|show|@|A", "slope                     100\n");
    edit("link|remove|@|A|B");
    assert_prints("solve|@|--format|json", "\"extra_cost\": 0");
}

TEST(tasks_are_placed_copied_and_removed) {
    start_with(scratch_write("a.csv", "id,duration,predecessors\nA,1,\nB,2,A\nC,3,B\n"));
    edit("task|add|@|S|--duration|0|--above|B");
    edit("task|move|@|B|--inside|S");
    edit("task|copy|@|B|D|--name|Again");
    edit("task|add|@|E|--duration|5|--below|S");
    edit("task|move|@|A");
    assert_string_equal(sql(plan, "SELECT group_concat(id || level, ' ') FROM "
                                  "(SELECT * FROM task ORDER BY position)"),
                        "S0 B1 D1 E0 C0 A0\n");
    refuse(3, "task|move|@|S|--inside|B", "cannot be placed by itself or by a task inside it");
    assert_contains(run(0, "task|remove|@|S|E|--bridge").err, "goes with what is in it: 2 tasks");
    assert_prints("task|show|@|C", "after                     A\n");
}

TEST(a_refused_edit_says_why_and_leaves_every_byte) {
    start_with(FIVE_TASKS);
    refuse(3, "link|add|@|5|1",
           "is left as it was: task 1: the links form a cycle: 1 -> 3 -> 5 -> 1");
    refuse(3, "task|set|@|1|--name|Kept?|--duration|2", "longer than the normal duration");
    refuse(3, "task|add|@|6|--duration|4|--crash-duration|2", "a crash duration needs a cost");
    refuse(3, "task|add|@|5|--duration|1", "there is already a task '5'");
    refuse(3, "task|remove|@|1|Nine", "there is no task 'Nine'");
    refuse(3, "set|@|--deadline|2027-03-01", "needs the project's start date");
    refuse(2, "task|add|@|6", "needs --duration");
    refuse(2, "task|set|@|1", "name a field to change");
    refuse(2, "task|set|@|1|--slope|1|--crash-cost|1", "not both");
    refuse(2, "task|move|@|1|--above|2|--below|3", "give only one");
    refuse(2, "new|@", "already exists");
    refuse(2, "undo|@", "has no edit to undo");
    refuse(0, "task|set|@|1|--name|Survey", "nothing changed");
    refuse(3, "task|set|" FIVE_TASKS "|1|--name|x", "is not a project file");
}

TEST(an_edit_warns_only_of_what_it_brings) {
    start_with(FIVE_TASKS);
    assert_contains(run(0, "task|set|@|1|--cost|100").err, "task 1: it is cheaper when faster");
    edit("task|set|@|2|--name|Steel");
    assert_contains(run(0, "task|add|@|6|--duration|1|--inside|2").err, "task 2: it is a summary");
    assert_contains(run(0, "task|set|@|2|--cost|1").err, "task 2: it is a summary");
    edit("set|@|--start|2027-03-01");
    edit("task|set|@|3|--constraint|2027-04-01");
    assert_contains(run(0, "set|@|--start|").err, "the dates and calendars of 1 task count");
    edit("task|set|@|3|--name|Footings");
}

TEST(undo_redo_and_history_tell_what_they_do) {
    start_with(FIVE_TASKS);
    assert_prints("history|@", "No edits yet.");
    edit("task|set|@|1|--duration|9|--crew|");
    assert_prints("undo|@", "Undone: set task 1: duration 9, crew none\n");
    assert_same_lines(dump_file(plan), dump_file(FIVE_TASKS));
    assert_prints("history|@", "(undone) set task 1");
    assert_prints("redo|@", "Redone: set task 1");
    refuse(2, "redo|@", "has no edit to redo");
}

TEST(scenarios_offers_and_uses_are_stored_and_listed) {
    start_with(FIVE_TASKS);
    edit("scenario|add|@|rush|--deadline|14|--lock|2|--lock|3");
    refuse(3, "scenario|add|@|rush", "there is already a scenario 'rush'");
    edit("scenario|set|@|rush|--name|dash|--unlock|2|--lock|1");
    assert_prints("scenario|list|@", "3, 1\n");
    assert_prints("solve|@|--scenario|dash|--format|json", "\"extra_cost\": 24");
    edit("crew|set|@|North|2|--duration|5|--cost|1000");
    refuse(2, "crew|set|@|North|2|--cost|1", "needs --duration and --cost");
    assert_prints("crew|list|@", "1,000");
    edit("resource|set|@|crane|2|--mode|4|--amount|2.5");
    assert_prints("resource|list|@", "2.5");
    edit("scenario|remove|@|dash");
    edit("crew|remove|@|North");
    edit("resource|remove|@|crane|2|--mode|4");
    assert_same_lines(dump_file(plan), dump_file(FIVE_TASKS));
}

TEST(calendars_and_holidays_move_the_dates) {
    start_with(scratch_write("a.csv", "id,duration\nA,6\n"));
    edit("set|@|--start|2027-03-01|--working-week|mon-sat");
    edit("holiday|add|@|2027-03-03|--name|Fair");
    assert_prints("solve|@|--format|json", "\"finish_date\": \"2027-03-08T17:00\"");
    edit("calendar|add|@|Nonstop|--working-week|mon-sun 0-24|--holidays|");
    edit("calendar|set|@|Nonstop|--name|Always");
    edit("holiday|add|@|2027-03-02|--hours|0-12|--calendar|Always");
    edit("task|set|@|A|--calendar|Always");
    assert_prints("solve|@|--format|json", "\"finish_date\": \"2027-03-03T12:00\"");
    assert_prints("calendar|list|@", "Standard (the project's)\n  Mon-Sat 08:00-12:00 13:00-17:00\n"
                                     "  2027-03-03: off (Fair)\nAlways\n");
    edit("calendar|remove|@|Always");
    edit("holiday|remove|@|2027-03-03");
    assert_holds(SKETCH("=start 2027-03-01|working-week mon-sat", "A|duration 6"));
}

TEST(an_import_is_whole_or_not_at_all) {
    start_with(FIVE_TASKS);
    const char *bad = scratch_write("bad.csv", "id,duration,predecessors\nA,1,\nB,x,Q\n");
    refuse(2, "import|" FIVE_TASKS "|@", "--update takes in a new version");
    refuse(2, "import|" FIVE_TASKS "|@|--force|--update", "not both");
    refuse(2, "import|@|@|--force", "is being read");
    refuse(3, scratch_printf("import|%s|@|--force", bad), "bad.csv:3");
    refuse(3, scratch_printf("import|%s|@|--update", bad), "bad.csv:3");
    refuse(2, scratch_printf("import|@|%s|--force", bad), "bad.csv is no name for a project file");
    plan = scratch_path("never.crashline");
    run(3, scratch_printf("import|%s|@", bad));
    run(3, "import|" FIVE_TASKS "|@|--update");
    assert_int_not_equal(access(plan, F_OK), 0);
}

TEST(an_update_keeps_the_crash_data_and_is_one_edit) {
    plan = scratch_path("monthly.crashline");
    assert_prints("import|" FIVE_TASKS "|@|--deadline|13", "Imported 5 tasks and 4 links.\n");
    const char *before = dump_file(plan);
    const char *next = scratch_write("next.csv", "id,name,duration,predecessors\n1,Survey,7,\n"
                                                 "2,Order steel,7,\n3,Foundations,5,1\n"
                                                 "5,Erect frame,6,2;3\n6,Roof,1,5\n");
    const char *report = run(0, scratch_printf("import|%s|@|--update", next)).out;
    assert_contains(report, "1 task added, 1 removed, 1 changed; crash data kept for 4.");
    assert_contains(report, "duration 6 days to 7 days");
    assert_contains(report, "removed  4");
    /* Six days must go: three of task 1 at 3, two of task 3 at 4, and one of task 5 at 8. */
    assert_prints("solve|@|--format|json", "\"extra_cost\": 25");
    assert_prints("undo|@", "Undone: import next.csv");
    assert_same_lines(dump_file(plan), before);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_project_is_typed_in_and_solved),
        cmocka_unit_test(tasks_are_placed_copied_and_removed),
        cmocka_unit_test(a_refused_edit_says_why_and_leaves_every_byte),
        cmocka_unit_test(an_edit_warns_only_of_what_it_brings),
        cmocka_unit_test(undo_redo_and_history_tell_what_they_do),
        cmocka_unit_test(scenarios_offers_and_uses_are_stored_and_listed),
        cmocka_unit_test(calendars_and_holidays_move_the_dates),
        cmocka_unit_test(an_import_is_whole_or_not_at_all),
        cmocka_unit_test(an_update_keeps_the_crash_data_and_is_one_edit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
