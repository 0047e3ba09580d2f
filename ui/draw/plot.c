#include "ui/draw/plot.h"

enum {
    ROWS_TO_A_TICK = 2,
    COLUMNS_TO_A_TICK = 8,
    FLATTEST = 4, /* absolute lines must swing through one part in this many of the height */
};

static const struct {
    const char *sample, *ascii, *meaning;
    uint8_t gap;
} inks[PLOT_INK_COUNT] = {
    [PLOT_NOTHING] = {"", "", "", 0},
    [PLOT_INDIRECT] = {"⠄ ⠄", "...", "indirect cost", 3},
    [PLOT_DIRECT] = {"⠄⠄⠄", "+++", "direct cost", 1},
    [PLOT_TOTAL] = {"⠤⠤⠤", "***", "total cost", 0},
    [PLOT_BEST] = {"◆", "O", "least total cost", 0},
};

static Money cost_of(const CurvePoint *point, PlotInk ink) {
    return ink == PLOT_INDIRECT ? point->indirect_cost
           : ink == PLOT_DIRECT ? point->direct_cost
                                : point->total_cost;
}

static Money height_of(const Plot *plot, const Curve *curve, size_t point, PlotInk ink) {
    return cost_of(&curve->points[point], ink) - (plot->relative ? cost_of(curve->points, ink) : 0);
}

typedef struct {
    Money low, high;
} Range;

/* Of the lines from `first` to `last`. */
static Range range_of(const Plot *plot, const Curve *curve, PlotInk first, PlotInk last) {
    Range range = {INT64_MAX, INT64_MIN};
    for (PlotInk ink = first; ink <= last; ink++) {
        for (size_t point = 0; point < curve->point_count; point++) {
            range.low = min64(range.low, height_of(plot, curve, point, ink));
            range.high = max64(range.high, height_of(plot, curve, point, ink));
        }
    }
    return range;
}

static void choose_scales(Plot *plot, const Curve *curve, Time unit) {
    for (size_t point = 0; point < curve->point_count; point++)
        plot->has_indirect |= curve->points[point].indirect_cost != 0;
    PlotInk first = plot->has_indirect ? PLOT_INDIRECT : PLOT_TOTAL;
    Range all = range_of(plot, curve, first, PLOT_TOTAL);
    Range total = range_of(plot, curve, PLOT_TOTAL, PLOT_TOTAL);
    plot->relative = curve->point_count > 1 &&
                     ((Wide)total.high - total.low) * FLATTEST < (Wide)all.high - all.low;
    if (plot->relative)
        all = range_of(plot, curve, first, PLOT_TOTAL);
    plot->costs =
        ticks_around(all.low, all.high, MONEY_CENT, plot->canvas.rows / ROWS_TO_A_TICK + 1);
    plot->longest = curve->points[0].duration;
    plot->shortest = curve->points[curve->point_count - 1].duration;
    if (plot->longest - plot->shortest < unit && unit % 100 == 0)
        unit /= 100;
    plot->times = ticks_within(plot->shortest, plot->longest, unit,
                               plot->canvas.columns / COLUMNS_TO_A_TICK + 1);
}

static int scaled(Wide part, Wide whole, int dots) {
    if (whole <= 0)
        return dots / 2;
    return part < 0       ? -DOTS_DOWN
           : part > whole ? dots + DOTS_DOWN
                          : (int)divide_nearest(part * (dots - 1), whole);
}

Dot plot_dot(const Plot *plot, Time duration, Money cost) {
    Money top = ticks_at(plot->costs, plot->costs.count - 1);
    return (Dot){
        scaled(duration - plot->shortest, plot->longest - plot->shortest,
               plot->canvas.columns * DOTS_ACROSS),
        scaled((Wide)top - cost, (Wide)top - plot->costs.first, plot->canvas.rows * DOTS_DOWN),
    };
}

static Dot corner_on(const Plot *plot, const Curve *curve, size_t point, PlotInk ink) {
    return plot_dot(plot, curve->points[point].duration, height_of(plot, curve, point, ink));
}

Dot plot_corner(const Plot *plot, const Curve *curve, size_t point) {
    return corner_on(plot, curve, point, PLOT_TOTAL);
}

static void draw_line(Plot *plot, const Curve *curve, PlotInk ink) {
    bool solid = !plot->has_indirect || plot->canvas.ascii;
    Pen pen = {(uint8_t)ink, inks[ink].ascii[0], solid ? 0 : inks[ink].gap};
    Dot before = corner_on(plot, curve, 0, ink);
    for (size_t point = 0; point < curve->point_count; point++) {
        Dot here = corner_on(plot, curve, point, ink);
        /* Between two efficient points of modes, the cost is that of the shorter: a stair. */
        Dot bend = curve->discrete && ink == PLOT_DIRECT ? (Dot){before.x, here.y} : before;
        canvas_line(&plot->canvas, before, bend, pen);
        canvas_line(&plot->canvas, bend, here, pen);
        before = here;
    }
}

Plot plot_curve(Arena *arena, const Curve *curve, Time unit, int columns, int rows, bool ascii) {
    Plot plot = {.canvas = canvas_make(arena, columns, rows, ascii)};
    choose_scales(&plot, curve, unit);
    if (!plot.canvas.cells)
        return plot;
    draw_line(&plot, curve, PLOT_DIRECT);
    if (plot.has_indirect) {
        draw_line(&plot, curve, PLOT_INDIRECT);
        draw_line(&plot, curve, PLOT_TOTAL);
        canvas_mark(&plot.canvas, plot_corner(&plot, curve, curve->best),
                    plot_sample(PLOT_BEST, ascii), PLOT_BEST);
    }
    return plot;
}

Label plot_row_label(const Plot *plot, int row) {
    for (int k = 0; k < plot->costs.count; k++)
        if (plot_dot(plot, plot->shortest, ticks_at(plot->costs, k)).y / DOTS_DOWN == row)
            return money_label(ticks_at(plot->costs, k));
    return (Label){""};
}

const char *plot_sample(PlotInk ink, bool ascii) {
    return ascii ? inks[ink].ascii : inks[ink].sample;
}

const char *plot_meaning(PlotInk ink) {
    return inks[ink].meaning;
}
