// Soft happiness: a vertex is happy if at least a share ρ of its neighbors have its color. The
// algorithms branch-and-bound and greedy call these functions. docs/soft.md describes the method.
#ifndef HAPPY_SOLVE_SOFT_SOFT_H
#define HAPPY_SOLVE_SOFT_SOFT_H

#include "solve/task.h"

bool solve_soft(Context *ctx, const Task *task, Solution *solution);

// Adds to gain[c] the number of vertices that are happy if all free (not precolored) vertices take
// color c. The count leaves out a free vertex with enough free neighbors, and a precolored one with
// enough matching precolored neighbors, since c does not matter to them. Sets the solution's upper
// bound to the number of vertices that are happy in some coloring. O(n + m).
bool count_soft_gains(Context *ctx, const Task *task, int64_t *gain, Solution *solution);

#endif
