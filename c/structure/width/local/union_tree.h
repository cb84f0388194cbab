// A binary tree of unions over some of a graph's vertices, with the labels that each union takes.
#ifndef HAPPY_STRUCTURE_WIDTH_LOCAL_UNION_TREE_H
#define HAPPY_STRUCTURE_WIDTH_LOCAL_UNION_TREE_H

#include "structure/width/effort.h"
#include "structure/width/local/outline.h"

typedef struct {
  int32_t parent, children[2];
  int32_t labels;
  Outline outline;
} TreeNode;

// Vertex v is node v. The unions follow from node n on.
typedef struct {
  Effort *effort;
  const Matrix *matrix;
  int32_t leaf_count; // n, whether or not all are in the tree.
  int32_t union_count, root;
  int32_t most_labels; // No outline has room for more.
  TreeNode *nodes;
  Outline spare;
  int32_t *scratch;
  int32_t width;
  int32_t unions_taking[TOO_WIDE + 1]; // For each number of labels.
} UnionTree;

bool tree_open(Effort *effort, const Matrix *matrix, int32_t most_labels, UnionTree *tree);

// The next three change the shape, and leave the labels to tree_measure.

// Starts over with the unions of a whole plan.
void tree_follow(UnionTree *tree, const Plan *plan);
// Starts over with one vertex.
void tree_plant(UnionTree *tree, int32_t vertex);
// Unites a new vertex with a node, in that node's place.
void tree_insert(UnionTree *tree, int32_t vertex, int32_t beside);

// Works out every union, within the subgraph on the vertices that are in the tree. Writes their
// plan too, unless that is NULL. False if one is too wide, or the time ran out.
bool tree_measure(UnionTree *tree, Plan *plan);

// Says of a node's and its parent's labels whether a rotation may lead to them.
typedef struct {
  int32_t most;
  const float *weight; // For each number of labels.
  float most_weight;
} Allowance;

// Swaps a child of a union with that union's sibling, if the allowance lets it. This changes the
// labels of two nodes and the vertices of one.
void tree_try_rotation(UnionTree *tree, int32_t node, int32_t child, Allowance allowance);

#endif
