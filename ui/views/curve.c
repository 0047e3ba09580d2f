#include "ui/views/curve.h"

#include "engine/schedule/explain.h"
#include "ui/draw/plot.h"
#include "ui/views/phrases.h"

enum {
    INK_CURSOR = PLOT_INK_COUNT,
    INK_COUNT,
    LIST_WIDTH = 46,
    ROOMY_WIDTH = 120,
};

static const Style ink_styles[INK_COUNT] = {
    [PLOT_INDIRECT] = STYLE_DEADLINE, [PLOT_DIRECT] = STYLE_CRASHED, [PLOT_TOTAL] = STYLE_ACCENT,
    [PLOT_BEST] = STYLE_GOOD,         [INK_CURSOR] = STYLE_SELECTED,
};

/* NULL while there is none to show. */
static const Curve *curve_of(const Ui *ui) {
    const Answer *traced = ui->session.traced;
    return traced && traced->curve.point_count ? &traced->curve : NULL;
}

static int nearest_corner(const Curve *curve, Time duration) {
    size_t nearest = 0;
    for (size_t point = 1; point < curve->point_count; point++)
        if (abs64(curve->points[point].duration - duration) <
            abs64(curve->points[nearest].duration - duration))
            nearest = point;
    return (int)nearest;
}

/* Each new answer takes the cursor to its finish. */
static Scroll *scroll(Ui *ui) {
    const Curve *curve = curve_of(ui);
    Scroll *corners = scroll_over(&ui->scrolls[VIEW_CURVE], curve ? (int)curve->point_count : 0);
    if (curve && ui->curve_placed != ui->session.answers) {
        ui->curve_placed = ui->session.answers;
        corners->cursor = nearest_corner(curve, session_headline(&ui->session).duration);
    }
    return corners;
}

/* Durations grow to the right, and the corners run from the longest. */
static bool sideways(Ui *ui, int columns) {
    scroll_move(scroll(ui), -columns);
    return true;
}

static bool click_plot(Ui *ui, int width, int column) {
    const Curve *curve = curve_of(ui);
    if (curve) {
        Time shortest = curve->points[curve->point_count - 1].duration;
        Wide along =
            (Wide)(curve->points[0].duration - shortest) * column / clamp(width - 1, 1, width);
        scroll(ui)->cursor = nearest_corner(curve, shortest + (Time)along);
    }
    return true;
}

bool curve_view_adopt(Ui *ui) {
    const Curve *curve = curve_of(ui);
    Goal goal = ui->session.goal;
    if (!curve)
        return REFUSE(ui, "there is no curve yet");
    goal_set_kind(&goal, GOAL_DEADLINE);
    goal.deadline = (Moment){MOMENT_AFTER, curve->points[scroll(ui)->cursor].duration};
    return session_ask(&ui->session, goal, &ui->error) &&
           ui_say(ui, "The deadline is now %s; %s shows the plan.",
                  time_phrase(goal.deadline.value, ui_scale(ui)).text, action_key("plan").text);
}

static void draw_time_axis(Ui *ui, const Plot *plot, Rect lines) {
    Rect rule = cut_top(&lines, 1);
    int free_from = 0;
    paint_fill(rule, STYLE_FAINT, "─");
    for (int k = 0; k < plot->times.count; k++) {
        Time time = ticks_at(plot->times, k);
        Label label = time_label(time, ui_scale(ui));
        int column = plot_dot(plot, time, 0).x / DOTS_ACROSS;
        int width = layout_width(label.text),
            start = clamp(column - width / 2, 0, lines.width - width);
        paint_glyph(rule, 0, column, STYLE_FAINT, "┬");
        if (start < free_from)
            continue;
        Rect place = lines;
        cut_left(&place, start);
        paint_text(&place, STYLE_PLAIN, label.text);
        free_from = start + width + 1;
    }
}

static void draw_canvas(const Plot *plot, Rect area, int cursor_column) {
    for (int row = 0; row < area.height; row++) {
        for (int column = 0; column < area.width; column++) {
            CanvasGlyph glyph = canvas_glyph(&plot->canvas, column, row);
            if (glyph.ink)
                paint_glyph(area, row, column, ink_styles[glyph.ink], glyph.text);
            else if (column == cursor_column)
                paint_glyph(area, row, column, STYLE_FAINT, "│");
        }
    }
}

static void draw_legend(Ui *ui, const Plot *plot, Rect line) {
    const char *currency = ui_project(ui)->settings.currency;
    paint_printf(&line, STYLE_HEADING, "%s%s%s", plot->relative ? "Cost change" : "Cost",
                 *currency ? ", " : "", currency);
    for (PlotInk ink = PLOT_INDIRECT; ink < PLOT_INK_COUNT; ink++) {
        if (!plot->has_indirect && ink != PLOT_DIRECT)
            continue;
        static const char *const words[] = {"", "indirect", "direct", "total", "optimum"};
        paint_printf(&line, ink_styles[ink], "  %s",
                     plot_sample(plot->has_indirect || paint_is_ascii() ? ink : PLOT_TOTAL,
                                 paint_is_ascii()));
        paint_printf(&line, STYLE_FAINT, " %s", words[ink]);
    }
}

/* The margin for the costs depends on the ticks, which do not depend on the width. */
static int margin_for(Ui *ui, const Curve *curve, int rows, Arena *arena) {
    Plot trial = plot_curve(arena, curve, time_unit(ui_scale(ui)), 2, rows, true);
    int margin = 0;
    for (int row = 0; row < rows; row++)
        margin = clamp(layout_width(plot_row_label(&trial, row).text), margin, 24);
    return margin;
}

