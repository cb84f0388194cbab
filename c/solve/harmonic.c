// Label propagation by harmonic functions, with class-mass normalization (Zhu, Ghahramani and
// Lafferty). A free vertex's share of a color is the chance that a random walk from it meets that
// precolor first. Each color's shares are scaled to sum to its frequency among the precolors, and
// the largest wins. It aims at the true labels and not at happiness.
#include "base/memory.h"
#include "base/numbers.h"
#include "solve/algorithm.h"
#include "solve/baseline.h"

// Of the residual's squared length, relative to the first.
static const double TOLERANCE = 1e-20;

// Each has a number for each vertex, which stays 0 on the precolored and the isolated.
typedef struct {
  const Task *task;
  const Graph *graph;
  double *strength, *share, *residual, *direction, *product;
} Walks;

static double weight_at(const Walks *walks, int32_t i) {
  return task_problem(walks->task)->counts_edges ? walks->graph->weight[i] : 1;
}

// Returns the residual's squared length, weighed by the strengths.
static double start_color(Walks *walks, int32_t color) {
  const Graph *graph = walks->graph;
  const int32_t *precolor = walks->task->precolor;
  double length = 0;
  for (int32_t v = 0; v < graph->vertex_count; v++) {
    walks->share[v] = walks->residual[v] = walks->strength[v] = 0;
    for (int32_t i = graph->start[v]; precolor[v] == NONE && i < graph->start[v + 1]; i++) {
      walks->strength[v] += weight_at(walks, i);
      walks->residual[v] += precolor[graph->neighbor[i]] == color ? weight_at(walks, i) : 0;
    }
    walks->direction[v] = walks->strength[v] > 0 ? walks->residual[v] / walks->strength[v] : 0;
    length += walks->residual[v] * walks->direction[v];
  }
  return length;
}

// Multiplies the direction by the free vertices' Laplacian, and returns the two's inner product.
static double apply_laplacian(Walks *walks) {
  const Graph *graph = walks->graph;
  double inner = 0;
  for (int32_t v = 0; v < graph->vertex_count; v++) {
    double sum = walks->strength[v] * walks->direction[v];
    for (int32_t i = graph->start[v]; walks->strength[v] > 0 && i < graph->start[v + 1]; i++)
      sum -= weight_at(walks, i) * walks->direction[graph->neighbor[i]];
    walks->product[v] = sum;
    inner += sum * walks->direction[v];
  }
  return inner;
}

// Conjugate gradients, preconditioned by the strengths. O(n + m) an iteration.
static void find_shares(Context *ctx, Walks *walks, int32_t color, Stats *stats) {
  int32_t n = walks->graph->vertex_count;
  double length = start_color(walks, color);
  double enough = TOLERANCE * length;
  while (length > enough && !out_of_time(ctx, (int64_t)walks->graph->start[n] + n)) {
    double step = length / apply_laplacian(walks);
    double before = length;
    length = 0;
    for (int32_t v = 0; v < n; v++) {
      walks->share[v] += step * walks->direction[v];
      walks->residual[v] -= step * walks->product[v];
      walks->product[v] = walks->strength[v] > 0 ? walks->residual[v] / walks->strength[v] : 0;
      length += walks->residual[v] * walks->product[v];
    }
    for (int32_t v = 0; v < n; v++)
      walks->direction[v] = walks->product[v] + length / before * walks->direction[v];
    stats->iterations++;
  }
}

static bool solve(Context *ctx, const Task *task, Solution *solution) {
  int32_t n = task->source->vertex_count;
  Walks walks = {.task = task,
                 .graph = source_graph(ctx, task->source),
                 .strength = ALLOCATE(ctx, double, n),
                 .share = ALLOCATE(ctx, double, n),
                 .residual = ALLOCATE(ctx, double, n),
                 .direction = ALLOCATE(ctx, double, n),
                 .product = ALLOCATE(ctx, double, n)};
  double *largest = ALLOCATE(ctx, double, n);
  int32_t *frequency = ALLOCATE(ctx, int32_t, task->color_count);
  if (failed(ctx))
    return false;
  // A vertex that no walk connects to a precolor keeps the most frequent one.
  int32_t commonest = 0;
  for (int32_t v = 0; v < n; v++) {
    int32_t c = task->precolor[v];
    if (c != NONE && ++frequency[c] > frequency[commonest])
      commonest = c;
  }
  for (int32_t v = 0; v < n; v++)
    solution->color[v] = task->precolor[v] == NONE ? commonest : task->precolor[v];
  for (int32_t c = 0; c < task->color_count && !out_of_time(ctx, walks.graph->start[n]); c++) {
    find_shares(ctx, &walks, c, &solution->stats);
    double mass = 0;
    for (int32_t v = 0; v < n; v++)
      mass += walks.share[v];
    for (int32_t v = 0; mass > 0 && v < n; v++) {
      double scaled = walks.share[v] * frequency[c] / mass;
      if (scaled > largest[v]) {
        largest[v] = scaled;
        solution->color[v] = c;
      }
    }
  }
  return score_solution(ctx, task, solution);
}

static bool estimate(Context *ctx, const Task *task, Estimate *out) {
  double size = (double)task->source->edge_count + task->source->vertex_count;
  return source_can_list(ctx, task->source) &&
         estimated(out, 500 * size * task->color_count,
                   "it guesses labels on any graph, and does not aim at the optimum");
}

const Algorithm harmonic_algorithm = {"harmonic", TAKES_MHV | TAKES_MHE, false, estimate, solve};
