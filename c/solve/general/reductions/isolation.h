// Isolating cuts. Let all colors but one be a single other color, and solve that by a flow. Giving
// the one color to all that it takes there never loses, whatever the rest of the coloring is.
#ifndef HAPPY_SOLVE_GENERAL_REDUCTIONS_ISOLATION_H
#define HAPPY_SOLVE_GENERAL_REDUCTIONS_ISOLATION_H

#include "solve/general/model/choice.h"

// Whether free vertices lie far from the precolors, as in pictures and meshes. Only then do flows
// pay: elsewhere a cut hugs its precolors, and the relaxation converges soon. Linear time.
bool has_long_distances(Context *ctx, const Graph *graph, const Task *task);

// Adds group g to the cut around a color, whose side is the source's.
void add_to_isolating_cut(Choice *choice, const Model *model, const int32_t *fixed, int32_t g,
                          int32_t color);

// Fixes the inside of the color's largest minimum cut. `fixed` has a color or NONE for each vertex.
// False on failure, or with no error when time runs out; nothing is fixed then.
bool isolate_color(Context *ctx, const Model *model, int32_t *fixed, int32_t color);

// The weight of the groups that have a member fixed to the color, and a member that is not.
int64_t weight_around(const Model *model, const int32_t *fixed, int32_t color);

#endif
