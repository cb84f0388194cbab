// Simulated annealing on the tree of unions of a clique-width expression. The move is a tree
// rotation, which changes two unions. A union that needs k labels has the weight 4^k, and a
// rotation is judged by the ratio of the two unions' new total weight to the old. The union with
// more labels dominates that total. Because only a ratio counts, regions of the tree with few
// labels improve too, which makes more rotations possible at the unions with the most labels.
#include "structure/width/local/annealing.h"

#include "base/numbers.h"
#include "structure/width/local/union_tree.h"

// At temperature h, a rotation that multiplies the weight by h^i is accepted with probability about
// 2^-i. This is the Metropolis rule for the energy ln(weight), with T = log₂ h.
static const float END_TEMPERATURE = 1.07F;
static const float MAX_TEMPERATURE = 1.8F;

typedef struct {
  const Annealing *task;
  UnionTree tree;
  Plan plan;
  // The starting temperature. No one value suits all graphs, so each run draws its own.
  float start_temperature;
  float weight[MAX_BITS + 1];
} Annealer;

// Saves the tree in `task->best`, if the tree has all vertices and needs no more labels than the
// plan stored there. Returns whether the annealing can go on.
static bool keep(Annealer *a) {
  BestPlan *best = a->task->best;
  if (a->tree.union_count < a->tree.leaf_count - 1 || a->tree.width > best->width)
    return true;
  // tree_measure chooses greedily which vertices share a label, so it may find a different width
  // than the rotations have recorded. The width is therefore compared again.
  if (!tree_measure(&a->tree, &a->plan))
    return false;
  if (a->tree.width <= best->width) {
    plan_clear(&best->plan);
    plan_append(&best->plan, &a->plan, NULL);
    best->width = a->tree.width;
  }
  return true;
}

// Draws the acceptance threshold for one rotation, from the label counts of a union (`own`) and its
// parent (`above`). It avoids exp and log, so that every build rounds alike.
static Allowance draw_allowance(const Annealer *a, int32_t own, int32_t above, float temperature) {
  uint64_t draw = mix64((*a->task->random)++);
  float weight =
      (a->weight[own] + a->weight[above]) * (1 + (temperature - 1) * (float)(draw & 255) / 256);
  for (draw >>= 8; draw & 1; draw >>= 1)
    weight *= temperature;
  int32_t most = max32(own, above);
  while (most < a->tree.most_labels && a->weight[most + 1] < weight)
    most++;
  return (Allowance){most, a->weight, weight};
}

// Tries `count` rotations at random unions. Most unions are far narrower than the widest, so the
// draw favors wide unions, by a factor of up to eight.
static bool rotate_at_random(Annealer *a, float temperature, int64_t count) {
  UnionTree *tree = &a->tree;
  uint64_t *random = a->task->random;
  while (count > 0 && charge(tree->effort, 8)) {
    int32_t node = tree->leaf_count + random_below(random, tree->union_count);
    if (node == tree->root)
      continue;
    int32_t own = tree->nodes[node].labels;
    int32_t above = tree->nodes[tree->nodes[node].parent].labels;
    int32_t slack = min32(tree->width, a->task->best->width) - 1 - max32(own, above);
    if (slack > 0 && random_below(random, 1 << min32(slack, 3)) > 0)
      continue;
    tree_try_rotation(tree, node, random_below(random, 2),
                      draw_allowance(a, own, above, temperature));
    if (tree->width < a->task->best->width && !keep(a))
      return false;
    count--;
  }
  return count == 0;
}

static bool cool(Annealer *a, int64_t sweeps) {
  enum { STAGES = 16 };
  int64_t count = a->tree.union_count > 1 ? sweeps * a->tree.union_count / STAGES : 0;
  for (int32_t stage = 0; stage < STAGES; stage++) {
    if (!rotate_at_random(a,
                          a->start_temperature + (END_TEMPERATURE - a->start_temperature) *
                                                     (float)stage / (STAGES - 1),
                          count))
      return false;
  }
  return keep(a);
}

static bool annealer_open(const Annealing *task, Annealer *a) {
  enum { SPARE_LABELS = 16 };
  a->task = task;
  a->start_temperature = END_TEMPERATURE + (MAX_TEMPERATURE - END_TEMPERATURE) *
                                               (float)(3 + random_below(task->random, 8)) / 10;
  a->weight[0] = 0x1p-64F;
  for (int32_t labels = 1; labels <= MAX_BITS; labels++)
    a->weight[labels] = 4 * a->weight[labels - 1];
  return plan_open(task->effort->ctx, &a->plan, task->matrix->graph->vertex_count) &&
         tree_open(task->effort, task->matrix, min32(MAX_BITS, task->best->width + SPARE_LABELS),
                   &a->tree);
}

void anneal_best(const Annealing *task) {
  MemoryMark mark = memory_mark(task->effort->ctx);
  Annealer a;
  if (task->best->width <= MAX_BITS && annealer_open(task, &a)) {
    tree_follow(&a.tree, &task->best->plan);
    if (tree_measure(&a.tree, NULL))
      cool(&a, task->sweeps);
  }
  memory_release(task->effort->ctx, mark);
}

int32_t anneal_afresh(const Annealing *task, const Thinning *thinning) {
  enum { GROWTH = 6 }; // The tree grows by a sixth at a time.
  MemoryMark mark = memory_mark(task->effort->ctx);
  int32_t n = task->matrix->graph->vertex_count;
  int32_t count = 1;
  Annealer a;
  if (annealer_open(task, &a)) {
    tree_plant(&a.tree, thinning->order[0]);
    do {
      for (int32_t level = min32(n, count + 1 + count / GROWTH); count < level; count++)
        tree_insert(&a.tree, thinning->order[count], thinning->twin[thinning->order[count]]);
    } while (tree_measure(&a.tree, NULL) && cool(&a, task->sweeps / GROWTH) && count < n);
  }
  memory_release(task->effort->ctx, mark);
  return count;
}
