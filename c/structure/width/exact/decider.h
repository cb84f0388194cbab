// Decides exactly whether a graph of up to 64 vertices can be built with so many labels.
// docs/clique-width.md proves each rule by which it gives up a case.
//
// A goal is a set of vertices with blocks: build the subgraph on that set, so that its labels end
// up as the blocks. The blocks are the set's classes, unless a later union needs a class split.
#ifndef HAPPY_STRUCTURE_WIDTH_EXACT_DECIDER_H
#define HAPPY_STRUCTURE_WIDTH_EXACT_DECIDER_H

#include "base/map.h"
#include "structure/width/bit_graph.h"
#include "structure/width/effort.h"

typedef enum {
  UNDECIDED, // The turn or the time ran out.
  POSSIBLE,
  IMPOSSIBLE,
  HOPELESS, // Of one way to reach a goal: it fails, and shows that all others do too.
} Verdict;

typedef struct {
  Bits set;
  bool has_whole_classes;
  Blocks blocks;
} Goal;

// What has been built already. A piece is never taken apart, and neither is one of its labels. A
// vertex that is in no piece counts as a piece of its own, with a label still to be chosen.
typedef struct {
  Bits placed;
  Bits piece[MAX_BITS], fellows[MAX_BITS]; // For each vertex: its piece, and its label there.
  int32_t label[MAX_BITS];                 // For each placed vertex.
  Bits leaders;                            // The lowest vertex of each label of each piece.
} Pieces;

typedef struct {
  Bits half;           // One part of the goal's last union, or 0 if the goal is impossible.
  int32_t next;        // Another goal on the same set, or NONE.
  int32_t first_block; // In `split_blocks`, or NONE for whole classes.
  int32_t block_count;
  bool is_queued; // To be grown by the search from the middle.
} Memo;

typedef struct {
  Effort *effort;
  BitGraph graph;
  int32_t width;
  Pieces pieces;

  Map memo_of_set;
  Memo *memos;
  int64_t memo_count, memo_capacity;
  Bits *split_blocks;
  int64_t split_block_count, split_block_capacity;
  struct Middle *middle;
} Decider;

// Starts with no pieces built.
void decider_open(Decider *decider, Effort *effort, const BitGraph *graph, int32_t width);
void decider_close(Decider *decider);

// Decides the whole graph within the present turn. After UNDECIDED it can be called again, and
// keeps what it has found.
Verdict decide(Decider *decider);

Goal plain_goal(const Decider *decider, Bits set);

// The goal that a part has, given the blocks that it must end with or keep apart.
void goal_within(const Decider *decider, Bits part, const Blocks *blocks, Goal *goal);

// Decides one goal from the top down.
Verdict can_reach(Decider *decider, const Goal *goal);

// Whether the set has no more labels in its pieces than the width, so that any order builds it.
static inline bool is_small(const Decider *decider, Bits set) {
  return size_of(set & decider->pieces.leaders) <= decider->width;
}

// NULL if the goal is not decided yet. The pointer holds until another goal is remembered.
Memo *recall(const Decider *decider, const Goal *goal);
Memo *remember(Decider *decider, const Goal *goal, Bits half);

#endif
