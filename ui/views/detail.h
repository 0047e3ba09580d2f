/* One task in full: its cost line, its times, its links, and why the plan treats it as it does. */
#ifndef UI_VIEWS_DETAIL_H
#define UI_VIEWS_DETAIL_H

#include "ui/state.h"

/* Each adds its words for a task, or nothing when there is nothing to say. */
void detail_title(const Row *row, Text *text);
void detail_cost_line(const Row *row, Text *text);
void detail_times(const Row *row, Text *text);
void detail_links(const Row *row, bool driving_only, Text *text);
void detail_reason(const Row *row, Text *text);

/* Cuts a pane of that height off the bottom of `area`, and rules it with the selected task's
 * name. False when no task is selected; or when the screen is small, and it takes nothing. */
bool detail_begin(Ui *ui, Rect *area, int height, Row *row, Pane *pane);

#endif
