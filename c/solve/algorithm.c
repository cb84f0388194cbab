#include "solve/algorithm.h"

#include <stdarg.h>
#include <stdio.h>

#define LIST_ALGORITHM(name) &name##_algorithm,
const Algorithm *const algorithms[] = {EACH_ALGORITHM(LIST_ALGORITHM) NULL};

bool estimated(Estimate *estimate, double cost, const char *format, ...) {
  estimate->cost = cost;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(estimate->why, sizeof estimate->why, format, arguments);
  va_end(arguments);
  return true;
}

bool takes_problem(Context *ctx, const Algorithm *algorithm, const Task *task) {
  return require_problem(ctx, task->problem, algorithm->problems, algorithm->name, "auto");
}

bool may_look_for_structure(Context *ctx, const Task *task, const Estimate *estimate,
                            double cost_per_edge) {
  enum { COST_OF_LISTING = 25 };
  double size = (double)task->source->edge_count + task->source->vertex_count;
  if (!task->source->graph)
    cost_per_edge += COST_OF_LISTING;
  return 2 * cost_per_edge * size < estimate->cost ||
         fail(ctx, ERROR_NOT_APPLICABLE, "Looking for its structure would cost more than solving.");
}
