#include "engine/model/link_text.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "engine/model/link_entry.h"

enum {
    MOST_WORDS = 12,           /* in an id that stands in a list without commas */
    MOST_RUN_TOGETHER = 32,    /* bytes */
    SUGGESTED_FAULTS = 20,     /* later unknown ids get no suggestion */
    SUGGESTION_WORK = 4000000, /* letter comparisons for one */
};

typedef struct {
    Project *project;
    const NameMap *ids;
    Index task;
    bool successors;
    uint32_t line;
    Notes *notes;
    Error *error;
} List;

#define NOTE(list, kind, ...)                                                                      \
    notes_add((list)->notes, kind, (list)->line, (list)->project->tasks[(list)->task].id,          \
              __VA_ARGS__)
#define SHOWN(span) (int)min64((int64_t)span_length(span), 200), (span).at

static bool is_one_of(Span text, const char *const *words, size_t count) {
    for (size_t k = 0; k < count; k++)
        if (strlen(words[k]) == span_length(text) &&
            strncasecmp(words[k], text.at, span_length(text)) == 0)
            return true;
    return false;
}

/* The bytes of the hyphen, dash, minus sign or low line at `at`; 0 for anything else. */
static size_t dash_length(const char *at, const char *end) {
    const unsigned char *bytes = (const unsigned char *)at;
    if (*at == '-' || *at == '_' || *at == ' ')
        return 1;
    bool wide = end - at >= 3 && bytes[0] == 0xE2 &&
                ((bytes[1] == 0x80 && bytes[2] >= 0x90 && bytes[2] <= 0x95) ||
                 (bytes[1] == 0x88 && bytes[2] == 0x92) || (bytes[1] == 0x94 && bytes[2] == 0x80));
    return wide ? 3 : 0;
}

bool text_means_none(const char *text, size_t length) {
    static const char *const words[] = {"none",     "(none)",    "na",       "n/a",   "n.a.",
                                        "n.a",      "nil",       "null",     "/",     "ninguna",
                                        "ninguno",  "nenhum",    "nenhuma",  "aucun", "aucune",
                                        "néant",    "keine",     "keiner",   "kein",  "nada",
                                        "no tiene", "no aplica", "entfällt", "∅",     "Ø"};
    const char *at = text, *end = text + length;
    while (at < end && dash_length(at, end))
        at += dash_length(at, end);
    return at == end || (!(*at >= '0' && *at <= '9') &&
                         is_one_of(span_trimmed((Span){text, end}), words, COUNT_OF(words)));
}

static bool is_connective(Span word) {
    static const char *const words[] = {"and", "&", "+", "y", "e", "et", "und"};
    return is_one_of(word, words, COUNT_OF(words)) || text_means_none(word.at, span_length(word));
}

static bool add_link(const List *list, Link link) {
    Index other = link.from;
    link.from = list->successors ? list->task : other;
    link.to = list->successors ? other : list->task;
    link.line = list->line;
    return project_add_link(list->project, link, list->error);
}

static bool add_entry(const List *list, const LinkEntry *entry) {
    const char *id = list->project->tasks[entry->link.from].id;
    if (entry->recased)
        NOTE(list, NOTE_READING, "'%.*s' is read as %s", SHOWN(entry->id), id);
    if (!entry->typed && span_length(entry->lag) && *entry->lag.at == '-' &&
        names_find(list->ids, entry->lag.at + 1, span_length(entry->lag) - 1) != NO_INDEX)
        NOTE(list, NOTE_WARNING,
             "'%s%.*s' is read as task %s with a lead; write %sFS%.*s to confirm that, or put a "
             "comma between two tasks",
             id, SHOWN(entry->lag), id, id, SHOWN(entry->lag));
    return add_link(list, entry->link);
}

/* Only the tasks around the one being read are tried, so that the work stays bounded. */
static const char *nearest_id(const List *list, Span id) {
    Label typed = {{0}};
    int64_t length = (int64_t)span_length(id);
    if (list->notes->total[NOTE_FAULT] >= SUGGESTED_FAULTS || span_length(id) >= sizeof typed.text)
        return NULL;
    memcpy(typed.text, id.at, span_length(id));
    Nearest nearest = {.typed = typed.text};
    int64_t reach = SUGGESTION_WORK / 2 / ((length + 4) * (length + 4));
    int64_t end = min64(list->project->task_count, list->task + reach);
    for (int64_t k = max64(0, list->task - reach); k < end; k++)
        if (k != list->task)
            nearest_offer(&nearest, list->project->tasks[k].id);
    return nearest.best;
}

