// Bucket elimination for pieces (components of the model) of small treewidth. On such a piece, if
// the LP bound is weak, branching takes exponential time, while this dynamic program takes linear
// time.
#ifndef HAPPY_SOLVE_GENERAL_SEARCH_NARROW_H
#define HAPPY_SOLVE_GENERAL_SEARCH_NARROW_H

#include "solve/general/model/model.h"

// Sets `color` to an optimal coloring and `value` to its value. Returns false if the dynamic
// program's tables would need more than `max_entries` entries in all, or on failure. If time runs
// out, it also returns false, but sets no error.
bool solve_if_narrow(Context *ctx, const Model *model, double max_entries, int32_t *color,
                     int64_t *value);

#endif
