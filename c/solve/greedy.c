// The approximation algorithms of Zhang and Li (2015). A vertex is "free" if it has no precolor.
// For MHV, Greedy-MHV gives all free vertices the same color, the best of the ℓ colors, and reaches
// 1/ℓ of the optimum. For MHE, Division-MHE also tries giving each free vertex the precolor that it
// has the most edge weight to. The better of the two colorings reaches 1/2 of the optimum. Soft
// happiness gets the best single color, with no guarantee.
#include "base/memory.h"
#include "graph/common_color.h"
#include "solve/algorithm.h"
#include "solve/baseline.h"
#include "solve/soft/soft.h"
#include "solve/trace.h"

#include <string.h>

// Gives every free vertex the color c with the largest gain[c], and scores the result.
static bool fill_with_best(Context *ctx, const Task *task, const int64_t *gain,
                           Solution *solution) {
  int32_t best = 0;
  for (int32_t c = 0; c < task->color_count; c++) {
    best = gain[c] > gain[best] ? c : best;
    JsonWriter *json = trace_step(task, "try");
    if (json) {
      trace_color(json, "color", task, c);
      json_amount(json, "gain", task, gain[c]);
      json_close_object(json);
    }
  }
  for (int32_t v = 0; v < task->source->vertex_count; v++)
    solution->color[v] = task->precolor[v] == NONE ? best : task->precolor[v];
  solution->stats.states = task->color_count;
  return score_solution(ctx, task, solution);
}

static bool solve_vertices(Context *ctx, const Task *task, int64_t *gain, Solution *solution) {
  const Source *source = task->source;
  int32_t n = source->vertex_count;
  // gain[c] counts the vertices that are happy only if the free vertices get color c. The closed
  // neighborhood of such a vertex has a free vertex, and all of its precolors are c. To find the
  // neighborhoods with a free vertex, the free vertices get an unused color. A closed neighborhood
  // with both a free and a precolored vertex is then MIXED in `settled`.
  for (int32_t v = 0; v < n; v++)
    solution->color[v] = task->precolor[v] == NONE ? task->color_count : task->precolor[v];
  const int32_t *settled = source_common_colors(ctx, source, solution->color);
  const int32_t *common = source_common_colors(ctx, source, task->precolor);
  if (failed(ctx))
    return false;
  for (int32_t v = 0; v < n; v++) {
    if (common[v] >= 0 && settled[v] == MIXED)
      gain[common[v]]++;
  }
  solution->upper_bound = count_hopeful_vertices(task, common);
  return fill_with_best(ctx, task, gain, solution);
}

// Sets `favorite` to the precolor that free vertex v has the most edge weight to, and returns that
// weight. For each precolor c, also adds v's edge weight to c into gain[c]. `pull` is scratch
// space, all zero.
static int64_t find_favorite(const Task *task, int32_t v, int64_t *pull, int64_t *gain,
                             int32_t *favorite) {
  const Graph *graph = task->source->graph;
  int64_t most = 0;
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
    int32_t c = task->precolor[graph->neighbor[i]];
    if (c == NONE)
      continue;
    gain[c] += graph->weight[i];
    pull[c] += graph->weight[i];
    if (pull[c] > most)
      most = pull[ *favorite = c];
  }
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++)
    pull[max32(task->precolor[graph->neighbor[i]], 0)] = 0;
  return most;
}

static bool solve_edges(Context *ctx, const Task *task, int64_t *gain, Solution *solution) {
  int32_t n = task->source->vertex_count;
  const Graph *graph = ctx->expired ? task->source->graph : source_graph(ctx, task->source);
  if (!graph) {
    // The adjacency lists could not be built, for lack of room or time. All free vertices get the
    // most frequent precolor instead.
    for (int32_t v = 0; v < n; v++)
      gain[max32(task->precolor[v], 0)] += task->precolor[v] != NONE;
    return recover(ctx) && fill_with_best(ctx, task, gain, solution);
  }
  int64_t *pull = ALLOCATE(ctx, int64_t, task->color_count);
  Solution divided = {.color = ALLOCATE(ctx, int32_t, n)};
  if (failed(ctx))
    return false;
  solution->upper_bound = 0;
  for (int32_t e = 0; e < graph->edge_count; e++) {
    Edge edge = graph->edges[e];
    solution->upper_bound += task->precolor[edge.u] == task->precolor[edge.v] ? edge.weight : 0;
  }
  for (int32_t v = 0; v < n; v++) {
    divided.color[v] = task->precolor[v];
    if (task->precolor[v] == NONE)
      solution->upper_bound += find_favorite(task, v, pull, gain, &divided.color[v]);
  }
  if (!fill_with_best(ctx, task, gain, solution))
    return false;
  for (int32_t v = 0; v < n; v++)
    divided.color[v] = divided.color[v] == NONE ? solution->color[v] : divided.color[v];
  if (score_solution(ctx, task, &divided) && divided.value > solution->value) {
    solution->value = divided.value;
    memcpy(solution->color, divided.color, (size_t)n * sizeof *divided.color);
  }
  solution->stats.states++;
  return !failed(ctx);
}

static bool solve(Context *ctx, const Task *task, Solution *solution) {
  int64_t *gain = ALLOCATE(ctx, int64_t, task->color_count);
  if (!gain)
    return false;
  if (task->problem == PROBLEM_SOFT)
    return count_soft_gains(ctx, task, gain, solution) && fill_with_best(ctx, task, gain, solution);
  return (task->problem == PROBLEM_MHV ? solve_vertices : solve_edges)(ctx, task, gain, solution);
}

static bool estimate(Context *ctx, const Task *task, Estimate *out) {
  (void)ctx;
  return estimated(out, 20 * ((double)task->source->edge_count + task->source->vertex_count),
                   "it takes any graph, but may miss the optimum");
}

const Algorithm greedy_algorithm = {"greedy", TAKES_MHV | TAKES_MHE | TAKES_SOFT, false, estimate,
                                    solve};
