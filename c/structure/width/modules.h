// A module is a set of vertices that every other vertex sees all of or none of. It can be built
// first and then treated as one vertex, so a graph is only as wide as its widest prime part.
#ifndef HAPPY_STRUCTURE_WIDTH_MODULES_H
#define HAPPY_STRUCTURE_WIDTH_MODULES_H

#include "base/list.h"
#include "graph/graph.h"

// A part has one vertex from each of the modules that make up a larger one. It is prime, or has two
// vertices. Larger modules come first, so the parts are built from the last to the first.
typedef struct {
  List vertices;
  List ends; // Where each part's run of `vertices` ends.
} Parts;

// Takes apart the subgraph on `vertices`. O(m log n) for each level of nested modules. There are
// O(√m) levels, and mostly few.
bool find_prime_parts(Context *ctx, const Graph *graph, const int32_t *vertices, int32_t count,
                      Parts *parts);

#endif
