// What the algorithms that prove nothing share.
#ifndef HAPPY_SOLVE_BASELINE_H
#define HAPPY_SOLVE_BASELINE_H

#include "solve/task.h"

// Sets the solution's value by scoring its coloring.
bool score_solution(Context *ctx, const Task *task, Solution *solution);

// The vertices that see at most one precolor: no others can be happy. `common` is from
// source_common_colors.
int64_t count_hopeful_vertices(const Task *task, const int32_t *common);

#endif
