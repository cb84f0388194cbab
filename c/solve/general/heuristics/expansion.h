#ifndef HAPPY_SOLVE_GENERAL_HEURISTICS_EXPANSION_H
#define HAPPY_SOLVE_GENERAL_HEURISTICS_EXPANSION_H

#include "solve/general/model/model.h"

// One α-expansion move (Boykov, Veksler and Zabih, 2001): a minimum cut finds the best set of
// vertices to recolor to `target`. With two colors, if every vertex starts in the other color, the
// result is optimal. Returns false on failure, or with no error when time runs out.
bool expand_color(Context *ctx, const Model *model, int32_t target, int32_t *color);

// Calls expand_color with each color in turn as the target, until no color raises the coloring's
// value or a few rounds have passed. The value never falls.
void expand_all_colors(Context *ctx, const Model *model, int32_t *color);

#endif
