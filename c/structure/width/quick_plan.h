// Heuristic plans (sequences of unions) that cost a few passes over the graph. Saved links and
// lessons refer to steps of the resulting expressions, so the heuristics and their order must stay
// as they are.
#ifndef HAPPY_STRUCTURE_WIDTH_QUICK_PLAN_H
#define HAPPY_STRUCTURE_WIDTH_QUICK_PLAN_H

#include "structure/classes/pruning.h"
#include "structure/width/plan.h"

// `width` is INT32_MAX until there is a plan.
typedef struct {
  Plan plan;
  int32_t width;
} BestPlan;

// Clears the plan. Then, for each of the pruning's first `count` removals, unites the removed
// vertex with its partner: its twin, or its only neighbor.
void plan_removals(Plan *plan, const Pruning *pruning, int32_t count);

// Tries several vertex orders for the graph that is left once twins and pendant vertices are
// pruned, and keeps the narrowest plan in `best`. Stops once a plan needs at most `enough` labels.
// If up to 64 vertices are left, it also tries a greedy order from each of `greedy_starts` start
// vertices.
bool plan_quickly(Context *ctx, const Graph *graph, const Pruning *pruning, int32_t enough,
                  int32_t greedy_starts, BestPlan *best);

#endif
