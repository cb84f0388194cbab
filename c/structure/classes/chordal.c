// Tests whether a graph is chordal, by lexicographic breadth-first search (Lex-BFS). A vertex's
// earlier neighbors are those that the search visits before it. Its parent is the last of those.
#include "structure/classes/chordal.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/partition.h"
#include "graph/subgraph.h"

// Returns an earlier neighbor of v that is not adjacent to v's parent, or NONE. `earlier` lists
// each vertex's earlier neighbors in search order, at the same offsets as the graph's adjacency
// lists.
static int32_t find_stranger(const Graph *graph, const LexOrder *lex, const int32_t *earlier,
                             int32_t v) {
  const int32_t *own = earlier + graph->start[v];
  const int32_t *parents = earlier + graph->start[lex->parent[v]];
  int32_t low = 0;
  for (int32_t i = 0; i < lex->earlier_count[v] - 1; i++) {
    int32_t end = lex->earlier_count[lex->parent[v]];
    for (int32_t high = end; low < high && parents[low] != own[i];) {
      int32_t middle = low + (high - low) / 2;
      if (lex->position[parents[middle]] < lex->position[own[i]])
        low = middle + 1;
      else
        high = middle;
    }
    if (low == end || parents[low++] != own[i])
      return own[i];
  }
  return NONE;
}

bool search_lexicographically(Context *ctx, const Graph *graph, LexOrder *lex) {
  int32_t n = graph->vertex_count;
  Partition waiting;
  int32_t *earlier = ALLOCATE(ctx, int32_t, 2 * (int64_t)graph->edge_count);
  partition_open(ctx, &waiting, n);
  *lex = (LexOrder){.order = waiting.item,
                    .position = waiting.position,
                    .parent = allocate_filled(ctx, n, NONE),
                    .earlier_count = ALLOCATE(ctx, int32_t, n),
                    .culprit = NONE};
  for (int32_t at = 0; at < n && !failed(ctx); at++) {
    int32_t v = lex->order[at];
    lex->stranger = lex->parent[v] == NONE ? NONE : find_stranger(graph, lex, earlier, v);
    if (lex->stranger != NONE) {
      lex->culprit = v;
      break;
    }
    partition_move(&waiting, v, true);
    partition_split(&waiting, waiting.part_of[v], true);
    for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
      int32_t u = graph->neighbor[i];
      if (lex->position[u] > at) {
        partition_move(&waiting, u, true);
        earlier[graph->start[u] + lex->earlier_count[u]++] = lex->parent[u] = v;
      }
    }
    for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++)
      partition_split(&waiting, waiting.part_of[graph->neighbor[i]], true);
    in_time(ctx, 10 * (int64_t)degree(graph, v) + 10, "testing for an interval graph");
  }
  memory_free(ctx, earlier);
  return !failed(ctx);
}

// The search stopped at lex->culprit, because two of its neighbors are not adjacent: its parent and
// lex->stranger. Lex-BFS guarantees a path between those two that avoids the culprit and all its
// other neighbors. A shortest such path forms a hole with the culprit: an induced cycle of four or
// more vertices.
bool find_hole(Context *ctx, const Graph *graph, const LexOrder *lex, Witness *witness) {
  int32_t n = graph->vertex_count;
  int32_t *cycle = ALLOCATE(ctx, int32_t, n);
  int32_t *from = allocate_filled(ctx, n, NONE);
  bool *seen = ALLOCATE(ctx, bool, n);
  if (failed(ctx))
    return false;
  int32_t v = lex->culprit;
  seen[v] = true;
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++)
    seen[graph->neighbor[i]] = graph->neighbor[i] != lex->stranger;
  cycle[0] = lex->parent[v];
  from[cycle[0]] = v;
  search_breadth_first(graph, cycle, 1, seen, from);
  *witness = (Witness){.kind = "hole", .vertices = cycle};
  for (int32_t u = lex->stranger; u != NONE; u = from[u])
    cycle[witness->count++] = u;
  return witness->count >= 4 || fail(ctx, ERROR_INTERNAL, "No hole was found. Please report this.");
}
