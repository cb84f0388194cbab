// Label propagation by harmonic functions, with class-mass normalization (Zhu, Ghahramani and
// Lafferty). A vertex is "free" if it has no precolor. A free vertex's share of a color is the
// probability that the first precolored vertex on a random walk from it has that color. Each
// color's shares are scaled to sum to the number of vertices precolored with it, and each vertex
// takes the color of its largest share. The method treats the precolors as a sample of a hidden
// coloring and tries to guess the rest. It does not try to maximize happiness.
#include "base/memory.h"
#include "base/numbers.h"
#include "solve/algorithm.h"
#include "solve/baseline.h"

// Iteration stops when the residual's squared length falls to this fraction of its first value.
static const double TOLERANCE = 1e-20;

// The state of conjugate gradients for one color. Each array has a number for each vertex, which
// stays 0 on the precolored and the isolated ones.
typedef struct {
  double *share, *residual, *direction;
  double length; // The sum over the vertices of residual² / weighted degree.
  double enough; // The iteration has converged once `length` is at most this.
} Gradients;

typedef struct {
  Context *ctx;
  const Task *task;
  const Graph *graph;
  double *strength;   // A free vertex's weighted degree.
  double *product;    // Scratch for Laplacian × direction, then for the scaled residual.
  double *largest;    // Each vertex's largest scaled share so far.
  int32_t *leader;    // For each vertex, the color whose share is in `largest`.
  int32_t *frequency; // For each color, the number of vertices precolored with it.
} Walks;

static double weight_at(const Walks *walks, int32_t i) {
  return task_problem(walks->task)->counts_edges ? walks->graph->weight[i] : 1;
}

static bool has_time_for_pass(const Walks *walks) {
  int32_t n = walks->graph->vertex_count;
  return !out_of_time(walks->ctx, (int64_t)walks->graph->start[n] + n);
}

static void start_color(Walks *walks, Gradients *state, int32_t color) {
  const Graph *graph = walks->graph;
  const int32_t *precolor = walks->task->precolor;
  state->length = 0;
  for (int32_t v = 0; v < graph->vertex_count; v++) {
    state->share[v] = state->residual[v] = walks->strength[v] = 0;
    for (int32_t i = graph->start[v]; precolor[v] == NONE && i < graph->start[v + 1]; i++) {
      walks->strength[v] += weight_at(walks, i);
      state->residual[v] += precolor[graph->neighbor[i]] == color ? weight_at(walks, i) : 0;
    }
    state->direction[v] = walks->strength[v] > 0 ? state->residual[v] / walks->strength[v] : 0;
    state->length += state->residual[v] * state->direction[v];
  }
  state->enough = TOLERANCE * state->length;
}

// Multiplies the direction by the free vertices' Laplacian, and returns the inner product of the
// direction and the result.
static double apply_laplacian(Walks *walks, const double *direction) {
  const Graph *graph = walks->graph;
  double inner = 0;
  for (int32_t v = 0; v < graph->vertex_count; v++) {
    double sum = walks->strength[v] * direction[v];
    for (int32_t i = graph->start[v]; walks->strength[v] > 0 && i < graph->start[v + 1]; i++)
      sum -= weight_at(walks, i) * direction[graph->neighbor[i]];
    walks->product[v] = sum;
    inner += sum * direction[v];
  }
  return inner;
}

// One iteration of conjugate gradients, with the weighted degrees as a Jacobi preconditioner.
// O(n + m).
static void iterate(Walks *walks, Gradients *state) {
  int32_t n = walks->graph->vertex_count;
  double step = state->length / apply_laplacian(walks, state->direction);
  double length = 0;
  for (int32_t v = 0; v < n; v++) {
    state->share[v] += step * state->direction[v];
    state->residual[v] -= step * walks->product[v];
    walks->product[v] = walks->strength[v] > 0 ? state->residual[v] / walks->strength[v] : 0;
    length += state->residual[v] * walks->product[v];
  }
  double kept = length / state->length;
  for (int32_t v = 0; v < n; v++)
    state->direction[v] = walks->product[v] + kept * state->direction[v];
  state->length = length;
}

static void compare_shares(Walks *walks, const double *share, int32_t color) {
  int32_t n = walks->graph->vertex_count;
  double mass = 0;
  for (int32_t v = 0; v < n; v++)
    mass += share[v];
  for (int32_t v = 0; mass > 0 && v < n; v++) {
    double scaled = share[v] * walks->frequency[color] / mass;
    if (scaled > walks->largest[v]) {
      walks->largest[v] = scaled;
      walks->leader[v] = color;
    }
  }
}

