// Modular decomposition. A module is a set of vertices such that every other vertex is adjacent to
// all of them or to none. A graph is prime if its only modules are single vertices and the whole. A
// module can be built first and then treated as one vertex, so a clique-width above 2 is the
// largest clique-width of the decomposition's prime quotient graphs.
#ifndef HAPPY_STRUCTURE_WIDTH_MODULES_H
#define HAPPY_STRUCTURE_WIDTH_MODULES_H

#include "base/list.h"
#include "graph/graph.h"

// The quotient graphs of the decomposition, called parts. A part has one vertex from each of the
// modules that make up a larger module. It is prime, or has two vertices. The parts of larger
// modules come first, so an expression builds them from the last to the first.
typedef struct {
  List vertices;
  List ends; // Where each part's run of `vertices` ends.
} Parts;

// Decomposes the subgraph on `vertices`. Takes O(m log n) for each level of nested modules. There
// are O(√m) levels, and usually few.
bool find_prime_parts(Context *ctx, const Graph *graph, const int32_t *vertices, int32_t count,
                      Parts *parts);

#endif
