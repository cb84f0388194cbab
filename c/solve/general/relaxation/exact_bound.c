#include "solve/general/relaxation/exact_bound.h"

#include <assert.h>
#include <string.h>

bool exact_bound_open(Context *ctx, ExactBound *bound, const Relaxation *lp) {
  const Model *model = lp->model;
  // The scale should be fine enough that all rounding together raises the bound by under 1/64. It
  // must be coarse enough that no sum of scaled weights overflows, and that JSON holds each share
  // (a member's part of a group's weight) exactly.
  int64_t wanted = max64(64 * (int64_t)membership_count(model), 1 << 16);
  int64_t heaviest = 1;
  for (int32_t g = 0; g < model->group_count; g++)
    heaviest = max64(heaviest, model->weight[g]);
  int64_t allowed =
      min64((INT64_C(1) << 60) / (model_total_weight(model) + 1), (INT64_C(1) << 52) / heaviest);
  int64_t scale = 1;
  while (scale < wanted && 2 * scale <= allowed)
    scale *= 2;
  *bound = (ExactBound){.scale = scale,
                        .load = ALLOCATE(ctx, int64_t, lp->slot_count),
                        .largest = ALLOCATE(ctx, int64_t, model->vertex_count),
                        .shares = ALLOCATE(ctx, int64_t, model->vertex_count)};
  return !failed(ctx);
}

// Returns whole · fraction, clamped to 0 .. most. This holds for any float, including NaN.
static inline int64_t part_of(int64_t whole, float fraction, int64_t most) {
  if (!(fraction > 0))
    return 0;
  return fraction < 1 ? min64((int64_t)((double)whole * fraction), most) : most;
}

const int64_t *exact_shares(const ExactBound *bound, const Relaxation *lp, int32_t g, int32_t c) {
  int32_t size = group_size(lp->model, g);
  int64_t whole = lp->model->weight[g] * bound->scale;
  if (is_pair(lp->model, g)) {
    bound->shares[0] = part_of(whole, *shares_of(lp, g, c), whole);
    bound->shares[1] = whole - bound->shares[0];
    return bound->shares;
  }
  int64_t left = whole;
  int32_t richest = 0;
  for (int32_t i = 0; i < size; i++) {
    bound->shares[i] = part_of(whole, share_of(lp, g, i, c), left);
    left -= bound->shares[i];
    richest = bound->shares[i] > bound->shares[richest] ? i : richest;
  }
  assert(left >= 0);
  bound->shares[richest] += left;
  return bound->shares;
}

// For an unforced group of two, adds each member's share of the weight to its load, in all colors.
// Rounds as exact_shares does, but is faster.
static void load_pair(ExactBound *bound, const Relaxation *lp, int32_t g) {
  int64_t whole = lp->model->weight[g] * bound->scale;
  const float *share = shares_of(lp, g, 0);
  int64_t *first = bound->load + slot_in_group(lp, g, 0, 0);
  int64_t *second = bound->load + slot_in_group(lp, g, 1, 0);
  for (int32_t c = 0; c < lp->model->color_count; c++) {
    int64_t part = part_of(whole, share[color_offset(lp->share_plane, c)], whole);
    int32_t offset = color_offset(LANES * lp->dense_count, c);
    first[offset] += part;
    second[offset] += whole - part;
  }
}

int64_t exact_bound_evaluate(ExactBound *bound, const Relaxation *lp) {
  const Model *model = lp->model;
  memset(bound->load, 0, (size_t)lp->slot_count * sizeof *bound->load);
  for (int32_t g = 0; g < model->group_count; g++) {
    if (is_pair(model, g)) {
      load_pair(bound, lp, g);
      continue;
    }
    for (int32_t c = first_color(model, g); c < end_color(model, g); c++) {
      const int64_t *shares = exact_shares(bound, lp, g, c);
      for (int32_t i = 0; i < group_size(model, g); i++)
        bound->load[slot_in_group(lp, g, i, c)] += shares[i];
    }
  }
  bound->total = 0;
  for (int32_t v = 0; v < model->vertex_count; v++) {
    int64_t largest = 0;
    for (int32_t i = 0; i < lp->color_count[v]; i++)
      largest = max64(largest, bound->load[slot_of(lp, v, i)]);
    bound->largest[v] = largest;
    bound->total += largest;
  }
  return bound->total / bound->scale;
}
