// Decides whether one union can be made within the width, by choosing its labels. To save a label,
// vertices from both parts may share one, as long as the joins after the union still add only edges
// of the graph.
#ifndef HAPPY_STRUCTURE_WIDTH_EXACT_LABELING_H
#define HAPPY_STRUCTURE_WIDTH_EXACT_LABELING_H

#include "structure/width/exact/decider.h"

typedef struct {
  Goal parts[2];
  Blocks labels;
} Union;

// Whether the goal's set can be built, with its blocks as the final labels, by a last union of
// `half` and the rest. If so, sets `both`.
Verdict can_unite(Decider *decider, const Goal *goal, Bits half, Union *both);

// Whether a piece (a subexpression that a user has built) is rigid: it has vertices in `width`
// different blocks of `labels`. Such a piece never had a spare label, so none of its labels can
// have been renamed.
bool is_rigid(const Decider *decider, Bits piece, const Blocks *labels);

#endif
