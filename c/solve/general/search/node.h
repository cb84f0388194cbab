// A node of the branch-and-bound tree: one piece (a connected component; see reductions/split.h)
// with its LP relaxation. A node's children are the pieces that remain of its own piece after more
// decisions are made.
#ifndef HAPPY_SOLVE_GENERAL_SEARCH_NODE_H
#define HAPPY_SOLVE_GENERAL_SEARCH_NODE_H

#include "solve/general/reductions/split.h"
#include "solve/general/relaxation/exact_bound.h"

typedef struct Search {
  Context *ctx;
  const Task *task;
  Stats *stats;
  // The work done so far. It is counted in steps, not time, so that choices based on it are
  // reproducible.
  int64_t work;
  // A search that is only a heuristic ends once `work` exceeds this. 0 means no limit.
  int64_t work_limit;
  uint64_t random;
  // Called often. Reports progress, and returns true once the whole answer is known: the optimum,
  // or whether the target can be reached.
  bool (*checkpoint)(struct Search *self);
  bool stopped;
  bool has_long_distances;
} Search;

typedef struct Node {
  Piece *piece;
  struct Node *parent; // NULL at a root.
  const Split *split;  // This piece and its siblings, as split from the parent's piece.
  // `depth` counts this node's ancestors, and `branchings` counts those that branched.
  // `nodes_without_cuts` grows with each ancestor that added no cutting plane, and is reset by one
  // that added some. It decides when to look for cutting planes again (see add_cuts in tree.c).
  int32_t depth, branchings, nodes_without_cuts;
  int64_t beside;         // An upper bound on the parent's value outside this piece.
  int64_t other_branches; // A bound on this node's colorings outside the branch being searched.
  Relaxation lp;
  ExactBound exact;
  float *level;
  int32_t *trial; // Scratch for a candidate coloring of the piece; see offer_trial.
  int32_t steps;  // The number of gradient steps run on this node's relaxation.
} Node;

// Tests `depth` and not `parent`, because solve/certificate makes nodes for the branches of a
// proof, and those nodes have a depth but no parent.
static inline bool is_root(const Node *node) {
  return node->depth == 0;
}

// The pruning threshold: a coloring of this piece can improve the best known coloring, here and at
// every ancestor, only if it is worth more than this.
int64_t cutoff_of(const Node *node);

static inline bool is_closed(const Node *node) {
  return node->piece->bound <= cutoff_of(node);
}

// Whether to stop searching: time, memory or the work limit has run out, or the answer is known.
bool must_stop(Search *search);

// Keeps the coloring in `trial` if it is the piece's best so far. If its value also exceeds
// cutoff_of(node), and this piece is the last of its siblings, combines their colorings and offers
// the result to the parent in the same way.
void offer_trial(Search *search, Node *node);

// Sets up the node's relaxation. If the node has a parent, starts from the parent's solution.
bool open_relaxation(Search *search, Node *node);

#endif
