/* The real program on the screen of a private tmux server, in the scratch folder.
 * Nothing here waits for a time, only for a condition; one that never comes fails the test and
 * prints the screen. */
#ifndef TESTS_SUPPORT_SCREEN_H
#define TESTS_SUPPORT_SCREEN_H

#include <stdbool.h>

/* Starts `crashline arguments` in place of whatever ran. Both strings are read by the shell;
 * `environment` is such as "NO_COLOR=1", and may end in a command that runs the program. */
void screen_start_with(int columns, int lines, const char *environment, const char *arguments);

/* The same at 80x24 in UTF-8, and waits until the keys are on the screen. */
void screen_start(const char *arguments);

/* Words as tmux's send-keys takes them: the name of a key, or else text. */
void screen_send(const char *const *keys);
#define KEYS(...) screen_send((const char *const[]){__VA_ARGS__, NULL})

/* Runs an action by its name, with what follows the name as its answer. */
void screen_command(const char *line);

void screen_paste(const char *text);
void screen_click(int column, int line); /* both from 0 */
void screen_resize(int columns, int lines);
void screen_signal(int number);

/* The screen now; `with_styles` keeps the escape sequences of colours and attributes. */
const char *screen_text(bool with_styles);

/* These take each run of spaces on the screen as one. They return the screen that they saw. */
const char *screen_shows(const char *text);
const char *screen_lacks(const char *text);

/* Waits until the screen is exactly this, but for spaces at the ends of lines. */
void screen_is(const char *expected);

/* The value of one of tmux's formats, such as "#{alternate_on}". */
const char *screen_fact(const char *format);

/* Waits until the program has ended with that status. */
void screen_ends_with(int status);

/* Quits with `q`. Under the sanitizers this also shows that nothing has leaked. */
void screen_quit(void);

/* Takes the terminal away, and waits until the program is gone. */
void screen_hang_up(void);

/* A line of the program's /proc status, such as "State". */
const char *screen_process_status(const char *field);

#endif
