// Local search for a narrow plan: simulated annealing over trees of unions.
#ifndef HAPPY_STRUCTURE_WIDTH_LOCAL_ANNEALING_H
#define HAPPY_STRUCTURE_WIDTH_LOCAL_ANNEALING_H

#include "structure/width/local/thinning.h"
#include "structure/width/quick_plan.h"

typedef struct {
  Effort *effort;
  const Matrix *matrix;
  uint64_t *random;
  int64_t sweeps; // How often each union is rotated, on average.
  BestPlan *best; // Replaced by any plan that is no wider.
} Annealing;

// Anneals, starting from the best plan.
void anneal_best(const Annealing *annealing);

// Builds a new tree from one vertex. It inserts the others in the thinning's order, each beside its
// near-twin, and anneals after each batch. Returns the number of vertices in the tree at the end,
// which is fewer than all if the tree got too wide or time ran out.
int32_t anneal_afresh(const Annealing *annealing, const Thinning *thinning);

#endif
