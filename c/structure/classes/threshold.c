// Recognizes threshold graphs in O(n + m), by repeatedly removing an isolated or a dominating
// vertex. Such a vertex is always the first or the last in order of degree.
#include "base/memory.h"
#include "base/numbers.h"
#include "base/sort.h"
#include "structure/classes/classes.h"

static bool adjacent(const Graph *graph, int32_t u, int32_t v) {
  for (int32_t i = graph->start[u]; i < graph->start[u + 1]; i++) {
    if (graph->neighbor[i] == v)
      return true;
  }
  return false;
}

static void mark_closed_neighborhood(const Graph *graph, int32_t v, int32_t *near) {
  near[v] = v;
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++)
    near[graph->neighbor[i]] = v;
}

// Returns a neighbor u of v for which left[u] is true (u has not been removed) and near[u] is not
// `away_from` (u is not marked as in that vertex's closed neighborhood). There must be one.
static int32_t private_neighbor(const Graph *graph, int32_t v, const bool *left,
                                const int32_t *near, int32_t away_from) {
  int32_t i = graph->start[v];
  while (!left[graph->neighbor[i]] || near[graph->neighbor[i]] == away_from)
    i++;
  return graph->neighbor[i];
}

// Finds an induced P4, C4 or 2K2 among the remaining vertices, none of which is isolated or
// dominating. Let u be the last vertex of `rest`, which has the largest degree. Some w is not
// adjacent to u, and w has a neighbor x. Now x has a neighbor, w, that u does not have, yet the
// degree of x is at most that of u. So u in turn has a neighbor y, other than x, that is not
// adjacent to x. The witness is u, y, w and x.
static bool find_alternating_cycle(Context *ctx, const Graph *graph, const int32_t *rest,
                                   int32_t count, Witness *witness) {
  bool *left = ALLOCATE(ctx, bool, graph->vertex_count);
  int32_t *near = allocate_filled(ctx, graph->vertex_count, NONE);
  int32_t *found = ALLOCATE(ctx, int32_t, 4);
  if (failed(ctx))
    return false;
  for (int32_t at = 0; at < count; at++)
    left[rest[at]] = true;
  int32_t u = rest[count - 1];
  mark_closed_neighborhood(graph, u, near);
  while (near[*rest] == u)
    rest++;
  int32_t w = *rest;
  int32_t x = private_neighbor(graph, w, left, near, graph->vertex_count);
  mark_closed_neighborhood(graph, x, near);
  int32_t y = private_neighbor(graph, u, left, near, x);
  bool closes_at_u = near[u] == x;
  bool closes_at_w = adjacent(graph, y, w);
  found[0] = closes_at_u ? y : u;
  found[1] = closes_at_u ? u : y;
  found[2] = closes_at_u ? x : w;
  found[3] = closes_at_u ? w : x;
  static const char *const kinds[] = {"2K2", "P4", "C4"};
  *witness = (Witness){kinds[closes_at_u + closes_at_w], found, 4};
  return true;
}

bool recognize_threshold(Context *ctx, const Graph *graph, int32_t *order, bool *dominating,
                         Witness *witness) {
  int32_t n = graph->vertex_count;
  *witness = (Witness){0};
  for (int32_t v = 0; v < n; v++)
    order[v] = degree(graph, v);
  Buckets by_degree;
  if (!sort_into_buckets(ctx, &by_degree, order, n, n))
    return false;
  const int32_t *low = by_degree.item;
  for (int32_t left = n, peeled_dominating = 0; left > 0; left--) {
    if (degree(graph, *low) == peeled_dominating) {
      order[left - 1] = *low++;
      dominating[left - 1] = false;
    } else if (degree(graph, low[left - 1]) == peeled_dominating + left - 1) {
      order[left - 1] = low[left - 1];
      dominating[left - 1] = true;
      peeled_dominating++;
    } else {
      return find_alternating_cycle(ctx, graph, low, left, witness);
    }
  }
  return true;
}
