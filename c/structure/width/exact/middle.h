// The search from the middle. In a sparse graph almost any small set has few classes, and so has
// almost any set that lacks few vertices. Narrow sets of about half the graph are rare, and every
// expression passes through one.
#ifndef HAPPY_STRUCTURE_WIDTH_EXACT_MIDDLE_H
#define HAPPY_STRUCTURE_WIDTH_EXACT_MIDDLE_H

#include "structure/width/exact/decider.h"

// Goes on from where its last turn ended.
Verdict decide_from_middle(Decider *decider);

// Takes NULL.
void middle_close(Context *ctx, struct Middle *middle);

#endif
