// The revised simplex method with column generation, for the LP in simplex.h. Each row is a group
// (a hyperedge) g, with the dual value price[g] and a tiny tie-breaking cost toll[g]. Each column
// is an obstacle o: a set of groups, of which at least loses[o] must be unhappy. There are
// exponentially many obstacles, so only a pool of them is kept. When none in the pool can enter the
// basis, cheapest.c looks for an obstacle o with a positive reduced cost:
//
//   loses[o] - Σ_{g in o} (price[g] + toll[g]) > 0
#include "explain/simplex.h"

#include <math.h>
#include <string.h>

static const double TOLL = 1e-5;
static const double LEAST_GAIN = 1e-9;
static const double LEAST_PIVOT = 1e-7;
// Each capacity is raised by a random amount up to this. Otherwise ties in the ratio test could
// make the method cycle.
static const double JITTER = 1e-6;

static double random_fraction(uint64_t *state) {
  return random_below(state, 1 << 20) / (double)(1 << 20);
}

bool simplex_open(const Ground *ground, Simplex *simplex, int64_t work_limit) {
  Context *ctx = ground->ctx;
  int32_t rows = ground->present.whole.group_count;
  *simplex = (Simplex){.rows = rows,
                       .basic = ALLOCATE(ctx, int32_t, rows),
                       .amount = ALLOCATE(ctx, double, rows),
                       .inverse = ALLOCATE(ctx, double, (int64_t)rows *rows),
                       .price = ALLOCATE(ctx, double, rows),
                       .toll = ALLOCATE(ctx, double, rows),
                       .cost = ALLOCATE(ctx, double, rows),
                       .direction = ALLOCATE(ctx, double, rows),
                       .work_limit = work_limit};
  return finder_open(ground, &simplex->finder);
}

void simplex_set_tolls(Simplex *simplex, uint64_t seed) {
  uint64_t state = mix64(seed);
  for (int32_t g = 0; g < simplex->rows; g++)
    simplex->toll[g] = TOLL * (1 + random_fraction(&state) / 8);
}

bool simplex_is_spent(const Simplex *simplex) {
  const Context *ctx = simplex->finder.ground->ctx;
  return failed(ctx) || ctx->expired || simplex->work > simplex->work_limit;
}

static void charge(Simplex *simplex, int64_t work) {
  simplex->work += work;
  out_of_time(simplex->finder.ground->ctx, work);
}

static double *inverse_row(const Simplex *simplex, int32_t row) {
  return simplex->inverse + (ptrdiff_t)row * simplex->rows;
}

static void start_with_slacks(Simplex *simplex, const int64_t *room) {
  size_t rows = (size_t)simplex->rows;
  memset(simplex->inverse, 0, rows * rows * sizeof *simplex->inverse);
  charge(simplex, (int64_t)(rows * rows / 4));
  uint64_t state = 0;
  for (int32_t g = 0; g < simplex->rows; g++) {
    inverse_row(simplex, g)[g] = 1;
    simplex->basic[g] = NONE;
    simplex->amount[g] = (double)room[g] + JITTER * random_fraction(&state);
    simplex->price[g] = 0;
  }
}

// A column that could enter the basis: an obstacle of the pool, or the slack of a group.
typedef struct {
  int32_t obstacle, slack;
  double gain;
} Entering;

static Entering choose_entering(Simplex *simplex, const int64_t *room, bool with_trees) {
  const Packing *pool = &simplex->finder.pool;
  Entering best = {.obstacle = NONE, .slack = NONE, .gain = LEAST_GAIN};
  for (int32_t g = 0; g < simplex->rows; g++) {
    simplex->cost[g] = room[g] > 0 ? simplex->price[g] + simplex->toll[g] : INFINITY;
    if (-simplex->price[g] > best.gain)
      best = (Entering){.obstacle = NONE, .slack = g, .gain = -simplex->price[g]};
  }
  for (int32_t number = 0; number < pool->count; number++) {
    const Obstacle *obstacle = &pool->obstacles[number];
    double gain = obstacle->loses;
    for (int32_t i = 0; i < obstacle->size; i++)
      gain -= simplex->cost[groups_of(pool, obstacle)[i]];
    if (gain > best.gain && (with_trees || obstacle->loses == 1))
      best = (Entering){.obstacle = number, .slack = NONE, .gain = gain};
  }
  charge(simplex, simplex->rows + 2 * (int64_t)pool->groups.count);
  return best;
}

// The ratio test. Sets `direction` for the entering column, and returns the row whose amount
// reaches 0 first, or NONE.
static int32_t choose_leaving(Simplex *simplex, Entering entering) {
  const Packing *pool = &simplex->finder.pool;
  const int32_t *groups = &entering.slack;
  int32_t size = 1;
  if (entering.obstacle != NONE) {
    groups = groups_of(pool, &pool->obstacles[entering.obstacle]);
    size = pool->obstacles[entering.obstacle].size;
  }
  int32_t leaving = NONE;
  double least = INFINITY;
  for (int32_t row = 0; row < simplex->rows; row++) {
    double rate = 0;
    for (int32_t i = 0; i < size; i++)
      rate += inverse_row(simplex, row)[groups[i]];
    simplex->direction[row] = rate;
    if (rate > LEAST_PIVOT && simplex->amount[row] / rate < least) {
      least = simplex->amount[row] / rate;
      leaving = row;
    }
  }
  charge(simplex, 2 * (int64_t)size * simplex->rows);
  return leaving;
}

static void add_multiple(Simplex *simplex, double *to, const double *from, double factor) {
  for (int32_t g = 0; g < simplex->rows; g++)
    to[g] += factor * from[g];
  charge(simplex, simplex->rows / 2);
}

static void pivot(Simplex *simplex, Entering entering, int32_t leaving) {
  double *own = inverse_row(simplex, leaving);
  for (int32_t g = 0; g < simplex->rows; g++)
    own[g] /= simplex->direction[leaving];
  simplex->amount[leaving] /= simplex->direction[leaving];
  simplex->basic[leaving] = entering.obstacle;
  for (int32_t row = 0; row < simplex->rows; row++) {
    double rate = simplex->direction[row];
    if (row == leaving || fabs(rate) < 1e-12)
      continue;
    add_multiple(simplex, inverse_row(simplex, row), own, -rate);
    simplex->amount[row] = fmax(0, simplex->amount[row] - rate * simplex->amount[leaving]);
  }
  add_multiple(simplex, simplex->price, own, entering.gain);
}

// Generates columns at the present costs. Returns whether the pool got a new obstacle.
static bool grow_pool(Simplex *simplex, bool with_trees) {
  Finder *finder = &simplex->finder;
  int32_t before = finder->pool.count;
  finder->work = 0;
  find_cheap_obstacles(finder, simplex->cost, with_trees);
  charge(simplex, 4 * finder->work);
  return finder->pool.count > before;
}

double simplex_solve(Simplex *simplex, const int64_t *room, bool with_trees) {
  start_with_slacks(simplex, room);
  while (!simplex_is_spent(simplex)) {
    Entering entering = choose_entering(simplex, room, with_trees);
    if (entering.obstacle == NONE && entering.slack == NONE) {
      if (grow_pool(simplex, with_trees))
        continue;
      break;
    }
    int32_t leaving = choose_leaving(simplex, entering);
    if (leaving == NONE)
      break;
    pivot(simplex, entering, leaving);
  }
  double counted = 0;
  for (int32_t row = 0; row < simplex->rows; row++) {
    if (simplex->basic[row] != NONE)
      counted += simplex->amount[row] * simplex->finder.pool.obstacles[simplex->basic[row]].loses;
  }
  return counted;
}
