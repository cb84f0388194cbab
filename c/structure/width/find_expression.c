#include "structure/width/find_expression.h"

#include "base/numbers.h"
#include "graph/subgraph.h"
#include "structure/width/derivation.h"

#include <string.h>

typedef struct {
  Context *ctx;
  const Graph *graph;
  const Pruning *pruning;
  Graph core;
  int32_t *original;
  Plan trial, best;
  int32_t best_width;
  MemoryMark scratch;
} Finder;

// Gives a plan all the room that it can need, so that it outlives the scratch memory.
static bool open_plan(Context *ctx, Plan *plan, int32_t n) {
  *plan = (Plan){0};
  return RESERVE(ctx, plan->unions.items, plan->unions.capacity, 2 * (int64_t)n) &&
         RESERVE(ctx, plan->sharing.items, plan->sharing.capacity,
                 INT64_C(3) * MAX_EXACT_CORE * MAX_EXACT_CORE);
}

static void restart_trial(Finder *finder) {
  int32_t removed = finder->graph->vertex_count - finder->core.vertex_count;
  finder->trial.unions.count = finder->trial.sharing.count = 0;
  for (int32_t i = 0; i < removed; i++) {
    Removal removal = finder->pruning->removals[i];
    list_push_pair(finder->ctx, &finder->trial.unions, removal.partner, removal.vertex);
  }
}

static bool choose_core(Finder *finder, int32_t removed) {
  finder->original = vertices_left(finder->ctx, finder->graph, finder->pruning, removed);
  if (!finder->original || !induce_subgraph(finder->ctx, finder->graph, finder->original,
                                            finder->graph->vertex_count - removed, &finder->core))
    return false;
  finder->scratch = memory_mark(finder->ctx);
  restart_trial(finder);
  return true;
}

// Keeps the trial plan if it is whole and the narrowest yet, and says so.
static bool judge(Finder *finder) {
  Derivation derivation;
  bool better = finder->trial.unions.count == 2 * (finder->graph->vertex_count - 1) &&
                derive(finder->ctx, finder->graph, &finder->trial, &derivation) &&
                derivation.width < finder->best_width;
  if (better) {
    Plan spare = finder->best;
    finder->best = finder->trial;
    finder->trial = spare;
    finder->best_width = derivation.width;
  }
  memory_release(finder->ctx, finder->scratch);
  restart_trial(finder);
  return better;
}

static void try_heuristics(Finder *finder, int32_t least_width) {
  Context *ctx = finder->ctx;
  const Graph *core = &finder->core;
  int32_t start = NONE;
  for (int sweep = 0; sweep < 2 && finder->best_width > least_width; sweep++) {
    if (plan_by_layers(ctx, core, finder->original, &start, &finder->trial))
      judge(finder);
  }
  if (finder->best_width > least_width &&
      plan_by_elimination(ctx, core, finder->original, &finder->trial))
    judge(finder);
  if (core->vertex_count > MAX_GREEDY_CORE)
    return;
  // Judging a plan takes a pass over the whole graph, so a large one gets fewer.
  int32_t starts = min32(core->vertex_count, 1 + 100000 / (finder->graph->edge_count + 1));
  for (start = 0; start < starts && finder->best_width > least_width; start++) {
    if (plan_greedily(ctx, core, finder->original, start, &finder->trial))
      judge(finder);
  }
}

static bool check_against_graph(Context *ctx, const Expression *expression, const Graph *graph) {
  MemoryMark mark = memory_mark(ctx);
  int32_t m = graph->edge_count;
  bool same = expression->edge_count == m;
  Edge *edges = ALLOCATE(ctx, Edge, 2 * (int64_t)m);
  if (edges && same) {
    // Neither list has repeats, so they are equal if together they have no more edges than one.
    Graph both;
    memcpy(edges, graph->edges, (size_t)m * sizeof *edges);
    expression_list_edges(expression, edges + m);
    same = graph_build(ctx, &both, graph->vertex_count, edges, 2 * m) && both.edge_count == m;
  }
  memory_release(ctx, mark);
  if (!same)
    fail(ctx, ERROR_INTERNAL, "The expression found is of another graph. Please report this.");
  return !failed(ctx);
}

bool find_expression(Context *ctx, const Graph *graph, const Pruning *pruning,
                     Expression *expression, int32_t *least_width) {
  int32_t n = graph->vertex_count;
  *expression = (Expression){0};
  *least_width = (n > 0) + (graph->edge_count > 0) + (pruning->twin_count < n - 1);
  if (n == 0)
    return true;
  Finder finder = {.ctx = ctx, .graph = graph, .pruning = pruning, .best_width = INT32_MAX};
  if (!open_plan(ctx, &finder.trial, n) || !open_plan(ctx, &finder.best, n) ||
      !choose_core(&finder, pruning->count))
    return false;
  try_heuristics(&finder, *least_width);
  // Twins do not change a clique-width above 1, but pendant vertices may.
  if (finder.best_width > *least_width && n - pruning->twin_count <= MAX_EXACT_CORE &&
      choose_core(&finder, pruning->twin_count)) {
    // A width that whole classes cannot reach may still be possible, so this proves no bound.
    for (int32_t width = *least_width;
         width < finder.best_width &&
         plan_exactly(ctx, &finder.core, finder.original, width, &finder.trial);
         width++)
      judge(&finder);
  }
  Derivation derivation;
  return !failed(ctx) && derive(ctx, graph, &finder.best, &derivation) &&
         write_expression(ctx, &derivation, n, expression) &&
         check_against_graph(ctx, expression, graph);
}
