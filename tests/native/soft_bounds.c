// Reads a request for soft happiness from each line, and prints what each of the solver's four
// bounds proves alone. In the solver a bound that is too low can hide behind a good coloring.
#define _POSIX_C_SOURCE 200809L // NOLINT(bugprone-reserved-identifier): POSIX names it.

#include "api/parse.h"
#include "api/read_task.h"
#include "base/memory.h"
#include "solve/dispatch.h"
#include "solve/soft/backtracking.h"
#include "solve/soft/cores.h"
#include "solve/soft/mixing.h"
#include "solve/soft/prices.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WORK = 3000000 };

static double stopped_clock(void) {
  return 0;
}

static void bound_by_prices(SoftSearch *search) {
  prices_advance(prices_open(search), WORK);
}

static void bound_by_cores(SoftSearch *search) {
  cores_advance(cores_open(search), WORK);
}

// It stops at a coloring that meets its bound, and a value of 0 needs no coloring.
static void bound_by_backtracking(SoftSearch *search) {
  search->solution->value = 0;
  backtracking_advance(backtracking_open(search), 100 * (int64_t)WORK);
}

static void print_bounds(Context *ctx, const Task *task) {
  void (*const bounds[])(SoftSearch *) = {bound_by_mixing, bound_by_prices, bound_by_cores,
                                          bound_by_backtracking};
  for (size_t i = 0; i < sizeof bounds / sizeof *bounds; i++) {
    Solution solution;
    if (!dispatch(ctx, task, "greedy", &solution))
      return;
    SoftSearch search = {.ctx = ctx, .task = task, .solution = &solution};
    soft_prepare(&search);
    // With no coloring to meet, a bound goes on as far as it can.
    solution.value = -1;
    solution.upper_bound = task->source->vertex_count;
    bounds[i](&search);
    printf("%lld ", (long long)solution.upper_bound);
  }
}

int main(void) {
  const Host host = {.now_ms = stopped_clock};
  char *line = NULL;
  size_t capacity = 0;
  while (getline(&line, &capacity, stdin) > 0) {
    Context ctx;
    context_open(&ctx, host.now_ms);
    Call call = {.ctx = &ctx, .host = &host, .warnings.text.ctx = &ctx};
    TaskInput input;
    if (parse_request(&call, line, strlen(line)) && read_task(&call, TAKES_SOFT, &input) &&
        finish_reading(&call))
      print_bounds(&ctx, &input.task);
    puts(failed(&ctx) ? ctx.message : "");
    context_close(&ctx);
  }
  free(line);
  return 0;
}
