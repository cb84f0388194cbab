// plan: which algorithms can take an instance, and why the others cannot.
#include "api/fields.h"
#include "api/read_task.h"
#include "solve/algorithm.h"
#include "solve/dispatch.h"

#include <math.h>

bool call_plan(Call *call) {
  static const char *const known[] = {"problem", "rho", "graph", "precoloring", LIMIT_FIELDS, NULL};
  Context *ctx = call->ctx;
  JsonWriter *json = &call->reply;
  TaskInput input;
  if (!check_fields(ctx, call->request, "the request", known) ||
      !read_task(call, TAKES_MHV | TAKES_MHE | TAKES_SOFT, &input) || !finish_reading(call))
    return false;
  json_open_array(json, "algorithms");
  for (const Algorithm *const *each = algorithms; *each && !failed(ctx); each++) {
    Estimate estimate = {.cost = INFINITY};
    const Task task = posed_to((*each)->name, &input.task);
    bool applies = takes_problem(ctx, *each, &task) && (*each)->estimate(ctx, &task, &estimate);
    const Context outcome = *ctx;
    if (!recover(ctx))
      return false;
    json_open_object(json, NULL);
    json_string(json, "name", (*each)->name);
    json_boolean(json, "exact", (*each)->exact);
    json_boolean(json, "applies", applies);
    json_string(json, "reason", applies ? estimate.why : outcome.message);
    json_close_object(json);
  }
  if (failed(ctx))
    return false;
  json_close_array(json);
  write_warnings(call, json);
  return true;
}
