#include "solve/general/heuristics/annealing.h"

#include <string.h>

// Running sums over the colors of the members of a group (hyperedge). The colors of k members are
// all equal to c exactly when their sum is kc and the sum of their squares is kc². So whether a
// group is happy can be updated in constant time. If the group can be happy in only one color, that
// "forced" color counts as one more member.
typedef struct {
  int64_t count, sum, squares, weight;
} Moments;

typedef struct {
  const Model *model;
  Incidence incidence;
  Moments *moments;
  int32_t *color;
  int32_t *previous; // The colors that the move under way replaced.
  int64_t value, work;
} Walk;

static inline bool all_equal(const Moments *moments, int64_t color) {
  return (moments->sum == moments->count * color) & (moments->squares == moments->sum * color);
}

static void include(Moments *moments, int64_t color) {
  moments->count++;
  moments->sum += color;
  moments->squares += color * color;
}

static void recolor(Walk *walk, int32_t v, int64_t color) {
  int64_t old = walk->color[v];
  if (old == color)
    return;
  walk->color[v] = (int32_t)color;
  int64_t change = 0;
  for (int32_t i = walk->incidence.start[v]; i < walk->incidence.start[v + 1]; i++) {
    Moments *moments = &walk->moments[walk->incidence.group[i]];
    int was_happy = all_equal(moments, old);
    moments->sum += color - old;
    moments->squares += color * color - old * old;
    change += moments->weight * (all_equal(moments, color) - was_happy);
  }
  walk->value += change;
  walk->work += walk->incidence.start[v + 1] - walk->incidence.start[v];
}

// Gives all members of group g one color. Undoes this move if the coloring's value falls by more
// than `tolerance`.
static void try_move(Walk *walk, int32_t g, int64_t tolerance, uint64_t *random) {
  const int32_t *member = members_of(walk->model, g);
  int32_t size = group_size(walk->model, g);
  int32_t color = walk->model->forced[g];
  if (color == NONE)
    color = walk->color[member[random_below(random, size)]];
  int64_t before = walk->value;
  for (int32_t i = 0; i < size; i++) {
    walk->previous[i] = walk->color[member[i]];
    recolor(walk, member[i], color);
  }
  for (int32_t i = walk->value < before - tolerance ? size - 1 : NONE; i >= 0; i--)
    recolor(walk, member[i], walk->previous[i]);
}

// Draws the largest loss that the next move may cause. This tolerance starts at 0, and usually
// stays there. With probability 0.02 · temperature² it grows by the weight of a random group, and
// each time it grows it has the same chance to grow again. The temperature falls linearly from 1 to
// 0 during a run.
static int64_t draw_tolerance(const Model *model, double temperature, uint64_t *random) {
  enum { CERTAIN = 1 << 20 };
  int64_t tolerance = 0;
  while (random_below(random, CERTAIN) < 0.02 * temperature * temperature * CERTAIN)
    tolerance += model->weight[random_below(random, model->group_count)];
  return tolerance;
}

bool anneal(Context *ctx, const Model *model, int32_t *color, int64_t work, uint64_t *random) {
  MemoryMark mark = memory_mark(ctx);
  size_t coloring_size = (size_t)model->vertex_count * sizeof *color;
  Walk walk = {.model = model,
               .moments = ALLOCATE(ctx, Moments, model->group_count),
               .color = ALLOCATE(ctx, int32_t, model->vertex_count),
               .previous = ALLOCATE(ctx, int32_t, model->vertex_count),
               .value = model_value(model, color)};
  if (!model_index(ctx, model, &walk.incidence))
    return false;
  memcpy(walk.color, color, coloring_size);
  for (int32_t g = 0; g < model->group_count; g++) {
    walk.moments[g].weight = model->weight[g];
    if (model->forced[g] != NONE)
      include(&walk.moments[g], model->forced[g]);
    for (int32_t j = model->start[g]; j < model->start[g + 1]; j++)
      include(&walk.moments[g], color[model->member[j]]);
  }

  int64_t best = walk.value;
  // Saving the best coloring copies all of it, so saves are spaced apart by an amount of work in
  // proportion to the number of vertices.
  int64_t next_save = 0;
  for (int64_t charged = 0; walk.work < work && !out_of_time(ctx, walk.work - charged);) {
    charged = walk.work;
    walk.work += 4;
    int32_t g = random_below(random, model->group_count);
    if (all_equal(&walk.moments[g], walk.color[members_of(model, g)[0]]))
      continue;
    try_move(&walk, g, draw_tolerance(model, 1 - (double)walk.work / (double)work, random), random);
    if (walk.value > best && walk.work >= next_save) {
      best = walk.value;
      memcpy(color, walk.color, coloring_size);
      next_save = walk.work + model->vertex_count / 32;
    }
  }
  if (walk.value > best)
    memcpy(color, walk.color, coloring_size);
  memory_release(ctx, mark);
  return true;
}
