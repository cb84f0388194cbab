#ifndef HAPPY_BASE_NUMBERS_H
#define HAPPY_BASE_NUMBERS_H

#include <stdint.h>

// Stands for a missing vertex, color, label or index.
enum { NONE = -1 };

static inline int32_t min32(int32_t a, int32_t b) {
  return a < b ? a : b;
}

static inline int32_t max32(int32_t a, int32_t b) {
  return a > b ? a : b;
}

static inline int64_t min64(int64_t a, int64_t b) {
  return a < b ? a : b;
}

static inline int64_t max64(int64_t a, int64_t b) {
  return a > b ? a : b;
}

// The finalizer of SplitMix64, a hash of an integer. Hashing a counter gives a random sequence.
static inline uint64_t mix64(uint64_t x) {
  x += 0x9e3779b97f4a7c15ULL;
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9ULL;
  x = (x ^ (x >> 27)) * 0x94d049bb133111ebULL;
  return x ^ (x >> 31);
}

// Advances the random generator `state`, and returns a number from 0 to bound - 1.
static inline int32_t random_below(uint64_t *state, int32_t bound) {
  return (int32_t)(((mix64((*state)++) >> 32) * (uint64_t)bound) >> 32);
}

// Writes an integer so that it ends just before `end`, and returns its start. At most 20 chars.
static inline char *format_integer(char *end, int64_t value) {
  uint64_t rest = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
  do {
    *--end = (char)('0' + rest % 10);
    rest /= 10;
  } while (rest > 0);
  if (value < 0)
    *--end = '-';
  return end;
}

#endif
