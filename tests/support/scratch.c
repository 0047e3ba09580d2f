#include "tests/support/scratch.h"

#include <ftw.h>
#include <stdio.h>
#include <unistd.h>

#include "engine/base/memory.h"
#include "engine/base/text.h"
#include "tests/support/check.h"

static Arena strings;
static char folder[] = "/tmp/crashline-test-XXXXXX";
static pid_t owner;

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
    (void)status, (void)type, (void)place;
    return remove(path);
}

static void remove_folder(void) {
    if (getpid() == owner)
        nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

static const char *keep(Text *text) {
    const char *copy = arena_string(&strings, text_string(text), text->length);
    if (!copy || text->failed)
        fail_now("%s", "out of memory");
    text_free(text);
    return copy;
}

const char *scratch_printf(const char *format, ...) {
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    return keep(&text);
}

const char *scratch_path(const char *name) {
    if (!owner) {
        assert_non_null(mkdtemp(folder));
        owner = getpid();
        atexit(remove_folder);
    }
    return scratch_printf("%s/%s", folder, name);
}

const char *scratch_write(const char *name, const char *text) {
    return scratch_write_bytes(name, text, strlen(text));
}

const char *scratch_write_bytes(const char *name, const void *bytes, size_t size) {
    const char *path = scratch_path(name);
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(bytes, 1, size, file) != size || fclose(file) != 0)
        fail_now("cannot write %s", path);
    return path;
}

const char *scratch_read(const char *path, size_t *size) {
    FILE *file = fopen(path, "rb");
    if (!file)
        fail_now("cannot read %s", path);
    Text text = {0};
    char block[8192];
    for (size_t got; (got = fread(block, 1, sizeof block, file)) > 0;)
        text_add_bytes(&text, block, got);
    fclose(file);
    if (size)
        *size = text.length;
    return keep(&text);
}