static void report_unknown(const List *list, Span id) {
    const char *role = list->successors ? "successor" : "predecessor";
    const char *nearest = nearest_id(list, id);
    if (nearest)
        NOTE(list, NOTE_FAULT, "unknown %s '%.*s'; did you mean '%s'?", role, SHOWN(id), nearest);
    else
        NOTE(list, NOTE_FAULT, "unknown %s '%.*s'", role, SHOWN(id));
}

/* Counts the ways, up to two, to cut `word` into ids, and leaves the first in `cut`: the id that
 * starts at k ends at cut[k]. No cut comes before a digit, since 12 is not 1 and 2. */
static int count_cuts(const List *list, Span word, size_t cut[MOST_RUN_TOGETHER]) {
    size_t length = span_length(word);
    int ways[MOST_RUN_TOGETHER + 1] = {0};
    if (length > MOST_RUN_TOGETHER)
        return 0;
    ways[length] = 1;
    for (size_t from = length; from-- > 0;) {
        if (word.at[from] >= '0' && word.at[from] <= '9')
            continue;
        for (size_t to = from + 1; to <= length; to++)
            if (ways[to] && names_find(list->ids, word.at + from, to - from) != NO_INDEX) {
                ways[from] = ways[from] || ways[to] > 1 ? 2 : 1;
                cut[from] = to;
            }
    }
    return ways[0];
}

/* A word that is no entry may be several ids run together: `BD`. */
static bool read_run_together(const List *list, Span word, Span unknown) {
    size_t cut[MOST_RUN_TOGETHER];
    int ways = count_cuts(list, word, cut);
    if (ways == 0)
        report_unknown(list, unknown);
    else if (ways > 1)
        NOTE(list, NOTE_FAULT,
             "'%.*s' can be cut into ids in several ways; put commas between them", SHOWN(word));
    else
        NOTE(list, NOTE_READING, "'%.*s' is read as ids run together", SHOWN(word));
    for (size_t at = 0; ways == 1 && at < span_length(word); at = cut[at])
        if (!add_link(list, (Link){.from = names_find(list->ids, word.at + at, cut[at] - at)}))
            return false;
    return true;
}

static EntryOutcome parse(const List *list, Span text, LinkEntry *entry, Error *cause) {
    return link_entry_parse(text, list->ids, &list->project->settings.scale, entry, cause);
}

/* Words end at a space, and at a sign that joins two ids: `B/C`, `B&C`, `B-C`. */
static bool parts_words(const char *at, const char *end) {
    bool before_letter = at + 1 < end && (at[1] | 0x20) >= 'a' && (at[1] | 0x20) <= 'z';
    return *at == ' ' || *at == '/' || *at == '&' || *at == '|' ||
           ((*at == '-' || *at == '+') && before_letter);
}

/* Reads the longest run of words at the start of `rest` that is one entry, and moves past it.
 * When there is none, it moves past one word and sets `word` to it. */
static bool take_entry(const List *list, Span *rest, LinkEntry *entry, Span *word) {
    const char *ends[MOST_WORDS];
    size_t count = 0;
    for (const char *at = rest->at + 1; at <= rest->end && count < MOST_WORDS; at++)
        if (at == rest->end || (parts_words(at, rest->end) && at[-1] != ' '))
            ends[count++] = at;
    Error ignored;
    bool found = false;
    *word = *rest;
    while (count > 0 && !found) {
        word->end = ends[--count];
        found = parse(list, *word, entry, &ignored) == ENTRY_READ;
        found = found && !(entry->recased && is_connective(*word));
    }
    for (rest->at = word->end; rest->at < rest->end && parts_words(rest->at, rest->end);)
        rest->at++;
    return found;
}

/* Whether the words are a list, rather than one mistyped id with spaces in it. */
static bool is_list_of_words(const List *list, Span rest) {
    size_t cut[MOST_RUN_TOGETHER];
    LinkEntry entry;
    Span word;
    while (span_length(rest))
        if (take_entry(list, &rest, &entry, &word) || count_cuts(list, word, cut))
            return true;
    return false;
}

static bool read_words(const List *list, Span rest) {
    while (span_length(rest)) {
        LinkEntry entry;
        Span word;
        if (take_entry(list, &rest, &entry, &word)
                ? !add_entry(list, &entry)
                : !is_connective(word) && !read_run_together(list, word, entry.id))
            return false;
    }
    return true;
}

static bool reads_as_words(const List *list, Span rest) {
    LinkEntry entry;
    Span word;
    while (span_length(rest))
        if (!take_entry(list, &rest, &entry, &word) && !is_connective(word))
            return false;
    return true;
}

