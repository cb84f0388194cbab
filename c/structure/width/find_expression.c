#include "structure/width/find_expression.h"

#include "base/numbers.h"
#include "graph/subgraph.h"
#include "structure/width/derivation.h"
#include "structure/width/exact/stages.h"
#include "structure/width/modules.h"
#include "structure/width/prime_search.h"

#include <assert.h>
#include <math.h>
#include <string.h>

typedef struct {
  Context *ctx;
  const Graph *graph;
  const Pruning *pruning;
  const Expression *given;
  Watcher *watcher;
  Effort effort;
  BestPlan best;
  Bound bound;
  Ending ending;
  int32_t reported_width, reported_bound;

  Parts parts;
  // One for each part (quotient graph) of the modular decomposition. A part of two vertices needs
  // no search, and has no graph or plan.
  Prime *primes;
} Finder;

static int32_t least_known(const Finder *finder) {
  return min32(finder->best.width, finder->given ? finder->given->width : INT32_MAX);
}

static bool is_settled(const Finder *finder) {
  return finder->bound.labels >= least_known(finder);
}

static bool check_against_graph(Context *ctx, const Expression *expression, const Graph *graph) {
  MemoryMark mark = memory_mark(ctx);
  int32_t m = graph->edge_count;
  bool same = expression->edge_count == m;
  Edge *edges = ALLOCATE(ctx, Edge, 2 * (int64_t)m);
  if (edges && same) {
    // The graph's edge list and the expression's each have m edges and no repeats. So the two lists
    // hold the same edges exactly if their union, from which graph_build drops repeats, has m
    // edges.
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

// Turns the best plan (sequence of unions) into a checked expression. This must finish, so it
// ignores the time limit.
static bool write_width(const Finder *finder, Width *width) {
  Context *ctx = finder->ctx;
  *width =
      (Width){.bound = finder->bound, .ending = is_settled(finder) ? SEARCH_ENDED : finder->ending};
  if (finder->given && finder->given->width <= finder->best.width) {
    width->expression = *finder->given;
  } else {
    Derivation derivation;
    double time_limit_ms = lift_time_limit(ctx);
    if (derive(ctx, finder->graph, &finder->best.plan, &derivation) &&
        write_expression(ctx, &derivation, finder->graph->vertex_count, &width->expression))
      check_against_graph(ctx, &width->expression, finder->graph);
    assert(failed(ctx) || width->expression.width <= finder->best.width);
    set_time_limit(ctx, time_limit_ms);
  }
  if (!failed(ctx) && width->expression.width < width->bound.labels)
    fail(ctx, ERROR_INTERNAL, "An expression is below its lower bound. Please report this.");
  return !failed(ctx);
}

static void report_news(Finder *finder) {
  bool has_news = least_known(finder) != finder->reported_width ||
                  finder->bound.labels != finder->reported_bound;
  if (!has_news || is_settled(finder) || failed(finder->ctx) ||
      !finder->watcher->due(finder->watcher))
    return;
  MemoryMark mark = memory_mark(finder->ctx);
  Width width;
  if (write_width(finder, &width))
    finder->watcher->report(finder->watcher, &width);
  memory_release(finder->ctx, mark);
  finder->reported_width = least_known(finder);
  finder->reported_bound = finder->bound.labels;
}

// Finds the exact clique-width of `core`, the vertices left when twins are removed. Removing twins
// does not change a clique-width above 1. Removing pendant vertices might, so they stay.
static void settle_small_core(Finder *finder, const int32_t *core, int32_t count) {
  Context *ctx = finder->ctx;
  Graph subgraph;
  Plan inner;
  if (!induce_subgraph(ctx, finder->graph, core, count, &subgraph) ||
      !plan_open(ctx, &inner, count))
    return;
  BitGraph bits = bit_graph_of(&subgraph);
  Decider decider;
  Verdict verdict = IMPOSSIBLE;
  while (verdict == IMPOSSIBLE && !is_settled(finder)) {
    decider_open(&decider, &finder->effort, &bits, finder->bound.labels);
    finder->effort.turn_ends = INT64_MAX;
    verdict = decide(&decider);
    if (verdict == IMPOSSIBLE)
      raise_bound(&finder->bound, decider.width + 1, SHOWN_BY_SEARCH, NULL, count, core);
  }
  if (verdict == POSSIBLE && write_plan(&decider, &inner)) {
    plan_removals(&finder->best.plan, finder->pruning, finder->pruning->twin_count);
    plan_append(&finder->best.plan, &inner, core);
    finder->best.width = decider.width;
  }
}

static const int32_t *part_at(const Parts *parts, int32_t at, int32_t *count) {
  int32_t begin = at > 0 ? parts->ends.items[at - 1] : 0;
  *count = parts->ends.items[at] - begin;
  return parts->vertices.items + begin;
}

static bool open_primes(Finder *finder, const int32_t *core, int32_t core_count) {
  Context *ctx = finder->ctx;
  if (!find_prime_parts(ctx, finder->graph, core, core_count, &finder->parts))
    return false;
  // A part (quotient graph of the modular decomposition) of k vertices takes k - 1 unions. All
  // parts together must take core_count - 1 unions, to unite the vertices in `core`.
  assert(finder->parts.vertices.count - finder->parts.ends.count == core_count - 1);
  int32_t *number = allocate_filled(ctx, finder->graph->vertex_count, NONE);
  finder->primes = ALLOCATE(ctx, Prime, finder->parts.ends.count);
  for (int32_t at = 0; at < finder->parts.ends.count && !failed(ctx); at++) {
    Prime *prime = &finder->primes[at];
    int32_t count = 0;
    prime->original = part_at(&finder->parts, at, &count);
    assert(count == 2 || count >= 4); // No graph of three vertices is prime.
    prime->best.width = count > 2 ? INT32_MAX : 0;
    if (count == 2 || !plan_open(ctx, &prime->best.plan, count) ||
        !induce_numbered(ctx, finder->graph, prime->original, count, number, &prime->graph))
      continue;
    MemoryMark mark = memory_mark(ctx);
    Pruning pruning;
    if (prune(ctx, &prime->graph, true, &pruning))
      plan_quickly(ctx, &prime->graph, &pruning, finder->bound.labels, 1, &prime->best);
    memory_release(ctx, mark);
  }
  return !failed(ctx);
}

// Combines the plans (sequences of unions) in `finder->primes` into a plan for the whole graph, if
// that plan needs fewer labels than `finder->best`.
static void gather_primes(Finder *finder) {
  int32_t width = 2;
  for (int32_t at = 0; at < finder->parts.ends.count; at++)
    width = max32(width, finder->primes[at].best.width);
  if (width >= finder->best.width)
    return;
  finder->best.width = width;
  plan_removals(&finder->best.plan, finder->pruning, finder->pruning->twin_count);
  for (int32_t at = finder->parts.ends.count - 1; at >= 0; at--) {
    const Prime *prime = &finder->primes[at];
    if (prime->graph.vertex_count == 0)
      plan_add(&finder->best.plan, UNITE, prime->original[0], prime->original[1]);
    plan_append(&finder->best.plan, &prime->best.plan, prime->original);
  }
}

// Searches the parts (the prime quotient graphs of the modular decomposition) in rounds. The
// graph's width is the largest width of any part, so only the widest parts are searched: either
// each of them gets a narrower plan, or one of them is proven to need the present width.
static void search_primes(Finder *finder) {
  bool is_of_use = true;
  gather_primes(finder);
  while (is_of_use && !is_settled(finder) && charge(&finder->effort, 0)) {
    report_news(finder);
    if (finder->effort.spent >= finder->watcher->patience)
      return;
    is_of_use = false;
    for (int32_t at = 0; at < finder->parts.ends.count; at++) {
      if (finder->primes[at].best.width >= least_known(finder) && !is_settled(finder) &&
          charge(&finder->effort, 0))
        is_of_use |= search_one_round(&finder->effort, &finder->primes[at], least_known(finder),
                                      &finder->bound);
    }
    gather_primes(finder);
  }
  if (!is_of_use && charge(&finder->effort, 0))
    finder->ending = SEARCH_ENDED;
}

static void improve(Finder *finder) {
  Context *ctx = finder->ctx;
  const Graph *graph = finder->graph;
  // The greedy heuristic is run from several start vertices. Counting the labels of each result
  // takes a pass over the whole graph, so a large graph gets fewer start vertices.
  int32_t greedy_starts = 1 + 100000 / (graph->edge_count + 1);
  int32_t count = graph->vertex_count - finder->pruning->twin_count;
  if (!plan_quickly(ctx, graph, finder->pruning, finder->bound.labels, greedy_starts,
                    &finder->best) ||
      is_settled(finder) || (count > MAX_CANONICAL_VERTICES && !finder->watcher))
    return;
  const int32_t *core = vertices_left(ctx, graph, finder->pruning, finder->pruning->twin_count);
  if (core && count <= MAX_CANONICAL_VERTICES) {
    settle_small_core(finder, core, count);
  } else if (core) {
    report_news(finder);
    if (open_primes(finder, core, count))
      search_primes(finder);
  }
}

bool find_expression(Context *ctx, const Graph *graph, const Pruning *pruning,
                     const Expression *given, Watcher *watcher, Width *width) {
  int32_t n = graph->vertex_count;
  *width = (Width){0};
  if (n == 0)
    return true;
  Finder finder = {.ctx = ctx,
                   .graph = graph,
                   .pruning = pruning,
                   .given = given,
                   .watcher = watcher,
                   .effort.ctx = ctx,
                   .ending = NOT_FINISHED,
                   .best.width = INT32_MAX,
                   .bound = {.labels = 1 + (graph->edge_count > 0) + (pruning->twin_count < n - 1),
                             .vertices = ALLOCATE(ctx, int32_t, n)}};
  if (!plan_open(ctx, &finder.best.plan, n))
    return false;
  MemoryMark mark = memory_mark(ctx);
  // Writing the expression out takes up to about this long for each vertex and edge.
  const double MS_PER_ITEM = 0.0015;
  double writing_ms = MS_PER_ITEM * ((double)n + graph->edge_count);
  double time_limit_ms = ctx->time_limit_ms;
  if (watcher)
    set_time_limit(ctx, watcher->time_share * time_limit_ms - fmin(writing_ms, time_limit_ms / 2));
  improve(&finder);
  if (failed(ctx) && !ctx->expired)
    finder.ending = OUT_OF_MEMORY;
  set_time_limit(ctx, time_limit_ms);
  memory_release(ctx, mark);
  return least_known(&finder) < INT32_MAX && recover(ctx) && write_width(&finder, width);
}
