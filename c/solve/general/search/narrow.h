// Bucket elimination for pieces (components of the model) of small treewidth. On a long, narrow
// piece with a weak relaxation, branching takes exponential time, while this dynamic program takes
// linear time.
#ifndef HAPPY_SOLVE_GENERAL_SEARCH_NARROW_H
#define HAPPY_SOLVE_GENERAL_SEARCH_NARROW_H

#include "solve/general/model/model.h"

// Sets an optimal coloring and its value, if the tables have at most `max_entries` entries in all.
// Returns false if they have more, on failure, or with no error when time runs out.
bool solve_if_narrow(Context *ctx, const Model *model, double max_entries, int32_t *color,
                     int64_t *value);

#endif
