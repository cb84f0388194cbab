// Scores a coloring from the definitions. Shares no code with the solvers that it checks.
#ifndef HAPPY_GRAPH_RECOUNT_H
#define HAPPY_GRAPH_RECOUNT_H

#include "base/fraction.h"
#include "graph/graph.h"

// Sets happy[v] to whether all neighbors of v have v's color.
void graph_mark_happy(const Graph *graph, const int32_t *color, bool *happy);

// Sets happy[v] to whether at least the fraction `rho` of v's neighbors have v's color.
void graph_mark_softly_happy(const Graph *graph, Fraction rho, const int32_t *color, bool *happy);

// The total weight of the edges whose ends have the same color.
int64_t graph_happy_weight(const Graph *graph, const int32_t *color);

#endif
