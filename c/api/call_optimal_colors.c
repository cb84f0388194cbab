// optimalColors: for each vertex that is not precolored, the colors that it has in some optimal
// coloring.
#include "api/fields.h"
#include "api/read_task.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "explain/supposition.h"
#include "solve/trace.h"

typedef enum { UNDECIDED, OPTIMAL, WORSE } Verdict;

typedef struct {
  const Task *task;
  Supposition supposition;
  uint8_t *verdicts; // A Verdict for each vertex v and color c, at v * color_count + c.
} Survey;

static uint8_t *verdicts_of(const Survey *survey, int32_t v) {
  return survey->verdicts + (ptrdiff_t)v * survey->task->color_count;
}

// Takes an optimal solution. For each vertex, sets the verdict on its color in that solution to
// OPTIMAL.
static void note_optimum(const Survey *survey, const Solution *solution) {
  for (int32_t v = 0; v < survey->task->source->vertex_count; v++)
    verdicts_of(survey, v)[solution->color[v]] = OPTIMAL;
}

static bool settle_vertex(Context *ctx, Survey *survey, int32_t v) {
  // `suppose` solves the task with v fixed to one color. It budgets its time by the number of
  // solves still to come, and is given PATIENCE as that number. Each solve then gets a tenth of the
  // remaining time. A color that needs longer keeps the verdict UNDECIDED.
  enum { PATIENCE = 20 };
  Supposition *supposition = &survey->supposition;
  for (int32_t c = 0; c < survey->task->color_count && !ctx->expired; c++) {
    if (verdicts_of(survey, v)[c] != UNDECIDED)
      continue;
    MemoryMark mark = memory_mark(ctx);
    Solution solution;
    supposition->fixed[v] = c;
    if (!suppose(ctx, supposition, PATIENCE, &solution))
      return false;
    if (solution.value >= supposition->task.target)
      note_optimum(survey, &solution);
    else if (solution.upper_bound < supposition->task.target)
      verdicts_of(survey, v)[c] = WORSE;
    memory_release(ctx, mark);
  }
  supposition->fixed[v] = NONE;
  return true;
}

static void write_vertex(JsonWriter *json, const Survey *survey, int32_t v) {
  bool settled = true;
  json_open_object(json, NULL);
  trace_vertex(json, "vertex", survey->task, v);
  json_open_array(json, "colors");
  for (int32_t c = 0; c < survey->task->color_count; c++) {
    settled = settled && verdicts_of(survey, v)[c] != UNDECIDED;
    if (verdicts_of(survey, v)[c] == OPTIMAL)
      trace_color(json, NULL, survey->task, c);
  }
  json_close_array(json);
  json_boolean(json, "settled", settled);
  json_close_object(json);
}

bool call_optimal_colors(Call *call) {
  static const char *const known[] = {"problem",   "rho",        "graph", "precoloring",
                                      "algorithm", LIMIT_FIELDS, NULL};
  Context *ctx = call->ctx;
  JsonWriter *json = &call->reply;
  TaskInput input;
  const Task *task = &input.task;
  if (!check_fields(ctx, call->request, "the request", known) ||
      !read_task(call, TAKES_MHV | TAKES_MHE, &input) || !require_auto(call) ||
      !finish_reading(call))
    return false;
  int32_t n = input.source.vertex_count;
  Survey survey = {.task = task,
                   .verdicts = ALLOCATE(ctx, uint8_t, (int64_t)n * task->color_count)};
  Solution best;
  if (!supposition_open(ctx, &survey.supposition, task) ||
      !suppose(ctx, &survey.supposition, 1, &best))
    return false;
  bool is_proven = best.value == best.upper_bound;
  if (is_proven)
    note_optimum(&survey, &best);
  survey.supposition.task.has_target = true;
  survey.supposition.task.target = best.value;
  for (int32_t v = 0; v < n && is_proven; v++) {
    if (task->precolor[v] == NONE && !settle_vertex(ctx, &survey, v))
      return false;
  }
  json_amount(json, "value", task, best.value);
  json_amount(json, "upperBound", task, best.upper_bound);
  json_open_array(json, "vertices");
  for (int32_t v = 0; v < n; v++) {
    if (task->precolor[v] == NONE)
      write_vertex(json, &survey, v);
  }
  json_close_array(json);
  write_warnings(call, json);
  return true;
}
