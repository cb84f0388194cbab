// explain: a solution, and why no coloring beats it.
#include "api/fields.h"
#include "api/write_solution.h"
#include "base/limits.h"
#include "base/memory.h"
#include "explain/argument.h"
#include "solve/dispatch.h"

#include <math.h>

static const double SHARE_FOR_SOLVING = 0.7;

// Checking and writing the explanation cannot be interrupted, so this much time is reserved for
// them before the time limit.
static double time_for_writing_ms(const Context *ctx, const Source *source) {
  const double MS_PER_ITEM = 1e-3;
  double items = (double)source->edge_count + source->vertex_count;
  return fmin(0.2 * ctx->time_limit_ms, 0.02 * ctx->time_limit_ms + MS_PER_ITEM * items);
}

// Adds the explanation to the reply. It lists obstacles: sets of vertices or edges that cannot all
// be happy. If explaining exceeds a limit, the reply gets a warning and an empty list of obstacles,
// and still has its solution.
static bool add_explanation(Call *call, const Task *task, const Solution *solution) {
  Context *ctx = call->ctx;
  JsonWriter *json = &call->reply;
  const Source before = *task->source;
  MemoryMark mark = memory_mark(ctx);
  JsonMark start = json_mark(json);
  ctx->wind_down_ms = time_for_writing_ms(ctx, task->source);
  bool written = source_graph(ctx, task->source) && write_explanation(ctx, task, solution, json);
  const Context outcome = *ctx;
  *task->source = before;
  memory_release(ctx, mark);
  ctx->byte_limit = (size_t)MAX_MEMORY_LIMIT_MB << 20;
  if (written && outcome.expired)
    warn(call, "The time limit ran out, so the explanation may fall short of what is possible.");
  if (written || !recover(ctx))
    return written;
  warn(call, "There are no obstacles. %s", outcome.message);
  json_rewind(json, start);
  json_raw(json, "obstacles", "[]");
  json_integer(json, "scale", 1);
  json_integer(json, "counted", 0);
  json_amount(json, "bound", task, task_total(task));
  json_boolean(json, "complete", solution->value == task_total(task));
  return true;
}

bool call_explain(Call *call) {
  static const char *const known[] = {"problem",   "rho",        "graph", "precoloring",
                                      "algorithm", LIMIT_FIELDS, NULL};
  Context *ctx = call->ctx;
  TaskInput input;
  Solution solution;
  if (!check_fields(ctx, call->request, "the request", known) ||
      !read_task(call, TAKES_MHV | TAKES_MHE, &input) || !require_auto(call) ||
      !finish_reading(call) || !dispatch_within(ctx, &input.task, SHARE_FOR_SOLVING, &solution))
    return false;
  write_colors(&call->reply, &input);
  return !failed(ctx) && add_explanation(call, &input.task, &solution) &&
         write_solution(call, &call->reply, &input, &solution);
}
