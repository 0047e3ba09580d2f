/* The picture of the curve, with its axes and its legend. */
#include "ui/draw/plot.h"
#include "app/report/parts.h"

enum {
    PLOT_ROWS = 15,
    WIDEST_PLOT = 110,
};

static const Style ink_styles[PLOT_INK_COUNT] = {[PLOT_INDIRECT] = STYLE_YELLOW,
                                                 [PLOT_DIRECT] = STYLE_BLUE,
                                                 [PLOT_TOTAL] = STYLE_STRONG,
                                                 [PLOT_BEST] = STYLE_GREEN};

static const char *drawn_as(const Page *page, const char *glyph, const char *ascii) {
    return page->display.ascii ? ascii : glyph;
}

static void print_row(Page *page, const Plot *plot, int row, int margin) {
    Label label = plot_row_label(plot, row);
    layout_fit(page_styled(page, STYLE_FAINT), label.text, margin - 1, ALIGN_RIGHT, true);
    text_printf(&page->line, " %s",
                *label.text ? drawn_as(page, "┤", "+") : drawn_as(page, "│", "|"));
    for (int column = 0; column < plot->canvas.columns; column++) {
        CanvasGlyph glyph = canvas_glyph(&plot->canvas, column, row);
        text_add(glyph.ink ? page_styled(page, ink_styles[glyph.ink]) : &page->line, glyph.text);
    }
    page_end_line(page);
}

static int tick_column(const Plot *plot, int tick) {
    return plot_dot(plot, ticks_at(plot->times, tick), 0).x / DOTS_ACROSS;
}

static void print_time_axis(Page *page, const Plot *plot, const TimeScale *scale, int margin) {
    layout_repeat(page_styled(page, STYLE_FAINT), " ", margin);
    text_add(&page->line, drawn_as(page, "└", "+"));
    for (int column = 0, tick = 0; column < plot->canvas.columns; column++) {
        bool ticked = tick < plot->times.count && tick_column(plot, tick) <= column;
        text_add(&page->line, ticked ? drawn_as(page, "┬", "+") : drawn_as(page, "─", "-"));
        tick += ticked;
    }
    page_end_line(page);
    for (int tick = 0, used = 0; tick < plot->times.count; tick++) {
        Label label = time_label(ticks_at(plot->times, tick), scale);
        int width = layout_width(label.text);
        int start = (int)min64(margin + 1 + tick_column(plot, tick) - width / 2,
                               page->display.columns - width);
        if (start <= used)
            continue;
        layout_repeat(page_styled(page, STYLE_FAINT), " ", start - used);
        text_add(&page->line, label.text);
        used = start + width;
    }
    page_end_line(page);
}

static void print_heading(Page *page, const Project *project, const Plot *plot) {
    const Settings *settings = &project->settings;
    page_end_line(page);
    text_add(&page->words, plot->has_indirect ? "Cost" : "Direct cost");
    if (*settings->currency)
        text_printf(&page->words, " (%s)", settings->currency);
    text_printf(&page->words, " by duration in %s", unit_plural(settings->scale.unit));
    if (plot->relative)
        text_printf(&page->words, ", compared with %s",
                    time_phrase(plot->longest, &settings->scale).text);
    page_paragraph(page, STYLE_STRONG, 0);
}

static void print_plot(Page *page, const Project *project, const Plot *plot, int margin) {
    print_heading(page, project, plot);
    for (int row = 0; row < plot->canvas.rows; row++)
        print_row(page, plot, row, margin);
    print_time_axis(page, plot, &project->settings.scale, margin);
    if (!plot->has_indirect)
        return;
    page_end_line(page);
    int used = 0;
    for (PlotInk ink = PLOT_NOTHING + 1; ink < PLOT_INK_COUNT; ink++)
        page_legend(page, ink_styles[ink], plot_sample(ink, page->display.ascii), plot_meaning(ink),
                    &used);
    page_end_line(page);
}

void part_plot(Page *page, const Project *project, const Curve *curve) {
    Arena arena = {0};
    Time unit = time_unit(&project->settings.scale);
    /* The cost labels do not depend on the width, so a thin plot tells how much room they take. */
    Plot plot = plot_curve(&arena, curve, unit, 1, PLOT_ROWS, page->display.ascii);
    int margin = 0;
    for (int row = 0; row < PLOT_ROWS; row++)
        margin = (int)max64(margin, TABLE_GAP + layout_width(plot_row_label(&plot, row).text) + 1);
    int columns = (int)min64(page->display.columns - margin - 2, WIDEST_PLOT);
    plot = plot_curve(&arena, curve, unit, columns, PLOT_ROWS, page->display.ascii);
    page->failed |= arena.failed;
    if (!arena.failed)
        print_plot(page, project, &plot, margin);
    arena_free(&arena);
}
