#include "solve/general/heuristics/rounding.h"

#include "base/union_find.h"
#include "solve/general/model/restriction.h"

bool color_uniformly(Context *ctx, const Model *model, int32_t *color) {
  int64_t *earned = ALLOCATE(ctx, int64_t, model->color_count);
  if (!earned)
    return false;
  int32_t best = 0;
  for (int32_t g = 0; g < model->group_count; g++) {
    int32_t c = model->forced[g];
    if (c != NONE && (earned[c] += model->weight[g]) > earned[best])
      best = c;
  }
  for (int32_t v = 0; v < model->vertex_count; v++)
    color[v] = best;
  memory_free(ctx, earned);
  return true;
}

void round_by_vertex(const Relaxation *lp, int32_t *color) {
  for (int32_t v = 0; v < lp->model->vertex_count; v++) {
    int32_t best = 0;
    for (int32_t i = 1; i < lp->color_count[v]; i++)
      best = lp->x[slot_of(lp, v, i)] > lp->x[slot_of(lp, v, best)] ? i : best;
    color[v] = color_at(lp, v, best);
  }
}

int32_t strongest_challenger(Context *ctx, const Relaxation *lp, const int32_t *color) {
  double *claim = ALLOCATE(ctx, double, lp->model->color_count);
  int32_t best = 0;
  for (int32_t v = 0; claim && v < lp->model->vertex_count; v++) {
    for (int32_t i = 0; i < lp->color_count[v]; i++) {
      int32_t c = color_at(lp, v, i);
      if (c != color[v] && (claim[c] += lp->x[slot_of(lp, v, i)]) > claim[best])
        best = c;
    }
  }
  memory_free(ctx, claim);
  return best;
}

static bool can_be_happy(const Model *model, Restriction *chosen, int32_t g) {
  int32_t common = model->forced[g];
  for (int32_t j = model->start[g]; j < model->start[g + 1]; j++) {
    int32_t color = chosen->fixed[find_root(chosen->tied_to, model->member[j])];
    if (color != NONE && common != NONE && color != common)
      return false;
    common = max32(common, color);
  }
  return true;
}

bool round_by_group(Context *ctx, const Model *model, const float *level, int32_t *color) {
  MemoryMark mark = memory_mark(ctx);
  const int32_t *order = order_by_level(ctx, level, model->group_count);
  Restriction chosen;
  if (!restriction_open(ctx, &chosen, model, NULL))
    return false;
  for (int32_t at = 0; at < model->group_count; at++) {
    if (can_be_happy(model, &chosen, order[at]))
      make_group_happy(&chosen, model, order[at]);
  }
  for (int32_t v = 0; v < model->vertex_count; v++) {
    int32_t root = find_root(chosen.tied_to, v);
    color[v] = chosen.fixed[root] == NONE ? color[root] : chosen.fixed[root];
  }
  memory_release(ctx, mark);
  return true;
}
