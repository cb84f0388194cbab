// Counts the happy edges of a coloring of the clique that reduction.h builds, without visiting each
// edge. Each clique vertex stands for a clause or is a copy of a variable. The colors are the
// literals. A vertex's "own literals" are those of its clause, or its variable and the negation.
#ifndef HAPPY_REDUCE_TALLY_H
#define HAPPY_REDUCE_TALLY_H

#include "reduce/reduction.h"

// A clause vertex, or those copies of one variable that have one color.
typedef struct {
  int32_t first, size, color;
  int64_t precolored; // The number of happy edges from the bundle to precolored vertices.
  // What `precolored` would be if each vertex of the bundle had one of its own literals as its
  // color.
  int64_t most;
} Bundle;

typedef struct {
  Terms terms;
  Bundle *bundles; // The bundles, in the order of their first vertices.
  int32_t bundle_count;
} Tally;

bool tally_coloring(Context *ctx, const Reduction *reduction, const int32_t *color, Tally *tally);

// For each color, how many precolored neighbors a clique vertex has.
int32_t *precolored_neighbors(Context *ctx, const Reduction *reduction, int32_t vertex);

// The number of precolored neighbors that a clique vertex has in the color of any one of its own
// literals. In every other color, the vertex has fewer precolored neighbors.
static inline int64_t own_supply(const Reduction *reduction, int32_t vertex) {
  return (int64_t)(vertex + 1) * reduction->clique_size;
}

#endif
