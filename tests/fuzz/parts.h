/* A zip archive as plain text, since a fuzzer cannot get a change past compression and checksums.
 * Each part is its name, a line end, its bytes and a form feed. */
#ifndef TESTS_FUZZ_PARTS_H
#define TESTS_FUZZ_PARTS_H

#include "engine/base/text.h"

void parts_unpack(const void *archive, size_t size, Text *parts);

/* Adds nothing when the parts make no archive. */
void parts_pack(const char *parts, size_t size, Text *archive);

#endif
