#include "graph/subgraph.h"

#include "base/memory.h"
#include "base/numbers.h"

bool induce_numbered(Context *ctx, const Graph *graph, const int32_t *vertices, int32_t count,
                     int32_t *number, Graph *subgraph) {
  int32_t ends = 0;
  for (int32_t v = 0; v < count; v++)
    ends += degree(graph, vertices[v]);
  Edge *edges = ALLOCATE(ctx, Edge, ends / 2);
  if (failed(ctx))
    return false;
  int32_t edge_count = 0;
  for (int32_t v = 0; v < count; v++) {
    number[vertices[v]] = v;
    for (int32_t i = graph->start[vertices[v]]; i < graph->start[vertices[v] + 1]; i++) {
      if (number[graph->neighbor[i]] != NONE)
        edges[edge_count++] = (Edge){number[graph->neighbor[i]], v, 1};
    }
  }
  for (int32_t v = 0; v < count; v++)
    number[vertices[v]] = NONE;
  return graph_build(ctx, subgraph, count, edges, edge_count);
}

bool induce_subgraph(Context *ctx, const Graph *graph, const int32_t *vertices, int32_t count,
                     Graph *subgraph) {
  int32_t *number = allocate_filled(ctx, graph->vertex_count, NONE);
  bool is_made = number && induce_numbered(ctx, graph, vertices, count, number, subgraph);
  memory_free(ctx, number);
  return is_made;
}

int32_t search_breadth_first(const Graph *graph, int32_t *order, int32_t count, bool *seen,
                             int32_t *parent) {
  for (int32_t at = 0; at < count; at++) {
    int32_t v = order[at];
    for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
      int32_t u = graph->neighbor[i];
      if (seen[u])
        continue;
      seen[u] = true;
      order[count++] = u;
      if (parent)
        parent[u] = v;
    }
  }
  return count;
}
