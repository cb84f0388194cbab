// Solving again with more vertices fixed, to see what a choice would cost.
#ifndef HAPPY_EXPLAIN_SUPPOSITION_H
#define HAPPY_EXPLAIN_SUPPOSITION_H

#include "solve/task.h"

typedef struct {
  Task task;      // A copy of the original task, with `fixed` as its precolors.
  int32_t *fixed; // A color or NONE for each vertex. The caller changes it between solves.
  bool *happy;    // Scratch for verify_solution, with an item for each vertex.
} Supposition;

bool supposition_open(Context *ctx, Supposition *supposition, const Task *task);

// Solves the task with the present `fixed`, and verifies the solution. `solves_left` counts the
// solves that share the remaining time. This one gets 2 / solves_left of that time, but at most
// 80%, so that one hard solve cannot use up the time of the others.
bool suppose(Context *ctx, Supposition *supposition, int64_t solves_left, Solution *solution);

#endif
