// A group is a set of vertices that is happy, and earns its weight, if they all have one color. A
// forced group can be happy in only one given color, and an unforced group in any.
#include "solve/general/search/branching.h"

#include <math.h>

// Added to each group's level (its fractional happiness), so that a group at level 0 still counts a
// little in weigh_rivals.
#define LEAST_LEVEL 0.1

// Estimates the weight that the groups overlapping g would lose if g were made happy. An unforced
// group counts half, since it may be happy in g's color too.
static double weigh_rivals(const Model *model, const Incidence *incidence, const float *level,
                           int32_t g, int32_t *seen_by) {
  double rivals = 0;
  seen_by[g] = g;
  for (int32_t j = model->start[g]; j < model->start[g + 1]; j++) {
    int32_t v = model->member[j];
    for (int32_t i = incidence->start[v]; i < incidence->start[v + 1]; i++) {
      int32_t other = incidence->group[i];
      double at_risk =
          model->forced[other] == NONE ? 0.5 : model->forced[other] != model->forced[g];
      if (seen_by[other] != g)
        rivals += at_risk * (double)model->weight[other] * (level[other] + LEAST_LEVEL);
      seen_by[other] = g;
    }
  }
  return rivals;
}

int32_t choose_group(Context *ctx, const Model *model, const float *level,
                     const Restriction *restriction) {
  MemoryMark mark = memory_mark(ctx);
  Incidence incidence;
  int32_t *seen_by = allocate_filled(ctx, model->group_count, NONE);
  if (!model_index(ctx, model, &incidence))
    return NONE;
  int32_t best = NONE;
  double best_score = -1;
  for (int32_t g = 0; g < model->group_count; g++) {
    double happy = level[g];
    bool decided = happy < 0.01 || happy > 0.99;
    if (restriction->forced[g] == DROPPED ||
        (best != NONE && (decided || out_of_time(ctx, 20 * (int64_t)group_size(model, g)))))
      continue;
    // The estimated fall in the bound from counting the group as unhappy is its weight times
    // happy^¾. Forced groups are preferred, because making one happy also fixes the color of its
    // members.
    double score = (double)model->weight[g] * sqrt(happy * sqrt(happy)) * (1 - happy) *
                   (weigh_rivals(model, &incidence, level, g, seen_by) + LEAST_LEVEL) *
                   (model->forced[g] == NONE ? 0.3 : 1);
    if (best == NONE || score > best_score) {
      best_score = score;
      best = g;
    }
  }
  memory_release(ctx, mark);
  return best;
}

int32_t choose_vertex(Context *ctx, const Relaxation *lp, const float *level) {
  const Model *model = lp->model;
  double *stake = ALLOCATE(ctx, double, model->vertex_count);
  if (!stake)
    return 0;
  for (int32_t g = 0; g < model->group_count; g++) {
    for (int32_t j = model->start[g]; group_size(model, g) > 1 && j < model->start[g + 1]; j++)
      stake[model->member[j]] += (double)model->weight[g] * (level[g] + 1);
  }
  int32_t best = 0;
  for (int32_t v = 0; v < model->vertex_count; v++) {
    double undecided = 1.001;
    for (int32_t i = 0; i < lp->color_count[v]; i++)
      undecided -= (double)lp->x[slot_of(lp, v, i)] * lp->x[slot_of(lp, v, i)];
    stake[v] *= fmin(undecided, 0.5);
    best = stake[v] > stake[best] ? v : best;
  }
  memory_free(ctx, stake);
  return best;
}
