#ifndef HAPPY_SOLVE_GENERAL_REDUCTIONS_DOMINANCE_H
#define HAPPY_SOLVE_GENERAL_REDUCTIONS_DOMINANCE_H

#include "solve/general/model/restriction.h"

// Starts a restriction (a set of decisions) in which each vertex that a dominance rule applies to
// gets a fixed color or copies the color of another vertex. Returns the number of memberships
// (pairs of a group and one of its members) of all the vertices that a rule applies to.
int32_t find_dominant_moves(Context *ctx, const Model *model, Restriction *restriction);

#endif
