#include "engine/schedule/inference.h"

#include "engine/model/fields.h"
#include "engine/model/validate.h"
#include "engine/schedule/comparison.h"

static const struct {
    Inferred bit;
    Setting setting;
    const char *value, *meaning;
} choices[] = {
    {INFER_LINKS_BEAT_CONSTRAINTS, SETTING_LINKS_BEAT_CONSTRAINTS, "no", "constraints beat links"},
    {INFER_LINKS_BEAT_CONSTRAINTS, SETTING_LINKS_BEAT_CONSTRAINTS, "yes", "links beat constraints"},
    {INFER_PROGRESS_OVERRIDES_LINKS, SETTING_PROGRESS_OVERRIDES_LINKS, "no",
     "started tasks wait for their links"},
    {INFER_PROGRESS_OVERRIDES_LINKS, SETTING_PROGRESS_OVERRIDES_LINKS, "yes",
     "started tasks do not wait for their links"},
    {INFER_LAG_CALENDAR, SETTING_LAG_CALENDAR, "predecessor",
     "lags run on the predecessor's calendar"},
    {INFER_LAG_CALENDAR, SETTING_LAG_CALENDAR, "successor", "lags run on the successor's calendar"},
    {INFER_LAG_CALENDAR, SETTING_LAG_CALENDAR, "project", "lags run on the project's calendar"},
};

/* What is wrong with the project is for validation and for the solver to tell. */
static bool unless_out_of_memory(bool ok, const Error *failure, Error *error) {
    return ok || failure->kind != ERROR_MEMORY || fail_memory(error);
}

/* `differing` is NO_INDEX for a project that cannot be scheduled. */
static bool count_differing(const Project *project, Index *differing, Error *error) {
    Comparison comparison;
    Error failure;
    bool ok = comparison_make(project, &comparison, &failure);
    *differing = ok ? comparison.compared - comparison.agreeing : NO_INDEX;
    comparison_free(&comparison);
    return unless_out_of_memory(ok, &failure, error);
}

static bool try_choice(Project *project, size_t choice, Index *fewest, Error *error) {
    Settings before = project->settings;
    Index differing;
    if (!setting_set(project, choices[choice].setting, choices[choice].value, error) ||
        !count_differing(project, &differing, error))
        return false;
    if (differing < *fewest)
        *fewest = differing;
    else
        project->settings = before;
    return true;
}

static bool infer(Project *project, Inferred bit, Index *fewest, Notes *notes, Error *error) {
    Index at_first = *fewest;
    const char *meaning = NULL;
    for (size_t k = 0; k < COUNT_OF(choices) && *fewest > 0; k++) {
        Index before = *fewest;
        if (choices[k].bit == bit && !try_choice(project, k, fewest, error))
            return false;
        meaning = *fewest < before ? choices[k].meaning : meaning;
    }
    if (meaning)
        notes_add(notes, NOTE_READING, 0, NULL,
                  "%s, which gives the stored dates of %u more task%s", meaning, at_first - *fewest,
                  plural(at_first - *fewest));
    return true;
}

bool infer_settings(Project *project, unsigned open, Notes *notes, Error *error) {
    Notes faults = {0};
    Error failure;
    bool valid = project_validate(project, &faults, &failure);
    notes_free(&faults);
    if (!valid)
        return unless_out_of_memory(false, &failure, error);
    Index fewest;
    bool ok = count_differing(project, &fewest, error);
    for (unsigned bit = 1; ok && fewest != NO_INDEX && bit <= INFER_LAG_CALENDAR; bit *= 2)
        ok = !(open & bit) || infer(project, (Inferred)bit, &fewest, notes, error);
    return ok;
}
