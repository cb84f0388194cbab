// Finds cheap obstacles: paths ("chains") and trees that connect vertices fixed to different
// colors. Their links are groups, which are sets of vertices, and each group has a cost. A "way" is
// the cheapest known path or tree from one vertex to some colors. Chains come from shortest paths.
// With few colors, trees come from the Dreyfus-Wagner dynamic program for Steiner trees, over sets
// of colors. With more colors, a tree is only the union of shortest paths from one vertex.
#include "explain/cheapest.h"

#include <math.h>

enum { MAX_COLORS_FOR_SETS = 6 };
static const double LEAST_GAIN = 1e-9;

static int32_t color_count(const Finder *finder) {
  return finder->ground->task->color_count;
}

static Way *layer_at(const Finder *finder, int32_t layer) {
  return finder->ways + (ptrdiff_t)layer * finder->ground->present.whole.vertex_count;
}

static int32_t layer_of_set(const Finder *finder, int32_t set) {
  return __builtin_popcount(set) == 1 ? __builtin_ctz(set) : color_count(finder) + set;
}

bool finder_open(const Ground *ground, Finder *finder) {
  Context *ctx = ground->ctx;
  const Model *whole = &ground->present.whole;
  int32_t colors = ground->task->color_count;
  int32_t layers = colors + (colors <= MAX_COLORS_FOR_SETS ? 1 << colors : 0);
  *finder = (Finder){.ground = ground,
                     .layers = layers,
                     .ways = ALLOCATE(ctx, Way, (int64_t)layers * whole->vertex_count),
                     .waiting = ALLOCATE(ctx, bool, whole->vertex_count),
                     .taken = ALLOCATE(ctx, bool, whole->group_count)};
  return packing_open(ctx, &finder->pool);
}

static void improve(Finder *finder, Way *ways, int32_t v, Way way) {
  if (way.cost >= ways[v].cost || !is_free(finder->ground, v))
    return;
  ways[v] = way;
  if (!finder->waiting[v])
    finder->waiting[v] = list_push(finder->ground->ctx, &finder->queue, v);
}

static void improve_members(Finder *finder, Way *ways, Way way) {
  const Model *whole = &finder->ground->present.whole;
  finder->work += group_size(whole, way.group);
  for (int32_t j = whole->start[way.group]; j < whole->start[way.group + 1]; j++)
    improve(finder, ways, whole->member[j], way);
}

static Way *clear_layer(Finder *finder, int32_t layer) {
  Way *ways = layer_at(finder, layer);
  int32_t n = finder->ground->present.whole.vertex_count;
  finder->work += n;
  for (int32_t v = 0; v < n; v++)
    ways[v].cost = INFINITY;
  return ways;
}

// Bellman-Ford with a queue: extends the ways of the queued vertices through groups that have no
// fixed member, until no way gets cheaper.
static void extend_ways(Finder *finder, Way *ways) {
  const Ground *ground = finder->ground;
  for (int32_t at = 0; at < finder->queue.count; at++) {
    int32_t v = finder->queue.items[at];
    finder->waiting[v] = false;
    for (int32_t i = ground->incidence.start[v]; i < ground->incidence.start[v + 1]; i++) {
      int32_t g = ground->incidence.group[i];
      double cost = ways[v].cost + finder->cost[g];
      if (ground->sees[g] == NONE && cost < color_count(finder))
        improve_members(finder, ways, (Way){.cost = cost, .group = g, .from = v});
    }
  }
  finder->queue.count = 0;
}

static void find_ways_to_color(Finder *finder, int32_t color) {
  const Ground *ground = finder->ground;
  Way *ways = clear_layer(finder, color);
  for (int32_t g = 0; g < ground->present.whole.group_count; g++) {
    if (ground->sees[g] == color)
      improve_members(finder, ways, (Way){.cost = finder->cost[g], .group = g, .from = NONE});
  }
  extend_ways(finder, ways);
}

// One Dreyfus-Wagner step: finds each vertex's cheapest tree to the colors in `set`, from the trees
// to its subsets. Returns the vertex whose tree is the cheapest.
static int32_t find_ways_to_set(Finder *finder, int32_t set) {
  int32_t n = finder->ground->present.whole.vertex_count;
  Way *ways = clear_layer(finder, layer_of_set(finder, set));
  for (int32_t part = (set - 1) & set; part > (set ^ part); part = (part - 1) & set) {
    const Way *some = layer_at(finder, layer_of_set(finder, part));
    const Way *others = layer_at(finder, layer_of_set(finder, set ^ part));
    finder->work += n;
    for (int32_t v = 0; v < n; v++)
      improve(finder, ways, v, (Way){.cost = some[v].cost + others[v].cost, .split = part});
  }
  extend_ways(finder, ways);
  int32_t cheapest = 0;
  for (int32_t v = 1; v < n; v++)
    cheapest = ways[v].cost < ways[cheapest].cost ? v : cheapest;
  return cheapest;
}

