// Colorings from the relaxation.
#ifndef HAPPY_SOLVE_GENERAL_HEURISTICS_ROUNDING_H
#define HAPPY_SOLVE_GENERAL_HEURISTICS_ROUNDING_H

#include "solve/general/relaxation/relaxation.h"

// Gives every vertex the one color that earns most that way.
bool color_uniformly(Context *ctx, const Model *model, int32_t *color);

// Gives each vertex the color of its largest x.
void round_by_vertex(const Relaxation *lp, int32_t *color);

// The color that x gives most to where the coloring has another.
int32_t strongest_challenger(Context *ctx, const Relaxation *lp, const int32_t *color);

// Makes groups happy in order of their level, skipping those that would join two colors. Vertices
// left open keep the color of their root in `color`.
bool round_by_group(Context *ctx, const Model *model, const float *level, int32_t *color);

#endif
