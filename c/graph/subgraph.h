#ifndef HAPPY_GRAPH_SUBGRAPH_H
#define HAPPY_GRAPH_SUBGRAPH_H

#include "graph/graph.h"

// Builds the subgraph induced by `vertices`, in which vertices[i] gets the number i. The time is
// linear in the graph's vertex count plus the degrees of `vertices`.
bool induce_subgraph(Context *ctx, const Graph *graph, const int32_t *vertices, int32_t count,
                     Graph *subgraph);

// Like induce_subgraph, but the time does not depend on the graph's vertex count. `number` is
// scratch space with an entry for each vertex of the graph, all NONE before and after the call.
bool induce_numbered(Context *ctx, const Graph *graph, const int32_t *vertices, int32_t count,
                     int32_t *number, Graph *subgraph);

// Breadth-first search from the first `count` vertices of `order`, which must be marked in `seen`.
// Appends each unseen vertex that it reaches to `order`, marks it, and returns the new count.
// `parent` may be NULL.
int32_t search_breadth_first(const Graph *graph, int32_t *order, int32_t count, bool *seen,
                             int32_t *parent);

#endif
