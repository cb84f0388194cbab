// Solves the linear program in prices.h. Its variable x[v,c] is how much of color c a free (not
// precolored) vertex v has. Its Lagrange multipliers are called prices: a vertex offers each free
// neighbor a price for taking a color, and pays that price if it is happy in that color and the
// neighbor takes it.
#include "solve/soft/prices.h"

#include "base/lanes.h"
#include "base/memory.h"
#include "base/numbers.h"

#include <assert.h>
#include <stdlib.h>

enum { UNIT = 1 << 20, STEPS_BETWEEN_BOUNDS = 40, WORTHY_PACE = 30 };

// The linear program's variables (see prices.h): AtVertex has the variables of a vertex v, and
// AtNeighbor those of a pair (v, u), where u is a free neighbor of v. Each field is a SIMD vector
// of four colors.
typedef struct {
  Lanes share;        // x: how much of the color a free vertex has.
  Lanes extrapolated; // Twice the present x, minus the x of the previous iteration.
  Lanes offered;
  Lanes happiness;
  // How many free neighbors may have another color while the vertex is happy in this one. It is
  // negative if the vertex cannot be happy in this color.
  Lanes spare;
  Lanes own_price;
  Lanes slack_price; // The most that the vertex offers to any one neighbor.
} AtVertex;

typedef struct {
  Lanes price;
  Lanes slack; // s[v,u,c] in prices.h: how far v's happiness in color c may exceed x[u,c].
} AtNeighbor;

struct Prices {
  SoftSearch *search;
  int32_t groups;     // The number of groups of four colors.
  AtVertex *vertices; // The first four colors of all vertices, then the next four, and so on.
  AtNeighbor *neighbors;
  int32_t *start, *neighbor; // Adjacency lists of each vertex's free neighbors.
  float *income;             // For each free vertex, the multiplier of Σ_c x[v,c] ≤ 1.
  int64_t *earned, *most_earned, *most_kept;
  int64_t bound; // The latest bound, in multiples of 1 / UNIT.
};

static AtVertex *vertices_of(const Prices *prices, int32_t group) {
  return prices->vertices + (int64_t)group * prices->search->graph->vertex_count;
}

static AtNeighbor *neighbors_of(const Prices *prices, int32_t group) {
  return prices->neighbors + (int64_t)group * prices->start[prices->search->graph->vertex_count];
}

static void set_spares(Prices *prices, int32_t v) {
  const SoftSearch *search = prices->search;
  const Graph *graph = search->graph;
  const int32_t *precolor = search->task->precolor;
  int32_t spare = prices->start[v + 1] - prices->start[v] - search->need[v];
  for (int32_t c = 0; c < LANES * prices->groups; c++) {
    bool is_possible = precolor[v] == NONE ? c < search->task->color_count : c == precolor[v];
    vertices_of(prices, c / LANES)[v].spare[c % LANES] =
        (float)(is_possible ? spare : -1 - degree(graph, v));
  }
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
    int32_t c = precolor[graph->neighbor[i]];
    if (c != NONE)
      vertices_of(prices, c / LANES)[v].spare[c % LANES] += 1;
  }
}

Prices *prices_open(SoftSearch *search) {
  Context *ctx = search->ctx;
  const Graph *graph = search->graph;
  int32_t n = graph->vertex_count;
  int32_t groups = (search->task->color_count + LANES - 1) / LANES;
  Prices *prices = ALLOCATE(ctx, Prices, 1);
  if (!prices)
    return NULL;
  *prices = (Prices){.search = search,
                     .groups = groups,
                     .vertices = ALLOCATE(ctx, AtVertex, (int64_t)groups * n),
                     .neighbors = ALLOCATE(ctx, AtNeighbor, (int64_t)groups * graph->start[n]),
                     .start = ALLOCATE(ctx, int32_t, n + 1),
                     .neighbor = ALLOCATE(ctx, int32_t, graph->start[n]),
                     .income = ALLOCATE(ctx, float, n),
                     .earned = ALLOCATE(ctx, int64_t, n),
                     .most_earned = ALLOCATE(ctx, int64_t, n),
                     .most_kept = ALLOCATE(ctx, int64_t, n)};
  for (int32_t v = 0; v < n && !soft_must_stop(search, 20 * groups + degree(graph, v)); v++) {
    prices->start[v + 1] = prices->start[v];
    for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
      if (search->task->precolor[graph->neighbor[i]] == NONE)
        prices->neighbor[prices->start[v + 1]++] = graph->neighbor[i];
    }
    set_spares(prices, v);
  }
  return soft_must_stop(search, 0) ? NULL : prices;
}

static Lanes positive(Lanes value) {
  return lanes_max(value, splat(0));
}

// One gradient step on a free vertex's x and on its `income`. Each step size is at most 1 over the
// sum of its variable's coefficients. This diagonal preconditioning makes the method converge.
static void step_shares(Prices *prices, int32_t v) {
  float step = 1 / (float)(degree(prices->search->graph, v) + 2);
  Lanes sum = splat(0);
  for (int32_t group = 0; group < prices->groups; group++) {
    AtVertex *at = &vertices_of(prices, group)[v];
    Lanes share = positive(at->share + step * (at->offered - prices->income[v]));
    at->extrapolated = 2 * share - at->share;
    at->share = share;
    at->offered = splat(0);
    sum += at->extrapolated;
  }
  float income =
      prices->income[v] + (sum_across(sum)[0] - 1) / (float)prices->search->task->color_count;
  prices->income[v] = income > 0 ? income : 0;
}

