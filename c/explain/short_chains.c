// Each round is a breadth-first search from all colors at once, through the groups that have weight
// left. Where two colors meet, their two paths back to fixed vertices form a chain.
//
// A group is an edge in MHE, or a closed neighborhood in MHV. Packing a chain adds it to the
// result, and uses up some weight of each group on it. A vertex is fixed if it has a given color,
// and free otherwise.
#include "explain/short_chains.h"

// Later rounds find few chains, and each costs a pass over the graph.
enum { MAX_ROUNDS = 100 };

// How a color reached a free vertex.
typedef struct {
  int32_t color, group;
  int32_t from; // The vertex before, or NONE if the group is an end of the chain.
} Arrival;

typedef struct {
  const Ground *ground;
  Packing *packing;
  int64_t *room; // The weight that each group has left.
  Arrival *arrival;
  int32_t *queue, queued;
  int32_t *crossed_in; // For each group, the last round whose search passed through it.
  List chain;
} Spread;

// Appends to `chain` the groups on the path from a vertex back to the fixed vertex that its color
// came from. Returns false if one of the groups has no weight left, on failure, or when time runs
// out.
static bool walk_back(Spread *spread, int32_t v) {
  Context *ctx = spread->ground->ctx;
  for (; v != NONE; v = spread->arrival[v].from) {
    int32_t g = spread->arrival[v].group;
    if (spread->room[g] == 0 || out_of_time(ctx, 5) || !list_push(ctx, &spread->chain, g))
      return false;
  }
  return true;
}

// The color of `through` has reached a vertex that another color reached first. Packs the chain
// between the two colors, as many times as the remaining weights allow.
static void meet(Spread *spread, Arrival through, int32_t vertex) {
  Context *ctx = spread->ground->ctx;
  List *chain = &spread->chain;
  chain->count = 0;
  if (!list_push(ctx, chain, through.group) || !walk_back(spread, through.from))
    return;
  list_reverse(chain);
  if (!walk_back(spread, vertex))
    return;
  int64_t times = INT64_MAX;
  for (int32_t i = 0; i < chain->count; i++)
    times = min64(times, spread->room[chain->items[i]]);
  for (int32_t i = 0; i < chain->count; i++)
    spread->room[chain->items[i]] -= times;
  packing_add(ctx, spread->packing, chain, 1, times);
}

static void cross(Spread *spread, Arrival through) {
  const Model *whole = &spread->ground->present.whole;
  int32_t g = through.group;
  for (int32_t j = whole->start[g]; j < whole->start[g + 1] && spread->room[g] > 0; j++) {
    int32_t v = whole->member[j];
    if (!is_free(spread->ground, v))
      continue;
    if (spread->arrival[v].color == NONE) {
      spread->arrival[v] = through;
      spread->queue[spread->queued++] = v;
    } else if (spread->arrival[v].color != through.color) {
      meet(spread, through, v);
    }
  }
}

static void run_round(Spread *spread, int32_t round) {
  const Ground *ground = spread->ground;
  const Model *whole = &ground->present.whole;
  const Incidence *incidence = &ground->incidence;
  for (int32_t v = 0; v < whole->vertex_count; v++)
    spread->arrival[v].color = NONE;
  spread->queued = 0;
  for (int32_t g = 0; g < whole->group_count && !out_of_time(ground->ctx, 10); g++) {
    if (ground->sees[g] >= 0)
      cross(spread, (Arrival){.color = ground->sees[g], .group = g, .from = NONE});
  }
  for (int32_t at = 0; at < spread->queued && !out_of_time(ground->ctx, 100); at++) {
    int32_t v = spread->queue[at];
    for (int32_t i = incidence->start[v]; i < incidence->start[v + 1]; i++) {
      int32_t g = incidence->group[i];
      if (ground->sees[g] != NONE || spread->crossed_in[g] == round)
        continue;
      spread->crossed_in[g] = round;
      cross(spread, (Arrival){.color = spread->arrival[v].color, .group = g, .from = v});
    }
  }
}

bool pack_short_chains(const Ground *ground, Packing *packing) {
  Context *ctx = ground->ctx;
  const Model *whole = &ground->present.whole;
  MemoryMark mark = memory_mark(ctx);
  Spread spread = {.ground = ground,
                   .packing = packing,
                   .room = ALLOCATE(ctx, int64_t, whole->group_count),
                   .arrival = ALLOCATE(ctx, Arrival, whole->vertex_count),
                   .queue = ALLOCATE(ctx, int32_t, whole->vertex_count),
                   .crossed_in = allocate_filled(ctx, whole->group_count, NONE)};
  if (failed(ctx) || !packing_restart(ground, packing, 1))
    return false;
  for (int32_t g = 0; g < whole->group_count; g++)
    spread.room[g] = whole->weight[g];
  for (int32_t round = 0; round < MAX_ROUNDS && !ctx->expired && !failed(ctx); round++) {
    int32_t before = packing->count;
    run_round(&spread, round);
    if (packing->count == before)
      break;
  }
  memory_release(ctx, mark);
  return !failed(ctx);
}
