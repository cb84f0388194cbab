#ifndef HAPPY_SOLVE_VERIFY_H
#define HAPPY_SOLVE_VERIFY_H

#include "solve/task.h"

// Checks that a solution keeps the precolors, that scoring its coloring again gives its `value`,
// and that `value` is at most its `upper_bound`. Every answer is checked before it is returned. For
// MHV and soft happiness, also marks the happy vertices in `happy`.
bool verify_solution(Context *ctx, const Task *task, const Solution *solution, bool *happy);

#endif
