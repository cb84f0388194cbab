#include "structure/width/quick_plan.h"

#include "base/numbers.h"
#include "base/sort.h"
#include "graph/subgraph.h"
#include "structure/elimination.h"
#include "structure/width/bit_graph.h"
#include "structure/width/derivation.h"

// Each plan_by_ function, and plan_greedily, appends the unions for `core`: the subgraph that is
// left once twins and pendant vertices are pruned, whose vertex v is original[v] in the graph.

// Unites the vertices one at a time in breadth-first order from `start`, lower degrees first
// (Cuthill and McKee). From a corner of an n × n grid this takes n + 2 labels. Sets `start` to the
// vertex reached last.
static bool plan_by_layers(Context *ctx, const Graph *core, const int32_t *original, int32_t *start,
                           Plan *plan) {
  int32_t n = core->vertex_count;
  int32_t *order = ALLOCATE(ctx, int32_t, n);
  bool *seen = ALLOCATE(ctx, bool, n);
  int32_t *filled = ALLOCATE(ctx, int32_t, n);
  Graph sorted = *core;
  sorted.neighbor = ALLOCATE(ctx, int32_t, 2 * (int64_t)core->edge_count);
  if (failed(ctx))
    return false;
  for (int32_t v = 0; v < n; v++)
    order[v] = degree(core, v);
  Buckets by_degree;
  if (!sort_into_buckets(ctx, &by_degree, order, n, n))
    return false;
  for (int32_t at = 0; at < n; at++) {
    int32_t v = by_degree.item[at];
    for (int32_t i = core->start[v]; i < core->start[v + 1]; i++)
      sorted.neighbor[core->start[core->neighbor[i]] + filled[core->neighbor[i]]++] = v;
  }
  for (int32_t at = -1, count = 0; at < n; at++) {
    int32_t v = at < 0 ? *start : by_degree.item[at];
    if (v == NONE || seen[v])
      continue;
    seen[order[count] = v] = true;
    count += search_breadth_first(&sorted, order + count, 1, seen, NULL);
  }
  for (int32_t at = 1; at < n; at++)
    plan_add(plan, UNITE, original[order[0]], original[order[at]]);
  *start = order[n - 1];
  return !failed(ctx);
}

// Follows a minimum-degree elimination order, which suits graphs of small treewidth. Leaves the
// plan incomplete if the order is too wide.
static bool plan_by_elimination(Context *ctx, const Graph *core, const int32_t *original,
                                Plan *plan) {
  enum { WIDEST_OF_USE = 24 };
  Elimination elimination;
  if (!eliminate(ctx, core, (EliminationLimits){.max_width = WIDEST_OF_USE}, &elimination))
    return false;
  int32_t n = core->vertex_count;
  for (int32_t at = 0; at < n - 1 && elimination.complete; at++) {
    int32_t parent = elimination.order[n - 1];
    if (elimination.start[at] < elimination.start[at + 1])
      parent = elimination.later[elimination.start[at]];
    plan_add(plan, UNITE, original[elimination.order[at]], original[parent]);
  }
  return !failed(ctx);
}

// Grows one vertex set from `start`. Each step adds the vertex that leaves the set with the fewest
// classes: groups of its vertices with the same neighbors outside it.
static bool plan_greedily(Context *ctx, const Graph *core, const int32_t *original, int32_t start,
                          Plan *plan) {
  int32_t n = core->vertex_count;
  BitGraph graph = bit_graph_of(core);
  Blocks classes;
  Bits part = bit(start);
  for (int32_t size = 1; size < n && in_time(ctx, (int64_t)n * size, "finding an expression");
       size++) {
    int32_t best = NONE;
    int32_t best_cost = INT32_MAX;
    for (int32_t v = 0; v < n; v++) {
      if (part & bit(v))
        continue;
      int32_t cut_growth = degree(core, v) - 2 * size_of(graph.neighbors[v] & part);
      find_classes(&graph, part | bit(v), NULL, &classes);
      int32_t cost = 4 * n * classes.count + cut_growth;
      if (cost < best_cost) {
        best_cost = cost;
        best = v;
      }
    }
    part |= bit(max32(best, 0));
    plan_add(plan, UNITE, original[start], original[best]);
  }
  return !failed(ctx);
}

void plan_removals(Plan *plan, const Pruning *pruning, int32_t count) {
  plan_clear(plan);
  for (int32_t i = 0; i < count; i++)
    plan_add(plan, UNITE, pruning->removals[i].partner, pruning->removals[i].vertex);
}

static void keep_if_narrower(Context *ctx, const Graph *graph, const Plan *trial, BestPlan *best) {
  int32_t width = width_of_plan(ctx, graph, trial);
  if (width >= best->width)
    return;
  best->width = width;
  plan_clear(&best->plan);
  plan_append(&best->plan, trial, NULL);
}

bool plan_quickly(Context *ctx, const Graph *graph, const Pruning *pruning, int32_t enough,
                  int32_t greedy_starts, BestPlan *best) {
  enum { BY_ELIMINATION = 2, FIRST_GREEDY = 3 };
  MemoryMark mark = memory_mark(ctx);
  Plan trial;
  Graph core;
  const int32_t *original = vertices_left(ctx, graph, pruning, pruning->count);
  if (!original || !plan_open(ctx, &trial, graph->vertex_count) ||
      !induce_subgraph(ctx, graph, original, graph->vertex_count - pruning->count, &core))
    return false;
  int32_t turns =
      FIRST_GREEDY + (core.vertex_count > MAX_BITS ? 0 : min32(greedy_starts, core.vertex_count));
  int32_t start = NONE;
  for (int32_t turn = 0; turn < turns && best->width > enough && !failed(ctx); turn++) {
    MemoryMark scratch = memory_mark(ctx);
    // The first heuristic ignores the time limit, so that there is always a plan to return.
    double time_limit_ms = turn == 0 ? lift_time_limit(ctx) : ctx->time_limit_ms;
    plan_removals(&trial, pruning, pruning->count);
    if (turn < BY_ELIMINATION)
      plan_by_layers(ctx, &core, original, &start, &trial);
    else if (turn == BY_ELIMINATION)
      plan_by_elimination(ctx, &core, original, &trial);
    else
      plan_greedily(ctx, &core, original, turn - FIRST_GREEDY, &trial);
    memory_release(ctx, scratch);
    keep_if_narrower(ctx, graph, &trial, best);
    if (turn == 0)
      set_time_limit(ctx, time_limit_ms);
  }
  memory_release(ctx, mark);
  return !failed(ctx);
}
