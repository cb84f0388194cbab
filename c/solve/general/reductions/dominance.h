#ifndef HAPPY_SOLVE_GENERAL_REDUCTIONS_DOMINANCE_H
#define HAPPY_SOLVE_GENERAL_REDUCTIONS_DOMINANCE_H

#include "solve/general/model/restriction.h"

// Starts a restriction (a set of decisions) in which each vertex that a dominance rule applies to
// gets a fixed color or copies that of another vertex. Returns the sum, over those vertices, of the
// number of groups that contain each.
int32_t find_dominant_moves(Context *ctx, const Model *model, Restriction *restriction);

#endif
