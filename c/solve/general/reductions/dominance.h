#ifndef HAPPY_SOLVE_GENERAL_REDUCTIONS_DOMINANCE_H
#define HAPPY_SOLVE_GENERAL_REDUCTIONS_DOMINANCE_H

#include "solve/general/model/restriction.h"

// Opens a restriction that fixes or ties each vertex to which a dominance rule applies. Returns the
// number of memberships of those vertices.
int32_t find_dominant_moves(Context *ctx, const Model *model, Restriction *restriction);

#endif
