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

// Heats the best plan, and lets it cool.
void anneal_best(const Annealing *annealing);

// Starts from one vertex, and puts the others back beside their twins, annealing as they come.
// Returns how many were back when it ended, which is early if the tree outgrows its room.
int32_t anneal_afresh(const Annealing *annealing, const Thinning *thinning);

#endif
