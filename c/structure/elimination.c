// Eliminates vertices one at a time, to find a tree decomposition. Eliminating a vertex removes it
// and makes its neighbors a clique. The edges added for that are called fill edges.
#include "structure/elimination.h"

#include "base/list.h"
#include "base/map.h"
#include "base/numbers.h"

typedef struct {
  Context *ctx;
  const Graph *graph;
  int32_t max_width;
  int32_t *position, *degree;
  int32_t *first_fill; // For each vertex, its fill edges, as a linked list in `fills`.
  // Two items for each link: the fill edge's other end, then the index of the next link or NONE.
  List fills;
  // A hash set of the fill edges, and of the graph's edges at each vertex marked in `hashed`. Those
  // vertices have adjacency lists too long to scan.
  Map edges;
  bool *hashed;
  List *by_degree; // For each degree, the vertices that have it. Entries may be out of date.
  List bags;
} Eliminator;

static void enqueue(Eliminator *e, int32_t v) {
  if (e->degree[v] <= e->max_width)
    list_push(e->ctx, &e->by_degree[e->degree[v]], v);
}

static int32_t take_least(Eliminator *e) {
  for (int32_t d = 0; d <= e->max_width; d++) {
    while (e->by_degree[d].count > 0) {
      int32_t v = list_pop(&e->by_degree[d]);
      if (e->position[v] == NONE && e->degree[v] == d)
        return v;
    }
  }
  return NONE;
}

static uint64_t edge_key(int32_t u, int32_t v) {
  return (uint64_t)min32(u, v) << 32 | (uint64_t)max32(u, v);
}

static bool adjacent(Eliminator *e, int32_t u, int32_t v) {
  enum { SHORT_LIST = 32 };
  const Graph *graph = e->graph;
  int32_t scanned = degree(graph, u) <= degree(graph, v) ? u : v;
  if (!e->hashed[scanned]) {
    bool too_long = degree(graph, scanned) > SHORT_LIST;
    for (int32_t i = graph->start[scanned]; i < graph->start[scanned + 1]; i++) {
      if (too_long)
        map_put(e->ctx, &e->edges, edge_key(scanned, graph->neighbor[i]), 0);
      else if (graph->neighbor[i] == u + v - scanned)
        return true;
    }
    e->hashed[scanned] = too_long;
  }
  return map_get(&e->edges, edge_key(u, v)) != NONE;
}

static void add_fill(Eliminator *e, int32_t from, int32_t to) {
  if (list_push_pair(e->ctx, &e->fills, to, e->first_fill[from]))
    e->first_fill[from] = e->fills.count - 2;
  e->degree[from]++;
}

static void remove_vertex(Eliminator *e, int32_t v) {
  int32_t first = e->bags.count;
  for (int32_t i = e->graph->start[v]; i < e->graph->start[v + 1]; i++) {
    if (e->position[e->graph->neighbor[i]] == NONE)
      list_push(e->ctx, &e->bags, e->graph->neighbor[i]);
  }
  for (int32_t link = e->first_fill[v]; link != NONE && e->fills.items;
       link = e->fills.items[link + 1]) {
    if (e->position[e->fills.items[link]] == NONE)
      list_push(e->ctx, &e->bags, e->fills.items[link]);
  }
  const int32_t *bag = e->bags.items;
  for (int32_t a = first; a < e->bags.count; a++) {
    for (int32_t b = a + 1; b < e->bags.count; b++) {
      if (adjacent(e, bag[a], bag[b]))
        continue;
      map_put(e->ctx, &e->edges, edge_key(bag[a], bag[b]), 0);
      add_fill(e, bag[a], bag[b]);
      add_fill(e, bag[b], bag[a]);
    }
    e->degree[bag[a]]--;
    enqueue(e, bag[a]);
    in_time(e->ctx, 30 * (int64_t)(e->bags.count - a), "finding a tree decomposition");
  }
}

static void sort_bags(Elimination *out, int32_t n) {
  for (int32_t at = 0; at < n; at++) {
    for (int32_t i = out->start[at] + 1; i < out->start[at + 1]; i++) {
      int32_t v = out->later[i];
      int32_t j = i;
      for (; j > out->start[at] && out->position[out->later[j - 1]] > out->position[v]; j--)
        out->later[j] = out->later[j - 1];
      out->later[j] = v;
    }
  }
}

bool eliminate(Context *ctx, const Graph *graph, EliminationLimits limits, Elimination *out) {
  int32_t max_width = limits.max_width;
  int32_t n = graph->vertex_count;
  *out = (Elimination){.order = ALLOCATE(ctx, int32_t, n),
                       .position = allocate_filled(ctx, n, NONE),
                       .start = ALLOCATE(ctx, int32_t, n + 1)};
  List bags = {0};
  if (!RESERVE(ctx, bags.items, bags.capacity, 1))
    return false;
  MemoryMark mark = memory_mark(ctx);
  Eliminator e = {.ctx = ctx,
                  .graph = graph,
                  .max_width = max_width,
                  .position = out->position,
                  .degree = ALLOCATE(ctx, int32_t, n),
                  .first_fill = allocate_filled(ctx, n, NONE),
                  .hashed = ALLOCATE(ctx, bool, n),
                  .by_degree = ALLOCATE(ctx, List, max_width + 1),
                  .bags = bags};
  for (int32_t v = n - 1; v >= 0 && !failed(ctx); v--) {
    e.degree[v] = degree(graph, v);
    enqueue(&e, v);
  }
  int32_t at = 0;
  for (; at < n && !failed(ctx); at++) {
    int32_t v = out->order[at] = take_least(&e);
    out->width = max32(out->width, v == NONE ? max_width + 1 : e.degree[v]);
    if (v == NONE)
      break;
    out->position[v] = at;
    remove_vertex(&e, v);
    out->start[at + 1] = e.bags.count;
    if (!limits.states)
      continue;
    double entries = limits.states[v];
    for (int32_t i = out->start[at]; i < e.bags.count; i++)
      entries *= limits.states[e.bags.items[i]];
    out->entries += entries;
    if (out->entries > limits.max_entries)
      break;
  }
  memory_release(ctx, mark);
  out->later = e.bags.items;
  out->complete = at == n && !failed(ctx);
  if (out->complete)
    sort_bags(out, n);
  return !failed(ctx);
}
