// A move changes the color of one free (not precolored) vertex. Each unhappy vertex has a penalty,
// which is multiplied by that vertex's weight.
#include "solve/soft/annealing.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <assert.h>
#include <math.h>
#include <string.h>

// This limit on a weight keeps the summed penalties of a vertex and its neighbors within 32 bits.
enum { MOST_WEIGHT = 100 };

bool annealer_open(SoftSearch *search, Annealer *annealer) {
  Context *ctx = search->ctx;
  int32_t n = search->graph->vertex_count;
  int32_t colors = search->task->color_count;
  *annealer = (Annealer){.search = search,
                         .color = ALLOCATE(ctx, int32_t, n),
                         .best_color = ALLOCATE(ctx, int32_t, n),
                         .is_in_use = ALLOCATE(ctx, bool, colors),
                         .stakes = ALLOCATE(ctx, Stake, n),
                         .cells = ALLOCATE(ctx, Around *, colors),
                         .volume = ALLOCATE(ctx, int64_t, colors)};
  size_t fitting = (ctx->byte_limit - ctx->bytes) / 2 / sizeof(Around) / (size_t)max32(n, 1);
  annealer->tracked = (int32_t)min64(colors, max64(2, (int64_t)fitting));
  search->is_short_of_memory |= annealer->tracked < colors;
  Around *around = ALLOCATE(ctx, Around, (int64_t)n * annealer->tracked);
  for (int32_t i = 0; around && i < annealer->tracked; i++)
    annealer->cells[search->color_order[i]] = around + (int64_t)i * n;
  return !failed(ctx);
}

static Around *cells_of(const Annealer *annealer, int32_t color) {
  assert(annealer->cells[color]);
  return annealer->cells[color];
}

static int32_t lacking_in(const Annealer *annealer, int32_t v, int32_t color) {
  return annealer->search->need[v] - cells_of(annealer, color)[v].count;
}

static int32_t penalty(const Annealer *annealer, int32_t v, int32_t lacking) {
  const Recipe *recipe = &annealer->recipe;
  return lacking <= 0
             ? 0
             : annealer->stakes[v].weight * (recipe->step + min32(lacking, recipe->most_lacking));
}

static void set_stake(Annealer *annealer, int32_t v, int32_t pull, int32_t hold) {
  const Graph *graph = annealer->search->graph;
  Stake *stake = &annealer->stakes[v];
  int32_t more_pull = pull - stake->pull;
  int32_t more_hold = hold - stake->hold;
  if (more_pull == 0 && more_hold == 0)
    return;
  Around *cells = cells_of(annealer, annealer->color[v]);
  for (int32_t i = graph->start[v], end = graph->start[v + 1]; i < end; i++) {
    cells[graph->neighbor[i]].pull += more_pull;
    cells[graph->neighbor[i]].hold += more_hold;
  }
  stake->pull = pull;
  stake->hold = hold;
  annealer->work += degree(graph, v);
}

static void refresh_stake(Annealer *annealer, int32_t v) {
  int32_t lacking = lacking_in(annealer, v, annealer->color[v]);
  int32_t now = penalty(annealer, v, lacking);
  set_stake(annealer, v, now - penalty(annealer, v, lacking - 1),
            penalty(annealer, v, lacking + 1) - now);
}

// Updates the neighbors' counts when the vertex joins its color (change 1) or leaves it (-1).
static void count_vertex(Annealer *annealer, int32_t v, int32_t change) {
  const Graph *graph = annealer->search->graph;
  const int32_t *need = annealer->search->need;
  int32_t color = annealer->color[v];
  Around *cells = cells_of(annealer, color);
  annealer->happy_count += change * (cells[v].count >= need[v]);
  annealer->volume[color] += (int64_t)change * degree(graph, v);
  for (int32_t i = graph->start[v], end = graph->start[v + 1]; i < end; i++) {
    int32_t u = graph->neighbor[i];
    int32_t lacking = need[u] - (cells[u].count += change);
    // `&` instead of `&&` compiles to one branch instead of two. That is faster, because a branch
    // on either condition alone is often mispredicted.
    if ((lacking >= -1) & (annealer->color[u] == color)) {
      annealer->happy_count += (lacking <= 0) - (lacking + change <= 0);
      refresh_stake(annealer, u);
    }
  }
  annealer->work += 10 + 2 * degree(graph, v);
}

