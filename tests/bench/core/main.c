#include <string.h>

#include "engine/base/index.h"
#include "tests/bench/core/bench.h"

int main(int count, char **words) {
    static const struct {
        const char *name;
        void (*run)(void);
    } parts[] = {{"assignment", bench_assignment}, {"pit", bench_pit}, {"paper", bench_paper}};
    setvbuf(stdout, NULL, _IOLBF, 0);
    for (size_t part = 0; part < COUNT_OF(parts); part++) {
        bool wanted = count == 1;
        for (int word = 1; word < count; word++)
            wanted |= strcmp(words[word], parts[part].name) == 0;
        if (wanted)
            parts[part].run();
    }
    return 0;
}
