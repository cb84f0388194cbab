// Enumerates the narrow sets, one at a time: the sets of vertices with at most `width` classes. A
// class is a group of the set's vertices with the same neighbors outside it.
#ifndef HAPPY_STRUCTURE_WIDTH_EXACT_NARROW_SETS_H
#define HAPPY_STRUCTURE_WIDTH_EXACT_NARROW_SETS_H

#include "structure/width/exact/decider.h"

// A class of the vertices taken in so far: they have the same neighbors among the vertices left
// out.
typedef struct {
  // The class's vertices, and the undecided vertices that would belong to the class if taken in.
  Bits alike;
  Bits any, all; // The vertices adjacent to some vertex of the class, and to all of them.
} DraftClass;

// A partial set: each vertex is taken in, left out, or still undecided.
typedef struct {
  Bits in, out;
  int32_t class_count;
  DraftClass classes[MAX_BITS];
  // For each class of the host (the set that this one is to be united with): the vertices that
  // could share its label.
  Bits guests[MAX_BITS];
} Draft;

typedef struct {
  Decider *decider;
  int32_t least, most; // The fewest and the most vertices that a listed set may have.
  int32_t host_class_count;
  // For each class of the host (see list_partners), its neighbors outside the host.
  Bits host_neighbors[MAX_BITS];
  int32_t height;
  Draft stack[MAX_BITS + 1];
} NarrowSets;

// Begins to enumerate the sets that have from `least` to `most` vertices and are narrow (have at
// most `width` classes).
void list_narrow_sets(NarrowSets *sets, Decider *decider, int32_t least, int32_t most);

// Begins to enumerate the sets that might be united with `host->set` within `width` labels. They
// are disjoint from `host->set`, and no larger than it.
void list_partners(NarrowSets *sets, Decider *decider, const Goal *host);

// Returns POSSIBLE and writes the next set to `set`, or returns IMPOSSIBLE when there are no more.
// Returns UNDECIDED if the allowed work (see effort.h) or time ran out.
Verdict next_narrow_set(NarrowSets *sets, Bits *set);

#endif
