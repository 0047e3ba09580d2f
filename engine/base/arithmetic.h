/* Integer arithmetic that reports overflow, and the 128-bit type that products need. */
#ifndef ENGINE_BASE_ARITHMETIC_H
#define ENGINE_BASE_ARITHMETIC_H

#include <stdbool.h>
#include <stdint.h>

__extension__ typedef __int128 Wide;

static inline bool checked_add(int64_t a, int64_t b, int64_t *sum) {
    return !__builtin_add_overflow(a, b, sum);
}

static inline bool checked_subtract(int64_t a, int64_t b, int64_t *difference) {
    return !__builtin_sub_overflow(a, b, difference);
}

static inline bool checked_multiply(int64_t a, int64_t b, int64_t *product) {
    return !__builtin_mul_overflow(a, b, product);
}

static inline bool checked_narrow(Wide value, int64_t *narrow) {
    *narrow = (int64_t)value;
    return value == *narrow;
}

static inline int64_t min64(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static inline int64_t max64(int64_t a, int64_t b) {
    return a > b ? a : b;
}

static inline int64_t abs64(int64_t a) {
    return a < 0 ? -a : a;
}

/* Never negative; gcd64(0, 0) is 0. */
static inline int64_t gcd64(int64_t a, int64_t b) {
    while (b) {
        int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return abs64(a);
}

/* For a positive number. */
static inline int floor_log2(int64_t a) {
    return 63 - __builtin_clzll((unsigned long long)a);
}

/* The divisor is positive in these three. */
static inline int64_t divide_down(int64_t a, int64_t divisor) {
    return a / divisor - (a % divisor < 0);
}

static inline int64_t divide_up(int64_t a, int64_t divisor) {
    return a / divisor + (a % divisor > 0);
}

/* Halves go away from zero. */
static inline Wide divide_nearest(Wide a, Wide divisor) {
    return (a + (a < 0 ? -divisor : divisor) / 2) / divisor;
}

#endif
