#include "structure/width/local/union_tree.h"

#include "base/numbers.h"
#include "base/union_find.h"

#include <assert.h>
#include <string.h>

// The parent of a vertex that is not in the tree.
enum { ABSENT = -2 };

bool tree_open(Effort *effort, const Matrix *matrix, int32_t most_labels, UnionTree *tree) {
  Context *ctx = effort->ctx;
  int32_t n = matrix->graph->vertex_count;
  *tree = (UnionTree){.effort = effort,
                      .matrix = matrix,
                      .leaf_count = n,
                      .most_labels = most_labels,
                      .nodes = ALLOCATE(ctx, TreeNode, 2 * (int64_t)n),
                      .scratch = ALLOCATE(ctx, int32_t, 2 * (int64_t)n)};
  OutlineClass *room = ALLOCATE(ctx, OutlineClass, (int64_t)n * (most_labels + 1));
  if (failed(ctx))
    return false;
  for (int32_t node = 0; node < 2 * n - 1; node++) {
    tree->nodes[node].outline.classes = room;
    room += node < n ? 1 : most_labels;
  }
  tree->spare.classes = room;
  return charge(effort, 10 * (int64_t)n * most_labels);
}

void tree_plant(UnionTree *tree, int32_t vertex) {
  for (int32_t v = 0; v < tree->leaf_count; v++)
    tree->nodes[v].parent = v == vertex ? NONE : ABSENT;
  tree->union_count = 0;
  tree->root = vertex;
}

static void adopt(UnionTree *tree, int32_t parent, int32_t place, int32_t child) {
  tree->nodes[parent].children[place] = child;
  tree->nodes[child].parent = parent;
}

static int32_t place_of(const UnionTree *tree, int32_t child) {
  return tree->nodes[tree->nodes[child].parent].children[1] == child;
}

static int32_t add_union(UnionTree *tree, int32_t first, int32_t second) {
  int32_t node = tree->leaf_count + tree->union_count++;
  tree->nodes[node].parent = NONE;
  adopt(tree, node, 0, first);
  adopt(tree, node, 1, second);
  return node;
}

void tree_insert(UnionTree *tree, int32_t vertex, int32_t beside) {
  assert(tree->nodes[vertex].parent == ABSENT && tree->nodes[beside].parent != ABSENT);
  int32_t parent = tree->nodes[beside].parent;
  int32_t place = parent == NONE ? 0 : place_of(tree, beside);
  int32_t node = add_union(tree, beside, vertex);
  if (parent == NONE)
    tree->root = node;
  else
    adopt(tree, parent, place, node);
}

void tree_follow(UnionTree *tree, const Plan *plan) {
  int32_t *top = tree->scratch; // A union-find forest whose roots are the highest nodes so far.
  for (int32_t node = 0; node < 2 * tree->leaf_count; node++)
    top[node] = node;
  tree->union_count = 0;
  for (int32_t at = 0; at < plan->count; at++) {
    if (!is_union(plan->orders[at]))
      continue;
    int32_t first = find_root(top, plan->orders[at].u);
    int32_t second = find_root(top, plan->orders[at].v);
    tree->root = top[first] = top[second] = add_union(tree, first, second);
  }
}

static void measure_leaf(UnionTree *tree, int32_t v) {
  const Graph *graph = tree->matrix->graph;
  OutlineClass own = {.keys = mix64((uint64_t)v), .vertex = v};
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
    if (tree->nodes[graph->neighbor[i]].parent != ABSENT)
      own.outside += mix64((uint64_t)graph->neighbor[i]);
  }
  tree->nodes[v].outline.count = 1;
  tree->nodes[v].outline.classes[0] = own;
  charge(tree->effort, 3 * (int64_t)degree(graph, v));
}

static int32_t unite(UnionTree *tree, const Outline *a, const Outline *b, int32_t most,
                     Outline *united, Plan *plan) {
  charge(tree->effort, 20 + 2 * (int64_t)(a->count + 2) * (b->count + 2));
  return unite_outlines(tree->matrix, a, b, most, united, plan);
}

bool tree_measure(UnionTree *tree, Plan *plan) {
  int32_t *downward = tree->scratch;
  int32_t count = 0;
  downward[count++] = tree->root;
  for (int32_t at = 0; at < count; at++) {
    for (int32_t place = 0; place < 2 && downward[at] >= tree->leaf_count; place++)
      downward[count++] = tree->nodes[downward[at]].children[place];
  }
  assert(count == 2 * tree->union_count + 1); // Every union is below the root.
  memset(tree->unions_taking, 0, sizeof tree->unions_taking);
  tree->width = 1;
  if (plan)
    plan_clear(plan);
  while (count > 0 && tree->width < TOO_WIDE && charge(tree->effort, 0)) {
    if (downward[--count] < tree->leaf_count) {
      measure_leaf(tree, downward[count]);
      continue;
    }
    TreeNode *node = &tree->nodes[downward[count]];
    const Outline *a = &tree->nodes[node->children[0]].outline;
    const Outline *b = &tree->nodes[node->children[1]].outline;
    if (plan)
      plan_add(plan, UNITE, a->classes[0].vertex, b->classes[0].vertex);
    node->labels = unite(tree, a, b, tree->most_labels, &node->outline, plan);
    tree->unions_taking[node->labels]++;
    tree->width = max32(tree->width, node->labels);
  }
  return count == 0 && tree->width < TOO_WIDE;
}

static void set_labels(UnionTree *tree, TreeNode *node, int32_t labels) {
  assert(labels <= tree->most_labels && tree->unions_taking[node->labels] > 0);
  tree->unions_taking[labels]++;
  tree->unions_taking[node->labels]--;
  node->labels = labels;
  tree->width = max32(tree->width, labels);
  while (tree->unions_taking[tree->width] == 0)
    tree->width--;
}

void tree_try_rotation(UnionTree *tree, int32_t node, int32_t child, Allowance allowance) {
  assert(node >= tree->leaf_count && node != tree->root);
  assert(allowance.most <= tree->most_labels);
  TreeNode *nodes = tree->nodes;
  int32_t parent = nodes[node].parent;
  int32_t place = !place_of(tree, node);
  int32_t sinking = nodes[parent].children[place];
  int32_t rising = nodes[node].children[child];
  const Outline *staying = &nodes[nodes[node].children[!child]].outline;
  int32_t lower = unite(tree, staying, &nodes[sinking].outline, allowance.most, &tree->spare, NULL);
  if (lower == TOO_WIDE)
    return;
  int32_t upper = unite(tree, &tree->spare, &nodes[rising].outline, allowance.most, NULL, NULL);
  if (upper == TOO_WIDE ||
      allowance.weight[lower] + allowance.weight[upper] > allowance.most_weight)
    return;
  Outline old = nodes[node].outline;
  nodes[node].outline = tree->spare;
  tree->spare = old;
  adopt(tree, node, child, sinking);
  adopt(tree, parent, place, rising);
  set_labels(tree, &nodes[node], lower);
  set_labels(tree, &nodes[parent], upper);
}
