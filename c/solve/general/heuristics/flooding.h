#ifndef HAPPY_SOLVE_GENERAL_HEURISTICS_FLOODING_H
#define HAPPY_SOLVE_GENERAL_HEURISTICS_FLOODING_H

#include "graph/graph.h"

// Seeded region growing: the colors in `fixed` spread to uncolored neighbors, over heavier edges
// first and otherwise breadth first. When most vertices are far from the colored ones, as in
// images, this gives a reasonable coloring in linear time.
bool flood_colors(Context *ctx, const Graph *graph, const int32_t *fixed, int32_t *color);

#endif
