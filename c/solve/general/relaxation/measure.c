// Reads the dual bound and the primal value off the current iterate, in floating point.
#include "solve/general/relaxation/relaxation.h"

#include "base/sort.h"

double relaxation_estimate(const Relaxation *lp) {
  double sum = 0;
  for (int32_t v = 0; v < lp->dense_count; v++) {
    Lanes most = splat(0);
    for (int32_t at = v; at < lp->dense_end / LANES; at += lp->dense_count)
      most = lanes_max(most, lp->exchange[at].load);
    sum += max_across(most)[0];
  }
  const Exchange *next = lp->exchange + lp->dense_end / LANES;
  for (int32_t b = 0; b < lp->vertex_block_count; b++) {
    Lanes most = splat(0);
    for (int32_t i = 0; i < lp->vertex_blocks[b].size; i++)
      most = lanes_max(most, next++->load);
    sum += sum_across(most)[0];
  }
  return lp->constant + lp->unit * sum;
}

static float level_of(const Relaxation *lp, int32_t g) {
  const int32_t *slot = lp->member_slot + lp->model->start[g];
  int32_t size = group_size(lp->model, g);
  if (lp->model->forced[g] != NONE) {
    Lanes least = splat(1);
    for (int32_t i = 0; i < size; i++)
      least = lanes_min(least, splat(lp->x[slot[i]]));
    return least[0];
  }
  Lanes sum = splat(0);
  for (int32_t plane = 0; plane < lp->plane_count; plane++)
    sum += levels_in_plane(lp, g, plane);
  return lanes_min(sum_across(sum), splat(1))[0];
}

double relaxation_levels(const Relaxation *lp, float *level) {
  double value = 0;
  for (int32_t g = 0; g < lp->model->group_count; g++) {
    level[g] = level_of(lp, g);
    value += (double)lp->model->weight[g] * level[g];
  }
  return value;
}

int32_t *order_by_level(Context *ctx, const float *level, int32_t count) {
  enum { GRADES = 128 };
  int32_t *grade = ALLOCATE(ctx, int32_t, count);
  if (!grade)
    return NULL;
  for (int32_t g = 0; g < count; g++)
    grade[g] = level[g] > 0 ? (int32_t)((1 - level[g]) * (GRADES - 1)) : GRADES - 1;
  Buckets by_grade;
  return sort_into_buckets(ctx, &by_grade, grade, count, GRADES) ? by_grade.item : NULL;
}
