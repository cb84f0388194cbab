// The Lagrangian bound of relaxation.h in exact arithmetic. Every claim of "optimal" that uses the
// relaxation rests on it. The floating-point shares (the parts of a group's weight that its members
// get) are rounded to fixed-point integers that are not negative and sum to exactly the group's
// weight. Any such shares give a valid upper bound, so a floating-point error can weaken the bound
// but never make it wrong.
#ifndef HAPPY_SOLVE_GENERAL_RELAXATION_EXACT_BOUND_H
#define HAPPY_SOLVE_GENERAL_RELAXATION_EXACT_BOUND_H

#include "solve/general/relaxation/relaxation.h"

typedef struct {
  int64_t scale;    // The fields below hold weights multiplied by this.
  int64_t total;    // The bound: the sum of `largest` over all vertices.
  int64_t *load;    // For each slot (a vertex and a color), the sum of its shares: its load.
  int64_t *largest; // For each vertex, its largest load in any color.
  int64_t *shares;  // The buffer that exact_shares returns.
} ExactBound;

bool exact_bound_open(Context *ctx, ExactBound *bound, const Relaxation *lp);

// Computes each vertex's load in each color: the sum of its present shares of the groups' weights.
// Returns the bound, rounded down to a whole weight.
int64_t exact_bound_evaluate(ExactBound *bound, const Relaxation *lp);

// Returns how group g divides its weight in color c, as one integer share for each member. The next
// call overwrites them.
const int64_t *exact_shares(const ExactBound *bound, const Relaxation *lp, int32_t g, int32_t c);

#endif
