// Decides whether one union of a clique-width expression can be made with at most `width` labels,
// and chooses those labels. To save a label, vertices from both parts (operands) of the union may
// share one, as long as the joins after the union still add only edges of the graph.
#ifndef HAPPY_STRUCTURE_WIDTH_EXACT_LABELING_H
#define HAPPY_STRUCTURE_WIDTH_EXACT_LABELING_H

#include "structure/width/exact/decider.h"

typedef struct {
  Goal parts[2];
  Blocks labels;
} Union;

// Decides whether `goal->set` can be built so that the last union unites `half` with the rest, and
// each set in `goal->blocks` ends with one label. If the verdict is POSSIBLE, `both` describes that
// union.
Verdict can_unite(Decider *decider, const Goal *goal, Bits half, Union *both);

// Whether a piece (a subexpression that a user has built) is rigid: it has vertices in `width`
// different sets of `labels`. Such a piece uses every label. Any rename would merge two of those
// sets, so the piece must keep the label numbers that the user gave it.
bool is_rigid(const Decider *decider, Bits piece, const Blocks *labels);

#endif
