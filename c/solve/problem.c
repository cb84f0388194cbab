#include "solve/problem.h"

#include "base/text.h"
#include "graph/recount.h"
#include "solve/task.h"

static int64_t count_marked(const Task *task, const bool *happy) {
  int64_t count = 0;
  for (int32_t v = 0; v < task->source->vertex_count; v++)
    count += happy[v];
  return count;
}

static bool recount_mhv(Context *ctx, const Task *task, const int32_t *color, bool *happy,
                        int64_t *value) {
  if (!source_mark_happy(ctx, task->source, color, happy))
    return false;
  *value = count_marked(task, happy);
  return true;
}

static bool recount_mhe(Context *ctx, const Task *task, const int32_t *color, bool *happy,
                        int64_t *value) {
  (void)happy;
  return source_happy_weight(ctx, task->source, color, value);
}

static bool recount_soft(Context *ctx, const Task *task, const int32_t *color, bool *happy,
                         int64_t *value) {
  (void)ctx;
  graph_mark_softly_happy(task->source->graph, task->rho, color, happy);
  *value = count_marked(task, happy);
  return true;
}

const ProblemDescription problem_descriptions[PROBLEM_COUNT] = {
    [PROBLEM_MHV] = {"mhv", "MHV", "happy vertices", false, recount_mhv},
    [PROBLEM_MHE] = {"mhe", "MHE", "happy edges", true, recount_mhe},
    [PROBLEM_SOFT] = {"soft", "soft happiness", "a share of neighbors", false, recount_soft},
};

bool require_problem(Context *ctx, Problem problem, Problems taken, const char *who,
                     const char *instead) {
  if (is_among(problem, taken))
    return true;
  Text list = {.ctx = ctx};
  for (int32_t each = 0; each < PROBLEM_COUNT; each++) {
    if (!is_among((Problem)each, taken))
      continue;
    text_add(&list, list.length > 0 ? " and " : "");
    text_add(&list, problem_descriptions[each].title);
    text_add(&list, " (");
    text_add(&list, problem_descriptions[each].meaning);
    text_add(&list, ")");
  }
  return fail(ctx, ERROR_NOT_APPLICABLE, "%s takes only %s; use %s for %s.", who, list.chars,
              instead, problem_descriptions[problem].title);
}
