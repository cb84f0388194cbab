#ifndef HAPPY_SOLVE_ALGORITHM_H
#define HAPPY_SOLVE_ALGORITHM_H

#include "solve/task.h"

typedef struct {
  // Roughly in nanoseconds. On entry it holds the least estimate so far, so that an algorithm can
  // give up once it is sure to cost more.
  double cost;
  char why[160]; // What about this graph suits the algorithm.
} Estimate;

typedef struct {
  const char *name;
  Problems problems;
  bool exact; // `auto` picks only among the exact algorithms.
  // Sets the estimate, or fails with the reason that the algorithm cannot be used. Any structure
  // that it finds, such as an interval model, stays cached in the task's Source.
  bool (*estimate)(Context *ctx, const Task *task, Estimate *estimate);
  // Fills in color, value, upper_bound and stats, or fails with the reason.
  bool (*solve)(Context *ctx, const Task *task, Solution *solution);
} Algorithm;

// Each is defined in a file of its own. Those that are cheap to estimate come first.
#define EACH_ALGORITHM(X)                                                                          \
  X(branch_and_bound)                                                                              \
  X(brute_force)                                                                                   \
  X(clique_width)                                                                                  \
  X(interval_sweep)                                                                                \
  X(interval)                                                                                      \
  X(treewidth)                                                                                     \
  X(greedy)                                                                                        \
  X(growth)                                                                                        \
  X(harmonic)

#define DECLARE_ALGORITHM(name) extern const Algorithm name##_algorithm;
EACH_ALGORITHM(DECLARE_ALGORITHM)

// All of them, and then NULL.
extern const Algorithm *const algorithms[];

// Sets an estimate. Returns true.
bool estimated(Estimate *estimate, double cost, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

// Fails unless the algorithm supports the task's problem. `estimate` and `solve` are called only
// for problems that it supports.
bool takes_problem(Context *ctx, const Algorithm *algorithm, const Task *task);

// Whether it is worth looking for structure in the graph, at `cost_per_edge` for each vertex and
// edge plus the cost of listing the edges. Fails unless the total cost is under half the best
// estimate so far.
bool may_look_for_structure(Context *ctx, const Task *task, const Estimate *estimate,
                            double cost_per_edge);

#endif
