// The search on one prime part. In each round three methods take a turn, each longer than its last.
// The exact search tries one label fewer than the best plan, annealing looks for a better plan, and
// the exact search tries to refute the lower bound on a few of the vertices.
#ifndef HAPPY_STRUCTURE_WIDTH_PRIME_SEARCH_H
#define HAPPY_STRUCTURE_WIDTH_PRIME_SEARCH_H

#include "structure/width/bound.h"
#include "structure/width/effort.h"
#include "structure/width/quick_plan.h"

typedef struct {
  Graph graph;
  const int32_t *original; // Its vertices in the whole graph.
  BestPlan best;
  struct PrimeSearch *search; // NULL before the first round.
} Prime;

// Tries to get below `width`, which the part has not beaten yet, or to raise the bound to that.
// Returns false, and does nothing, if no further round can be of use.
bool search_one_round(Effort *effort, Prime *prime, int32_t width, Bound *bound);

#endif
