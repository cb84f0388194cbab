#include "graph/graph.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <string.h>

// Fills the adjacency lists. Until finish_edges runs, `weight` holds each edge's index instead of
// its weight.
static void list_neighbors(Graph *graph) {
  int32_t *start = graph->start;
  memset(start, 0, ((size_t)graph->vertex_count + 1) * sizeof *start);
  for (int32_t e = 0; e < graph->edge_count; e++) {
    start[graph->edges[e].u]++;
    start[graph->edges[e].v]++;
  }
  for (int32_t v = 0; v < graph->vertex_count; v++)
    start[v + 1] += start[v];
  for (int32_t e = graph->edge_count - 1; e >= 0; e--) {
    Edge edge = graph->edges[e];
    int32_t at_u = --start[edge.u];
    int32_t at_v = --start[edge.v];
    graph->neighbor[at_u] = edge.v;
    graph->neighbor[at_v] = edge.u;
    graph->weight[at_u] = graph->weight[at_v] = e;
  }
}

// Removes repeated neighbors from the adjacency lists in place, which costs far less than filling
// the lists again. Marks each repeated edge by setting its `u` to NONE.
static void drop_repeats(Graph *graph, int32_t *last_seen_from) {
  int32_t kept = 0;
  for (int32_t v = 0; v < graph->vertex_count; v++) {
    int32_t first = graph->start[v];
    graph->start[v] = kept;
    for (int32_t i = first; i < graph->start[v + 1]; i++) {
      if (last_seen_from[graph->neighbor[i]] == v) {
        graph->edges[graph->weight[i]].u = NONE;
        continue;
      }
      last_seen_from[graph->neighbor[i]] = v;
      graph->neighbor[kept] = graph->neighbor[i];
      graph->weight[kept++] = graph->weight[i];
    }
  }
  graph->start[graph->vertex_count] = kept;
}

// Replaces the edge indexes in `weight` by the weights, and removes the repeats from `edges`.
static void finish_edges(Graph *graph) {
  Edge *edges = graph->edges;
  for (int32_t e = 0; e < graph->edge_count; e++)
    graph->weighted |= edges[e].u != NONE && edges[e].weight != 1;
  for (int32_t i = 0; i < graph->start[graph->vertex_count]; i++)
    graph->weight[i] = graph->weighted ? edges[graph->weight[i]].weight : 1;
  int32_t kept = 0;
  for (int32_t e = 0; e < graph->edge_count; e++) {
    if (edges[e].u != NONE)
      edges[kept++] = edges[e];
  }
  graph->edge_count = kept;
}

bool graph_build(Context *ctx, Graph *graph, int32_t vertex_count, Edge *edges,
                 int32_t edge_count) {
  *graph = (Graph){.vertex_count = vertex_count, .edge_count = edge_count, .edges = edges};
  graph->start = ALLOCATE(ctx, int32_t, vertex_count + 1);
  graph->neighbor = ALLOCATE(ctx, int32_t, 2 * (int64_t)edge_count);
  graph->weight = ALLOCATE(ctx, int32_t, 2 * (int64_t)edge_count);
  int32_t *last_seen_from = allocate_filled(ctx, vertex_count, NONE);
  if (failed(ctx))
    return false;
  list_neighbors(graph);
  drop_repeats(graph, last_seen_from);
  finish_edges(graph);
  memory_free(ctx, last_seen_from);
  return true;
}
