// A simple undirected graph, stored as an array of edges and as adjacency lists.
#ifndef HAPPY_GRAPH_GRAPH_H
#define HAPPY_GRAPH_GRAPH_H

#include "base/context.h"

typedef struct {
  int32_t u, v, weight;
} Edge;

typedef struct {
  int32_t vertex_count, edge_count;
  Edge *edges; // The edges, in the order in which they were given.
  // The neighbors of v are neighbor[i] for start[v] <= i < start[v + 1], in the order of `edges`.
  int32_t *start, *neighbor, *weight;
  bool weighted; // Whether some edge has a weight other than 1.
} Graph;

// Builds the adjacency lists in O(n + m). The graph takes ownership of `edges`, which must have no
// loops. Of repeated edges, only the first is kept.
bool graph_build(Context *ctx, Graph *graph, int32_t vertex_count, Edge *edges, int32_t edge_count);

static inline int32_t degree(const Graph *graph, int32_t v) {
  return graph->start[v + 1] - graph->start[v];
}

#endif
