// Preprocessing by isolating cuts, one for each color, on graphs with long distances (see
// reductions/isolation.h). The cuts are slow, so a quick coloring and the bound so far are reported
// between them.
#ifndef HAPPY_SOLVE_GENERAL_SEARCH_OPENING_H
#define HAPPY_SOLVE_GENERAL_SEARCH_OPENING_H

#include "solve/general/model/model.h"

typedef struct {
  int32_t *fixed; // The precolors, and the colors that the cuts fixed. Some optimum has them all.
  int64_t bound;  // An upper bound on the optimum.
  bool made_cuts;
} Opening;

// `model` is that of the task's graph. Running out of time only leaves fewer vertices fixed.
bool play_opening(Context *ctx, const Task *task, const Model *model, Opening *opening,
                  Solution *solution);

// Replaces the solution's coloring if flooding (region growing) from the fixed vertices does
// better.
bool try_flooding(Context *ctx, const Task *task, const Opening *opening, Solution *solution);

#endif
