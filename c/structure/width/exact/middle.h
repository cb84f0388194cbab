// The search from the middle, which starts at sets of medium size and grows them to the whole
// graph. Call a set narrow if it has at most `width` classes (groups of vertices with the same
// neighbors outside it). In a sparse graph, almost every very small or very large set is narrow.
// Narrow sets of about half the graph are rare, yet every expression builds one.
#ifndef HAPPY_STRUCTURE_WIDTH_EXACT_MIDDLE_H
#define HAPPY_STRUCTURE_WIDTH_EXACT_MIDDLE_H

#include "structure/width/exact/decider.h"

// Decides whether the whole graph can be built with `decider->width` labels. Returns UNDECIDED if
// the allowed work or time runs out; the next call then resumes the search.
Verdict decide_from_middle(Decider *decider);

// Frees the search's state. `middle` may be NULL.
void middle_close(Context *ctx, struct Middle *middle);

#endif
