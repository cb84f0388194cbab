// Local search for good colorings. It anneals from the best coloring so far, and from fresh
// colorings that use only some of the colors.
#ifndef HAPPY_SOLVE_SOFT_LOCAL_SEARCH_H
#define HAPPY_SOLVE_SOFT_LOCAL_SEARCH_H

#include "solve/soft/annealing.h"

typedef struct {
  Annealer annealer;
  int32_t *front; // Scratch space with an item for each vertex.
  int32_t runs;
} LocalSearch;

// Runs local search for at least `work` more steps.
void search_locally(LocalSearch *local, int64_t work);

// Looks briefly for a better coloring near the annealer's present one.
void search_nearby(LocalSearch *local);

#endif
