// Branching rules. A group is a set of vertices, and is happy if they all have one color. On hard
// instances, branching on groups was several times faster for MHV. Branching on vertices was faster
// for MHE, where counting one edge as unhappy hardly lowers the bound.
#ifndef HAPPY_SOLVE_GENERAL_SEARCH_BRANCHING_H
#define HAPPY_SOLVE_GENERAL_SEARCH_BRANCHING_H

#include "solve/general/model/restriction.h"
#include "solve/general/relaxation/relaxation.h"

// Chooses a group to branch on: one that the relaxation makes only partly happy, and whose
// happiness would cost the overlapping groups much weight. Skips dropped groups (those that
// count as unhappy), and returns NONE if all are dropped.
int32_t choose_group(Context *ctx, const Model *model, const float *level,
                     const Restriction *restriction);

// Chooses a vertex to branch on: one that the relaxation divides among several colors, and whose
// groups have large weights.
int32_t choose_vertex(Context *ctx, const Relaxation *lp, const float *level);

#endif
