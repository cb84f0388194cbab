// Bucket elimination (Dechter, 1999), also called variable elimination. It maximizes a sum of
// terms, each of which depends on variables that form a clique of a graph. A variable's bag is the
// variable and the neighbors that it has when it is eliminated. Eliminating the variable leaves a
// table over the rest of its bag, with the best sum of the terms eliminated into it so far.
#ifndef HAPPY_SOLVE_TREEWIDTH_BUCKETS_H
#define HAPPY_SOLVE_TREEWIDTH_BUCKETS_H

#include "structure/elimination.h"

// The most variables that a bag may have besides the eliminated one. The table of a larger bag
// would not fit in memory, even with only two states for each variable.
enum { MAX_WIDTH = 26 };

// The variables of a table, in elimination order. In the table's index, the first variable's state
// varies fastest.
typedef struct {
  int32_t count;
  int32_t variable[MAX_WIDTH + 1], states[MAX_WIDTH + 1];
  double size;
} Scope;

typedef struct Decomposition {
  const Graph *graph;
  const int32_t *states; // The number of states of each variable.
  // Sets the table to the sum of the terms that belong to this bag. A term belongs to the bag of
  // whichever of its variables is eliminated first.
  void (*fill)(Context *ctx, const struct Decomposition *self, const Scope *bag, int64_t *table);
  // Called with each bag's table, once the tables left by earlier eliminations have been added to
  // it. Returning false stops the run. May be NULL.
  bool (*observe)(const struct Decomposition *self, const Scope *bag, const int64_t *table);
  Elimination order;
  // `largest` is the number of entries in the largest bag's table. `kept` is the number of entries
  // that are kept for backtracking, summed over all bags.
  double largest, kept;
} Decomposition;

// Finds an elimination order. If that stays within the limits (`order.complete`), also sets
// `largest` and `kept`.
bool decompose(Context *ctx, Decomposition *d, int32_t max_width, double max_entries);

// Whether the tables fit in the remaining memory, with room for one more table of the largest size.
bool tables_fit_memory(const Context *ctx, const Decomposition *d);

// Adds `term`, a table over the `count` variables in `variable`, to the bag's table. Those
// variables must include bag->variable[0], and must be in the same order as in the bag.
void add_term(Context *ctx, int64_t *table, const Scope *bag, const int64_t *term,
              const int32_t *variable, int32_t count);

// Sets `sum` to the maximum, and `state` to an assignment of the variables that attains it. False
// on failure, or with no error when time runs out.
bool maximize_sum(Context *ctx, const Decomposition *d, int64_t *sum, int32_t *state);

#endif