static void draw_plot(Ui *ui, const Curve *curve, size_t cursor, Rect area, Arena *arena) {
    Rect legend = cut_top(&area, 1), axis = cut_bottom(&area, 2);
    if (area.height < 2 || area.width < 30)
        return;
    int margin = margin_for(ui, curve, area.height, arena);
    Rect labels = cut_left(&area, margin + 2), corner = cut_left(&axis, margin + 2);
    Plot plot = plot_curve(arena, curve, time_unit(ui_scale(ui)), area.width, area.height,
                           paint_is_ascii());
    if (arena->failed)
        return;
    Dot dot = plot_corner(&plot, curve, cursor);
    bool is_best = plot.has_indirect && cursor == curve->best;
    canvas_mark(&plot.canvas, dot, is_best ? "◆" : "●", INK_CURSOR);
    draw_legend(ui, &plot, legend);
    draw_canvas(&plot, area, dot.x / DOTS_ACROSS);
    for (int row = 0; row < area.height; row++) {
        Rect line = cut_top(&labels, 1);
        Label label = plot_row_label(&plot, row);
        paint_right(&line, STYLE_FAINT, *label.text ? " ┤" : " │");
        paint_right(&line, STYLE_PLAIN, label.text);
    }
    paint_right(&(Rect){corner.y, corner.x, 1, corner.width}, STYLE_FAINT, "└");
    draw_time_axis(ui, &plot, axis);
    cut_top(&corner, 1);
    paint_text(&corner, STYLE_HEADING, unit_plural(ui_scale(ui)->unit));
    ui_hotspot(ui, (Hotspot){area, .click = click_plot, .argument = area.width});
}

static void draw_list_line(Rect line, Style style, const char *const texts[4]) {
    static const int widths[] = {8, 12, 12, 14};
    for (size_t i = 0; i < COUNT_OF(widths); i++)
        paint_cell(&line, widths[i], ALIGN_RIGHT, style, texts[i]);
}

static void draw_list(Ui *ui, const Curve *curve, Scroll *corners, Rect area) {
    draw_list_line(cut_top(&area, 1), STYLE_HEADING,
                   (const char *const[]){"Finish", "Crashing", "Indirect", "Total"});
    int end = scroll_show(corners, area);
    for (int i = corners->top; i < end; i++) {
        const CurvePoint *point = &curve->points[i];
        Label time = time_label(point->duration, ui_scale(ui)),
              extra = signed_money(point->extra_cost);
        Label indirect = money_label(point->indirect_cost);
        Label total = label_of("%s%s", (size_t)i == curve->best ? "◆ " : "",
                               money_label(point->total_cost).text);
        draw_list_line(scroll_line(corners, i), i == corners->cursor ? STYLE_SELECTED : STYLE_PLAIN,
                       (const char *const[]){time.text, extra.text, indirect.text, total.text});
    }
}

static void draw_corner(Ui *ui, const Curve *curve, size_t cursor, Rect area) {
    const CurvePoint *point = &curve->points[cursor];
    Label date = finish_phrase(point->finish_date, point->duration);
    Text text = {0};
    text_printf(&text, "%s%s%s%s", time_phrase(point->duration, ui_scale(ui)).text,
                *date.text ? ", " : "", date.text,
                cursor == curve->best ? ": the least total cost" : "");
    paint_rule(cut_top(&area, 1), text_string(&text));
    Pane pane = pane_begin(rect_inset(area), NULL);
    text_truncate(&text, 0);
    text_printf(&text, "Total %s = direct %s",
                explain_money(ui_project(ui), point->total_cost).text,
                money_label(point->direct_cost).text);
    text_printf(&text, " (crash %s) + indirect %s", signed_money(point->extra_cost).text,
                money_label(point->indirect_cost).text);
    pane_flush(&pane, "", 0, STYLE_PLAIN, &text);
    explain_step(&ui->session.traced->snapshot->project, curve, cursor, &text);
    pane_flush(&pane, "", 0, STYLE_PLAIN, &text);
    if (area.height > 4 || cursor == 0)
        explain_curve(ui_project(ui), curve, &text);
    pane_flush(&pane, "", 0, STYLE_FAINT, &text);
    text_free(&text);
}

static const char *why_no_curve(const Session *session) {
    if (session->curve_error.kind != ERROR_NONE)
        return session->curve_error.message;
    return session->traced ? "There is no curve: the project's date constraints cannot all be kept."
                           : "";
}

static void draw(Ui *ui, Rect area) {
    session_want_curve(&ui->session);
    const Curve *curve = curve_of(ui);
    Scroll *corners = scroll(ui);
    Rect status = rect_inset(cut_bottom(&area, area.height > 2));
    Arena arena = {0};
    corners->area = (Rect){.height = area.height};
    if (!curve) {
        Pane pane = pane_begin(rect_inset(area), NULL);
        pane_paragraph(&pane, STYLE_WARNING, why_no_curve(&ui->session));
        return;
    }
    size_t cursor = (size_t)corners->cursor;
    paint_right(&status, STYLE_FAINT,
                label_of(" corner %zu/%zu", cursor + 1, curve->point_count).text);
    if (curve->warnings.count)
        paint_text(&status, STYLE_CRASHED, curve->warnings.items[0].message);
    else if (curve->discrete)
        paint_text(&status, STYLE_FAINT, "With modes, only the corners can be had.");
    draw_corner(ui, curve, cursor, cut_bottom(&area, area.height > 26 ? 7 : 5));
    area = rect_inset(area);
    if (area.width >= ROOMY_WIDTH) {
        draw_list(ui, curve, corners, cut_right(&area, LIST_WIDTH));
        cut_right(&area, 2);
    }
    draw_plot(ui, curve, cursor, area, &arena);
    arena_free(&arena);
}

const View curve_view = {"Curve", draw, scroll, sideways, NULL};
