// What an algorithm is given and what it gives back.
#ifndef HAPPY_SOLVE_TASK_H
#define HAPPY_SOLVE_TASK_H

#include "base/fraction.h"
#include "base/json_writer.h"
#include "solve/problem.h"
#include "structure/source.h"

// Counters left at zero are left out of the reply.
typedef struct {
  int64_t states, nodes, iterations, width;
  int64_t largest_table; // The most states that one table of a dynamic program had.
} Stats;

typedef struct {
  int32_t *color;      // One for each vertex. Allocated by the dispatcher.
  int64_t value;       // What the algorithm claims for `color`; a recount must agree.
  int64_t upper_bound; // Proven. Starts as the value with everything happy.
  Stats stats;
  bool out_of_memory;  // An anytime algorithm stopped at the memory limit.
  const char *warning; // Another way in which a limit has weakened the answer, or NULL.
  const char *algorithm;
  char reason[256]; // Why `auto` chose the algorithm.
} Solution;

// An anytime algorithm asks `due` often, and when it says yes calls `report` with a whole solution.
typedef struct Observer {
  bool (*due)(struct Observer *self);
  void (*report)(struct Observer *self, const Solution *solution);
} Observer;

typedef struct Task {
  Problem problem;
  Fraction rho; // For soft happiness, whose source always has its edges listed.
  Source *source;
  int32_t color_count;     // At least 1.
  const int32_t *precolor; // A color or NONE for each vertex.
  const Names *color_names;
  bool has_target; // The decision version: may stop once value >= target or upper_bound < target.
  int64_t target;
  Observer *observer;    // May be NULL.
  struct Trace *trace;   // May be NULL.
  struct Ledger *ledger; // May be NULL. Only the three table programs fill it.
} Task;

static inline const ProblemDescription *task_problem(const Task *task) {
  return &problem_descriptions[task->problem];
}

// The value with everything happy.
static inline int64_t task_total(const Task *task) {
  return task_problem(task)->counts_edges ? source_total_weight(task->source)
                                          : task->source->vertex_count;
}

// Values count in units of this decimal place.
static inline int32_t task_decimals(const Task *task) {
  return task_problem(task)->counts_edges ? task->source->decimals : 0;
}

// Writes a value in the units of the request's weights.
static inline void json_amount(JsonWriter *json, const char *key, const Task *task, int64_t value) {
  json_shifted(json, key, value, task_decimals(task));
}

// Whether the task asks only for a decision that these values settle.
static inline bool is_decided(const Task *task, int64_t value, int64_t upper_bound) {
  return task->has_target && (value >= task->target || upper_bound < task->target);
}

#endif
