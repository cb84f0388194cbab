// Plans that cost a few passes over the graph. Saved links and lessons name the steps of the
// expressions that these give, so the planners and their order must stay as they are.
#ifndef HAPPY_STRUCTURE_WIDTH_QUICK_PLAN_H
#define HAPPY_STRUCTURE_WIDTH_QUICK_PLAN_H

#include "structure/classes/pruning.h"
#include "structure/width/plan.h"

// `width` is INT32_MAX until there is a plan.
typedef struct {
  Plan plan;
  int32_t width;
} BestPlan;

// Starts a plan over, with a union for each of the first `count` removals.
void plan_removals(Plan *plan, const Pruning *pruning, int32_t count);

// Removes twins and pendant vertices, and tries several orders for the rest, until one takes only
// `enough` labels. A rest of up to 64 vertices is also grown greedily from so many starts.
bool plan_quickly(Context *ctx, const Graph *graph, const Pruning *pruning, int32_t enough,
                  int32_t greedy_starts, BestPlan *best);

#endif
