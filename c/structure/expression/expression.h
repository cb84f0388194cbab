// Clique-width expressions (k-expressions). Nodes are in post-order: children come before their
// parent, a subtree is a contiguous run, and the root is last. Nothing here recurses, so any depth
// works.
#ifndef HAPPY_STRUCTURE_EXPRESSION_EXPRESSION_H
#define HAPPY_STRUCTURE_EXPRESSION_EXPRESSION_H

#include "base/names.h"
#include "base/text.h"
#include "graph/graph.h"

typedef enum { NODE_VERTEX, NODE_UNION, NODE_RENAME, NODE_JOIN } NodeKind;

typedef struct {
  NodeKind kind;
  int32_t i, j;        // A vertex has label i; rename turns i into j; join connects i and j.
  int32_t vertex;      // The vertex that a NODE_VERTEX creates. Other kinds do not use it.
  int32_t left, right; // Children, or NONE. Rename and join have only `left`.
} ExpressionNode;

// A join connects all vertices of one label to all vertices of another. These two sets of vertices
// are the join's sides. Once vertices share a label, they share one in all later operations, so any
// two sides are nested or disjoint. The sides thus form a forest under inclusion.
typedef struct {
  int32_t parent;      // The side that holds this side's vertices in their next join, or NONE.
  int32_t begin, size; // The side is the `size` entries of Expression.ordered from index `begin`.
} Side;

typedef struct {
  int32_t node_count, vertex_count;
  int32_t width;          // Labels are 0 .. width - 1.
  int32_t *written_label; // Each label as the text writes it.
  ExpressionNode *nodes;

  // expression_index sets the remaining fields, which describe the nice (irredundant) expression.
  // The nice expression omits each join that adds no edge, or whose edges a later join adds again.
  // So it adds each edge exactly once.
  // The length of `sides`. Each join has two consecutive entries there: the side with the join's
  // label i at an even index, then the side with its label j. A side's `parent` has a lower index
  // than the side itself.
  int32_t side_count;
  Side *sides;
  // For each node, an index into `sides`, or NONE. For a NODE_VERTEX, it is the side that holds the
  // vertex in the first join that involves the vertex. For a join of the nice expression, it is the
  // side with the join's label i. All other nodes have NONE.
  int32_t *side_at;
  int32_t *ordered;
  int64_t edge_count;
} Expression;

// The first node of a node's subtree, in post-order.
static inline int32_t expression_first_below(const Expression *expression, int32_t node) {
  while (expression->nodes[node].left >= 0)
    node = expression->nodes[node].left;
  return node;
}

// Parses an expression, and adds its vertices to `names`, which must be empty. An error message
// gives the line and column.
bool expression_parse(Context *ctx, const char *text, Names *names, Expression *expression);

// Sets the fields from `side_count` on. Takes time O(N log N) for N nodes, whatever the width.
bool expression_index(Context *ctx, Expression *expression);

// Appends the expression as text. With `nice`, prints only the joins of the nice expression.
bool expression_print(const Expression *expression, const Names *names, bool nice, Text *text);

// Writes the graph's edges to `edges`, which must have room for expression->edge_count of them.
void expression_list_edges(const Expression *expression, Edge *edges);

// For each vertex, the color common to its closed neighborhood. See graph/common_color.h.
bool expression_common_colors(Context *ctx, const Expression *expression, const int32_t *color,
                              int32_t *common);

bool expression_happy_edges(Context *ctx, const Expression *expression, const int32_t *color,
                            int64_t *count);

#endif
