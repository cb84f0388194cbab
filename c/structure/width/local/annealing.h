// Local search for an expression with few labels: simulated annealing over trees of unions.
#ifndef HAPPY_STRUCTURE_WIDTH_LOCAL_ANNEALING_H
#define HAPPY_STRUCTURE_WIDTH_LOCAL_ANNEALING_H

#include "structure/width/local/thinning.h"
#include "structure/width/quick_plan.h"

typedef struct {
  Effort *effort;
  const Matrix *matrix;
  uint64_t *random;
  // The average number of tree rotations to try for each union.
  int64_t sweeps;
  BestPlan *best; // The best plan so far. Any plan that needs no more labels replaces it.
} Annealing;

// Runs simulated annealing, starting from the tree of unions in `annealing->best`.
void anneal_best(const Annealing *annealing);

// Builds a new tree from one vertex. It inserts the others in the order thinning->order, each
// beside its near-twin (an earlier vertex with a similar neighborhood), and anneals after each
// batch. Returns the number of vertices in the tree at the end, which is fewer than all if the tree
// got too wide or time ran out.
int32_t anneal_afresh(const Annealing *annealing, const Thinning *thinning);

#endif
