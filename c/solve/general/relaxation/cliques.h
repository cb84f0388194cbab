// Clique cuts: cutting planes from the conflict graph. A group is a set of vertices, and is happy
// if they all have one color. Let K be a set of groups in which every two share a vertex or can be
// happy only in the same one color. All happy groups of K then have the same color. So if y[g,c] is
// how much group g is happy in color c, this inequality is valid:
//
//   Σ_c max_{g in K} y[g,c] ≤ 1
//
// A cut is added as a new vertex that is a member of every group of K. That leaves the optimum
// unchanged, and makes the relaxation obey the inequality.
#ifndef HAPPY_SOLVE_GENERAL_RELAXATION_CLIQUES_H
#define HAPPY_SOLVE_GENERAL_RELAXATION_CLIQUES_H

#include "solve/general/relaxation/relaxation.h"

// Searches greedily for cliques whose inequality the relaxation's current solution violates. Sets
// `extended` to the model with one new vertex for each clique found. Groups and old vertices keep
// their numbers.
bool add_violated_cliques(Context *ctx, const Relaxation *lp, const float *level, Model *extended);

#endif
