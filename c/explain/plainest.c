// A diving heuristic that rounds the packing LP of simplex.h to whole counts. It keeps the whole
// part of each obstacle's amount, or rounds one amount up if all are below 1. It then solves the LP
// again with the capacity (`room`) that the groups have left.
//
// A group is a set of vertices that is happy if they all have one color. An obstacle is a set of
// groups that cannot all be happy. Its "amount" is its fractional count in the LP solution. The
// pool holds the obstacles found so far.
#include "explain/plainest.h"

#include "base/sort.h"
#include "explain/simplex.h"

#include <math.h>

// A tolerance: larger than the LP's numerical error, and smaller than any fraction that matters.
static const double SLACK = 2e-3;
enum { ROUNDINGS_TRIED = 6 };

// The kinds of packing to try, easiest to read first. Counts are multiples of 1 / `scale`. Each
// scale is small enough for JSON to hold every sum exactly.
static const struct {
  int64_t scale;
  bool with_trees;
  int32_t dives;
} styles[] = {
    {.scale = 1, .with_trees = false, .dives = 3}, {.scale = 1, .with_trees = true, .dives = 3},
    {.scale = 2, .with_trees = false, .dives = 2}, {.scale = 2, .with_trees = true, .dives = 2},
    {.scale = 3, .with_trees = true, .dives = 1},  {.scale = 4, .with_trees = true, .dives = 1},
    {.scale = 6, .with_trees = true, .dives = 1},  {.scale = 12, .with_trees = true, .dives = 1},
    {.scale = 60, .with_trees = true, .dives = 1}, {.scale = 840, .with_trees = true, .dives = 1},
};

// The state of one attempt at rounding. Each obstacle's whole count so far is its `times` field in
// `simplex.finder.pool`.
typedef struct {
  const Ground *ground;
  Simplex simplex;
  bool with_trees;
  int64_t *room;
  int64_t counted, needed;
} Dive;

static void start_dive(Dive *dive, int64_t scale, int64_t loss) {
  const Model *whole = &dive->ground->present.whole;
  Packing *pool = &dive->simplex.finder.pool;
  for (int32_t number = 0; number < pool->count; number++)
    pool->obstacles[number].times = 0;
  dive->counted = 0;
  dive->needed = scale * (loss - 1) + 1;
  for (int32_t g = 0; g < whole->group_count; g++) {
    bool is_obstacle = dive->ground->sees[g] == MIXED;
    dive->room[g] = is_obstacle ? 0 : scale * whole->weight[g];
    dive->counted += is_obstacle ? scale * whole->weight[g] : 0;
  }
}

// Adds `times`, which may be negative, to the count of an obstacle of the pool, as far as its
// groups have capacity left. Returns the change that was made.
static int64_t count_obstacle(Dive *dive, int32_t number, int64_t times) {
  Packing *pool = &dive->simplex.finder.pool;
  Obstacle *obstacle = &pool->obstacles[number];
  const int32_t *groups = groups_of(pool, obstacle);
  for (int32_t i = 0; i < obstacle->size; i++)
    times = min64(times, dive->room[groups[i]]);
  for (int32_t i = 0; i < obstacle->size; i++)
    dive->room[groups[i]] -= times;
  obstacle->times += times;
  dive->counted += times * obstacle->loses;
  return times;
}

// Solves the LP with the remaining capacity. Returns the loss counted so far plus the LP's value,
// which is the most that this dive can still reach.
static double reach_of(Dive *dive) {
  return (double)dive->counted + simplex_solve(&dive->simplex, dive->room, dive->with_trees);
}

static bool is_within_reach(Dive *dive) {
  return reach_of(dive) + SLACK >= (double)dive->needed;
}

// Adds the whole part of each obstacle's amount in the LP solution to that obstacle's count.
// Returns whether that added anything.
static bool keep_whole_parts(Dive *dive) {
  const Simplex *simplex = &dive->simplex;
  int64_t before = dive->counted;
  for (int32_t row = 0; row < simplex->rows; row++) {
    if (simplex->basic[row] != NONE)
      count_obstacle(dive, simplex->basic[row], (int64_t)(simplex->amount[row] + SLACK));
  }
  return dive->counted > before;
}

