// The shape of a clique-width expression: a binary tree whose leaves are some of a graph's vertices
// and whose inner nodes are unions. Each union stores the number of labels that it needs, and an
// outline: a summary of the vertices below it, grouped into classes by their neighbors elsewhere in
// the tree (see outline.h).
#ifndef HAPPY_STRUCTURE_WIDTH_LOCAL_UNION_TREE_H
#define HAPPY_STRUCTURE_WIDTH_LOCAL_UNION_TREE_H

#include "structure/width/effort.h"
#include "structure/width/local/outline.h"

typedef struct {
  int32_t parent, children[2];
  int32_t labels;
  Outline outline;
} TreeNode;

// In `nodes`, the leaf for vertex v has index v. The unions start at index `leaf_count`.
typedef struct {
  Effort *effort;
  const Matrix *matrix;
  int32_t leaf_count; // The graph's vertex count, even if some vertices are not yet in the tree.
  int32_t union_count, root;
  // The limit on the number of labels at any one union. It is also the capacity of each union's
  // `outline.classes` array.
  int32_t most_labels;
  TreeNode *nodes;
  Outline spare;
  int32_t *scratch;
  int32_t width;
  // For each number of labels, how many unions need it.
  int32_t unions_taking[TOO_WIDE + 1];
} UnionTree;

bool tree_open(Effort *effort, const Matrix *matrix, int32_t most_labels, UnionTree *tree);

// The next three functions change the tree's shape. Call tree_measure afterwards to update each
// union's outline (the summary of its vertex set) and label count.

// Replaces the tree by the unions of `plan`, which must unite all vertices of the graph.
void tree_follow(UnionTree *tree, const Plan *plan);
// Replaces the tree by a single leaf, `vertex`.
void tree_plant(UnionTree *tree, int32_t vertex);
// Replaces the node `beside` by a new union of that node and a new vertex.
void tree_insert(UnionTree *tree, int32_t vertex, int32_t beside);

// Computes the outline (see outline.h) and label count of every union, for the subgraph on the
// vertices that are in the tree. Also writes the tree as a plan, unless `plan` is NULL. Returns
// false if a union needs more than `most_labels`, or if time ran out.
bool tree_measure(UnionTree *tree, Plan *plan);

// The limits within which tree_try_rotation accepts a change to the tree. Each of the two changed
// unions may need at most `most` labels, and their weights may sum to at most `most_weight`.
typedef struct {
  int32_t most;
  const float *weight; // For each number of labels, the weight of a union that needs so many.
  float most_weight;
} Allowance;

// Swaps a child of the union `node` with that union's sibling, if the result is within the limits
// in `allowance`. This changes the label counts of `node` and its parent, and the vertex set of
// `node` alone.
void tree_try_rotation(UnionTree *tree, int32_t node, int32_t child, Allowance allowance);

#endif
