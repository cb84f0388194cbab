// Bucket elimination: maximizes a sum of terms, each over variables that are a clique of a graph.
// Removing a variable leaves a table of the best that it and all removed below it earn, for each
// state of its bag.
#ifndef HAPPY_SOLVE_TREEWIDTH_BUCKETS_H
#define HAPPY_SOLVE_TREEWIDTH_BUCKETS_H

#include "structure/elimination.h"

// With two states each, a wider bag would not fit in memory.
enum { MAX_WIDTH = 26 };

// The variables of a table, in the order in which they go. The first one's state counts fastest.
typedef struct {
  int32_t count;
  int32_t variable[MAX_WIDTH + 1], states[MAX_WIDTH + 1];
  double size;
} Scope;

typedef struct Decomposition {
  const Graph *graph;
  const int32_t *states; // How many each variable has.
  // Sets the table to the sum of the terms whose first variable to go is the bag's first.
  void (*fill)(Context *ctx, const struct Decomposition *self, const Scope *bag, int64_t *table);
  // May be NULL. Sees each bag's table once its children have been added. False stops the run.
  bool (*observe)(const struct Decomposition *self, const Scope *bag, const int64_t *table);
  Elimination order;
  double largest, kept; // Table entries: in one bag at most, and kept to the end.
} Decomposition;

// Finds the order and, if it is complete, measures its tables.
bool decompose(Context *ctx, Decomposition *d, int32_t max_width, double max_entries);

// With room for one more table of the largest size.
bool tables_fit_memory(const Context *ctx, const Decomposition *d);

// Adds a term over some of the bag's variables, which include the first and come in its order.
void add_term(Context *ctx, int64_t *table, const Scope *bag, const int64_t *term,
              const int32_t *variable, int32_t count);

// Sets the largest sum and a state of each variable that gives it. False on failure, or with no
// error when time runs out.
bool maximize_sum(Context *ctx, const Decomposition *d, int64_t *sum, int32_t *state);

#endif