/* A piece is what stands between two commas or semicolons. */
static bool read_piece(const List *list, Span piece) {
    LinkEntry entry;
    Error cause;
    if (span_length(piece) == 0)
        return true;
    EntryOutcome outcome = parse(list, piece, &entry, &cause);
    if (outcome == ENTRY_READ && !entry.recased)
        return add_entry(list, &entry);
    bool zero = span_length(piece) == 1 && *piece.at == '0';
    if (zero || text_means_none(piece.at, span_length(piece)))
        return true;
    if (outcome == ENTRY_READ)
        return add_entry(list, &entry);
    if (outcome == ENTRY_BAD_LAG && !reads_as_words(list, piece))
        NOTE(list, NOTE_FAULT, "the lag in '%.*s': %s", SHOWN(piece), cause.message);
    else if (is_list_of_words(list, piece))
        return read_words(list, piece);
    else
        report_unknown(list, entry.id);
    return true;
}

/* In `4FS+1,5 days` and `A+1,5;B` the comma belongs to the lag. */
static bool is_decimal_comma(const List *list, const char *start, const char *comma,
                             bool semicolons) {
    const char *whole = comma;
    while (whole > start && whole[-1] >= '0' && whole[-1] <= '9')
        whole--;
    if (whole == comma || whole == start || (whole[-1] != '+' && whole[-1] != '-') ||
        comma[1] < '0' || comma[1] > '9' ||
        names_find(list->ids, start, (size_t)(comma - start)) != NO_INDEX)
        return false;
    LinkEntry entry;
    Error ignored;
    Span after = span_trimmed((Span){comma + 1, comma + 1 + strcspn(comma + 1, ",;")});
    return semicolons || parse(list, after, &entry, &ignored) != ENTRY_READ;
}

static const char *piece_end(const List *list, const char *start, bool semicolons) {
    const char *at = start;
    if (*at == '"')
        for (at++; *at && (*at != '"' || at[1] == '"'); at++)
            at += *at == '"';
    at += strcspn(at, ",;\n");
    if (*at == ',' && is_decimal_comma(list, start, at, semicolons))
        at += 1 + strcspn(at + 1, ",;\n");
    return at;
}

bool links_parse(Project *project, const NameMap *ids, Index task, bool successors,
                 const char *text, uint32_t line, Notes *notes, Error *error) {
    const List list = {project, ids, task, successors, line, notes, error};
    bool semicolons = strchr(text, ';') != NULL;
    Index whole = !semicolons && strchr(text, ',') ? names_find(ids, text, strlen(text)) : NO_INDEX;
    if (whole != NO_INDEX)
        return add_link(&list, (Link){.from = whole});
    for (const char *at = text; *at; at += *at != '\0') {
        const char *start = at + strspn(at, " ");
        at = piece_end(&list, start, semicolons);
        if (!read_piece(&list, span_trimmed((Span){start, at})))
            return false;
    }
    return true;
}

Label lag_exact(const Link *link, const TimeScale *scale) {
    Label label = {{0}};
    if (link->lag == 0)
        return label;
    Label size = link->percent ? decimal_label(link->lag, LAG_WHOLE / 100, 0, 4, false)
                               : time_exact(link->lag, link->elapsed, scale);
    const char *percent = link->elapsed ? "e%" : "%";
    snprintf(label.text, sizeof label.text, "%s%.60s%s", link->lag > 0 ? "+" : "", size.text,
             link->percent ? percent : "");
    return label;
}

static void describe(const Project *project, const Link *link, bool quoted, Text *text) {
    const char *id = project->tasks[link->from].id;
    if (quoted) {
        text_add(text, "\"");
        for (; *id; id++)
            text_add_bytes(text, *id == '"' ? "\"\"" : id, *id == '"' ? 2 : 1);
    }
    text_add(text, quoted ? "\"" : id);
    if (link->type != LINK_FS || link->lag != 0) {
        text_add(text, link_type_name(link->type));
        text_add(text, lag_exact(link, &project->settings.scale).text);
    }
}

void link_describe(const Project *project, const Link *link, Text *text) {
    const char *id = project->tasks[link->from].id;
    bool padded = *id && (*id == ' ' || id[strlen(id) - 1] == ' ');
    describe(project, link, padded || strpbrk(id, ",;\""), text);
}

void link_describe_among(const Project *project, const NameMap *ids, const Link *link, Text *text) {
    size_t start = text->length;
    link_describe(project, link, text);
    if (text->failed || (link->type == LINK_FS && link->lag == 0))
        return;
    LinkEntry entry;
    Error ignored;
    Span written = {text->data + start, text->data + text->length};
    link_entry_parse(written, ids, &project->settings.scale, &entry, &ignored);
    if (entry.link.from != link->from) {
        text_truncate(text, start);
        describe(project, link, true, text);
    }
}