// Computes the shares of the `count` colors that start at `first`. The colors take one iteration
// each in turn, so that the time limit favors none of them. Returns whether all have converged.
static bool advance_together(Walks *walks, Gradients *states, int32_t first, int32_t count,
                             Stats *stats) {
  for (int32_t i = 0; i < count; i++) {
    if (!has_time_for_pass(walks))
      return false;
    start_color(walks, &states[i], first + i);
  }
  bool has_converged = false;
  for (bool has_time = true; has_time && !has_converged;) {
    has_converged = true;
    for (Gradients *state = states; state < states + count; state++) {
      if (state->length <= state->enough)
        continue;
      iterate(walks, state);
      stats->iterations++;
      has_converged &= state->length <= state->enough;
      has_time = has_time_for_pass(walks);
    }
  }
  for (int32_t i = 0; i < count; i++)
    compare_shares(walks, states[i].share, first + i);
  return has_converged;
}

// Gives each vertex the color of a nearest precolored vertex, by breadth-first search. A vertex
// with no path to one gets the most frequent precolor. Also fills in `frequency`.
static void color_by_nearest(Walks *walks, int32_t *color) {
  const Graph *graph = walks->graph;
  int32_t *queue = walks->leader;
  int32_t count = 0;
  int32_t commonest = 0;
  for (int32_t v = 0; v < graph->vertex_count; v++) {
    int32_t c = color[v] = walks->task->precolor[v];
    if (c == NONE)
      continue;
    queue[count++] = v;
    if (++walks->frequency[c] > walks->frequency[commonest])
      commonest = c;
  }
  for (int32_t at = 0; at < count; at++) {
    for (int32_t i = graph->start[queue[at]]; i < graph->start[queue[at] + 1]; i++) {
      if (color[graph->neighbor[i]] == NONE) {
        color[graph->neighbor[i]] = color[queue[at]];
        queue[count++] = graph->neighbor[i];
      }
    }
  }
  for (int32_t v = 0; v < graph->vertex_count; v++)
    color[v] = color[v] == NONE ? commonest : color[v];
}

// The number of colors whose shares are computed together. Their arrays must fit both in half of
// the remaining memory and in MOST_BATCH_BYTES. The result is at least 1.
static int32_t batch_size(const Context *ctx, const Task *task) {
  enum { MOST_BATCH_BYTES = 256 << 20 };
  size_t each = sizeof(Gradients) + 3 * sizeof(double) * (size_t)task->source->vertex_count;
  int64_t bytes = min64(MOST_BATCH_BYTES, (int64_t)(ctx->byte_limit - ctx->bytes) / 2);
  return (int32_t)max64(1, min64(task->color_count, bytes / (int64_t)each));
}

static bool solve(Context *ctx, const Task *task, Solution *solution) {
  int32_t n = task->source->vertex_count;
  int32_t colors = task->color_count;
  Walks walks = {.ctx = ctx,
                 .task = task,
                 .graph = source_graph(ctx, task->source),
                 .strength = ALLOCATE(ctx, double, n),
                 .product = ALLOCATE(ctx, double, n),
                 .largest = ALLOCATE(ctx, double, n),
                 .leader = ALLOCATE(ctx, int32_t, n),
                 .frequency = ALLOCATE(ctx, int32_t, colors)};
  int32_t batch = batch_size(ctx, task);
  Gradients *states = ALLOCATE(ctx, Gradients, batch);
  double *numbers = ALLOCATE(ctx, double, 3 * (int64_t)n * batch);
  if (failed(ctx))
    return false;
  for (int32_t i = 0; i < batch; i++, numbers += 3 * (int64_t)n)
    states[i] = (Gradients){numbers, numbers + n, numbers + 2 * (int64_t)n, 0, 0};
  color_by_nearest(&walks, solution->color);
  bool has_converged = true;
  for (int32_t first = 0; first < colors && has_converged; first += batch)
    has_converged =
        advance_together(&walks, states, first, min32(batch, colors - first), &solution->stats);
  // If time ran out and there are several batches of colors, some colors got more iterations than
  // others. Their shares cannot be compared, so the coloring by nearest precolor stays.
  for (int32_t v = 0; (has_converged || batch == colors) && v < n; v++)
    solution->color[v] = walks.largest[v] > 0 ? walks.leader[v] : solution->color[v];
  if (!has_converged)
    solution->warning = "Label propagation had not converged at the time limit, so its colors are "
                        "rough; raise timeLimitMs.";
  return score_solution(ctx, task, solution);
}

static bool estimate(Context *ctx, const Task *task, Estimate *out) {
  double size = (double)task->source->edge_count + task->source->vertex_count;
  return source_can_list(ctx, task->source) &&
         estimated(out, 500 * size * task->color_count,
                   "it guesses labels on any graph, and does not aim at the optimum");
}

const Algorithm harmonic_algorithm = {"harmonic", TAKES_MHV | TAKES_MHE, false, estimate, solve};