// Appends to `found` the groups of the way that `layer` holds for `vertex`, outward from that
// vertex. Returns false if one of them was in `found` already.
static bool take_way(Finder *finder, int32_t layer, int32_t vertex) {
  Context *ctx = finder->ground->ctx;
  bool all_new = true;
  list_push_pair(ctx, &finder->stack, layer, vertex);
  while (finder->stack.count > 0 && !failed(ctx)) {
    vertex = list_pop(&finder->stack);
    layer = list_pop(&finder->stack);
    Way way = layer_at(finder, layer)[vertex];
    if (way.split != 0) {
      int32_t others = (layer - color_count(finder)) ^ way.split;
      list_push_pair(ctx, &finder->stack, layer_of_set(finder, way.split), vertex);
      list_push_pair(ctx, &finder->stack, layer_of_set(finder, others), vertex);
      continue;
    }
    if (finder->taken[way.group])
      all_new = false;
    else
      finder->taken[way.group] = list_push(ctx, &finder->found, way.group);
    if (way.from != NONE)
      list_push_pair(ctx, &finder->stack, layer, way.from);
  }
  return all_new;
}

// Adds the groups in `found` to the pool as an obstacle, if it is new and its groups cost less than
// `loses`, the number of them that must be unhappy. Then empties `found`. Pass 0 for `loses` to
// discard the groups.
static void offer_found(Finder *finder, int32_t loses) {
  Context *ctx = finder->ground->ctx;
  double gain = loses;
  uint64_t hash = 0;
  for (int32_t i = 0; i < finder->found.count; i++) {
    int32_t g = finder->found.items[i];
    gain -= finder->cost[g];
    hash += mix64((uint64_t)g);
    finder->taken[g] = false;
  }
  if (gain > LEAST_GAIN && map_get(&finder->known, hash) == NONE &&
      map_put(ctx, &finder->known, hash, finder->pool.count))
    packing_add(ctx, &finder->pool, &finder->found, loses, 0);
  finder->found.count = 0;
}

static double cost_to(const Finder *finder, int32_t color, int32_t v) {
  return color == NONE ? INFINITY : layer_at(finder, color)[v].cost;
}

static void offer_chain_through(Finder *finder, int32_t v) {
  int32_t nearest = NONE;
  int32_t second = NONE;
  for (int32_t c = 0; c < color_count(finder); c++) {
    if (cost_to(finder, c, v) < cost_to(finder, nearest, v)) {
      second = nearest;
      nearest = c;
    } else if (cost_to(finder, c, v) < cost_to(finder, second, v)) {
      second = c;
    }
  }
  if (cost_to(finder, nearest, v) + cost_to(finder, second, v) >= 1)
    return;
  take_way(finder, nearest, v);
  list_reverse(&finder->found);
  // If the two paths overlap, they are discarded: the chain through the vertex where they diverge
  // is cheaper.
  bool is_chain = take_way(finder, second, v);
  offer_found(finder, is_chain ? 1 : 0);
}

static void offer_star_at(Finder *finder, int32_t v) {
  int32_t colors = 0;
  for (int32_t c = 0; c < color_count(finder); c++) {
    if (cost_to(finder, c, v) < 1) {
      take_way(finder, c, v);
      colors++;
    }
  }
  offer_found(finder, colors >= 3 ? colors - 1 : 0);
}

static void offer_trees_by_sets(Finder *finder) {
  for (int32_t set = 1; set < 1 << color_count(finder); set++) {
    int32_t colors = __builtin_popcount(set);
    if (colors == 1)
      continue;
    int32_t layer = layer_of_set(finder, set);
    int32_t root = find_ways_to_set(finder, set);
    if (colors >= 3 && layer_at(finder, layer)[root].cost < colors - 1) {
      take_way(finder, layer, root);
      offer_found(finder, colors - 1);
    }
  }
}

bool find_cheap_obstacles(Finder *finder, const double *cost, bool with_trees) {
  Context *ctx = finder->ground->ctx;
  finder->cost = cost;
  for (int32_t c = 0; c < color_count(finder); c++)
    find_ways_to_color(finder, c);
  for (int32_t v = 0; v < finder->ground->present.whole.vertex_count && !failed(ctx); v++) {
    offer_chain_through(finder, v);
    if (with_trees)
      offer_star_at(finder, v);
  }
  if (with_trees && color_count(finder) <= MAX_COLORS_FOR_SETS && !failed(ctx))
    offer_trees_by_sets(finder);
  return !failed(ctx);
}
