#include "api/progress.h"

#include "api/write_solution.h"
#include "base/memory.h"
#include "base/numbers.h"

enum { MS_BETWEEN_REPORTS = 100, WORK_PER_REPORT_COST = 20 };

static bool due(Observer *observer) {
  const ProgressReporter *self = (ProgressReporter *)observer;
  return elapsed_ms(self->call->ctx) >= self->next_report_ms;
}

static void report(Observer *observer, const Solution *solution) {
  ProgressReporter *self = (ProgressReporter *)observer;
  Context *ctx = self->call->ctx;
  double began_ms = elapsed_ms(ctx);
  MemoryMark mark = memory_mark(ctx);
  JsonWriter json = {.text.ctx = ctx};
  json_open_object(&json, NULL);
  json_amount(&json, "value", &self->input->task, max64(solution->value, self->reported_value));
  json_amount(&json, "upperBound", &self->input->task, solution->upper_bound);
  json_decimal(&json, "timeMs", began_ms);
  // The host may stop this call at any time by terminating its Web Worker. When the coloring has
  // improved, the report therefore includes a complete reply, which the host can use instead of the
  // final one.
  if (solution->value > self->reported_value) {
    json_open_object(&json, "best");
    json_boolean(&json, "ok", true);
    write_solution(self->call, &json, self->input, solution);
    json_close_object(&json);
  }
  json_close_object(&json);
  if (!failed(ctx)) {
    self->call->host->progress(json.text.chars, (size_t)json.text.length);
    self->reported_value = max64(self->reported_value, solution->value);
  }
  memory_release(ctx, mark);
  self->next_report_ms =
      began_ms + MS_BETWEEN_REPORTS + WORK_PER_REPORT_COST * (elapsed_ms(ctx) - began_ms);
}

Observer *progress_observer(ProgressReporter *reporter, const Call *call, const TaskInput *input) {
  *reporter = (ProgressReporter){.observer = {due, report},
                                 .call = call,
                                 .input = input,
                                 .next_report_ms = FIRST_REPORT_MS,
                                 .reported_value = -1};
  return call->host->progress ? &reporter->observer : NULL;
}
