// Counts the happy edges of a coloring of the reduction's clique, without listing any.
#ifndef HAPPY_REDUCE_TALLY_H
#define HAPPY_REDUCE_TALLY_H

#include "reduce/reduction.h"

// A clause vertex, or those copies of one variable that have one color.
typedef struct {
  int32_t first, size, color;
  int64_t precolored; // The number of its happy edges to precolored vertices.
  int64_t most;       // What `precolored` would be if its color were one of its own literals.
} Bundle;

typedef struct {
  Terms terms;
  Bundle *bundles; // The bundles, in the order of their first vertices.
  int32_t bundle_count;
} Tally;

bool tally_coloring(Context *ctx, const Reduction *reduction, const int32_t *color, Tally *tally);

// For each color, how many precolored neighbors a clique vertex has.
int32_t *precolored_neighbors(Context *ctx, const Reduction *reduction, int32_t vertex);

// The number of precolored neighbors that a clique vertex has in each of its own literals: i · N
// for the i-th vertex. It has fewer in every other color.
static inline int64_t own_supply(const Reduction *reduction, int32_t vertex) {
  return (int64_t)(vertex + 1) * reduction->clique_size;
}

#endif