static void move(Annealer *annealer, int32_t v, int32_t color) {
  assert(annealer->search->task->precolor[v] == NONE);
  set_stake(annealer, v, 0, 0);
  count_vertex(annealer, v, -1);
  annealer->color[v] = color;
  count_vertex(annealer, v, 1);
  refresh_stake(annealer, v);
}

static float cost_of_move(const Annealer *annealer, int32_t v, int32_t to) {
  const Graph *graph = annealer->search->graph;
  int32_t from = annealer->color[v];
  Around left = cells_of(annealer, from)[v];
  Around joined = cells_of(annealer, to)[v];
  int32_t need = annealer->search->need[v];
  int32_t penalties = left.hold - joined.pull + penalty(annealer, v, need - joined.count) -
                      penalty(annealer, v, need - left.count);
  float crowding = (float)(annealer->volume[to] - annealer->volume[from] + degree(graph, v)) *
                   (float)degree(graph, v) / (float)graph->start[graph->vertex_count];
  return (float)penalties + annealer->recipe.cohesion * (float)(left.count - joined.count) +
         annealer->recipe.balance * crowding;
}

// Approximates −log₂ of a uniform random number, for the Metropolis rule. Unlike a library's
// logarithm, it gives the same result in every build.
static float exponential_from(uint32_t bits) {
  int32_t zeros = __builtin_clz(bits | 1);
  return (float)zeros + (float)(bits & 255) / 256;
}

// Decides happiness from the neighbors' colors, without the cached counts in `cells`. O(degree).
static bool is_happy_by_neighbors(const Annealer *annealer, int32_t v) {
  const Graph *graph = annealer->search->graph;
  int32_t matching = 0;
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++)
    matching += annealer->color[graph->neighbor[i]] == annealer->color[v];
  return matching >= annealer->search->need[v];
}

static void count_all(Annealer *annealer) {
  const SoftSearch *search = annealer->search;
  const Graph *graph = search->graph;
  int32_t n = graph->vertex_count;
  memset(cells_of(annealer, search->color_order[0]), 0,
         (size_t)n * (size_t)annealer->tracked * sizeof(Around));
  memset(annealer->volume, 0, (size_t)search->task->color_count * sizeof *annealer->volume);
  for (int32_t v = 0; v < n; v++) {
    if (!annealer->cells[annealer->color[v]] && search->task->precolor[v] == NONE)
      annealer->color[v] = search->color_order[0];
    Around *cells = annealer->cells[annealer->color[v]];
    for (int32_t i = graph->start[v]; cells && i < graph->start[v + 1]; i++)
      cells[graph->neighbor[i]].count++;
    annealer->volume[annealer->color[v]] += degree(graph, v);
  }
  annealer->happy_count = 0;
  for (int32_t v = 0; v < n; v++) {
    // No free vertex may take a color that has no array in `cells`. So v is precolored, the number
    // of its neighbors with its color never changes, and neither does its happiness.
    if (!annealer->cells[annealer->color[v]]) {
      annealer->happy_count += is_happy_by_neighbors(annealer, v);
      continue;
    }
    annealer->happy_count += lacking_in(annealer, v, annealer->color[v]) <= 0;
    annealer->stakes[v].pull = annealer->stakes[v].hold = 0;
    refresh_stake(annealer, v);
  }
  annealer->work += (int64_t)n * annealer->tracked + graph->start[n];
}

static void raise_weight_if_unhappy(Annealer *annealer, int32_t v) {
  Stake *stake = &annealer->stakes[v];
  if (stake->weight == 0 || stake->weight == MOST_WEIGHT ||
      lacking_in(annealer, v, annealer->color[v]) <= 0)
    return;
  stake->weight++;
  refresh_stake(annealer, v);
}

