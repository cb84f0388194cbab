// table: one step of a dynamic program, with every line that the step tried. A line is a candidate
// entry for the step's table, and a row is a line that the table keeps.
#include "api/fields.h"
#include "api/read_task.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "solve/dispatch.h"
#include "solve/ledger/write_table.h"
#include "solve/verify.h"

#include <string.h>

enum { DEFAULT_SHOWN_LINES = 100 };

static const char *read_algorithm(const Call *call) {
  static const char *const names[] = {"clique-width", "interval", "treewidth"};
  const char *given = cJSON_GetStringValue(field(call->request, "algorithm"));
  for (size_t i = 0; given && i < sizeof names / sizeof *names; i++) {
    if (strcmp(given, names[i]) == 0)
      return names[i];
  }
  fail(call->ctx, ERROR_INVALID_REQUEST,
       "algorithm must be one with tables: \"clique-width\", \"interval\" or \"treewidth\".");
  return NULL;
}

static bool read_line_choice(const Call *call, LineChoice *choice) {
  int64_t max_lines = DEFAULT_SHOWN_LINES;
  int64_t row = NONE;
  choice->with_removed = true;
  bool valid =
      read_integer_field(call->ctx, call->request, "maxLines", 0, MAX_SHOWN_LINES, &max_lines) &&
      read_integer_field(call->ctx, call->request, "row", 0, INT32_MAX, &row) &&
      read_boolean_field(call->ctx, call->request, "removed", &choice->with_removed);
  choice->max_lines = (int32_t)max_lines;
  choice->row = (int32_t)row;
  return valid;
}

// Runs the algorithm, which records its tables in task->ledger. Then verifies the solution, and
// checks that the first row of the final table has the solution's value.
static bool fill_ledger(Context *ctx, const Task *task, const char *algorithm, Solution *solution) {
  const Ledger *ledger = task->ledger;
  bool *happy = ALLOCATE(ctx, bool, task->source->vertex_count);
  if (!happy || !dispatch(ctx, task, algorithm, solution) ||
      !verify_solution(ctx, task, solution, happy))
    return false;
  return ledger->lines[ledger_row(ledger, ledger->step_count - 1, 0)].value == solution->value ||
         fail(ctx, ERROR_INTERNAL, "The tables shown miss the optimum. Please report this.");
}

bool call_table(Call *call) {
  static const char *const known[] = {"problem",   "rho",        "graph",    "precoloring",
                                      "algorithm", "step",       "maxLines", "row",
                                      "removed",   LIMIT_FIELDS, NULL};
  Context *ctx = call->ctx;
  TaskInput input;
  Task *task = &input.task;
  int64_t step = 0;
  LineChoice choice;
  if (!check_fields(ctx, call->request, "the request", known) ||
      !read_task(call, TAKES_MHV | TAKES_MHE, &input) ||
      !read_integer_field(ctx, call->request, "step", 0, INT32_MAX, &step) ||
      !read_line_choice(call, &choice))
    return false;
  const char *algorithm = read_algorithm(call);
  if (!algorithm || !finish_reading(call))
    return false;
  if (input.source.vertex_count == 0)
    return fail(ctx, ERROR_NOT_APPLICABLE, "The graph has no vertex, so there is no table.");
  Ledger ledger;
  Solution solution;
  task->ledger = &ledger;
  if (!ledger_open(ctx, &ledger, input.source.vertex_count, (int32_t)step) ||
      !fill_ledger(ctx, task, algorithm, &solution) || !source_graph(ctx, task->source) ||
      !write_table(&call->reply, task, &ledger, choice))
    return false;
  json_amount(&call->reply, "value", task, solution.value);
  json_amount(&call->reply, "total", task, task_total(task));
  json_integer(&call->reply, "width", solution.stats.width);
  write_warnings(call, &call->reply);
  return true;
}
