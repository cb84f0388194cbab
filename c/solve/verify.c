#include "solve/verify.h"

#include "base/numbers.h"

bool verify_solution(Context *ctx, const Task *task, const Solution *solution, bool *happy) {
  const Source *source = task->source;
  for (int32_t v = 0; v < source->vertex_count; v++) {
    int32_t color = solution->color[v];
    if (color < 0 || color >= task->color_count ||
        (task->precolor[v] != NONE && task->precolor[v] != color))
      return fail(ctx, ERROR_INTERNAL,
                  "%s gave vertex number %d a color that it may not have. Please report this.",
                  solution->algorithm, v);
  }
  int64_t value = 0;
  if (!task_problem(task)->recount(ctx, task, solution->color, happy, &value))
    return false;
  if (value != solution->value || value > solution->upper_bound)
    return fail(
        ctx, ERROR_INTERNAL,
        "%s claimed %lld of at most %lld, but its coloring scores %lld. Please report this.",
        solution->algorithm, (long long)solution->value, (long long)solution->upper_bound,
        (long long)value);
  return true;
}
