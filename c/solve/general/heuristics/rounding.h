// Primal heuristics: colorings made by rounding the relaxation's fractional solution x, where
// x[v,c] is how much vertex v has color c. A group is a set of vertices, and is happy if they all
// have one color.
#ifndef HAPPY_SOLVE_GENERAL_HEURISTICS_ROUNDING_H
#define HAPPY_SOLVE_GENERAL_HEURISTICS_ROUNDING_H

#include "solve/general/relaxation/relaxation.h"

// Gives all vertices the same color, choosing the one that gives the highest value.
bool color_uniformly(Context *ctx, const Model *model, int32_t *color);

// Gives each vertex v the color c with the largest x[v,c].
void round_by_vertex(const Relaxation *lp, int32_t *color);

// Returns the color c with the largest sum of x[v,c] over the vertices v that do not have c in
// `color`.
int32_t strongest_challenger(Context *ctx, const Relaxation *lp, const int32_t *color);

// Greedy rounding: makes groups happy in order of decreasing level (their fractional happiness in
// the relaxation), skipping any that would need two different colors to be equal. A set of vertices
// that must have equal colors but gets no color this way takes the color that its union-find root
// has in `color`.
bool round_by_group(Context *ctx, const Model *model, const float *level, int32_t *color);

#endif
