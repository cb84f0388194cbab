// SIMD vectors of four floats; a lane is one of the four. These functions give bit-identical
// results on every platform, with or without SIMD instructions.
#ifndef HAPPY_BASE_LANES_H
#define HAPPY_BASE_LANES_H

#include <stdbool.h>
#include <stdint.h>

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h> // NOLINT(portability-restrict-system-includes)
#endif

enum { LANES = 4 };

typedef float Lanes __attribute__((vector_size(16), aligned(4), may_alias));
typedef int32_t LaneMask __attribute__((vector_size(16)));

static inline Lanes splat(float value) {
  return (Lanes){value, value, value, value};
}

static inline Lanes *lanes_at(float *floats, int32_t index) {
  return (Lanes *)(floats + index);
}

// Returns `value`, with zero in the lanes where `mask` is false.
static inline Lanes where(LaneMask mask, Lanes value) {
  return (Lanes)(mask & (LaneMask)value);
}

static inline Lanes lanes_max(Lanes a, Lanes b) {
#if defined(__wasm_simd128__)
  return (Lanes)wasm_f32x4_pmax((v128_t)a, (v128_t)b);
#elif defined(__SSE2__)
  return _mm_max_ps(b, a);
#else
  return (Lanes)((LaneMask)where(a < b, b) | (LaneMask)where(~(a < b), a));
#endif
}

static inline Lanes lanes_min(Lanes a, Lanes b) {
#if defined(__wasm_simd128__)
  return (Lanes)wasm_f32x4_pmin((v128_t)a, (v128_t)b);
#elif defined(__SSE2__)
  return _mm_min_ps(b, a);
#else
  return (Lanes)((LaneMask)where(b < a, b) | (LaneMask)where(~(b < a), a));
#endif
}

static inline bool any_lane(LaneMask mask) {
#if defined(__wasm_simd128__)
  return wasm_v128_any_true((v128_t)mask);
#elif defined(__SSE2__)
  return _mm_movemask_ps((__m128)mask) != 0;
#else
  return (mask[0] | mask[1] | mask[2] | mask[3]) != 0;
#endif
}

// The sum of the lanes, in every lane.
static inline Lanes sum_across(Lanes a) {
  a += __builtin_shufflevector(a, a, 1, 0, 3, 2);
  return a + __builtin_shufflevector(a, a, 2, 3, 0, 1);
}

static inline Lanes max_across(Lanes a) {
  a = lanes_max(a, __builtin_shufflevector(a, a, 1, 0, 3, 2));
  return lanes_max(a, __builtin_shufflevector(a, a, 2, 3, 0, 1));
}

typedef struct {
  Lanes a, b, c, d;
} Quad;

static inline Quad transposed(Quad rows) {
  Lanes low_ab = __builtin_shufflevector(rows.a, rows.b, 0, 4, 1, 5);
  Lanes low_cd = __builtin_shufflevector(rows.c, rows.d, 0, 4, 1, 5);
  Lanes high_ab = __builtin_shufflevector(rows.a, rows.b, 2, 6, 3, 7);
  Lanes high_cd = __builtin_shufflevector(rows.c, rows.d, 2, 6, 3, 7);
  return (Quad){__builtin_shufflevector(low_ab, low_cd, 0, 1, 4, 5),
                __builtin_shufflevector(low_ab, low_cd, 2, 3, 6, 7),
                __builtin_shufflevector(high_ab, high_cd, 0, 1, 4, 5),
                __builtin_shufflevector(high_ab, high_cd, 2, 3, 6, 7)};
}

#endif
