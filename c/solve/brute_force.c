// Exhaustive search. It steps through the colorings of the free (not precolored) vertices like an
// odometer, and updates the score only around the vertices that change.
#include "base/memory.h"
#include "base/numbers.h"
#include "solve/algorithm.h"
#include "solve/trace.h"

#include <string.h>

enum { MAX_COLORINGS = 20000000 };

typedef struct {
  const Graph *graph;
  int32_t *color;
  // For each vertex: the number of its neighbors of another color, minus the most such neighbors
  // that it may have and still be happy. The vertex is happy when this is at most 0.
  int32_t *excess;
  int64_t happy_vertices, happy_weight;
} Tally;

static void add_mismatch(Tally *tally, int32_t v, int32_t change) {
  tally->happy_vertices -= tally->excess[v] <= 0;
  tally->excess[v] += change;
  tally->happy_vertices += tally->excess[v] <= 0;
}

static void recolor(Tally *tally, int32_t v, int32_t color) {
  const Graph *graph = tally->graph;
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
    int32_t u = graph->neighbor[i];
    int32_t change = (tally->color[u] != color) - (tally->color[u] != tally->color[v]);
    tally->happy_weight -= (int64_t)change * graph->weight[i];
    add_mismatch(tally, u, change);
    add_mismatch(tally, v, change);
  }
  tally->color[v] = color;
}

static bool estimate(Context *ctx, const Task *task, Estimate *out) {
  int32_t free_count = 0;
  for (int32_t v = 0; v < task->source->vertex_count; v++)
    free_count += task->precolor[v] == NONE;
  int64_t colorings = 1;
  for (int32_t i = 0; i < free_count && colorings <= MAX_COLORINGS; i++)
    colorings *= task->color_count;
  if (colorings > MAX_COLORINGS)
    return fail(ctx, ERROR_LIMIT_EXCEEDED,
                "brute-force tries at most %d colorings, and %d colors on %d free vertices make "
                "more; use auto.",
                MAX_COLORINGS, task->color_count, free_count);
  double size = 2 * (double)task->source->edge_count + task->source->vertex_count;
  double per_turn = 10 + 10 * size / (task->source->vertex_count + 1);
  return source_can_list(ctx, task->source) &&
         estimated(out, 40 * size + per_turn * (double)colorings, "there %s only %d %s to try",
                   colorings == 1 ? "is" : "are", (int)colorings,
                   colorings == 1 ? "coloring" : "colorings");
}

static void trace_improvement(const Task *task, const Solution *solution) {
  JsonWriter *json = trace_step(task, "improve");
  if (!json)
    return;
  json_integer(json, "tried", solution->stats.states);
  json_amount(json, "value", task, solution->value);
  json_close_object(json);
}

static bool solve(Context *ctx, const Task *task, Solution *solution) {
  Estimate size;
  if (!estimate(ctx, task, &size))
    return false;
  int32_t n = task->source->vertex_count;
  Tally tally = {.graph = source_graph(ctx, task->source),
                 .color = ALLOCATE(ctx, int32_t, n),
                 .excess = ALLOCATE(ctx, int32_t, n),
                 .happy_vertices = n,
                 .happy_weight = source_total_weight(task->source)};
  int32_t *wheels = ALLOCATE(ctx, int32_t, n);
  if (failed(ctx))
    return false;
  for (int32_t v = 0; task->problem == PROBLEM_SOFT && v < n; v++)
    tally.excess[v] = neighbors_needed(task->rho, degree(tally.graph, v)) - degree(tally.graph, v);
  int32_t wheel_count = 0;
  for (int32_t v = 0; v < n; v++) {
    if (task->precolor[v] == NONE)
      wheels[wheel_count++] = v;
    else
      recolor(&tally, v, task->precolor[v]);
  }

  solution->value = -1;
  for (bool stopping = false; !stopping;) {
    solution->stats.states++;
    int64_t value = task_problem(task)->counts_edges ? tally.happy_weight : tally.happy_vertices;
    if (value > solution->value) {
      solution->value = value;
      memcpy(solution->color, tally.color, (size_t)n * sizeof *tally.color);
      trace_improvement(task, solution);
      out_of_time(ctx, n / 16);
    }
    stopping = is_decided(task, solution->value, solution->upper_bound);
    bool carry = true;
    for (int32_t i = 0; carry && i < wheel_count; i++) {
      int32_t v = wheels[i];
      recolor(&tally, v, (tally.color[v] + 1) % task->color_count);
      carry = tally.color[v] == 0;
      stopping |= out_of_time(ctx, 1 + degree(tally.graph, v));
    }
    if (carry) {
      solution->upper_bound = solution->value;
      break;
    }
  }
  return true;
}

const Algorithm brute_force_algorithm = {"brute-force", TAKES_MHV | TAKES_MHE | TAKES_SOFT, true,
                                         estimate, solve};
