#include "api/fields.h"
#include "api/progress.h"
#include "api/weights.h"
#include "api/write_solution.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "solve/certificate/certificate.h"
#include "solve/dispatch.h"
#include "solve/trace.h"

// Adds a certificate to the reply: a proof of an upper bound, which a separate checker can verify.
// If writing the proof exceeds a limit, the reply gets a warning instead, and still has its
// solution.
static bool add_certificate(Call *call, const Task *task, Solution *solution) {
  Context *ctx = call->ctx;
  Source before = *task->source;
  MemoryMark mark = memory_mark(ctx);
  JsonWriter certificate = {.text.ctx = ctx};
  text_add(&certificate.text, "");
  int64_t bound = 0;
  bool written = write_certificate(ctx, task, solution, &certificate, &bound);
  const Context outcome = *ctx;
  lift_memory_limit(ctx);
  if (written)
    json_raw(&call->reply, "certificate", certificate.text.chars);
  *task->source = before;
  memory_release(ctx, mark);
  if (written ? failed(ctx) : !recover(ctx))
    return false;
  double one = units_in_one(task_decimals(task));
  if (!written)
    warn(call, "There is no certificate. %s", outcome.message);
  else if (bound > solution->upper_bound)
    warn(call,
         "The certificate proves only a bound of %.16g; a proof of %.16g would be too long for the "
         "limits.",
         (double)bound / one, (double)solution->upper_bound / one);
  // The certificate may prove a weaker upper bound than the solver found. If the solver did not
  // prove optimality, the reply states the weaker bound, to agree with its certificate. There is
  // one exception: the reply keeps the solver's bound if only that bound is below the request's
  // target value k.
  bool is_open = solution->value < solution->upper_bound;
  bool refuses_k = task->has_target && solution->upper_bound < task->target;
  if (written && is_open && (!refuses_k || bound < task->target))
    solution->upper_bound = max64(solution->upper_bound, bound);
  return true;
}

static void write_trace(JsonWriter *json, const Trace *trace) {
  json_open_object(json, "trace");
  json_open_array(json, "steps");
  text_append(&json->text, trace->steps.text.chars, (size_t)trace->steps.text.length);
  json_close_array(json);
  json_boolean(json, "truncated", trace->truncated);
  json_close_object(json);
}

static bool read_target(Call *call, Task *task) {
  const cJSON *k = field(call->request, "k");
  task->has_target = k != NULL;
  if (!k)
    return true;
  if (!cJSON_IsNumber(k))
    return fail(call->ctx, ERROR_INVALID_REQUEST, "k must be a number.");
  task->target = units_reaching(k->valuedouble, task_decimals(task));
  return true;
}

bool call_solve(Call *call) {
  static const char *const known[] = {"problem", "rho",   "graph",       "precoloring", "algorithm",
                                      "k",       "trace", "certificate", LIMIT_FIELDS,  NULL};
  Context *ctx = call->ctx;
  const cJSON *request = call->request;
  TaskInput input;
  Task *task = &input.task;
  bool traced = false;
  bool certified = false;
  if (!check_fields(ctx, request, "the request", known) ||
      !read_boolean_field(ctx, request, "trace", &traced) ||
      !read_boolean_field(ctx, request, "certificate", &certified) ||
      !read_task(call, TAKES_MHV | TAKES_MHE | TAKES_SOFT, &input) || !read_target(call, task))
    return false;
  if (certified && !require_problem(ctx, task->problem, TAKES_MHV | TAKES_MHE, "A certificate",
                                    "solve without one"))
    return false;
  AlgorithmName algorithm;
  if (!read_algorithm_name(call, &algorithm))
    return false;

  ProgressReporter reporter;
  task->observer = progress_observer(&reporter, call, &input);
  Trace trace;
  trace_open(ctx, &trace);
  task->trace = traced ? &trace : NULL;
  Solution solution;
  if (!finish_reading(call) || !dispatch(ctx, task, algorithm.chars, &solution))
    return false;
  warn_of_limits(call, &solution);
  if (certified && !add_certificate(call, task, &solution))
    return false;
  lift_memory_limit(ctx);
  if (traced)
    write_trace(&call->reply, &trace);
  return write_solution(call, &call->reply, &input, &solution);
}
