/* cmocka with the headers that it needs first, and assertions on this project's errors. */
#ifndef TESTS_SUPPORT_CHECK_H
#define TESTS_SUPPORT_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "engine/base/error.h"

/* Defines a test function; list it with cmocka_unit_test(). */
#define TEST(name) static void name(void **state __attribute__((unused)))

/* Fails the test with a message. Unlike cmocka's own, compilers know that it does not return. */
#define fail_now(...)                                                                              \
    do {                                                                                           \
        fail_msg(__VA_ARGS__);                                                                     \
        abort();                                                                                   \
    } while (0)

/* The call must succeed; if not, the test fails with the message of `error`. */
#define assert_ok(call, error)                                                                     \
    do {                                                                                           \
        if (!(call))                                                                               \
            fail_now("%s: %s", #call, (error).message);                                            \
    } while (0)

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        if (!strstr((text), (part)))                                                               \
            fail_now("'%s' is missing from: %s", (part), (text));                                  \
    } while (0)

/* The call must fail with this kind of error, and with `part` in its message. */
#define assert_fails(call, error, error_kind, part)                                                \
    do {                                                                                           \
        assert_false(call);                                                                        \
        assert_contains((error).message, (part));                                                  \
        assert_int_equal((error).kind, (error_kind));                                              \
    } while (0)

#endif
