// Raises the lower bound on the clique-width by exact search on small induced subgraphs, called
// cores. They are taken from one part: a prime quotient graph of the modular decomposition (see
// modules.h). If a core cannot be built with as many labels as the bound, the bound rises by one.
#ifndef HAPPY_STRUCTURE_WIDTH_HARD_CORES_H
#define HAPPY_STRUCTURE_WIDTH_HARD_CORES_H

#include "structure/width/bound.h"
#include "structure/width/exact/decider.h"
#include "structure/width/local/matrix.h"

typedef struct {
  int32_t count;
  int32_t vertices[MAX_BITS];
} Core;

// Starts with the first four fields set, and the rest zero.
typedef struct {
  Effort *effort;
  const Matrix *matrix;
  // For each vertex of the part, its number in the whole graph.
  const int32_t *original;
  Bound *bound;
  // The exact search on `core`. It keeps its progress between calls to climb_cores.
  Decider decider;
  Core core;
  int32_t size; // The number of vertices for the next core.
} CoreSearch;

// The next two functions stop once the bound reaches `width`, or after `work` units. `order` lists
// the part's vertices, or at least the first 64, starting with those that seem to contribute most
// to its width.

// Runs the exact search on the subgraphs (cores) induced by growing prefixes of the order. If one
// is still undecided when the work runs out, the next call resumes it.
void climb_cores(CoreSearch *search, const int32_t *order, int32_t width, int64_t work);

// Finds a prefix of the order whose induced subgraph a short search cannot decide. Then tries
// removing each vertex in turn, and leaves the vertex out if a short search still cannot decide the
// subgraph without it. Spends the remaining work on the subgraph that is left.
void shrink_cores(CoreSearch *search, const int32_t *order, int32_t width, int64_t work);

// Maximum cardinality search from `start`: each next vertex has the most neighbors among those
// before it. This order suits sparse graphs, whose hardest subgraphs are local.
bool order_around(Context *ctx, const Graph *graph, int32_t start, int32_t order[MAX_BITS]);

#endif
