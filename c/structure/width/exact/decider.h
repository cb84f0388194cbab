// Decides exactly whether a graph of up to 64 vertices has clique-width at most `width`, by a
// backtracking search with memoization. docs/clique-width.md proves each pruning rule.
//
// A subproblem is called a goal. It is a set of vertices partitioned into blocks, and asks for an
// expression for the subgraph on that set whose final labels are the blocks. The classes of a set
// are its vertices grouped by their neighbors outside it. A goal's blocks are its classes, unless a
// later union needs a class to be split.
#ifndef HAPPY_STRUCTURE_WIDTH_EXACT_DECIDER_H
#define HAPPY_STRUCTURE_WIDTH_EXACT_DECIDER_H

#include "base/map.h"
#include "structure/width/bit_graph.h"
#include "structure/width/effort.h"

typedef enum {
  UNDECIDED, // The work allowed for this turn, or the time, ran out.
  POSSIBLE,
  IMPOSSIBLE,
  // From can_unite: this union fails, and no other last union can build the goal.
  HOPELESS,
} Verdict;

typedef struct {
  Bits set;
  bool has_whole_classes;
  Blocks blocks;
} Goal;

// The pieces: subexpressions that a user has built already (see completion.h). The search never
// splits a piece, or separates vertices that have the same label in one. `placed` has the vertices
// of these pieces. Any other vertex counts as a piece of its own, whose label is still to be
// chosen.
typedef struct {
  Bits placed;
  // For each vertex: the vertices of its piece, and those among them that have its label.
  Bits piece[MAX_BITS], fellows[MAX_BITS];
  int32_t label[MAX_BITS]; // For each vertex in `placed`, the label that the user gave it.
  Bits leaders;            // The lowest vertex of each label of each piece.
} Pieces;

typedef struct {
  Bits half;    // One part of the goal's last union, or 0 if the goal is impossible.
  int32_t next; // The index of the next memo on the same vertex set, or NONE.
  // Where the goal's blocks begin in the decider's `split_blocks`, or NONE if they are just the
  // classes of its set.
  int32_t first_block;
  int32_t block_count;
  // Whether middle.c has queued this set to be grown by further unions.
  bool is_queued;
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

// Starts with no subexpressions built by a user.
void decider_open(Decider *decider, Effort *effort, const BitGraph *graph, int32_t width);
void decider_close(Decider *decider);

// Tries to decide the whole graph within the work left in the present turn (see effort.h). After
// UNDECIDED it can be called again, and keeps the subproblems (goals) that it has decided.
Verdict decide(Decider *decider);

// The subproblem of building `set` with one final label for each of its classes: its vertices
// grouped by their neighbors outside it.
Goal plain_goal(const Decider *decider, Bits set);

// Sets `goal` to the subproblem of building `part`. Its blocks (final labels) are the classes of
// `part`, split further so that each lies within one of `blocks`.
void goal_within(const Decider *decider, Bits part, const Blocks *blocks, Goal *goal);

// Decides, from the top down, whether the goal's set can be built with its blocks as the final
// labels.
Verdict can_reach(Decider *decider, const Goal *goal);

// Whether the set's pieces (the user's subexpressions and the other single vertices) have at most
// `width` labels in all. Each can then keep a label of its own, so the set can be built in any
// order.
static inline bool is_small(const Decider *decider, Bits set) {
  return size_of(set & decider->pieces.leaders) <= decider->width;
}

// Returns the stored answer to a subproblem (goal), or NULL if it is not decided yet. The pointer
// holds until another goal is remembered.
Memo *recall(const Decider *decider, const Goal *goal);
Memo *remember(Decider *decider, const Goal *goal, Bits half);

#endif