// Sets the largest amount in the LP solution to 0, and returns its obstacle. Returns NONE if no
// amount is above SLACK.
static int32_t take_largest(Simplex *simplex) {
  int32_t largest = NONE;
  for (int32_t row = 0; row < simplex->rows; row++) {
    if (simplex->basic[row] != NONE &&
        simplex->amount[row] > (largest == NONE ? SLACK : simplex->amount[largest]))
      largest = row;
  }
  if (largest == NONE)
    return NONE;
  simplex->amount[largest] = 0;
  return simplex->basic[largest];
}

// Rounds up one of the largest amounts, if the counted loss can still reach `dive->needed` after
// that. Returns whether it rounded one up.
static bool round_one_up(Dive *dive) {
  int32_t candidates[ROUNDINGS_TRIED];
  for (int32_t i = 0; i < ROUNDINGS_TRIED; i++)
    candidates[i] = take_largest(&dive->simplex);
  for (int32_t i = 0; i < ROUNDINGS_TRIED && candidates[i] != NONE; i++) {
    int64_t times = count_obstacle(dive, candidates[i], 1);
    if (times > 0 && is_within_reach(dive))
      return true;
    count_obstacle(dive, candidates[i], -times);
  }
  return false;
}

// Rounds and solves the LP again until the counted loss reaches `needed`, and returns whether it
// did. The LP must be solved already.
static bool finish_dive(Dive *dive) {
  bool alive = true;
  while (alive && dive->counted < dive->needed) {
    if (keep_whole_parts(dive))
      alive = dive->counted >= dive->needed || is_within_reach(dive);
    else
      alive = round_one_up(dive);
  }
  return alive;
}

// Copies the obstacles with a positive count into `packing`, shortest first.
static bool copy_counted(const Dive *dive, int64_t scale, Packing *packing) {
  Context *ctx = dive->ground->ctx;
  const Packing *pool = &dive->simplex.finder.pool;
  uint64_t *sizes = ALLOCATE(ctx, uint64_t, pool->count);
  for (int32_t number = 0; sizes && number < pool->count; number++)
    sizes[number] = (uint64_t)pool->obstacles[number].size;
  const int32_t *order = sizes ? sort_by_key(ctx, sizes, pool->count) : NULL;
  if (!order || !packing_restart(dive->ground, packing, scale))
    return false;
  for (int32_t at = 0; at < pool->count; at++) {
    const Obstacle *obstacle = &pool->obstacles[order[at]];
    List groups = {.items = pool->groups.items + obstacle->first, .count = obstacle->size};
    if (obstacle->times > 0 &&
        !packing_add(ctx, packing, &groups, obstacle->loses, obstacle->times))
      return false;
  }
  return true;
}

static bool try_styles(Dive *dive, Aim aim, bool trees_exist, Packing *packing) {
  for (size_t i = 0; i < sizeof styles / sizeof *styles && styles[i].scale <= aim.max_scale; i++) {
    dive->with_trees = styles[i].with_trees && trees_exist;
    for (int32_t attempt = 0; attempt < styles[i].dives; attempt++) {
      if (simplex_is_spent(&dive->simplex))
        return false;
      simplex_set_tolls(&dive->simplex, 10 * i + (uint64_t)attempt);
      start_dive(dive, styles[i].scale, aim.loss);
      if (!is_within_reach(dive))
        break;
      if (finish_dive(dive))
        return copy_counted(dive, styles[i].scale, packing);
    }
  }
  return false;
}

bool pack_plainest(const Ground *ground, Aim aim, Packing *packing) {
  Context *ctx = ground->ctx;
  MemoryMark mark = memory_mark(ctx);
  bool trees_exist = ground->task->problem == PROBLEM_MHE && ground->task->color_count > 2;
  Dive dive = {.ground = ground,
               .with_trees = trees_exist,
               .room = ALLOCATE(ctx, int64_t, ground->present.whole.group_count)};
  if (!simplex_open(ground, &dive.simplex, *aim.work_left))
    return false;
  simplex_set_tolls(&dive.simplex, 0);
  start_dive(&dive, 1, aim.loss);
  int64_t provable = (int64_t)ceil(reach_of(&dive) - SLACK);
  if (aim.settles_for_less)
    aim.loss = min64(aim.loss, provable);
  bool reached = provable >= aim.loss && try_styles(&dive, aim, trees_exist, packing);
  *aim.work_left -= dive.simplex.work;
  memory_release(ctx, mark);
  return reached;
}
