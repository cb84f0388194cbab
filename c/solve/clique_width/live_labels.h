// Tracks the live labels of an expression, node by node in post-order. A label is live at a node if
// a later join will still give its vertices new neighbors.
#ifndef HAPPY_SOLVE_CLIQUE_WIDTH_LIVE_LABELS_H
#define HAPPY_SOLVE_CLIQUE_WIDTH_LIVE_LABELS_H

#include "structure/expression/expression.h"

enum { MAX_LIVE_LABELS = 64 };

typedef struct {
  int32_t label;
  // A join connects two sets of vertices, called its sides. This is the side that holds the label's
  // vertices at the next join that gives them neighbors, as an index into the expression's `sides`.
  int32_t side;
  int32_t free_count; // How many of its vertices are not precolored.
} LiveLabel;

typedef struct {
  const Expression *expression;
  const int32_t *precolor;
  // The live labels of each subexpression whose parent node has not been reached yet. Each list
  // ends in a marker entry, whose `free_count` is the list's length.
  LiveLabel *stack;
  int64_t height, capacity;

  // The remaining fields describe the node most recently passed to follow_labels. `labels` has its
  // live labels in increasing order. `target` maps each label of each operand to its index in
  // `labels`, or to NONE if it is no longer live.
  int32_t count;
  LiveLabel labels[2 * MAX_LIVE_LABELS];
  int32_t operand_count[2];
  int32_t target[2][MAX_LIVE_LABELS];
  // At a join that adds edges, the indexes of the two joined labels among the operand's live
  // labels. Otherwise both are NONE.
  int32_t joined[2];
} LiveLabels;

// Updates `live` for `node`, which must be the next node in post-order. Fails if more than
// MAX_LIVE_LABELS labels are live.
bool follow_labels(Context *ctx, LiveLabels *live, int32_t node);

#endif
