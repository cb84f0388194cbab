// A packing of obstacles, which is a lower bound on the weight that every coloring loses. It
// generalizes packing paths between terminals as a bound for multiway cut. docs/explanations.md
// gives the argument.
//
// A group is a set of vertices that is happy, and earns its weight, if they all have one color. An
// obstacle is a connected set of groups that touches several fixed colors. If all its groups were
// happy, one color would spread through it, so at least one group is unhappy: the obstacle "loses"
// 1. A path between two colors is called a chain. In MHE, a tree of edges that touches j colors
// must fall into j parts, so it loses j - 1.
//
// Each obstacle is counted `times / scale` times. If no group is used more often than its weight,
// every coloring loses at least Σ loses · times / scale.
#ifndef HAPPY_EXPLAIN_PACKING_H
#define HAPPY_EXPLAIN_PACKING_H

#include "base/list.h"
#include "explain/ground.h"

typedef struct {
  // The obstacle's groups are `size` items of the packing's `groups`, from index `first` on. Each
  // group after the first shares a vertex with an earlier group. In a chain, that is the group just
  // before it.
  int32_t first, size;
  int32_t loses;
  int64_t times;
} Obstacle;

typedef struct {
  List groups;
  Obstacle *obstacles;
  int32_t count;
  int64_t capacity;
  // The `times` of the obstacles that use a group sum to at most scale × its weight.
  int64_t scale;
  int64_t counted; // The sum of times × loses over all obstacles: the proven loss × scale.
} Packing;

// Starts an empty packing. Its arrays are allocated at once, so that memory_release with a mark
// taken after this call does not free them, even if they have grown since.
bool packing_open(Context *ctx, Packing *packing);

// Empties the packing, and then adds each group whose fixed members differ in color. Such a group
// is an obstacle by itself, and is counted with its full weight.
bool packing_restart(const Ground *ground, Packing *packing, int64_t scale);

bool packing_add(Context *ctx, Packing *packing, const List *groups, int32_t loses, int64_t times);

static inline const int32_t *groups_of(const Packing *packing, const Obstacle *obstacle) {
  return packing->groups.items + obstacle->first;
}

// A lower bound on the weight that every coloring loses. Losses are whole numbers, so the sum is
// rounded up.
static inline int64_t packing_loss(const Packing *packing) {
  return (packing->counted + packing->scale - 1) / packing->scale;
}

// Checks from the definitions, in integers, that each obstacle in the packing is valid and that no
// group is used more often than its weight. Every packing is checked before it is written to a
// reply.
bool verify_packing(const Ground *ground, const Packing *packing);

#endif
