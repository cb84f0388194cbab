#ifndef HAPPY_GRAPH_SUBGRAPH_H
#define HAPPY_GRAPH_SUBGRAPH_H

#include "graph/graph.h"

// The subgraph induced by `vertices`, numbered in their order. Takes time for the whole graph's
// vertices but only for the edges at these.
bool induce_subgraph(Context *ctx, const Graph *graph, const int32_t *vertices, int32_t count,
                     Graph *subgraph);

// The same, with no time taken for other vertices. `number` has NONE for each, before and after.
bool induce_numbered(Context *ctx, const Graph *graph, const int32_t *vertices, int32_t count,
                     int32_t *number, Graph *subgraph);

// Breadth-first search. `order` starts with `count` vertices that are marked in `seen`; appends and
// marks those that they reach, and returns the new count. `parent` may be NULL.
int32_t search_breadth_first(const Graph *graph, int32_t *order, int32_t count, bool *seen,
                             int32_t *parent);

#endif
