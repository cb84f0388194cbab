// The labels of one union. A label may hold vertices of both parts, which saves one, as long as the
// joins that must follow add only edges of the graph.
#ifndef HAPPY_STRUCTURE_WIDTH_EXACT_LABELING_H
#define HAPPY_STRUCTURE_WIDTH_EXACT_LABELING_H

#include "structure/width/exact/decider.h"

typedef struct {
  Goal parts[2];
  Blocks labels;
} Union;

// Whether the goal can be reached by a last union of `half` and the rest. If so, sets `both`.
Verdict can_unite(Decider *decider, const Goal *goal, Bits half, Union *both);

// Whether the piece holds a vertex of every label. It then had no label to spare at any time, so
// none of its labels can have been renamed.
bool is_rigid(const Decider *decider, Bits piece, const Blocks *labels);

#endif
