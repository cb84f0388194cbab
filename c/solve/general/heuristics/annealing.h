#ifndef HAPPY_SOLVE_GENERAL_HEURISTICS_ANNEALING_H
#define HAPPY_SOLVE_GENERAL_HEURISTICS_ANNEALING_H

#include "solve/general/model/model.h"

// Improves a coloring by simulated annealing, for about `work` elementary steps. A move recolors
// the members of one unhappy group (hyperedge) to make it happy. Never leaves `color` worse than it
// was.
bool anneal(Context *ctx, const Model *model, int32_t *color, int64_t work, uint64_t *random);

#endif
