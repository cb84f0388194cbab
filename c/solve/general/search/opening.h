// The "opening" is preprocessing by isolating cuts: minimum cuts that each separate one color from
// all others (see reductions/isolation.h). It is used when most vertices are far from the
// precolored ones. The cuts are slow, so a quick coloring and the bound so far are reported between
// them.
#ifndef HAPPY_SOLVE_GENERAL_SEARCH_OPENING_H
#define HAPPY_SOLVE_GENERAL_SEARCH_OPENING_H

#include "solve/general/model/model.h"

typedef struct {
  int32_t *fixed; // For each vertex, its precolor, the color a cut fixed, or NONE.
  int64_t bound;  // An upper bound on the optimum.
  bool made_cuts;
} Opening;

// Makes the cuts and updates `opening`. Some optimal coloring agrees with all the colors that they
// fix. `model` must come from model_of_graph on the task's graph. Running out of time is not an
// error, and only leaves fewer vertices fixed.
bool play_opening(Context *ctx, const Task *task, const Model *model, Opening *opening,
                  Solution *solution);

// Replaces the solution's coloring if flooding (region growing) from the fixed vertices does
// better.
bool try_flooding(Context *ctx, const Task *task, const Opening *opening, Solution *solution);

#endif
