// Modular decomposition. A module is a set of vertices such that every other vertex is adjacent to
// all of them or to none. A graph is prime if its only modules are single vertices and the whole. A
// module can be built first and then treated as one vertex. So if a graph's clique-width is above
// 2, it equals the largest clique-width among the decomposition's prime quotient graphs.
#ifndef HAPPY_STRUCTURE_WIDTH_MODULES_H
#define HAPPY_STRUCTURE_WIDTH_MODULES_H

#include "base/list.h"
#include "graph/graph.h"

// The quotient graphs of the decomposition, called parts. When a module is divided into smaller
// modules, its part is the subgraph on one vertex from each of them. A part is prime, or has two
// vertices. A module's part is listed before the parts of the modules inside it. An expression
// needs the inner modules first, so it goes through the list backward.
typedef struct {
  List vertices;
  List ends; // Where each part's run of `vertices` ends.
} Parts;

// Decomposes the subgraph on `vertices`. Takes O(m log n) for each level of nested modules. There
// are O(√m) levels, and usually few.
bool find_prime_parts(Context *ctx, const Graph *graph, const int32_t *vertices, int32_t count,
                      Parts *parts);

#endif
