// The search from the top down: every way to split the vertex set of a subproblem (goal) into the
// parts of its last union.
#ifndef HAPPY_STRUCTURE_WIDTH_EXACT_SPLITS_H
#define HAPPY_STRUCTURE_WIDTH_EXACT_SPLITS_H

#include "structure/width/exact/decider.h"

// Decides whether the goal's set can be built with its blocks as the final labels. Only if so, sets
// `half` to one part of its last union.
Verdict find_split(Decider *decider, const Goal *goal, Bits *half);

#endif
