// The search for the clique-width of one prime part: a quotient graph of the modular decomposition
// (see modules.h). In each round three methods take a turn, and the turns grow from round to round.
// The exact search tries one label fewer than the best plan, simulated annealing looks for a better
// plan, and the exact search on small subgraphs (hard_cores.h) tries to raise the lower bound.
#ifndef HAPPY_STRUCTURE_WIDTH_PRIME_SEARCH_H
#define HAPPY_STRUCTURE_WIDTH_PRIME_SEARCH_H

#include "structure/width/bound.h"
#include "structure/width/effort.h"
#include "structure/width/quick_plan.h"

typedef struct {
  Graph graph;
  const int32_t *original; // For each vertex of `graph`, its number in the whole graph.
  BestPlan best;
  struct PrimeSearch *search; // The state of the search, or NULL before the first round.
} Prime;

// Runs one round. It tries to find a plan for the part with fewer than `width` labels, or to raise
// the lower bound to `width`. The part's best plan must have at least `width` labels. Returns
// false, without searching, if no further round can help.
bool search_one_round(Effort *effort, Prime *prime, int32_t width, Bound *bound);

#endif
