#ifndef HAPPY_SOLVE_DISPATCH_H
#define HAPPY_SOLVE_DISPATCH_H

#include "solve/algorithm.h"

// Runs the named algorithm, or for "auto" the one it picks.
bool dispatch(Context *ctx, const Task *task, const char *name, Solution *solution);

// Runs "auto" within the fraction `share` of the remaining time, for a call that has more to do
// afterwards. Frees all that it allocates except the solution's colors, including any structure
// that it cached in the task's Source.
bool dispatch_within(Context *ctx, const Task *task, double share, Solution *solution);

// Returns the task in the form that the named algorithm, or "auto", will solve. A soft happiness
// task becomes an MHV task if ρ = 1. For "auto" it also does so if ρ is high enough that every
// vertex needs all its neighbors to have its color.
Task posed_to(const char *name, const Task *task);

#endif
