// What an algorithm is given and what it gives back.
#ifndef HAPPY_SOLVE_TASK_H
#define HAPPY_SOLVE_TASK_H

#include "base/fraction.h"
#include "base/json_writer.h"
#include "solve/problem.h"
#include "structure/source.h"

// An algorithm's statistics. The reply omits the counters that are zero.
typedef struct {
  int64_t states, nodes, iterations, width;
  int64_t largest_table; // The most states that one table of a dynamic program had.
} Stats;

typedef struct {
  int32_t *color; // Each vertex's color. It is allocated before the algorithm runs.
  // The score of `color`, as the algorithm computed it. verify_solution checks it.
  int64_t value;
  // A proven bound on the optimum. It starts as the total weight or vertex count.
  int64_t upper_bound;
  Stats stats;
  // Whether the algorithm stopped at the memory limit, and returned its best coloring so far.
  bool out_of_memory;
  const char *warning; // A message that says how a limit has weakened the answer, or NULL.
  const char *algorithm;
  char reason[256]; // Why `auto` chose the algorithm.
} Solution;

// Receives progress reports. An anytime algorithm calls `due` often, and whenever that returns
// true, calls `report` with its best complete solution.
typedef struct Observer {
  bool (*due)(struct Observer *self);
  void (*report)(struct Observer *self, const Solution *solution);
} Observer;

typedef struct Task {
  Problem problem;
  // For soft happiness: the share of a vertex's neighbors that must have its color for it to be
  // happy. For that problem, `source->graph` is never NULL.
  Fraction rho;
  Source *source;
  int32_t color_count;     // The number of colors, at least 1.
  const int32_t *precolor; // A color or NONE for each vertex.
  const Names *color_names;
  // Whether the task only asks if a coloring can score at least `target`. If so, an algorithm may
  // stop once its solution has value >= target or upper_bound < target.
  bool has_target;
  int64_t target;
  Observer *observer;  // Receives progress reports. May be NULL.
  struct Trace *trace; // Records the algorithm's steps. May be NULL.
  // A record of a dynamic program's tables, or NULL. Only the algorithms clique-width, interval and
  // treewidth fill it.
  struct Ledger *ledger;
} Task;

static inline const ProblemDescription *task_problem(const Task *task) {
  return &problem_descriptions[task->problem];
}

// The score if every vertex or edge were happy.
static inline int64_t task_total(const Task *task) {
  return task_problem(task)->counts_edges ? source_total_weight(task->source)
                                          : task->source->vertex_count;
}

// The number d of decimal places in the weights. Scores are stored as integers, in units of 10^−d.
static inline int32_t task_decimals(const Task *task) {
  return task_problem(task)->counts_edges ? task->source->decimals : 0;
}

// Writes a value in the units of the request's weights.
static inline void json_amount(JsonWriter *json, const char *key, const Task *task, int64_t value) {
  json_shifted(json, key, value, task_decimals(task));
}

// Whether the task is a decision problem, and `value` or `upper_bound` already answers it.
static inline bool is_decided(const Task *task, int64_t value, int64_t upper_bound) {
  return task->has_target && (value >= task->target || upper_bound < task->target);
}

#endif
