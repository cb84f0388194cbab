#ifndef HAPPY_SOLVE_DISPATCH_H
#define HAPPY_SOLVE_DISPATCH_H

#include "solve/algorithm.h"

// Runs the named algorithm, or for "auto" the one it picks.
bool dispatch(Context *ctx, const Task *task, const char *name, Solution *solution);

// Runs "auto" with only a share of the time that is left, for a call that has more to do after it.
// The solution's colors are the only memory that stays; what the source had not found is forgotten.
bool dispatch_within(Context *ctx, const Task *task, double share, Solution *solution);

// The task as the named algorithm, or `auto`, gets it. Soft happiness that asks for all neighbors
// is MHV.
Task posed_to(const char *name, const Task *task);

#endif
