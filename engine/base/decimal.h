/* Decimal numbers read and written exactly, with no floating point and no locale. */
#ifndef ENGINE_BASE_DECIMAL_H
#define ENGINE_BASE_DECIMAL_H

#include "engine/base/arithmetic.h"

/* digits * 10^exponent. Digits past the eighteenth significant one are dropped. */
typedef struct {
    int64_t digits;
    int32_t exponent;
} Decimal;

/* A short string returned by value: `printf("%s", money_label(cost).text)`. */
typedef struct {
    char text[64];
} Label;

/* Reads `-12`, `+0.5`, `.5` or `1e3` at *cursor and moves it past. False if no number is there. */
bool decimal_scan(const char **cursor, Decimal *number);

/* The integer nearest to number * factor, for a positive factor. False on overflow. */
bool decimal_times(Decimal number, int64_t factor, int64_t *product);

/* value / divisor, rounded to `most` decimals (at most 18), with trailing zeros dropped down to
 * `least` of them. `grouped` puts commas between thousands. */
Label decimal_label(int64_t value, int64_t divisor, int least, int most, bool grouped);

#endif
