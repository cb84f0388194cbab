// Soft happiness, for branch-and-bound and greedy. docs/soft.md describes the method.
#ifndef HAPPY_SOLVE_SOFT_SOFT_H
#define HAPPY_SOLVE_SOFT_SOFT_H

#include "solve/task.h"

bool solve_soft(Context *ctx, const Task *task, Solution *solution);

// Adds to each color's gain the vertices that are happy only if the free vertices all take it. Sets
// the bound to the vertices that could be happy at all. O(n + m).
bool count_soft_gains(Context *ctx, const Task *task, int64_t *gain, Solution *solution);

#endif
