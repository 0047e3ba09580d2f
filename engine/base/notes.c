#include "engine/base/notes.h"

#include <stdlib.h>
#include <string.h>

#include "engine/base/utf8.h"

static const char *keep(Notes *notes, const char *text) {
    if (!text)
        return NULL;
    char *copy = arena_string(&notes->arena, text, strnlen(text, ERROR_MESSAGE_SIZE - 1));
    if (copy)
        utf8_make_printable(copy);
    return copy;
}

void notes_set_file(Notes *notes, const char *file) {
    notes->file = keep(notes, file);
}

/* `note.file` is already ours; its other text is copied. */
static void append(Notes *notes, Note note) {
    Error ignored;
    if (notes->total[note.kind]++ >= NOTES_KEPT)
        return;
    note.task = keep(notes, note.task);
    note.message = keep(notes, note.message);
    if (note.message && RESERVE(notes->items, notes->capacity, notes->count + 1, &ignored))
        notes->items[notes->count++] = note;
    else
        notes->arena.failed = true;
}

void notes_add(Notes *notes, NoteKind kind, uint32_t line, const char *task, const char *format,
               ...) {
    Text message = {0};
    if (notes->total[kind] < NOTES_KEPT) {
        va_list arguments;
        va_start(arguments, format);
        text_vprintf(&message, format, arguments);
        va_end(arguments);
    }
    notes->arena.failed |= message.failed;
    append(notes, (Note){kind, line, notes->file, task, text_string(&message)});
    text_free(&message);
}

void notes_merge(Notes *notes, const Notes *more) {
    size_t copied[NOTE_KIND_COUNT] = {0};
    for (size_t k = 0; k < more->count; k++) {
        Note note = more->items[k];
        note.file = keep(notes, note.file);
        append(notes, note);
        copied[note.kind]++;
    }
    for (size_t kind = 0; kind < NOTE_KIND_COUNT; kind++)
        notes->total[kind] += more->total[kind] - copied[kind];
    notes->arena.failed |= more->arena.failed;
}

bool notes_ok(const Notes *notes, Error *error) {
    if (!arena_ok(&notes->arena, error))
        return false;
    for (size_t k = 0; k < notes->count; k++) {
        if (notes->items[k].kind != NOTE_FAULT)
            continue;
        Text text = {0};
        note_describe(&notes->items[k], &text);
        if (text_ok(&text, error))
            error_set(error, ERROR_INPUT, "%s", text_string(&text));
        text_free(&text);
        return false;
    }
    return true;
}

void note_describe(const Note *note, Text *text) {
    if (note->file && note->line)
        text_printf(text, "%s:%u: ", note->file, note->line);
    else if (note->file)
        text_printf(text, "%s: ", note->file);
    else if (note->line)
        text_printf(text, "line %u: ", note->line);
    if (note->task)
        text_printf(text, "task %s: ", note->task);
    text_add(text, note->message);
}

void notes_free(Notes *notes) {
    free(notes->items);
    arena_free(&notes->arena);
    *notes = (Notes){0};
}
