#include "solve/dispatch.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "solve/trace.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static bool run(Context *ctx, const Task *task, const Algorithm *algorithm, Solution *solution) {
  solution->algorithm = algorithm->name;
  solution->upper_bound = task_total(task);
  solution->stats = (Stats){0};
  if (task->trace)
    trace_clear(task->trace);
  return takes_problem(ctx, algorithm, task) && algorithm->solve(ctx, task, solution);
}

// Undoes a failed run of an algorithm: restores `task->source` to `before`, frees all memory
// allocated since `mark`, and clears the error if it is recoverable.
static bool start_over(Context *ctx, const Task *task, const Source *before, MemoryMark mark) {
  *task->source = *before;
  memory_release(ctx, mark);
  return recover(ctx);
}

// The exact algorithm with the least estimate, or NULL if none applies.
static const Algorithm *choose(Context *ctx, const Task *task, Estimate *best) {
  const Algorithm *chosen = NULL;
  best->cost = INFINITY;
  for (const Algorithm *const *each = algorithms; *each && recover(ctx); each++) {
    Estimate estimate = {.cost = best->cost};
    if ((*each)->exact && is_among(task->problem, (*each)->problems) &&
        (*each)->estimate(ctx, task, &estimate) && estimate.cost < best->cost) {
      chosen = *each;
      *best = estimate;
    }
  }
  return recover(ctx) ? chosen : NULL;
}

// Runs the exact algorithm with the least estimated cost. If that fails, tries branch and bound
// while time remains. The last resort is the greedy algorithm.
static bool run_auto(Context *ctx, const Task *task, Solution *solution) {
  Source before = *task->source;
  MemoryMark mark = memory_mark(ctx);
  Estimate estimate;
  const Algorithm *chosen = choose(ctx, task, &estimate);
  if (chosen) {
    snprintf(solution->reason, sizeof solution->reason, "%s has the least estimated cost: %s.",
             chosen->name, estimate.why);
    if (run(ctx, task, chosen, solution))
      return true;
    snprintf(solution->reason, sizeof solution->reason,
             "%s had the least estimated cost, but reached the time or memory limit.",
             chosen->name);
  } else {
    snprintf(solution->reason, sizeof solution->reason,
             "No exact algorithm can take this graph within the limits.");
  }
  if (chosen && chosen != &branch_and_bound_algorithm && !ctx->expired &&
      start_over(ctx, task, &before, mark) && run(ctx, task, &branch_and_bound_algorithm, solution))
    return true;
  return start_over(ctx, task, &before, mark) && run(ctx, task, &greedy_algorithm, solution);
}

// Whether the task is soft happiness that can be solved as MHV. That is so when ρ, the share of
// neighbors that must match a happy vertex, requires all the neighbors of every vertex.
static bool is_as_mhv(const Task *task, const char *name) {
  if (task->problem != PROBLEM_SOFT)
    return false;
  // When the user names an algorithm, whether it accepts the problem must not depend on the graph.
  // The degrees are therefore ignored here, and only ρ = 1 counts as MHV.
  if (strcmp(name, "auto") != 0)
    return task->rho.numerator == task->rho.denominator;
  int32_t most = 0;
  for (int32_t v = 0; v < task->source->vertex_count; v++)
    most = max32(most, degree(task->source->graph, v));
  return neighbors_needed(task->rho, most) == most;
}

Task posed_to(const char *name, const Task *task) {
  Task posed = *task;
  posed.problem = is_as_mhv(task, name) ? PROBLEM_MHV : task->problem;
  return posed;
}

bool dispatch(Context *ctx, const Task *given, const char *name, Solution *solution) {
  const Task posed = posed_to(name, given);
  const Task *task = &posed;
  *solution = (Solution){.color = ALLOCATE(ctx, int32_t, task->source->vertex_count)};
  if (!solution->color)
    return false;
  if (strcmp(name, "auto") == 0)
    return run_auto(ctx, task, solution);
  Text known = {.ctx = ctx};
  for (const Algorithm *const *each = algorithms; *each; each++) {
    if (strcmp((*each)->name, name) == 0)
      return run(ctx, task, *each, solution);
    text_add(&known, ", ");
    text_add(&known, (*each)->name);
  }
  return fail(ctx, ERROR_INVALID_REQUEST, "algorithm \"%.80s\" is unknown; use one of auto%s.",
              name, known.chars);
}

bool dispatch_within(Context *ctx, const Task *task, double share, Solution *solution) {
  *solution = (Solution){.color = ALLOCATE(ctx, int32_t, task->source->vertex_count)};
  if (!solution->color)
    return false;
  const Source before = *task->source;
  MemoryMark mark = memory_mark(ctx);
  double started_ms = ctx->started_ms;
  double time_limit_ms = ctx->time_limit_ms;
  start_clock(ctx, share * fmax(0, time_limit_ms - elapsed_ms(ctx)));
  bool solved = run_auto(ctx, task, solution);
  ctx->started_ms = started_ms;
  ctx->time_limit_ms = time_limit_ms;
  ctx->wind_down_ms = 0;
  check_clock(ctx);
  *task->source = before;
  memory_release(ctx, mark);
  return solved;
}
