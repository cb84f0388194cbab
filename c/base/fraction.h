// The parameter ρ of soft happiness, as an exact fraction: a vertex is happy when at least this
// fraction of its neighbors have its color.
#ifndef HAPPY_BASE_FRACTION_H
#define HAPPY_BASE_FRACTION_H

#include <stdint.h>

// Above 0 and at most 1. The denominator is at most MAX_VERTICES.
typedef struct {
  int32_t numerator, denominator;
} Fraction;

// Returns ⌈ρ · degree⌉.
static inline int32_t neighbors_needed(Fraction rho, int32_t degree) {
  return (int32_t)(((int64_t)rho.numerator * degree + rho.denominator - 1) / rho.denominator);
}

#endif
