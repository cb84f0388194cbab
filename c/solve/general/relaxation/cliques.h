// Clique cuts: cutting planes from the conflict graph. Let K be a set of groups in which every two
// share a vertex or are forced to the same color. All happy groups of K then have the same color,
// so with y as in relaxation.h this inequality is valid:
//
//   Σ_c max_{g in K} y[g,c] ≤ 1
//
// A cut is added as a new vertex that is a member of every group of K. That leaves the optimum
// unchanged, and makes the relaxation obey the inequality.
#ifndef HAPPY_SOLVE_GENERAL_RELAXATION_CLIQUES_H
#define HAPPY_SOLVE_GENERAL_RELAXATION_CLIQUES_H

#include "solve/general/relaxation/relaxation.h"

// Searches greedily for cliques whose inequality the current x violates. Sets `extended` to the
// model with one new vertex for each clique found. Groups and old vertices keep their numbers.
bool add_violated_cliques(Context *ctx, const Relaxation *lp, const float *level, Model *extended);

#endif
