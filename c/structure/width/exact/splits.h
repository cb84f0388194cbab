// The search from the top down: every way to split the vertex set of a subproblem (goal) into the
// parts of its last union.
#ifndef HAPPY_STRUCTURE_WIDTH_EXACT_SPLITS_H
#define HAPPY_STRUCTURE_WIDTH_EXACT_SPLITS_H

#include "structure/width/exact/decider.h"

// Decides whether `goal->set` can be built so that each set in `goal->blocks` ends with one label.
// If the verdict is POSSIBLE, sets `half` to the vertices of one operand of the last union.
Verdict find_split(Decider *decider, const Goal *goal, Bits *half);

#endif
