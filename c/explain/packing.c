// A group is a set of vertices that is happy if they all have one color. An obstacle is a connected
// set of groups that touches several fixed colors, so some of its groups must be unhappy.
#include "explain/packing.h"

bool packing_open(Context *ctx, Packing *packing) {
  *packing = (Packing){.scale = 1};
  return RESERVE(ctx, packing->groups.items, packing->groups.capacity, 1) &&
         RESERVE(ctx, packing->obstacles, packing->capacity, 1);
}

bool packing_add(Context *ctx, Packing *packing, const List *groups, int32_t loses, int64_t times) {
  Obstacle obstacle = {
      .first = packing->groups.count, .size = groups->count, .loses = loses, .times = times};
  for (int32_t i = 0; i < groups->count; i++) {
    if (!list_push(ctx, &packing->groups, groups->items[i]))
      return false;
  }
  if (!RESERVE(ctx, packing->obstacles, packing->capacity, packing->count + 1))
    return false;
  packing->obstacles[packing->count++] = obstacle;
  packing->counted += times * loses;
  return true;
}

bool packing_restart(const Ground *ground, Packing *packing, int64_t scale) {
  const Model *whole = &ground->present.whole;
  packing->groups.count = 0;
  packing->count = 0;
  packing->counted = 0;
  packing->scale = scale;
  for (int32_t g = 0; g < whole->group_count; g++) {
    List alone = {.items = &g, .count = 1};
    if (ground->sees[g] == MIXED &&
        !packing_add(ground->ctx, packing, &alone, 1, scale * whole->weight[g]))
      return false;
  }
  return true;
}

// For each vertex, group and color, the number of the last obstacle that touched it.
typedef struct {
  int32_t *vertex, *group, *color;
} Touched;

static bool is_obstacle(const Ground *ground, const Packing *packing, int32_t number,
                        const Touched *touched) {
  const Model *whole = &ground->present.whole;
  const Obstacle *obstacle = &packing->obstacles[number];
  int32_t colors = 0;
  for (int32_t i = 0; i < obstacle->size; i++) {
    int32_t g = groups_of(packing, obstacle)[i];
    bool overlaps = false;
    for (int32_t j = whole->start[g]; j < whole->start[g + 1]; j++) {
      int32_t v = whole->member[j];
      overlaps = overlaps || touched->vertex[v] == number;
      touched->vertex[v] = number;
      int32_t color = ground->present.fixed[v];
      if (color != NONE && touched->color[color] != number) {
        touched->color[color] = number;
        colors++;
      }
    }
    if ((i > 0 && !overlaps) || touched->group[g] == number)
      return false;
    touched->group[g] = number;
  }
  // One unhappy vertex can separate many colors at once, so with happy vertices (MHV) an obstacle
  // proves only one unhappy group, and `loses` must be 1.
  bool loses_several = obstacle->loses > 1;
  if (loses_several && ground->task->problem == PROBLEM_MHV)
    return false;
  return obstacle->times > 0 && obstacle->loses > 0 && obstacle->loses < colors;
}

bool verify_packing(const Ground *ground, const Packing *packing) {
  Context *ctx = ground->ctx;
  const Model *whole = &ground->present.whole;
  MemoryMark mark = memory_mark(ctx);
  Touched touched = {.vertex = allocate_filled(ctx, whole->vertex_count, NONE),
                     .group = allocate_filled(ctx, whole->group_count, NONE),
                     .color = allocate_filled(ctx, whole->color_count, NONE)};
  int64_t *load = ALLOCATE(ctx, int64_t, whole->group_count);
  if (failed(ctx))
    return false;
  bool sound = true;
  int64_t counted = 0;
  for (int32_t number = 0; number < packing->count && sound; number++) {
    const Obstacle *obstacle = &packing->obstacles[number];
    sound = is_obstacle(ground, packing, number, &touched);
    counted += obstacle->times * obstacle->loses;
    for (int32_t i = 0; i < obstacle->size; i++) {
      int32_t g = groups_of(packing, obstacle)[i];
      load[g] += obstacle->times;
      sound = sound && load[g] <= packing->scale * whole->weight[g];
    }
  }
  memory_release(ctx, mark);
  return (sound && counted == packing->counted) ||
         fail(ctx, ERROR_INTERNAL, "An explanation failed its own check. Please report this.");
}
