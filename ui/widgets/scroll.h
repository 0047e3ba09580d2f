/* Things longer than the screen: a list with a cursor, and a page of text. */
#ifndef UI_WIDGETS_SCROLL_H
#define UI_WIDGETS_SCROLL_H

#include "ui/terminal/paint.h"

/* Starts as {0}. */
typedef struct {
    int cursor, count;
    int top;   /* the first row in sight */
    Rect area; /* where the rows were last drawn */
} Scroll;

/* Sets the count and keeps the cursor inside it. Returns `scroll`. */
Scroll *scroll_over(Scroll *scroll, int count);

void scroll_move(Scroll *scroll, int rows);

/* Brings the cursor into `area`, and returns the row after the last one in sight. */
int scroll_show(Scroll *scroll, Rect area);

/* Where a row that is in sight goes. */
Rect scroll_line(const Scroll *scroll, int row);

/* A page is written whole, from its top, in every frame; only the lines in sight are drawn. */
typedef struct {
    Rect area;
    int skipped, lines;
} Page;

/* `scroll` is NULL for a page that does not move. */
Page page_begin(Rect area, const Scroll *scroll);

/* Tells `scroll` how far the page can move, and marks that there is more. */
void page_end(const Page *page, Scroll *scroll);

/* The place of the next line; it has no height when it is out of sight. */
Rect page_line(Page *page);

/* Counts the next line if it is out of sight, and says so: a long list need not word it. */
bool page_skip(Page *page);

/* Wraps `text` beside `label`, which stands in a margin `indent` wide. "" writes nothing. */
void page_labelled(Page *page, const char *label, int indent, Style style, const char *text);
void page_paragraph(Page *page, Style style, const char *text);

/* Writes `text` as page_labelled() does, and empties it for the next use. */
void page_flush(Page *page, const char *label, int indent, Style style, Text *text);

/* A title, with an empty line above it unless it is the first thing. */
void page_heading(Page *page, const char *title);

#endif
