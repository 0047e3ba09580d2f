#include "tests/fuzz/parts.h"

#include <stdio.h>
#include <string.h>
#include <zip.h>

void parts_unpack(const void *archive, size_t size, Text *parts) {
    zip_t *zip = zip_open_from_source(zip_source_buffer_create(archive, size, 0, NULL), 0, NULL);
    for (zip_uint64_t k = 0; k < (zip_uint64_t)zip_get_num_entries(zip, 0); k++) {
        const char *name = zip_get_name(zip, k, 0);
        if (strstr(name, "theme") || strstr(name, "chart") || strstr(name, "drawing"))
            continue; /* long, and never read */
        text_printf(parts, "%s\n", name);
        zip_file_t *file = zip_fopen_index(zip, k, 0);
        char block[4096];
        for (zip_int64_t count; (count = zip_fread(file, block, sizeof block)) > 0;)
            text_add_bytes(parts, block, (size_t)count);
        zip_fclose(file);
        text_add(parts, "\f");
    }
    zip_discard(zip);
}

static void add_part(zip_t *zip, const char *part, const char *end) {
    const char *name_end = memchr(part, '\n', (size_t)(end - part));
    if (!name_end)
        return;
    char name[128];
    snprintf(name, sizeof name, "%.*s", (int)(name_end - part), part);
    zip_source_t *content = zip_source_buffer(zip, name_end + 1, (size_t)(end - name_end - 1), 0);
    zip_int64_t index = zip_file_add(zip, name, content, 0);
    if (index < 0)
        zip_source_free(content);
    else
        zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_STORE, 0);
}

void parts_pack(const char *parts, size_t size, Text *archive) {
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *zip = zip_open_from_source(memory, ZIP_TRUNCATE, NULL);
    zip_source_keep(memory);
    for (const char *part = parts, *end; (end = memchr(part, '\f', size - (size_t)(part - parts)));
         part = end + 1)
        add_part(zip, part, end);
    if (zip_close(zip) != 0)
        zip_discard(zip);
    else if (zip_source_open(memory) == 0) {
        char block[4096];
        for (zip_int64_t count; (count = zip_source_read(memory, block, sizeof block)) > 0;)
            text_add_bytes(archive, block, (size_t)count);
        zip_source_close(memory);
    }
    zip_source_free(memory);
}
