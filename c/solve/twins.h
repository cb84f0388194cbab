#ifndef HAPPY_SOLVE_TWINS_H
#define HAPPY_SOLVE_TWINS_H

#include "solve/task.h"

// Finds twins: vertices that can be swapped without changing the problem. Some optimal coloring
// gives all vertices of a class of twins the same color. Returns, for each vertex, the first vertex
// of its class. Expected O(n + m).
//
// For MHV, twins have the same neighbors, and the same precolor or none. For MHE they are free,
// have the same edge weights to the other free vertices, and have equivalent edge weights to the
// precolored vertices of each color (see add_pulls).
int32_t *find_twins(Context *ctx, const Task *task, const Graph *graph);

#endif
