// Tracks the live labels of an expression, node by node in post-order. A label is live at a node if
// a later join will still give its vertices new neighbors.
#ifndef HAPPY_SOLVE_CLIQUE_WIDTH_LIVE_LABELS_H
#define HAPPY_SOLVE_CLIQUE_WIDTH_LIVE_LABELS_H

#include "structure/expression/expression.h"

enum { MAX_LIVE_LABELS = 64 };

typedef struct {
  int32_t label;
  int32_t side;       // The next join side that its vertices are in (see Side in expression.h).
  int32_t free_count; // How many of its vertices are not precolored.
} LiveLabel;

typedef struct {
  const Expression *expression;
  const int32_t *precolor;
  // The live labels of each subexpression not yet consumed. Each list ends in a marker, whose
  // `free_count` is the list's length.
  LiveLabel *stack;
  int64_t height, capacity;

  // The remaining fields describe the node most recently passed to follow_labels. `labels` has its
  // live labels in increasing order. `target` maps each label of each operand to its index in
  // `labels`, or to NONE if it is no longer live.
  int32_t count;
  LiveLabel labels[2 * MAX_LIVE_LABELS];
  int32_t operand_count[2];
  int32_t target[2][MAX_LIVE_LABELS];
  int32_t joined[2]; // The operand's labels that a join connects, or NONE if it adds no edge.
} LiveLabels;

// Advances to the next node. Fails if more than MAX_LIVE_LABELS are live; the caller replaces that
// error by one that names the width.
bool follow_labels(Context *ctx, LiveLabels *live, int32_t node);

#endif