// A cluster move: moves the vertex, and then each free neighbor of a moved vertex if giving it the
// same color does not raise the objective. Undoes all the moves if their total cost is more than
// `allowed`.
static void try_with_followers(Annealer *annealer, int32_t first, int32_t to, float allowed) {
  enum { MOST_MOVED = 24 };
  const Graph *graph = annealer->search->graph;
  const int32_t *precolor = annealer->search->task->precolor;
  int32_t moved[MOST_MOVED] = {first};
  int32_t former[MOST_MOVED] = {annealer->color[first]};
  int32_t count = 1;
  float cost = cost_of_move(annealer, first, to);
  move(annealer, first, to);
  for (int32_t at = 0; at < count; at++) {
    for (int32_t i = graph->start[moved[at]]; i < graph->start[moved[at] + 1] && count < MOST_MOVED;
         i++) {
      int32_t u = graph->neighbor[i];
      float more = precolor[u] == NONE && annealer->color[u] != to ? cost_of_move(annealer, u, to)
                                                                   : INFINITY;
      annealer->work += 6;
      if (more > 0)
        continue;
      cost += more;
      moved[count] = u;
      former[count++] = annealer->color[u];
      move(annealer, u, to);
    }
  }
  while (cost > allowed && count-- > 0)
    move(annealer, moved[count], former[count]);
}

// One Metropolis step: proposes to give a free vertex the color of a random neighbor.
static void try_vertex(Annealer *annealer, int32_t v, float temperature) {
  const Graph *graph = annealer->search->graph;
  if (annealer->search->task->precolor[v] != NONE || degree(graph, v) == 0)
    return;
  uint64_t bits = mix64(annealer->random++);
  int32_t place = (int32_t)(((bits >> 32) * (uint64_t)degree(graph, v)) >> 32);
  int32_t to = annealer->color[graph->neighbor[graph->start[v] + place]];
  if (to == annealer->color[v] || !annealer->is_in_use[to])
    return;
  float allowed = temperature * exponential_from((uint32_t)bits);
  if (cost_of_move(annealer, v, to) <= allowed)
    move(annealer, v, to);
  else if ((int32_t)(bits >> 8 & 255) * degree(graph, v) < annealer->recipe.following)
    try_with_followers(annealer, v, to, allowed);
}

#ifndef NDEBUG
static int32_t recount_happy(const Annealer *annealer) {
  int32_t count = 0;
  for (int32_t v = 0; v < annealer->search->graph->vertex_count; v++)
    count += is_happy_by_neighbors(annealer, v);
  return count;
}
#endif

static void keep_if_best(Annealer *annealer) {
  if (annealer->happy_count <= annealer->best_count)
    return;
  assert(annealer->happy_count == recount_happy(annealer));
  annealer->best_count = annealer->happy_count;
  memcpy(annealer->best_color, annealer->color,
         (size_t)annealer->search->graph->vertex_count * sizeof *annealer->color);
  soft_offer(annealer->search, annealer->color, annealer->happy_count);
}

void anneal_softly(Annealer *annealer, Recipe recipe, int32_t sweeps) {
  SoftSearch *search = annealer->search;
  int32_t n = search->graph->vertex_count;
  if (soft_must_stop(search, 0))
    return;
  annealer->recipe = recipe;
  annealer->best_count = -1;
  count_all(annealer);
  keep_if_best(annealer);
  // Saving a coloring takes O(n), so the loop looks for a new best only after `annealer->work` has
  // grown by n / 8.
  int64_t work_between_looks = n / 8;
  for (int32_t sweep = 0; sweep < sweeps; sweep++) {
    float temperature =
        recipe.first_temperature +
        (recipe.last_temperature - recipe.first_temperature) * (float)(sweep + 1) / (float)sweeps;
    for (int32_t v = 0; v < n; v++) {
      try_vertex(annealer, v, temperature);
      if (recipe.patience > 0 && (sweep + v) % recipe.patience == 0)
        raise_weight_if_unhappy(annealer, v);
      annealer->work += 12;
      if (annealer->work < work_between_looks)
        continue;
      keep_if_best(annealer);
      bool stops = soft_must_stop(search, annealer->work);
      annealer->work = 0;
      if (stops)
        return;
    }
    search->solution->stats.iterations++;
  }
}