static void step_prices(Prices *prices, int32_t group, int32_t v) {
  AtVertex *vertices = vertices_of(prices, group);
  AtNeighbor *neighbors = neighbors_of(prices, group);
  AtVertex *at = &vertices[v];
  int32_t first = prices->start[v];
  int32_t end = prices->start[v + 1];
  Lanes spare = positive(at->spare);
  Lanes size = spare + (float)(end - first + 1);
  Lanes gain = 1 - at->own_price + spare * at->slack_price;
  for (int32_t i = first; i < end; i++)
    gain -= neighbors[i].price;
  Lanes happiness =
      where(at->spare >= 0, lanes_min(splat(1), positive(at->happiness + gain / size)));
  Lanes extrapolated = 2 * happiness - at->happiness;
  at->happiness = happiness;
  Lanes slack_step = where(spare > 0, splat(0.5F));
  Lanes excess_slack = -spare * extrapolated;
  for (int32_t i = first; i < end; i++) {
    AtNeighbor *tie = &neighbors[i];
    AtVertex *other = &vertices[prices->neighbor[i]];
    Lanes slack = positive(tie->slack + slack_step * (tie->price - at->slack_price));
    Lanes slack_extrapolated = 2 * slack - tie->slack;
    tie->slack = slack;
    tie->price = positive(tie->price +
                          (1.0F / 3) * (extrapolated - slack_extrapolated - other->extrapolated));
    other->offered += tie->price;
    excess_slack += slack_extrapolated;
  }
  at->slack_price = positive(at->slack_price + excess_slack / size);
  if (prices->search->task->precolor[v] == NONE) {
    at->own_price = positive(at->own_price + 0.5F * (extrapolated - at->extrapolated));
    at->offered += at->own_price;
  }
}

// Converts a price to fixed point, clamped to the range from 0 to UNIT. NaN becomes 0.
static int64_t in_units(float price) {
  return price > 0 ? (int64_t)((price < 1 ? price : 1) * UNIT) : 0;
}

// Computes, for one color, the payments that each vertex earns and the remainder that it keeps if
// it is happy (see prices.h), and updates the vertex's `most_earned` and `most_kept`. A happy
// vertex need not pay `spare` of its free neighbors. No offer to a neighbor is above `most`, so the
// unpaid offers total at most `spare` · `most`. The vertex pays the rest.
static void count_color(Prices *prices, int32_t color) {
  int32_t n = prices->search->graph->vertex_count;
  int32_t lane = color % LANES;
  const AtVertex *vertices = vertices_of(prices, color / LANES);
  const AtNeighbor *neighbors = neighbors_of(prices, color / LANES);
  for (int32_t v = 0; v < n; v++) {
    int64_t spare = (int64_t)vertices[v].spare[lane];
    if (spare < 0)
      continue;
    int64_t most = spare > 0 ? in_units(vertices[v].slack_price[lane]) : UNIT;
    int64_t own = in_units(vertices[v].own_price[lane]);
    int64_t paid = 0;
    for (int32_t i = prices->start[v]; i < prices->start[v + 1]; i++) {
      int64_t price = min64(most, in_units(neighbors[i].price[lane]));
      prices->earned[prices->neighbor[i]] += price;
      paid += price;
    }
    assert(own == 0 || prices->search->task->precolor[v] == NONE);
    prices->earned[v] += own;
    prices->most_kept[v] = max64(prices->most_kept[v], UNIT - own - max64(0, paid - spare * most));
  }
  for (int32_t v = 0; v < n; v++) {
    prices->most_earned[v] = max64(prices->most_earned[v], prices->earned[v]);
    prices->earned[v] = 0;
  }
}

static void count_bound(Prices *prices) {
  SoftSearch *search = prices->search;
  int32_t n = search->graph->vertex_count;
  for (int32_t c = 0; c < search->task->color_count; c++)
    count_color(prices, c);
  int64_t bound = 0;
  for (int32_t v = 0; v < n; v++) {
    bound += prices->most_earned[v] + prices->most_kept[v];
    prices->most_earned[v] = prices->most_kept[v] = 0;
  }
  prices->bound = bound;
  soft_prove_loss(search, n - bound / UNIT);
}

bool prices_advance(Prices *prices, int64_t work) {
  SoftSearch *search = prices->search;
  int32_t n = search->graph->vertex_count;
  int64_t before = prices->bound;
  int64_t limit = search->work + work;
  for (int32_t step = 1; !soft_must_stop(search, 0); step++) {
    for (int32_t v = 0; v < n; v++) {
      if (search->task->precolor[v] == NONE)
        step_shares(prices, v);
    }
    for (int32_t group = 0; group < prices->groups; group++) {
      for (int32_t v = 0; v < n; v++)
        step_prices(prices, group, v);
      if (soft_must_stop(search, 24 * (int64_t)n + 3 * (int64_t)prices->start[n]))
        return false;
    }
    if (step % STEPS_BETWEEN_BOUNDS != 0)
      continue;
    count_bound(prices);
    if (search->work >= limit)
      break;
  }
  return WORTHY_PACE * llabs(prices->bound - before) >
         prices->bound - (search->solution->value + 1) * UNIT;
}

void round_shares(const Prices *prices, int32_t *color) {
  const Task *task = prices->search->task;
  for (int32_t v = 0; v < task->source->vertex_count; v++) {
    float most = -1;
    for (int32_t c = 0; task->precolor[v] == NONE && c < task->color_count; c++) {
      float share = vertices_of(prices, c / LANES)[v].share[c % LANES];
      color[v] = share > most ? c : color[v];
      most = share > most ? share : most;
    }
  }
}
