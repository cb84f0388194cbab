// Raises the lower bound by refuting it on a few vertices of a prime part.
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
  const int32_t *original; // The part's vertices in the whole graph.
  Bound *bound;
  Decider decider; // On `core`. It goes on from turn to turn.
  Core core;
  int32_t size; // That of the next core.
} CoreSearch;

// Both stop once the bound is `width`, or after so much work. `order` has the part's vertices, or
// its first 64, with those that seem to matter most first.

// Tries ever longer beginnings of the order, and keeps at the first that it cannot decide.
void climb_cores(CoreSearch *search, const int32_t *order, int32_t width, int64_t work);

// Finds a beginning that is hard to decide, and drops each vertex without which it stays hard.
void shrink_cores(CoreSearch *search, const int32_t *order, int32_t width, int64_t work);

// An order for sparse graphs, whose width is made locally: each next vertex has the most neighbors
// among those before it.
bool order_around(Context *ctx, const Graph *graph, int32_t start, int32_t order[MAX_BITS]);

#endif
