#ifndef HAPPY_SOLVE_VERIFY_H
#define HAPPY_SOLVE_VERIFY_H

#include "solve/task.h"

// Checks that a solution extends the precoloring, that a recount gives its claimed value, and that
// this is within its upper bound. Every answer is checked before it is returned. For MHV and soft
// happiness, also marks the happy vertices in `happy`.
bool verify_solution(Context *ctx, const Task *task, const Solution *solution, bool *happy);

#endif
