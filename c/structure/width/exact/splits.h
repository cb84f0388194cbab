// The search from the top down: every way to split a goal's set into the parts of its last union.
#ifndef HAPPY_STRUCTURE_WIDTH_EXACT_SPLITS_H
#define HAPPY_STRUCTURE_WIDTH_EXACT_SPLITS_H

#include "structure/width/exact/decider.h"

// Decides a goal. Only if it is possible, sets `half` to one part of its last union.
Verdict find_split(Decider *decider, const Goal *goal, Bits *half);

#endif
