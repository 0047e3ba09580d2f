/* Runs every fuzz target on its seeds, whole and cut short. */
#include "tests/fuzz/targets.h"
#include "tests/support/check.h"

typedef struct {
    const FuzzTarget *target;
    size_t seeds, accepted;
} Replay;

static void replay_seed(void *context, const void *bytes, size_t size) {
    Replay *replay = context;
    replay->seeds++;
    replay->accepted += fuzz_run(replay->target, bytes, size);
    for (size_t fifths = 0; fifths < 5; fifths++)
        fuzz_run(replay->target, bytes, size * fifths / 5);
}

TEST(every_target_accepts_its_seeds_and_survives_their_beginnings) {
    const FuzzTarget *target;
    for (size_t k = 0; (target = fuzz_target_at(k)); k++) {
        Replay replay = {.target = target};
        fuzz_seeds(target, replay_seed, &replay);
        if (replay.seeds == 0 || replay.accepted != replay.seeds)
            fail_now("%s accepts %zu of %zu seeds", target->name, replay.accepted, replay.seeds);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_target_accepts_its_seeds_and_survives_their_beginnings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
