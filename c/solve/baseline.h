// Helpers for the heuristic algorithms.
#ifndef HAPPY_SOLVE_BASELINE_H
#define HAPPY_SOLVE_BASELINE_H

#include "solve/task.h"

// Sets the solution's value by scoring its coloring.
bool score_solution(Context *ctx, const Task *task, Solution *solution);

// Counts the vertices whose closed neighborhood has at most one precolor. No other vertex can be
// happy, so this is an upper bound for MHV. `common` is from source_common_colors.
int64_t count_hopeful_vertices(const Task *task, const int32_t *common);

#endif
