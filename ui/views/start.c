#include "ui/views/start.h"

#include "storage/samples.h"
#include "ui/commands/files.h"
#include "ui/dispatch.h"

enum {
    WIDTH = 76,
    NAME_WIDTH = 16,
    INTRODUCTION_LINES = 6,
};

static const struct {
    const char *action, *title, *detail;
} beginnings[] = {
    {"new", "New project", "type the tasks in, or paste them from a spreadsheet"},
    {"open", "Open a file", "a project, a table, or a Microsoft Project or P6 plan"},
};

enum {
    FIRST_SAMPLE = COUNT_OF(beginnings)
};

static Scroll *scroll(Ui *ui) {
    Sample sample;
    size_t samples = 0;
    while (sample_at(samples, &sample))
        samples++;
    return scroll_over(&ui->scrolls[VIEW_START], FIRST_SAMPLE + (int)samples);
}

bool start_choose(Ui *ui) {
    int row = scroll(ui)->cursor;
    return row < FIRST_SAMPLE ? dispatch_action(ui, action_named(beginnings[row].action))
                              : files_open_sample(ui, row - FIRST_SAMPLE);
}

static void draw_choice(const Scroll *list, int row) {
    Rect line = scroll_line(list, row);
    bool selected = row == list->cursor;
    Sample sample = {0};
    if (row >= FIRST_SAMPLE)
        sample_at((size_t)(row - FIRST_SAMPLE), &sample);
    paint_cell(&line, 2, ALIGN_LEFT, STYLE_ACCENT, selected ? "▸" : "");
    paint_cell(&line, NAME_WIDTH, ALIGN_LEFT, selected ? STYLE_SELECTED : STYLE_STRONG,
               row < FIRST_SAMPLE ? beginnings[row].title : sample.name);
    paint_text(&line, selected ? STYLE_SELECTED : STYLE_FAINT,
               row < FIRST_SAMPLE ? "" : "sample: ");
    paint_cell(&line, line.width, ALIGN_LEFT, selected ? STYLE_SELECTED : STYLE_PLAIN,
               row < FIRST_SAMPLE ? beginnings[row].detail : sample.title);
}

static void draw_introduction(Rect area) {
    static const struct {
        int indent;
        const char *work, *saved;
    } bars[] = {{0, "▇▇▇▇▇▇", "‹‹‹"}, {6, "▇▇▇▇▇▇▇▇", "‹‹"}, {14, "▇▇▇▇▇", "‹‹‹‹"}};
    Rect picture = cut_left(&area, 28);
    for (size_t i = 0; i < COUNT_OF(bars); i++) {
        Rect line = cut_top(&picture, 1);
        cut_left(&line, 2 + bars[i].indent);
        paint_text(&line, STYLE_CRITICAL, bars[i].work);
        paint_text(&line, STYLE_CRASHED, bars[i].saved);
    }
    Pane pane = pane_begin(area, NULL);
    pane_paragraph(&pane, STYLE_HEADING, "Crashline");
    pane_paragraph(&pane, STYLE_PLAIN, "What is the cheapest way to finish by this date?");
}

static void draw(Ui *ui, Rect area) {
    Scroll *list = scroll(ui);
    cut_bottom(&area, area.height > 2);
    cut_left(&area, (area.width - WIDTH) / 2);
    area.width = clamp(area.width, 0, WIDTH);
    cut_top(&area, (area.height - list->count - INTRODUCTION_LINES) / 3);
    if (area.height >= list->count + INTRODUCTION_LINES)
        draw_introduction(cut_top(&area, INTRODUCTION_LINES - 1));
    int end = scroll_show(list, area);
    for (int row = list->top; row < end; row++)
        draw_choice(list, row);
}

const View start_view = {"Start", draw, scroll, NULL, NULL};
