// Lists the sets of vertices that have few classes, one at a time.
#ifndef HAPPY_STRUCTURE_WIDTH_EXACT_NARROW_SETS_H
#define HAPPY_STRUCTURE_WIDTH_EXACT_NARROW_SETS_H

#include "structure/width/exact/decider.h"

// A class of the vertices taken in, as far as those left out tell them apart.
typedef struct {
  Bits alike;    // With the undecided vertices that would fall into it.
  Bits any, all; // The neighbors of any of its vertices, and of all.
} DraftClass;

// A set in the making.
typedef struct {
  Bits in, out;
  int32_t class_count;
  DraftClass classes[MAX_BITS];
  Bits guests[MAX_BITS]; // For each class of the host: the vertices that could share its label.
} Draft;

typedef struct {
  Decider *decider;
  int32_t least, most; // Vertices in a set.
  int32_t host_class_count;
  Bits host_neighbors[MAX_BITS]; // Of each class.
  int32_t height;
  Draft stack[MAX_BITS + 1];
} NarrowSets;

// Begins a list of all sets with at most the decider's width in classes.
void list_narrow_sets(NarrowSets *sets, Decider *decider, int32_t least, int32_t most);

// Begins a list of the sets that might be united with the host, and are no larger than it.
void list_partners(NarrowSets *sets, Decider *decider, const Goal *host);

// POSSIBLE with the next set, or IMPOSSIBLE at the end of the list.
Verdict next_narrow_set(NarrowSets *sets, Bits *set);

#endif
