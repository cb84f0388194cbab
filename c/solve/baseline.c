#include "solve/baseline.h"

#include "base/memory.h"
#include "graph/common_color.h"

int64_t count_hopeful_vertices(const Task *task, const int32_t *common) {
  int64_t count = 0;
  for (int32_t v = 0; v < task->source->vertex_count; v++)
    count += common[v] != MIXED;
  return count;
}

bool score_solution(Context *ctx, const Task *task, Solution *solution) {
  bool *happy = ALLOCATE(ctx, bool, task->source->vertex_count);
  bool scored =
      happy && task_problem(task)->recount(ctx, task, solution->color, happy, &solution->value);
  memory_free(ctx, happy);
  return scored;
}
