#ifndef HAPPY_SOLVE_GENERAL_REDUCTIONS_REDUCE_H
#define HAPPY_SOLVE_GENERAL_REDUCTIONS_REDUCE_H

#include "solve/general/model/restriction.h"

// Applies the decisions in `restriction` and then the reduction rules, and sets `quotient` to the
// smaller model that remains. The optimum under the restriction is quotient->earned plus the
// optimum of that model.
bool reduce_model(Context *ctx, const Model *model, Restriction *restriction, Quotient *quotient);

#endif
