/* Whole runs of the program on large schedule files: processor time and peak memory, as GNU time
 * reports them. The arguments are sizes in MB. */
#include <stdint.h>
#include <unistd.h>

#include "engine/base/index.h"
#include "tests/bench/files/generate.h"
#include "tests/bench/measure.h"
#include "tests/support/command.h"
#include "tests/support/scratch.h"

#define MEGABYTE 1e6

static long generate(const Generator *generator, const char *path, int packages) {
    const Error cannot = {.message = "cannot write a scratch file"};
    FILE *out = fopen(path, "w");
    require(out, &cannot);
    generator->write(out, packages);
    long size = ftell(out);
    require(fclose(out) == 0, &cannot);
    return size;
}

/* Prints the two figures. `words` ends with NULL. */
static void measure(const char *const *words) {
    const char *report = scratch_path("usage");
    const char *command[16] = {"time", "-o", report, "-f", "%U %S %M", program_path()};
    for (size_t k = 0; words[k]; k++)
        command[k + 6] = words[k];
    Outcome outcome = run_words(command, NULL);
    Error error;
    require(outcome.status == 0 || FAIL(&error, ERROR_SYSTEM, "%s", outcome.err), &error);
    char *rest;
    double seconds = strtod(scratch_read(report, NULL), &rest);
    seconds += strtod(rest, &rest);
    printf(" %6.1f s %5.0f MB", seconds, strtod(rest, NULL) * 1024 / MEGABYTE);
    fflush(stdout);
}

#define MEASURE(...) measure((const char *const[]){__VA_ARGS__, NULL})

/* Longer numbers make later rows longer, so the size is aimed at twice. */
static void run_one(const Generator *generator, double megabytes) {
    const char *path = scratch_path(generator->file_name);
    const char *stored = scratch_path("plan.crashline"), *exported = scratch_path("out.xml");
    int packages = 100;
    long size = generate(generator, path, packages);
    for (int k = 0; k < 2; k++) {
        packages = 1 + (int)(packages * megabytes * MEGABYTE / (double)size);
        size = generate(generator, path, packages);
    }
    printf("%-22s %4.0f MB %9d", generator->title, (double)size / MEGABYTE,
           packages * PACKAGE_ROWS);
    MEASURE("import", path, stored);
    unlink(stored);
    MEASURE("solve", path, "--totals", "--format", "json");
    MEASURE("export", path, exported, "--format", "mspdi");
    unlink(exported);
    unlink(path);
    printf("\n");
}

int main(int count, char **words) {
    static const double usual[] = {50, 200};
    size_t sizes = count > 1 ? (size_t)count - 1 : COUNT_OF(usual);
    printf("%-22s %7s %9s %17s %17s %17s\n", "format", "size", "rows", "import", "solve",
           "export to Project");
    for (size_t format = 0; format < GENERATOR_COUNT; format++)
        for (size_t k = 0; k < sizes; k++)
            run_one(&generators[format], count > 1 ? strtod(words[k + 1], NULL) : usual[k]);
    return 0;
}
