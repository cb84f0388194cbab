#include "solve/general/search/opening.h"

#include "solve/baseline.h"
#include "solve/general/heuristics/flooding.h"
#include "solve/general/reductions/isolation.h"

#include <string.h>

bool try_flooding(Context *ctx, const Task *task, const Opening *opening, Solution *solution) {
  const Graph *graph = task->source->graph;
  Solution flooded = {.color = ALLOCATE(ctx, int32_t, graph->vertex_count)};
  if (!flooded.color || !flood_colors(ctx, graph, opening->fixed, flooded.color) ||
      !score_solution(ctx, task, &flooded))
    return false;
  if (flooded.value > solution->value) {
    solution->value = flooded.value;
    memcpy(solution->color, flooded.color, (size_t)graph->vertex_count * sizeof *flooded.color);
  }
  memory_free(ctx, flooded.color);
  return true;
}

static void report_if_due(Context *ctx, const Task *task, const Opening *opening,
                          Solution *solution) {
  if (!task->observer || !task->observer->due(task->observer))
    return;
  solution->upper_bound = opening->bound;
  if (try_flooding(ctx, task, opening, solution))
    task->observer->report(task->observer, solution);
}

// A lower bound on the weight that every coloring loses: the weight of any one isolating cut (a
// minimum cut between one color and all others). In MHE an edge lies in the cuts of at most two
// colors, so half the sum of the cuts' weights is a lower bound too.
static int64_t least_loss(const Task *task, int64_t last_cut, int64_t all_cuts) {
  return task->problem == PROBLEM_MHE ? max64(last_cut, (all_cuts + 1) / 2) : last_cut;
}

bool play_opening(Context *ctx, const Task *task, const Model *model, Opening *opening,
                  Solution *solution) {
  solution->value = -1; // There is no coloring yet.
  report_if_due(ctx, task, opening, solution);
  // Two colors need no cuts here, because the later search solves that case by one minimum cut.
  opening->made_cuts = task->color_count > 2 && task->color_count <= MOST_ISOLATED_COLORS;
  int64_t total = model_total_weight(model);
  int64_t all_cuts = 0;
  for (int32_t color = 0; opening->made_cuts && color < task->color_count; color++) {
    if (!isolate_color(ctx, model, opening->fixed, color))
      break;
    int64_t cut = weight_around(model, opening->fixed, color);
    all_cuts += cut;
    opening->bound = min64(opening->bound, total - least_loss(task, cut, all_cuts));
    report_if_due(ctx, task, opening, solution);
  }
  return !failed(ctx);
}
