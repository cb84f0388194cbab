#ifndef HAPPY_SOLVE_ALGORITHM_H
#define HAPPY_SOLVE_ALGORITHM_H

#include "solve/task.h"

typedef struct {
  // The running time, roughly in nanoseconds. When an algorithm's `estimate` is called, this holds
  // the least cost of the algorithms asked before, so that it can give up once it is sure to cost
  // more.
  double cost;
  char why[160]; // What about this graph suits the algorithm.
} Estimate;

typedef struct {
  const char *name;
  Problems problems;
  // Whether the algorithm finds the optimum, given enough time. "auto" compares only these
  // algorithms.
  bool exact;
  // Sets the estimate, or fails with the reason that the algorithm cannot be used. Any structure
  // that it finds, such as an interval model, stays cached in the task's Source.
  bool (*estimate)(Context *ctx, const Task *task, Estimate *estimate);
  // Fills in the solution's `color`, `value`, `upper_bound` and `stats`, or fails with the reason.
  bool (*solve)(Context *ctx, const Task *task, Solution *solution);
} Algorithm;

// The list of algorithms. Each is defined in a file of its own. Those that are cheap to estimate
// come first.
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

// All the algorithms, followed by NULL.
extern const Algorithm *const algorithms[];

// Sets an estimate. Returns true.
bool estimated(Estimate *estimate, double cost, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

// Fails unless the algorithm supports the task's problem. `estimate` and `solve` are called only
// for problems that it supports.
bool takes_problem(Context *ctx, const Algorithm *algorithm, const Task *task);

// Checks that it is worth looking for structure in the graph, such as an interval model. The search
// costs `cost_per_edge` for each vertex and edge, plus the cost of building the adjacency lists if
// they are missing. Fails unless the total is under half of `estimate->cost`, the best estimate so
// far.
bool may_look_for_structure(Context *ctx, const Task *task, const Estimate *estimate,
                            double cost_per_edge);

#endif
