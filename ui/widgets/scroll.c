#include "ui/widgets/scroll.h"

Scroll *scroll_over(Scroll *scroll, int count) {
    scroll->count = count;
    scroll_move(scroll, 0);
    return scroll;
}

void scroll_move(Scroll *scroll, int rows) {
    scroll->cursor = clamp(scroll->cursor + rows, 0, scroll->count - 1);
}

int scroll_show(Scroll *scroll, Rect area) {
    scroll->area = area;
    scroll->top = clamp(scroll->top, scroll->cursor - area.height + 1, scroll->cursor);
    scroll->top = clamp(scroll->top, 0, scroll->count - area.height);
    return clamp(scroll->top + area.height, 0, scroll->count);
}

Rect scroll_line(const Scroll *scroll, int row) {
    return (Rect){scroll->area.y + row - scroll->top, scroll->area.x, 1, scroll->area.width};
}

Page page_begin(Rect area, const Scroll *scroll) {
    return (Page){.area = area, .skipped = scroll ? scroll->cursor : 0};
}

void page_end(const Page *page, Scroll *scroll) {
    Rect edge = {page->area.y, page->area.x + page->area.width, page->area.height, 1};
    scroll_over(scroll, page->lines - page->area.height + 1);
    scroll->area = (Rect){.height = page->area.height};
    if (page->skipped)
        paint_glyph(edge, 0, 0, STYLE_ACCENT, "▲");
    if (page->lines > page->skipped + page->area.height)
        paint_glyph(edge, edge.height - 1, 0, STYLE_ACCENT, "▼");
}

Rect page_line(Page *page) {
    int row = page->lines++ - page->skipped;
    return (Rect){page->area.y + row, page->area.x, row >= 0 && row < page->area.height,
                  page->area.width};
}

bool page_skip(Page *page) {
    bool hidden = page->lines < page->skipped || page->lines >= page->skipped + page->area.height;
    page->lines += hidden;
    return hidden;
}

void page_labelled(Page *page, const char *label, int indent, Style style, const char *text) {
    while (*text) {
        Rect line = page_line(page), margin = cut_left(&line, indent);
        const char *start = text;
        size_t length = layout_wrap(&text, line.width);
        paint_text(&margin, STYLE_FAINT, label);
        if (line.height)
            paint_printf(&line, style, "%.*s", (int)length, start);
        label = "";
    }
}

void page_paragraph(Page *page, Style style, const char *text) {
    page_labelled(page, "", 0, style, text);
}

void page_flush(Page *page, const char *label, int indent, Style style, Text *text) {
    page_labelled(page, label, indent, style, text_string(text));
    text_truncate(text, 0);
}

void page_heading(Page *page, const char *title) {
    if (page->lines)
        page_line(page);
    page_paragraph(page, STYLE_HEADING, title);
}
