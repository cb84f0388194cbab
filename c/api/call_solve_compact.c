// `solve` for large graphs, with numbers in the place of names: less JSON on the way in and out.
#include "api/fields.h"
#include "api/progress.h"
#include "api/read_compact.h"
#include "api/write_solution.h"
#include "solve/dispatch.h"

bool call_solve_compact(Call *call) {
  static const char *const known[] = {"problem", "rho",       "precolors",  "ends",
                                      "weights", "algorithm", LIMIT_FIELDS, NULL};
  TaskInput input;
  AlgorithmName algorithm;
  if (!check_fields(call->ctx, call->request, "the request", known) ||
      !read_compact_task(call, &input) || !read_algorithm_name(call, &algorithm))
    return false;
  ProgressReporter reporter;
  input.task.observer = progress_observer(&reporter, call, &input);
  Solution solution;
  if (!finish_reading(call) || !dispatch(call->ctx, &input.task, algorithm.chars, &solution))
    return false;
  warn_of_limits(call, &solution);
  lift_memory_limit(call->ctx);
  return write_solution(call, &call->reply, &input, &solution);
}
