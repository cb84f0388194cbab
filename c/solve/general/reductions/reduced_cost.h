#ifndef HAPPY_SOLVE_GENERAL_REDUCTIONS_REDUCED_COST_H
#define HAPPY_SOLVE_GENERAL_REDUCTIONS_REDUCED_COST_H

#include "solve/general/model/restriction.h"
#include "solve/general/relaxation/exact_bound.h"

// Reduced-cost fixing: adds decisions that hold in every coloring worth more than `cutoff`. `bound`
// must have been evaluated. Returns roughly how many dual variables (shares) the decisions remove
// from the relaxation.
int64_t fix_by_reduced_cost(const Relaxation *lp, const ExactBound *bound, int64_t cutoff,
                            Restriction *restriction);

#endif
