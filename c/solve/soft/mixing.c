// The spectral bound that mixing.h derives. A class is the set of vertices of one color, and its
// volume is the sum of their degrees. A vertex is happy if at least a fraction ρ of its neighbors
// have its color.
#include "solve/soft/mixing.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/sort.h"
#include "solve/soft/spectrum.h"

#include <assert.h>
#include <math.h>

// A margin for rounding errors in volumes, which are sums of degrees. Volumes are below 10⁷ and
// pass through few operations, so the real error is far smaller.
static const double VOLUME_MARGIN = 1e-3;

typedef struct {
  const SoftSearch *search;
  // lightest[i] is the sum of the i smallest nonzero degrees, for i up to `count`.
  int64_t *lightest;
  int32_t count;
  // shut_out[i] is the least total degree of the precolored vertices of any i colors.
  int64_t *shut_out;
  // The least fraction of its neighbors that any non-isolated vertex needs in its own color to be
  // happy. It is at least ρ.
  double share;
  double least_volume; // A class with a happy, non-isolated vertex has at least this volume.
  double volume;
} Mixing;

static bool measure_degrees(const SoftSearch *search, Mixing *mixing) {
  const Graph *graph = search->graph;
  int32_t n = graph->vertex_count;
  uint64_t *degrees = ALLOCATE(search->ctx, uint64_t, n);
  mixing->lightest = ALLOCATE(search->ctx, int64_t, n + 1);
  for (int32_t v = 0; degrees && v < n; v++)
    degrees[v] = (uint64_t)degree(graph, v);
  const int32_t *order = degrees ? sort_by_key(search->ctx, degrees, n) : NULL;
  if (!order || failed(search->ctx))
    return false;
  int32_t least_need = n - 1;
  for (int32_t i = 0; i < n; i++) {
    int32_t v = order[i];
    if (degree(graph, v) == 0)
      continue;
    mixing->lightest[mixing->count + 1] = mixing->lightest[mixing->count] + degree(graph, v);
    mixing->count++;
    mixing->share = fmin(mixing->share, (double)search->need[v] / degree(graph, v));
    least_need = min32(least_need, search->need[v]);
  }
  assert(least_need >= 1 && least_need < mixing->count);
  mixing->least_volume = (double)mixing->lightest[least_need + 1];
  return true;
}

static bool measure_precolors(const SoftSearch *search, Mixing *mixing) {
  const Task *task = search->task;
  uint64_t *volumes = ALLOCATE(search->ctx, uint64_t, task->color_count);
  mixing->shut_out = ALLOCATE(search->ctx, int64_t, task->color_count + 1);
  for (int32_t v = 0; volumes && v < search->graph->vertex_count; v++) {
    if (task->precolor[v] != NONE)
      volumes[task->precolor[v]] += (uint64_t)degree(search->graph, v);
  }
  const int32_t *order = volumes ? sort_by_key(search->ctx, volumes, task->color_count) : NULL;
  if (!order || failed(search->ctx))
    return false;
  for (int32_t i = 0; i < task->color_count; i++)
    mixing->shut_out[i + 1] = mixing->shut_out[i] + (int64_t)volumes[order[i]];
  return true;
}

// A lower bound on the total degree of the unhappy vertices in a color class of the given volume.
static double unhappy_volume(const Mixing *mixing, double eigenvalue, double volume) {
  double inside = eigenvalue + (1 - eigenvalue) * volume / mixing->volume;
  return fmax(0, volume * (1 - inside / mixing->share));
}

// A lower bound on the total degree of the unhappy vertices in `classes` color classes. The bound
// for one class is concave in the class's volume, until it reaches 0 at the volume `enough`. So the
// sum is least when some classes have the volume `enough`, one has the remainder, and the others
// have `least_volume`.
static double unhappy_volume_of(const Mixing *mixing, double eigenvalue, int32_t classes) {
  double least = mixing->least_volume;
  double enough = fmax(least, mixing->volume * (mixing->share - eigenvalue) / (1 - eigenvalue));
  double in_small = unhappy_volume(mixing, eigenvalue, least);
  double room =
      mixing->volume - (double)mixing->shut_out[mixing->search->task->color_count - classes];
  double best = INFINITY;
  for (int32_t large = 0; large < classes; large++) {
    int32_t small = classes - large - 1;
    double left = room - large * enough - small * least;
    if (left >= least - VOLUME_MARGIN)
      best =
          fmin(best, small * in_small + fmin(in_small, unhappy_volume(mixing, eigenvalue, left)));
  }
  return best;
}

// The fewest vertices whose degrees sum to at least `volume`.
static int32_t vertices_holding(const Mixing *mixing, double volume) {
  int32_t taken = 0;
  while (taken < mixing->count &&
         mixing->volume - (double)mixing->lightest[mixing->count - taken] < volume - VOLUME_MARGIN)
    taken++;
  return taken;
}

// A lower bound on the number of unhappy vertices, if the second eigenvalue is at most
// `eigenvalue`. It tries each count of colors that have a happy, non-isolated vertex, and takes the
// minimum.
static int64_t loss_under(const Mixing *mixing, double eigenvalue) {
  int64_t best = mixing->search->graph->vertex_count - mixing->search->one_color_value;
  int64_t given_up = 0;
  for (int32_t classes = mixing->search->task->color_count; classes > 1; classes--) {
    best = min64(
        best, given_up + vertices_holding(mixing, unhappy_volume_of(mixing, eigenvalue, classes)));
    given_up += mixing->search->precolored_count[mixing->search->color_order[classes - 1]];
  }
  return best;
}

void bound_by_mixing(SoftSearch *search) {
  enum { HALVINGS = 6 };
  const Graph *graph = search->graph;
  int32_t n = graph->vertex_count;
  Mixing mixing = {search, .share = 1, .volume = graph->start[n]};
  MemoryMark mark = memory_mark(search->ctx);
  if (n > MOST_SPECTRUM_VERTICES || graph->edge_count == 0 || !measure_degrees(search, &mixing) ||
      !measure_precolors(search, &mixing))
    return;
  double limit = guess_second_eigenvalue(search) + 1e-4;
  int64_t loss = limit < mixing.share ? loss_under(&mixing, limit) : 0;
  // `limit` comes from an estimate, and may be a little below the true eigenvalue. Then
  // is_second_eigenvalue_below would fail. So `limit` is raised as far as possible without lowering
  // `loss`.
  double step = (mixing.share - limit) / 2;
  for (int32_t i = 0; loss > 0 && i < HALVINGS; i++, step /= 2)
    limit += loss_under(&mixing, limit + step) >= loss ? step : 0;
  if (n - loss < search->solution->upper_bound && is_second_eigenvalue_below(search, limit))
    soft_prove_loss(search, loss);
  memory_release(search->ctx, mark);
}
