#ifndef HAPPY_SOLVE_TWINS_H
#define HAPPY_SOLVE_TWINS_H

#include "solve/task.h"

// Finds twins: vertices that can be swapped without changing the problem. Some optimal coloring
// gives all vertices of a class of twins the same color. Returns, for each vertex, the first vertex
// of its class. Expected O(n + m).
//
// For MHV, twins have the same neighbors apart from each other, and the same precolor or none. For
// MHE, twins are free (not precolored) and have the same edge weights to the other free vertices.
// Their edges to precolored vertices must also favor the same colors by the same margins (see
// add_pulls in twins.c).
int32_t *find_twins(Context *ctx, const Task *task, const Graph *graph);

#endif
