/* libFuzzer's way in. FUZZ_TARGET names the target; with FUZZ_SEEDS set to a folder, the program
 * only writes that target's seeds there. With no target it lists them. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/fuzz/targets.h"

int LLVMFuzzerInitialize(int *count, char ***arguments);
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static const FuzzTarget *target;

static void write_seed(void *count, const void *bytes, size_t size) {
    char path[4096];
    snprintf(path, sizeof path, "%s/seed-%d", getenv("FUZZ_SEEDS"), ++*(int *)count);
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(bytes, 1, size, file) != size || fclose(file) != 0) {
        perror(path);
        exit(EXIT_FAILURE);
    }
}

int LLVMFuzzerInitialize(int *count, char ***arguments) {
    (void)count, (void)arguments;
    const char *name = getenv("FUZZ_TARGET");
    for (size_t k = 0; (target = fuzz_target_at(k)); k++) {
        if (!name)
            puts(target->name);
        else if (strcmp(name, target->name) == 0)
            break;
    }
    if (!target) {
        if (name)
            fprintf(stderr, "there is no target '%s'\n", name);
        exit(name ? EXIT_FAILURE : EXIT_SUCCESS);
    }
    if (getenv("FUZZ_SEEDS")) {
        fuzz_seeds(target, write_seed, &(int){0});
        exit(EXIT_SUCCESS);
    }
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    fuzz_run(target, bytes, size);
    return 0;
}
